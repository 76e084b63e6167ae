"""With PyCox's numbering only the user's lists count from 0. The package's own lists must never be read so."""

import pytest

import wgexplorer as wg
from wgexplorer.core.coxeter.alphabet import Alphabet
from wgexplorer.formats import read, render


def edges(G):
    return [(str(G.element(v)), G.tau(v)) for v in G], G.edges()


def cells(G):
    return [(sorted(cell), cell.a, cell.duflo) for cell in G.cells()]


def left_cell(W):
    G = wg.left_cell(W, "s1 s2")
    copy = read(render(G, "json"), "g")
    return edges(G), edges(copy), [copy.vertex(copy.element(v)) for v in copy], str(G.character())


def polynomials(W):
    I = wg.regular(W)
    return [wg.kl_polynomial(W, I.element(y), I.element(w)) for y in (1, 2, 6) for w in I]


def deodhars_polynomials(W):
    I = wg.parabolic(W, "3")
    return [wg.kl_polynomial(W, "e", I.element(w), K="3", u=u) for u in ("q", -1) for w in I]


def products(W):
    H = wg.hecke(W)
    x = H.T(H.C("s1 s2 s3") * H.Cp("s2 s1")).bar()
    return str(x), wg.wgraph(wg.parabolic(W, "1,2")).matrix(x)


@pytest.mark.parametrize(
    ("name", "compute"),
    [
        ("B3", left_cell),
        ("D4", left_cell),
        ("B3", polynomials),
        ("B3", deodhars_polynomials),
        ("B3", products),
        ("B3", lambda W: [tuple(map(str, row)) for row in wg.kl_table(W)]),
        ("B3", lambda W: cells(wg.wgraph(wg.regular(W)))),
        ("B3", lambda W: cells(wg.wgraph(wg.regular(W), parameters=(2, 1, 1)))),
        ("B3", lambda W: [str(cell.character()) for cell in wg.wgraph(wg.regular(W)).cells()]),
        ("H3", lambda W: str(wg.wgraph(wg.parabolic(W, "1")).character())),
        ("B3", lambda W: edges(wg.wgraph(wg.regular(W)).restrict("2,3"))),
        ("B3", lambda W: wg.wgraph((2, 1)).induce(W, "2,3").edges()),
        ("A3", lambda W: edges(wg.wgraph(wg.induce((2, 1), W)))),
        ("A2~", lambda W: cells(wg.wgraph(wg.parabolic(W, "1", max_length=5)))),
        ("D4", lambda W: [(k.count, k.a, str(k.graph.element(k.duflo))) for k in wg.atlas(W).star_classes]),
        ("A3", lambda W: bool(render(wg.left_cell(W, "s1 s2"), "svg", permutations=True, colour="position"))),
    ],
)
def test_the_results_are_those_of_chevies_numbering(name, compute, monkeypatch):
    expected = compute(wg.CoxeterGroup(name, "chevie"))
    monkeypatch.setattr(Alphabet, "entry", lambda self, s: pytest.fail("a list") if self.from_zero else self.number(s))
    assert compute(wg.CoxeterGroup(name, "pycox")) == expected
