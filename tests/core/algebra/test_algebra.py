"""The Hecke algebra, against Sage, Coxeter 3 and PyCox, against theorems, and by hand."""

import json
import pickle
import random
from itertools import product
from pathlib import Path

import pytest
import sympy

import wgexplorer as wg
from wgexplorer import q
from wgexplorer.core.algebra import arithmetic, pieces
from wgexplorer.core.support import limits


def data(name):
    return json.loads((Path(__file__).parents[2] / "data" / name).read_text())


def laurent(terms):
    return sum(a * q**k for k, a in terms)


def elements(W):
    I = wg.regular(W)
    return [I.element(v) for v in I]


def random_word(W, length, rng):
    w = W.element()
    while w.length < length and (ascents := sorted(set(W.generators) - w.right_descents)):
        w *= (rng.choice(ascents),)
    return w


def random_sum(H, rng, longest=4):
    basis = rng.choice([H.T, H.C, H.Cp])
    words = [random_word(H.group, rng.randint(0, longest), rng) for _ in range(3)]
    return sum((rng.randint(-3, 3) * q ** rng.randint(-2, 2) + 1) * basis(w) for w in words)


def test_by_hand_in_a2():
    H = wg.hecke("A2")
    T, C, Cp = H.T, H.C, H.Cp
    assert T(1) * T(1) == (q - 1 / q) * T(1) + 1 and T(1) * T(2) * T(1) == T(2) * T(1) * T(2) == T("s1 s2 s1")
    assert C(1) == T(1) - q and Cp(1) == T(1) + 1 / q
    assert C(1) * C(1) == -(q + 1 / q) * C(1) and C(1) * C(2, 1) == C(1, 2, 1) + C(1)
    assert T(1) ** -1 == T(1).bar() == T(1) - q + 1 / q
    assert T(C(1, 2)).terms() == {H.group.element(w): p for w, p in {"12": 1, "s1": -q, "s2": -q, "e": q**2}.items()}


@pytest.mark.parametrize("case", data("hecke_sage.json")["cases"], ids=lambda case: case["group"])
def test_products_and_changes_of_basis_are_those_of_sage(case):
    H, x, y = wg.hecke(case["group"]), case["x"], case["y"]
    found = {
        "T*T": H.T(x) * H.T(y), "C*C": H.C(x) * H.C(y), "Cp*Cp": H.Cp(x) * H.Cp(y),
        "T(C)": H.T(H.C(x)), "T(Cp)": H.T(H.Cp(x)), "Cp(T)": H.Cp(H.T(x)), "C(Cp)": H.C(H.Cp(x)),
        "bar": H.T(x).bar(), "inverse": H.T(x) ** -1,
    }  # fmt: skip
    for name, element in found.items():
        assert element.terms() == {H.group.element(w): laurent(p) for w, p in case[name]}, name


@pytest.mark.parametrize("case", [case for case in data("unequal.json")["cases"] if "P_star" in case])
def test_the_primed_basis_has_the_polynomials_of_pycox(case):
    H = wg.hecke(case["group"], case["weights"])
    expanded = {w: H.T(H.Cp(w)) for w in elements(H.group)}
    for y, w, p in case["P_star"]:
        assert expanded[H.group.element(w)].coefficient(y) == laurent(p)


ALGEBRAS = [("A3", None), ("B3", (1, 1, 2)), ("I2(8)", (3, 2)), ("A2~", None), ("C2~", (2, 1, 3)), ("E8", None)]


@pytest.mark.parametrize(("W", "L"), [*ALGEBRAS, ([[1, 0, 7], [0, 1, 3], [7, 3, 1]], None)], ids=str)
def test_the_laws_hold_in_every_basis(W, L):
    H, rng = wg.hecke(W, L), random.Random(str(W))
    for _ in range(3):
        a, b, c = (random_sum(H, rng, 3) for _ in range(3))
        assert (a * b).basis == (a + b).basis == a.basis
        assert (H.T(a) * H.T(b)).terms() == H.T(H.C(a) * b).terms() == H.T(H.Cp(a) * b).terms()
        assert (a * b) * c == a * (b * c) and a * (b - c) == a * b - a * c
        assert H.T(a * b).bar() == a.bar() * b.bar() and H.T(a).bar().bar() == a
        assert a**2 == a * a and a**0 == 1 and a - a == 0 and a != a + 1
        assert hash(H.T(a)) == hash(H.C(a)) == hash(H.Cp(a)) and pickle.loads(pickle.dumps(a)) == a


@pytest.mark.parametrize(("W", "L"), ALGEBRAS, ids=str)
def test_the_bases_have_their_defining_properties(W, L):
    H, rng = wg.hecke(W, L), random.Random(1)
    for length in range(8):
        w = random_word(H.group, length, rng)
        assert H.T(w) * H.T(w) ** -1 == 1 == (-q * H.T(w)) ** -1 * H.T(w) * -q
        for basis, sign in ((H.C, 1), (H.Cp, -1)):
            x = H.T(basis(w))
            assert x.bar().terms() == x.terms() and x.coefficient(w) == 1
            powers = {
                term.as_coeff_exponent(q)[1] for y, p in x.terms().items() if y != w for term in p.as_ordered_terms()
            }
            assert all(sign * k > 0 for k in powers) and all(y <= w for y in x.terms())


@pytest.mark.parametrize("W", ["A3", "G2"])
def test_products_are_positive_and_their_greatest_degree_is_a(W):
    H, G, degrees = wg.hecke(W), wg.wgraph(wg.regular(W)), {}
    for x, y in product(elements(W), repeat=2):
        for z, h in (H.Cp(x) * H.Cp(y)).sum.items():
            assert min(a for _, a in h) > 0
            degrees[z] = max(degrees.get(z, 0), h[-1][0])
    assert degrees == {G.element(v).word: cell.a for cell in G.cells() for v in cell}


def test_pieces_and_words_give_what_the_whole_group_gives(monkeypatch):
    def results():
        H, rng = wg.hecke("B4", (1, 1, 1, 2)), random.Random(4)
        many = sum(H.C(w) for w in elements("B4") if w.length == 4)  # too many to follow one by one
        pairs = [(random_sum(H, rng, 7), random_sum(H, rng, 7)) for _ in range(4)] + [(many, H.C(1, 4))]
        return [x.sum for a, b in pairs for x in (a * b, H.T(a) * b, H.T(a).bar(), H.Cp(b))]

    whole = results()
    monkeypatch.setattr(pieces, "WHOLE", 0)
    assert results() == whole
    monkeypatch.setattr(arithmetic, "WHOLE", 0)
    monkeypatch.setattr(arithmetic, "_FEW_WORDS", 40)
    assert results() == whole


@pytest.mark.parametrize("W", ["H4", "G2~"])
def test_a_long_product_agrees_with_the_one_in_t(W):
    H, rng = wg.hecke(W), random.Random(2)
    x, y = random_word(H.group, 9, rng), random_word(H.group, 12, rng)
    assert H.T(H.Cp(x) * H.Cp(y)).sum == (H.T(H.Cp(x)) * H.T(H.Cp(y))).sum


def test_a_few_long_terms_need_no_list_of_the_group():
    H = wg.hecke("E8")
    w0 = H.group.longest_element()
    assert H.T(w0) * H.T(3) == H.T(3) * H.T(w0) == (q - 1 / q) * H.T(w0) + H.T(w0 * "s3")
    assert H.Cp(w0) * H.Cp(3) == H.Cp(3) * H.Cp(w0) == (q + 1 / q) * H.Cp(w0)


def test_coefficients_have_no_bound():
    H, big = wg.hecke("A2"), 10**60 * q**500 - 1
    assert (big * H.C(1)) * (big * H.C(1)) == -(big**2) * (q + 1 / q) * H.C(1)
    assert (H.Cp(1) ** 201).coefficient("s1").coeff(q, 0) == sympy.binomial(200, 100)


def test_scalars():
    T = wg.hecke("A1").T(1)
    assert 2 * T - T == T == q * T / q and 1 - T == -(T - 1) and (q**2 - 1) / (q - 1) * T == (q + 1) * T
    assert q / T == q * T**-1
    assert 0 * T == 0 and not 0 * T and T != "s1" and T != 0.5 and hash(T - T + 3) == hash(3)


@pytest.mark.parametrize("scalar", [0.5, sympy.Rational(1, 2), sympy.Symbol("t"), 1 / (q + 1), sympy.sqrt(q), "s1"])
def test_other_coefficients_are_refused(scalar):
    with pytest.raises(wg.InputError, match=r"wg\.q"):
        wg.hecke("A2").T(1) * scalar


@pytest.mark.parametrize("other", [("A2", None), ("B2", (1, 2))])
def test_elements_of_different_algebras_are_refused(other):
    x, y = wg.hecke("B2").T(1), wg.hecke(*other).T(1)
    for combine in (lambda: x * y, lambda: x + y, lambda: x - y, lambda: x.algebra.C(y)):
        with pytest.raises(wg.InputError, match="Make both in the same algebra"):
            combine()
    assert x != y and x == wg.hecke("B2", (1, 1)).T(1)


def test_what_has_no_inverse_is_refused():
    H = wg.hecke("A2")
    for x in (H.C(1), 2 * H.T(1), 0 * H.T()):
        with pytest.raises(wg.InputError, match="Only T_w can"):
            x**-1


def test_what_is_too_large_is_refused(monkeypatch):
    monkeypatch.setattr(wg.limits, "vertices", 5_000)
    H = wg.hecke("E8")
    long = random_word(H.group, 60, random.Random(3))
    for work in (lambda: H.C(long) * H.C(long), lambda: H.T(H.C(long)), lambda: H.T(1) ** 10**6):
        with pytest.raises(wg.TooLarge, match="limit"):
            work()
    monkeypatch.setattr(wg.limits, "vertices", None)
    with pytest.raises(wg.TooLarge, match="million operations"):
        (q**10**12 + 1) * H.T(1) * H.T(1)
    monkeypatch.setattr(limits, "in_browser", True)
    with pytest.raises(wg.TooLarge, match="in a browser"):
        (q**10**9 + 1) * H.T(1) * H.T(1)


def test_text_and_latex():
    H = wg.hecke("A2")
    x = -H.Cp(1, 2) + (1 / q - q) * H.Cp(2) - 2 * q
    assert repr(x) == "-Cp(s1s2) - (q - 1/q)*Cp(s2) - 2*q" and repr(x - x) == "0"
    assert x.latex() == "-C'_{s_{1}s_{2}} - (q-q^{-1})C'_{s_{2}} - 2q"
    assert x.latex(most=1) == r"-C'_{s_{1}s_{2}} + \cdots\ (\text{2 more})"
    assert x._repr_mimebundle_()["text/latex"].startswith("${-C'_{s_{1}s_{2}}}$ ${}-{(q")
