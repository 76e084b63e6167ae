"""What PyCox prints, and lists of cells. The texts are written here, in that form."""

import pytest
import sympy
from oracles import reference

import wgexplorer as wg
from wgexplorer.formats import NeedsGroup, NeedsNumber, read, render

A2 = """\
>>> klcells(coxeter("A",2),1,v)
#I 4 left cells (3 non-equivalent)
[[[[]], [[0, 1, 0]], [[1], [0, 1]], [[1, 0], [0]]],
 [wgraph(coxeter('A',2), [1, 1], [[]]),
  wgraph(coxeter('A',2), [1, 1], [[0, 1, 0]]),
  wgraph(coxeter('A',2), [1, 1],
         [[1], [0, 1]])]]
>>> """
B3 = "wgraph(coxeter('B',3), [1, 1, 1], [[0], [1, 0], [0, 1, 0], [2, 1, 0]])"


def opened(text, group=None, number=None):
    return read(text.encode(), "cells.txt", group, number)


def labels(G):
    return [G.label(v) for v in G]


def test_a_list_is_a_disjoint_union_or_gives_one_graph():
    G = opened(A2)
    assert (labels(G), G.edges(), [cell.a for cell in G.cells()]) == (
        ["e", "s1s2s1", "s2", "s1s2"],
        [(3, 4, 1)],
        [0, 3, 1],
    )
    one = opened(A2, number=3)
    assert one.is_left_cell and [one.tau(v) for v in one] == [{2}, {1}] and one.name == "graph 3 in cells.txt"
    assert [labels(read(render(H, "json"), "again")) for H in (G, one)] == [labels(G), labels(one)]
    with pytest.raises(NeedsNumber, match="1 to 3"):
        opened(A2, number=4)


@pytest.mark.parametrize(
    ("group", "words"),
    [
        (None, ["s3", "s2s3", "s1s2s3", "s3s2s3"]),
        ("B3 (chevie)", ["s1", "s2s1", "s1s2s1", "s3s2s1"]),
        ("B3 (pycox)", ["s1", "s2s1", "s1s2s1", "s3s2s1"]),
    ],
)
def test_generators_are_renumbered_to_fit_the_group(group, words):
    """The elements with one reduced word that end in a generator make up its left cell."""
    G = opened(B3, group)
    assert labels(G) == words and G.edges() == [(1, 2, 1), (2, 3, 1), (2, 4, 1)]


def test_the_words_of_coxeter3_count_from_1_in_a_group_of_pycox_too():
    text = "context:\n0:\n1:1\ngraph:\n0:{}:{}\n1:{1}:{(0,1)}\n"
    assert labels(opened(text, "A1 (pycox)")) == ["e", "s1"]


def test_every_left_cell_of_H3_opens():
    data = reference("kl_H3")
    cells = [[[s - 1 for s in data["elements"][i]] for i in cell] for cell in data["left_cells"]]
    G = opened("[" + ", ".join(f"wgraph(coxeter('H',3), [1, 1, 1], {cell})" for cell in cells) + "]")
    assert [len(cell) for cell in G.cells()] == list(map(len, cells)) and G.verify()


def test_unequal_parameters():
    """PyCox has the weights 1 and v + 1/v in this cell."""
    G = opened("[wgraph(coxeter('B',2), [2, 1], [[]]), wgraph(coxeter('B',2), [2, 1], [[0], [1, 0]])]")
    assert G.parameters == (2, 1) and G.verify()
    assert (G.mu(3, 2, s=2), sympy.expand(G.mu(2, 3, s=1))) == (1, wg.q + 1 / wg.q)


def test_several_cells_in_one_graph_keep_the_edges_between_them():
    G = opened("wgraph(coxeter('A',2), [1, 1], [[0], [1, 0], [0, 1, 0]])")
    assert G.edges() == [(1, 2, 1), (2, 3, 1)] and [cell.a for cell in G.cells()] == [1, 3]


def test_a_cartan_matrix_gives_the_group():
    assert opened("wgraph(coxeter([[2, -ir5, 0], [-ir5, 2, 0], [0, 0, 2]]), [1, 1, 1], [[2]])").group.name == "I2(5)xA1"
    text = "wgraph(coxeter([[2, -1, 0], [-2-E(8)+E(8)**3, 2, 0], [0, 0, 2]]), [1, 1, 1], [[2]])"
    assert labels(opened(text, "I2(8)xA1")) == ["s3"]
    with pytest.raises(NeedsGroup):
        opened(text)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (A2.replace("[[1], [0, 1]])", "[[1]])"), "line 6: These elements do not make up whole left cells"),
        (A2.replace("[[0, 1, 0]])", "[[0, 2, 0]])"), "line 5: .* counts from 0 to 1"),
        (A2.replace("[[0, 1, 0]])", "[[0, 1, 0], [1, 0, 1]])"), "twice"),
        (A2.replace("[[]]),", "[[]]), ...,"), "line 4: '...,' cannot stand"),
        (A2.replace("[1, 1], [[0", "[2, 2], [[0"), "other parameters"),
        (B3.replace("[1, 1, 1]", "[0, 1, 1]"), "positive"),
        (B3.replace("[1, 1, 1]", "[1, 1]"), "2 parameters"),
        ("wgraph(coxeter('A',2), [1, 1], [0, 1])", "not elements"),
    ],
)
def test_a_fault_is_named(text, message):
    with pytest.raises(wg.InputError, match=message):
        opened(text)


def test_another_group_is_refused():
    with pytest.raises(wg.InputError, match="says that its group is"):
        opened(B3, "A3")


def test_every_cut_of_a_list_is_found():
    for end in range(A2.index("wgraph"), A2.rindex("]]")):
        with pytest.raises(wg.InputError):
            opened(A2[:end])


@pytest.mark.parametrize("group", [None, "A2"])
@pytest.mark.parametrize(
    "text",
    [
        "#I 4 left cells\n[[[]], [[0, 1, 0]], [[1], [0, 1]], [[1, 0], [0]]]",
        "cells := [ [ [  ] ], [ [ 1 ], [ 2, 1 ] ],\n  [ [ 2 ], [ 1, 2 ] ], [ [ 1, 2, 1 ] ] ];",
        "[[[]],[[1]]]",
        "[[[[]]], [[[1],[2,1]], [[2],[1,2]]], [[[1,2,1]]]]",
        "[[1],[2,1]]\n[[2],[1,2]]\n",
        "The left cells of A2\n{1}\n{s1, s2*s1}\n{s2, s1*s2}\n",
        "1: {e}\n2: {1, 21}\n3: {2, 12}\n",
        '[["e"], ["s1", "s2s1"]]',
    ],
)
def test_a_list_of_cells_is_told_that_it_has_no_edges(text, group):
    with pytest.raises(wg.InputError, match="list of cells.*no edges.*wg.left_cell"):
        opened(text, group)
