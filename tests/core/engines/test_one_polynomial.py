"""Single polynomials and columns, against Coxeter 3 and against Corollary 7.4, which shares no code with them."""

import random
import subprocess
import sys

import pytest
import sympy
from oracles import poly, reference

import wgexplorer as wg
from wgexplorer.core.engines import one_pair
from wgexplorer.core.engines.deodhar_columns import exactly_packed
from wgexplorer.core.hecke.kazhdan_lusztig import classical, packed_polynomial
from wgexplorer.core.hecke.standard_basis import Standard
from wgexplorer.core.ideals.ideal import Table
from wgexplorer.core.storage.polynomials import coefficients, over_q
from wgexplorer.core.support import engine, memory
from wgexplorer.core.support.progress import reporting

LARGE = reference("kl_large")
HYPERBOLIC = [[1, 3, 2], [3, 1, 7], [2, 7, 1]]
FREE = [[1, 0, 3, 2], [0, 1, 4, 0], [3, 4, 1, 3], [2, 0, 3, 1]]


@pytest.fixture(autouse=True)
def forget_the_intervals():
    one_pair._module.cache_clear()


@pytest.fixture
def method(each_engine, monkeypatch):
    if engine.fixed:
        monkeypatch.setattr("wgexplorer.core.fast.extremal_rows.SLICE", 50)


def of_case(case):
    return wg.kl_polynomial(case["group"], case["y"], case["w"])


@pytest.mark.parametrize("case", LARGE, ids=lambda case: case["group"])
def test_large_polynomials(case):
    assert of_case(case) == poly(case["P"])


@pytest.mark.parametrize(
    ("W", "K", "longest"),
    [
        ("B4", [], None), ("A2xB3", [], None), ("G2~", [], 14), (HYPERBOLIC, [], 13), (FREE, [], 5),
        ("D5", [1, 3], 10), ("F4", [2, 3], None), ("A2xB3", [1, 4], None), ("B3~", [1], 9), (HYPERBOLIC, [2], 14),
        (FREE, [1, 2], 6), ("A1~", [1], 9),
    ],
    ids=str,
)  # fmt: skip
def test_random_pairs_and_columns(method, W, K, longest):
    chance = random.Random(1)
    for u, J in (("q", []), (-1, K)) if K else (("q", []),):
        I = wg.parabolic(W, K, J, max_length=longest)
        standard = Standard(I)
        for w in [0, len(I) - 1, *chance.sample(range(len(I)), 8)]:
            expected = standard.in_b({w: 1})
            assert list(standard.c_in_b(w).items()) == list(expected.items())
            for y in {chance.randrange(w or 1), *chance.choices(list(expected), k=3), 0} - {w}:
                distance = int(I.lengths[w] - I.lengths[y])
                P = classical(-over_q(expected[y]), distance) if y in expected else 0
                assert wg.kl_polynomial(I.group, I.element(y + 1), I.element(w + 1), K, u) == poly(coefficients(P))


@pytest.mark.parametrize("data", reference("parabolic_kl"), ids=lambda data: data["group"])
def test_deodhars_alternating_sum(data):
    W = wg.CoxeterGroup(data["matrix"])
    for y, w, both in data["pairs"][::5]:
        assert poly(one_pair._alternating_sum(W.element(y), W.element(w), frozenset(data["K"]))) == poly(both["u=q"])


def test_the_mixed_case(method):
    standard = Standard(wg.parabolic("D5", [1, 4, 5], [4]))
    assert all(standard.c_in_b(w) == standard.in_b({w: 1}) for w in range(0, 240, 7))


@pytest.mark.parametrize(
    ("W", "K", "J", "longest"),
    [
        ("B3", [2, 3], [2], None), ("B3", [2, 3], [3], None), ("B4", [3, 4], [3], None), ("F4", [2, 3], [2], None),
        ("G2~", [1, 2], [1], 16), ("C2~", [1, 2], [2], 12), (FREE, [1, 2], [1], 5),
    ],
    ids=str,
)  # fmt: skip
def test_a_mixed_case_in_which_J_does_not_commute_with_the_rest_of_K(method, W, K, J, longest):
    I = wg.parabolic(W, K, J, longest)
    standard = Standard(I)
    assert all(standard.c_in_b(w) == standard.in_b({w: 1}) for w in range(len(I)))


def test_such_a_case_has_a_negative_coefficient():
    B = wg.basis(wg.parabolic("B3", [2, 3], [2]))
    assert B.p(1, 5) == wg.q  # which is (-q)^3 P(q^-2) for P = -q
    assert (B.change("wgraph", "standard") * B.change("standard", "wgraph")).expand() == sympy.eye(6)


@pytest.mark.parametrize("name", ["B3", "H3"])
def test_every_compiled_polynomial_of_a_group(name):
    from wgexplorer.core.fast import extremal_rows

    data = reference(f"kl_{name}")
    I = wg.regular(data["matrix"])
    rows = extremal_rows.CompiledRows(Table(I.moves, I.masks, I.lengths))
    index = [I.vertex(word) - 1 for word in data["elements"]]
    found = {(y, w): rows.coefficients(p) for w in index[::-1] for y, p in enumerate(rows.column(w)[:w]) if p}
    assert found == {(index[y], index[w]): data["polynomials"][p] for y, w, p in data["pairs"]}


def test_pairs_that_need_no_large_interval():
    wg.limits.vertices = 100
    assert wg.kl_polynomial("A20", "e", range(1, 21)) == 1
    assert wg.kl_polynomial("A40", "e", [*range(1, 41, 2), *range(2, 41, 2)]) == 1
    assert wg.kl_polynomial("E8", "e", wg.CoxeterGroup("E8").longest_element()) == 1
    assert wg.kl_polynomial("I2(1000)", "e", [1, 2] * 499) == wg.kl_polynomial("A1~", "e", [1, 2] * 3000) == 1
    assert [wg.kl_polynomial("A20", "e", range(1, 21), K=[1], u=u) for u in ("q", -1)] == [0, 1]
    ten_factors = [s + 4 * k for k in range(10) for s in (2, 1, 3, 2)]
    assert wg.kl_polynomial("A39", "e", ten_factors) == ((1 + wg.q) ** 10).expand()
    assert wg.kl_polynomial("A30", "e", [2, 1, 3, 2, *range(4, 31)]) == 1 + wg.q


def test_a_rank_past_64(method):
    wg.limits.rank = 70
    assert wg.kl_polynomial("A70", "e", [69, 68, 70, 69]) == 1 + wg.q


def test_exact_integers_go_on_after_an_overflow(monkeypatch):
    from wgexplorer.core.fast import extremal_rows

    case = LARGE[3]
    monkeypatch.setattr(extremal_rows, "LIMIT", 3)
    monkeypatch.setattr(engine, "fixed", True)
    I = wg.regular("H3")
    with pytest.raises(OverflowError):
        rows = extremal_rows.CompiledRows(Table(I.moves, I.masks, I.lengths))
        for w in range(len(I)):
            rows.column(w)
    assert of_case(case) == poly(case["P"])


def test_packed_polynomials():
    W = wg.CoxeterGroup("E7")
    assert coefficients(packed_polynomial(W.element(), W.element(LARGE[3]["w"]))) == LARGE[3]["P"]
    with pytest.raises(wg.TooLarge, match="2\\^32"):
        exactly_packed([1, 1 << 96])


def test_work_that_is_cancelled_can_be_taken_up_again(method):
    def cancel(stage, fraction):
        if "polynomials" in stage:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt), reporting(cancel):
        of_case(LARGE[3])
    assert of_case(LARGE[3]) == poly(LARGE[3]["P"])


def test_work_is_refused_before_memory_runs_out(monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(memory, "_SLIGHT", 0)
        patch.setattr(memory, "available_memory", lambda: 1_000_000)
        with pytest.raises(wg.TooLarge, match=r"Kazhdan-Lusztig polynomials needs .* memory"):
            of_case(LARGE[5])
    assert of_case(LARGE[5]) == poly(LARGE[5]["P"])


def test_a_small_case_does_not_load_numba():
    program = (
        "import sys, wgexplorer as wg; wg.kl_polynomial('B3~', 'e', '123423124');"
        "wg.basis(wg.regular('F4')).p(1, 1100); print('numba' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", program], capture_output=True, text=True).stdout == "False\n"
