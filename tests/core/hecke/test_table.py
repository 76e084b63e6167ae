"""Whole tables, against Coxeter 3's values, against theorems, and against ``kl_polynomial`` pair by pair."""

import pickle
import subprocess
import sys
import tracemalloc
from collections import deque
from itertools import product

import numpy as np
import pytest
import sympy
from oracles import poly, reference

import wgexplorer as wg
from wgexplorer.core.hecke.table import _expression
from wgexplorer.core.support import engine, limits, memory
from wgexplorer.core.support.progress import report, reporting

q = wg.q
HYPERBOLIC = [[1, 3, 2], [3, 1, 7], [2, 7, 1]]


def by_words(table):
    found = {(y.word, w.word): P for y, w, P in table}
    assert len(found) == len(table)
    return found


def test_a_quotient_of_s3_by_hand():
    """D_K is e < s2 < s1s2, and s1 is weak at e. Write v for the paper's q, so that c_{s2} = b_{s2} - v b_e.

    For u = q, T_1 b_e = v b_e. Then (T_1 - v) c_{s2} = b_{s1s2} - v b_{s2} has no b_e, and so P_{e,s1s2} = 0.
    For u = -1, T_1 b_e = -b_e / v. That adds (1 + v^2) b_e, and c_e = b_e is taken away, which leaves v^2 b_e.
    """
    rows = [("e", "e", 1), ("e", "s2", 1), ("s2", "s2", 1), ("e", "s1s2", 1), ("s2", "s1s2", 1), ("s1s2", "s1s2", 1)]
    assert [(str(y), str(w), P) for y, w, P in wg.kl_table(wg.parabolic("A2", [1], J=[1]))] == rows
    assert [(str(y), str(w), P) for y, w, P in wg.kl_table(wg.parabolic("A2", [1]))] == rows[:3] + rows[4:]


def test_the_two_singular_schubert_varieties_of_s4():
    """3412 is singular along 1324, and 4231 along 2143."""
    pairs = [(1234, 3412), (1324, 3412), (1234, 4231), (2134, 4231), (1243, 4231), (2143, 4231)]
    found = [
        (*(int("".join(map(str, x.permutation))) for x in (y, w)), P) for y, w, P in wg.kl_table("A3", nontrivial=True)
    ]
    assert found == [(y, w, 1 + q) for y, w in pairs]


@pytest.mark.parametrize("name", ["A3", "A4", "B3", "G2", "H3", "I2_5"])
def test_whole_groups_are_those_of_coxeter_3(each_engine, name):
    data = reference(f"kl_{name}")
    W, values = wg.CoxeterGroup(data["matrix"]), [poly(p) for p in data["polynomials"]]
    words = [W.element(word).word for word in data["elements"]]
    expected = {(words[y], words[w]): values[p] for y, w, p in data["pairs"]} | {(w, w): 1 for w in words}
    assert by_words(wg.kl_table(W)) == expected
    assert by_words(wg.kl_table(W, nontrivial=True)) == {pair: P for pair, P in expected.items() if P != 1}
    assert by_words(wg.kl_table(W, max_length=4)) == {(y, w): P for (y, w), P in expected.items() if len(w) <= 4}


@pytest.mark.parametrize("data", reference("kl_infinite"), ids=lambda data: data["group"])
def test_affine_groups_are_those_of_coxeter_3(each_engine, data):
    W = wg.CoxeterGroup(data["matrix"])
    found = by_words(wg.kl_table(W, data["max_length"]))
    assert all(found.get((W.element(y).word, W.element(w).word), 0) == poly(p) for y, w, p in data["pairs"])


@pytest.mark.parametrize("data", reference("parabolic_kl"), ids=lambda data: data["group"])
@pytest.mark.parametrize("u", ["q", -1])
def test_deodhars_cases_are_those_of_coxeter_3(each_engine, data, u):
    W = wg.CoxeterGroup(data["matrix"])
    found = by_words(wg.kl_table(wg.parabolic(W, data["K"], J=() if u == "q" else data["K"])))
    expected = {(W.element(y).word, W.element(w).word): poly(both[f"u={u}"]) for y, w, both in data["pairs"]}
    assert {(y, w): P for (y, w), P in found.items() if y != w} == {pair: P for pair, P in expected.items() if P}


@pytest.mark.parametrize(
    ("W", "K", "longest"),
    [
        ("A3", [], None), ("A1xB2", [], None), ("B4", [], 3), ("A2~", [], 5), (HYPERBOLIC, [], 5), ("A0", [], None),
        ("B3", [1], None), ("A4", [1, 3], None), ("G2~", [1, 2], 12), ("A2", [1, 2], None), ("A2~", [1], 0),
    ],
    ids=str,
)  # fmt: skip
def test_each_pair_is_that_of_kl_polynomial_in_order(W, K, longest):
    for u, J in (("q", []), (-1, K)) if K else (("q", []),):
        I = wg.parabolic(W, K, J, longest)
        elements = [I.element(v) for v in I]
        expected = [(y, w, P) for w, y in product(elements, elements) if (P := wg.kl_polynomial(W, y, w, K, u))]
        assert list(wg.kl_table(I)) == list(wg.kl_table(wg.wgraph(I))) == expected
        assert list(wg.kl_table(I, nontrivial=True)) == [entry for entry in expected if entry[2] != 1]


@pytest.mark.parametrize(("name", "pairs"), [("A1", 3), ("A2", 19), ("A3", 213), ("A4", 3781), ("A5", 98407)])
def test_the_pairs_are_the_intervals_of_the_bruhat_order(name, pairs):
    assert len(wg.kl_table(name)) == pairs


def test_a_dihedral_group_has_every_pair_of_different_lengths_and_only_the_polynomial_1():
    assert len(wg.kl_table("I2(40)")) == 2 * 40**2 + 1
    assert not wg.kl_table("I2(40)", nontrivial=True) and not list(wg.kl_table("A1~", 30, nontrivial=True))


@pytest.mark.parametrize("name", ["B4", "D4"])
def test_the_inversion_formula_and_the_symmetries(each_engine, name):
    """Kazhdan and Lusztig's Theorem 3.1, at q = 3: the inverse of P is (-1)^(l(y) + l(w)) P_{w0 w, w0 y}."""
    table = wg.kl_table(name)
    I, values = table.ideal, {}
    elements, w0 = [I.element(v) for v in I], I.group.longest_element()
    index, P = {w.word: i for i, w in enumerate(elements)}, np.zeros((len(I), len(I)), np.int64)
    for y, w, polynomial in table:
        if polynomial not in values:
            values[polynomial] = int(polynomial.subs(q, 3))
        P[index[y.word], index[w.word]] = values[polynomial]
    turned, inverse = [index[(w0 * w).word] for w in elements], [index[w.inverse().word] for w in elements]
    signs = (-1) ** np.add.outer(I.lengths, I.lengths)
    assert np.array_equal(P @ (signs * P[np.ix_(turned, turned)].T), np.eye(len(I)))
    assert np.array_equal(P, P[np.ix_(inverse, inverse)])


def test_a_mixed_case_is_the_inverse_of_the_recursions_matrix(each_engine):
    I = wg.parabolic("B3", [2, 3], [2])
    found = sympy.zeros(len(I))
    for y, w, P in wg.kl_table(I):
        found[I.vertex(y) - 1, I.vertex(w) - 1] = (-q) ** (w.length - y.length) * P.subs(q, q**-2)
    assert (found * wg.basis(I).change("standard", "wgraph")).expand() == sympy.eye(len(I))


def test_a_polynomial_is_the_very_expression_that_sympy_would_make():
    for terms in [*product((0, 1, -1, 2), repeat=4), (1, 3, 12, 3, 1, 0, 7, 1, 2**70, 1, 5, 12)]:
        assert sympy.srepr(_expression(terms), order="none") == sympy.srepr(poly(terms), order="none")


def test_an_overflow_on_the_way_changes_nothing(monkeypatch):
    expected = list(wg.kl_table("H3"))
    monkeypatch.setattr(engine, "fixed", True)
    monkeypatch.setattr("wgexplorer.core.fast.extremal_rows.LIMIT", 3)
    assert list(wg.kl_table("H3")) == expected


def test_a_table_can_be_read_twice_at_once_and_pickled():
    table = wg.kl_table("A3", nontrivial=True)
    assert all(a == b for a, b in zip(table, table, strict=True))
    assert list(pickle.loads(pickle.dumps(table))) == list(table)


def test_nothing_is_found_before_it_is_needed():
    heard = []
    table = wg.kl_table(wg.regular("F4"), progress=lambda stage, fraction: heard.append(fraction))
    assert repr(table) == "<Table of the Kazhdan-Lusztig polynomials of F4: 1,152 elements>" and not heard
    assert next(iter(table))[2] == 1 and set(heard) == {0}


def test_no_pair_is_kept():
    table = wg.kl_table("B4")
    deque(table, 0)  # now the engine has its rows
    tracemalloc.start()
    try:
        deque(table, 0)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert peak < 8 * len(table)


def test_the_repr_names_deodhars_case():
    assert repr(wg.kl_table(wg.parabolic("A2", [1], [1]), nontrivial=True)) == (
        "<Table of Deodhar's polynomials other than 1 of D_K in A2, K = {1}, J = {1}: 3 elements>"
    )


def test_progress_rises_and_hears_nothing_of_the_loop_that_reads():
    ours, theirs = [], []
    with reporting(lambda stage, fraction: theirs.append(stage)):
        for _ in wg.kl_table(wg.regular("A1"), progress=lambda *heard: ours.append(heard)):
            report("Mine")
    assert theirs.count("Mine") == 3 and "Listing the polynomials" not in theirs
    assert sorted(set(ours)) == [("Listing the polynomials", 0), ("Listing the polynomials", 0.25)]


def test_a_table_that_was_cancelled_can_be_read_again(each_engine):
    def cancel(stage, fraction):
        if fraction and fraction > 0.5:
            raise KeyboardInterrupt

    I = wg.regular("A4")
    with pytest.raises(KeyboardInterrupt):
        len(wg.kl_table(I, progress=cancel))
    assert list(wg.kl_table(I)) == list(wg.kl_table("A4"))


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: wg.kl_table("A2~"), "infinite. Give a max_length"),
        (lambda: wg.kl_table("E8"), "table of E8 has 696,729,600 vertices, and the limit is 60,000.*kl_polynomial"),
        (lambda: wg.kl_table("A1xA1xA1xA2~", 40), "limit is 15,000. Give a smaller max_length"),
    ],
)
def test_too_large(make, message):
    with pytest.raises(wg.TooLarge, match=message):
        make()


def test_the_limit_can_be_moved():
    I = wg.regular("A3")
    wg.limits.vertices = 23
    with pytest.raises(wg.TooLarge, match="raise wg.limits.vertices"):
        wg.kl_table(I)
    wg.limits.vertices = 24
    assert len(wg.kl_table(I)) == 213


def test_rows_that_would_not_fit_are_refused_beforehand(monkeypatch):
    I = wg.regular("H4")
    monkeypatch.setattr(memory, "available_memory", lambda: 50_000_000)
    with pytest.raises(wg.TooLarge, match="The table of H4 needs about 0.18 GB"):
        wg.kl_table(I)


def test_the_limits_of_a_browser(monkeypatch):
    monkeypatch.setattr(limits, "in_browser", True)
    wg.kl_table("B5")
    with pytest.raises(wg.TooLarge, match="limit is 6,000 in a browser"):
        wg.kl_table("H4")
    with pytest.raises(wg.TooLarge, match="The table of G2~, cut off at length 60 needs about .* in a browser"):
        wg.kl_table("G2~", 60)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: wg.kl_table(wg.specht((2, 1))), r"this is the Specht module \(2,1\).*wg.parabolic.*wg.basis"),
        (lambda: wg.kl_table(wg.wgraph((2, 1))), "this is the Specht module"),
        (lambda: wg.kl_table(wg.ideal("A2", [(1, 2)])), "this is the ideal of s1s2"),
        (lambda: wg.kl_table(wg.wgraph(wg.regular("A2")).cells()[1].graph), "a graph that has none. Give a group"),
        (lambda: wg.kl_table(wg.wgraph(wg.regular("B2"), parameters=(1, 2))), "needs equal parameters.*kl_polynomial"),
        (lambda: wg.kl_table(wg.regular("A2"), max_length=2), "max_length goes with a group"),
        (lambda: wg.kl_table("A2", max_length=-1), "no length is negative"),
        (lambda: wg.kl_table("A2", nontrivial="no"), "Give True or False"),
        (lambda: wg.kl_table("A2", progress="yes"), "progress is 'yes'"),
        (lambda: wg.kl_table("Z2"), "no Coxeter group called"),
    ],
)
def test_bad_input(make, message):
    with pytest.raises(wg.InputError, match=message):
        make()


def test_only_a_large_table_loads_numba_and_only_reading_loads_sympy():
    program = """
import sys, wgexplorer as wg
assert len(wg.kl_table("F4")) == 396_809 and not {"numba", "sympy"} & set(sys.modules)
assert len(wg.kl_table("A6")) == 3_550_919 and "numba" in sys.modules
"""
    subprocess.run([sys.executable, "-c", program], check=True)
