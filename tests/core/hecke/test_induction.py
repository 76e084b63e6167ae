"""Inducing any W-graph, by the plain recursion and by the compiled one."""

import numpy as np
import pytest
from sample_graphs import structure

import wgexplorer as wg
from wgexplorer import formats
from wgexplorer.core.storage.edge_store import Edges

pytestmark = pytest.mark.usefixtures("each_engine")


def graph(W, masks, edges):
    """Each edge is (u, v, mu(u, v), mu(v, u)), from 0."""
    store = Edges.from_pairs(len(masks), *zip(*edges))
    return wg.WGraph(wg.CoxeterGroup(W), np.array(masks, np.uint64), store, name="a test")


def assert_part_of(induced, whole):
    """The graph has the tau and mu that ``whole`` has on the same elements."""
    place = {v: whole.vertex(induced.element(v)) for v in induced}
    inside = set(place.values())
    assert len(inside) == len(induced) and all(induced.tau(v) == whole.tau(place[v]) for v in induced)
    found = {(*sorted((place[u], place[v])), mu) for u, v, mu in induced.edges()}
    assert found == {edge for edge in whole.edges() if inside >= set(edge[:2])}


@pytest.mark.parametrize(
    "inner, W, K", [("A2", "A4", (3, 2)), ("B2", "B3", (2, 3)), ("I2(5)", "H3", None), ("A1xA1", "D4", (1, 4))]
)
def test_an_induced_cell_is_part_of_the_graph_of_the_group(inner, W, K):
    whole = wg.wgraph(wg.regular(W))
    for cell in wg.wgraph(wg.regular(inner)).cells():
        assert_part_of(cell.graph.induce(W, K), whole)


@pytest.mark.parametrize("I, W", [((3, 2), "B5"), ((2, 1), "D4"), (wg.parabolic("B3", [2, 3], [3]), "F4")])
def test_the_graph_of_an_ideal_gives_that_of_the_induced_ideal(I, W):
    induced, whole = wg.wgraph(I).induce(W), wg.wgraph(wg.induce(I, W))
    assert len(induced) == len(whole)
    assert_part_of(induced, whole)


SQUARE = [(0, 1, 0, 1), (0, 2, 0, 1), (1, 3, 0, 1), (2, 3, 0, 1)]
ODD = {
    "asymmetric": (graph("B2", [1, 2], [(0, 1, 2, 1)]), "F4", (2, 3)),
    "negative": (graph("A2", [1, 2], [(0, 1, -1, -1)]), "B3", None),
    "one way": (graph("A1", [1, 0], [(0, 1, 3, 0)]), "H3", [2]),
    "not bipartite": (graph("A1xA1", [0, 1, 2, 3], [*SQUARE, (0, 3, 0, 5)]), "A4", (1, 3)),
    "heavy": (graph("A1", [1, 0], [(0, 1, 2**31 + 5, 0)]), "A2", None),
    "finite index": (graph("A1~", [1, 2], [(0, 1, 7, -2)]), "A1~xA2", None),
}


@pytest.mark.parametrize("G, W, K", ODD.values(), ids=ODD)
def test_any_w_graph_gives_a_w_graph(G, W, K):
    induced = G.induce(W, K)
    assert induced.verify() and len(induced) == len(G) * induced.group.index(K or G.generators)
    assert all(induced.mu(u, v) == G.mu(u, v) for u in G for v in G if u != v)
    assert induced.label(len(G) + 1).endswith(" ⊗ 1")
    assert structure(formats.read(formats.render(induced, "json"), "induced.json")) == structure(induced)


def test_a_restriction_keeps_its_generators_and_follows_the_branching_rule():
    induced = wg.wgraph((3, 1)).restrict([2, 3]).induce("A3")
    assert sorted(cell.shape for cell in induced.cells()) == [(2, 1, 1), (2, 2), (3, 1), (3, 1), (4,)]
    assert len(wg.wgraph((3, 1)).restrict([]).induce("A2")) == 18


def test_induced_cells_have_the_a_values_of_the_group():
    whole, induced = wg.wgraph(wg.regular("B3")), wg.left_cell("B2", "s1").induce("B3", (2, 3))
    a_value = {whole.element(v): cell.a for cell in whole.cells() for v in cell}
    assert all(cell.a == a_value[induced.element(v)] is not None for cell in induced.cells() for v in cell)


def test_the_copies_of_a_right_cell_are_not_taken_for_elements():
    assert wg.wgraph(wg.regular("A2")).cells("right")[1].graph.induce("A3").label(4) == "s3 ⊗ s1s2"


def test_refusals():
    with pytest.raises(wg.TooLarge, match="infinitely many cosets"):
        wg.wgraph((2, 1)).induce("A2~")
    with pytest.raises(wg.InputError, match="max_length left vertices out"):
        wg.wgraph(wg.regular("A2", max_length=1)).induce("A3")
    with pytest.raises(wg.InputError, match="this is not one. The braid relation"):
        graph("A2", [1, 2], [(0, 1, 2, 2)]).induce("A3")
    with pytest.raises(wg.InputError, match="s1 and s3 of A3 cannot play s1 and s2"):
        wg.wgraph((2, 1)).induce("A3", [1, 3])
    with pytest.raises(wg.InputError, match="A2 has no s3. Give K"):
        wg.wgraph((3, 1)).restrict([2, 3]).induce("A2")
    with pytest.raises(wg.TooLarge, match="wg.limits.vertices"):
        wg.wgraph((2,)).induce("E8")
    with pytest.raises(wg.InputError, match="stand for no elements"):
        ODD["negative"][0].element(1)
