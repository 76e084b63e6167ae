"""``G.matrix`` of an element of the Hecke algebra, against PyCox's character tables and the matrices of generators."""

import json
import random
from pathlib import Path

import pytest
import sympy

import wgexplorer as wg
from wgexplorer import q
from wgexplorer.core.algebra.matrices import algebra_of, columns
from wgexplorer.core.storage.weights import laurent_sympy

CASES = json.loads((Path(__file__).parents[2] / "data" / "hecke_characters.json").read_text())["cases"]


def test_by_hand_for_two_one():
    G, H = wg.wgraph((2, 1)), wg.hecke("A2")
    assert G.matrix(H.T(1)) == G.matrix(1) == G.matrix("s1") and G.matrix(H.T()) == sympy.eye(2)
    assert G.matrix(H.C(1)) == sympy.Matrix([[-q - 1 / q, 1], [0, 0]])
    assert G.matrix(H.C(1, 2, 1)) == G.matrix(0 * H.T()) == sympy.zeros(2)


def rows_of(case):
    """PyCox's values are those of q^L(w) T_w."""
    scales = [q ** -sum(case["weights"][s - 1] for s in w) for w in case["classes"]]
    return [
        [sum(a * q**k * scale for k, a in p) + sympy.S.Zero for p, scale in zip(row, scales)]
        for row in case["characters"]
    ]


@pytest.mark.parametrize("case", CASES[:3], ids=lambda case: case["group"])
def test_the_traces_on_irreducible_cells_are_the_characters_of_pycox(case):
    G, H = wg.wgraph(wg.regular(case["group"]), parameters=case["weights"]), wg.hecke(case["group"], case["weights"])
    traces = {tuple(cell.graph.matrix(H.T(w)).trace() for w in case["classes"]) for cell in G.cells()}
    rows = [sympy.Matrix(row) for row in rows_of(case)]
    expected = set(map(tuple, rows))
    if case["group"] == "G2":  # its two characters of degree 2 share their cells
        expected = {tuple(row) for row in rows if row[0] == 1} | {tuple(rows[-1] + rows[-2])}
    assert traces == expected


def test_the_traces_on_the_cells_of_f4_are_sums_of_characters():
    case, G = CASES[3], wg.wgraph(wg.regular("F4"))
    table = sympy.Matrix(rows_of(case))
    at_one = table.subs(q, 1).inv()
    for cell in {len(cell): cell for cell in G.cells() if len(cell) < 30}.values():
        images = [columns(cell.graph, algebra_of(G).T(w)) for w in case["classes"]]
        traces = sympy.Matrix([[sum(laurent_sympy(c.get(v, ())) for v, c in enumerate(image)) for image in images]])
        counts = traces.subs(q, 1) * at_one
        assert all(n.is_Integer and n >= 0 for n in counts) and (counts * table).expand() == traces


@pytest.mark.parametrize(
    "G",
    [
        lambda: wg.wgraph((3, 2)),
        lambda: wg.wgraph(wg.parabolic("B3", [1, 2]), parameters=(2, 2, 3)),
        lambda: wg.wgraph(wg.regular("G2"), parameters=(1, 3)),
        lambda: wg.left_cell("H3", "s1"),
    ],
)
def test_it_is_a_representation(G):
    G, rng = G(), random.Random(5)
    H = wg.hecke(G.group, G.parameters)
    for basis in (H.T, H.C, H.Cp):
        w = G.group.element([rng.choice(G.group.generators) for _ in range(9)])
        x, expected = q * basis(w) - 2, sympy.zeros(len(G))
        for y, p in H.T(x).terms().items():
            expected += p * sympy.prod([G.matrix(s) for s in y.word], sympy.eye(len(G)))
        assert G.matrix(x) == expected.expand()


def test_what_does_not_act_is_refused():
    G = wg.wgraph(wg.regular("B2"))
    for H in (wg.hecke("A2"), wg.hecke("B2", (1, 2))):
        with pytest.raises(wg.InputError, match=r"wg\.hecke\(G\.group, G\.parameters\)"):
            G.matrix(H.T(1))
    with pytest.raises(wg.InputError, match="T_2 does not act"):
        G.restrict([1]).matrix("s1 s2")
    with pytest.raises(wg.InputError, match="cut off"):
        wg.wgraph(wg.regular("A2~", max_length=4)).matrix("s1 s2")
    with pytest.raises(wg.InputError, match="whole number"):
        G.matrix(1.0)
