"""The Vertex tab's product and the Matrices tab's word."""

import re

import networkx as nx
import pytest
import sympy
from asking import ask

import wgexplorer as wg
from wgexplorer.widgets.examples import MENU
from wgexplorer.widgets.sharing import state_at


def text_of(explorer, name, **options):
    html = ask(explorer, "panel", name=name, options=options)["result"]
    return " ".join(re.sub(r"<[^>]*>", "", html.replace("</div>", " ")).split())


def test_a_product_by_hand():
    """In A2, c_1 c_21 = c_121 + c_1. The left cell of s2s1 is {s1, s2s1}, and the longest element is vertex 6."""
    explorer = wg.explore(wg.regular("A2"))
    assert "error" not in ask(explorer, "multiply", vertex=5, x="1")
    assert "cxc5 = c2 in the left cell of w + c6 beyond the left cell of w" in text_of(explorer, "vertex")
    assert sorted(explorer._state.figure.focus()["lit"]) == [2, 5, 6]
    assert explorer.address == "?group=A2&selected=5&times=s1"
    ask(explorer, "select", vertex=2)
    assert "cxc2 = −(q + q−1)c2 in the left cell of w" in text_of(explorer, "vertex")
    ask(explorer, "multiply", vertex=2, x=" ")
    assert explorer.address == "?group=A2&selected=2"


@pytest.mark.parametrize("parameters", [None, (1, 1, 2)])
@pytest.mark.parametrize("layout", ["length", "cells", "alcoves"])
def test_the_terms_are_lit_and_arcs_lead_to_them(layout, parameters):
    G = wg.wgraph(wg.regular("B3"), parameters=parameters)
    H, arcs = wg.hecke("B3", parameters), nx.DiGraph(arc[:2] for arc in G.arcs())
    for w in (3, 9, 27):
        figure = G.draw(layout=layout, selected=w, times="s1 s2 s3 s2")
        terms = {G.vertex(z) for z in (H.C("1232") * H.C(G.element(w))).terms()}
        assert set(figure.focus()["lit"]) == terms | {w} and " lit." in figure.focus_overlay().caption
        for term in figure.product.terms:
            assert nx.has_path(arcs, w, term.vertex) and nx.has_path(arcs, term.vertex, w) == term.stays


def test_terms_beyond_the_cut_are_named_by_their_words():
    """In A1~, c_21 c_2 = c_212 + c_2, and the piece ends at length 2."""
    explorer = wg.explore(wg.regular("A1~", max_length=2), selected=3, times="s2 s1")
    assert re.search(r"cxc3 = c3 .* \+ c\(s2s1s2\) beyond the cut", text_of(explorer, "vertex"))


def test_a_refusal_keeps_the_product():
    explorer = wg.explore(wg.regular("A2"), selected=5, times="s1")
    assert "no generator 7" in ask(explorer, "multiply", vertex=5, x="s7")["error"]
    assert explorer.address == "?group=A2&selected=5&times=s1"


def test_only_a_whole_group_has_the_box():
    assert "Multiply" in text_of(wg.explore(wg.regular("A2")), "vertex")
    assert "Multiply" not in text_of(wg.explore((2, 1)), "vertex")
    with pytest.raises(wg.InputError, match="whole group"):
        wg.explore((2, 1), selected=1, times="s1")


def test_the_example_has_terms_in_the_cell_and_beyond_it():
    (example,) = (entry for entry in MENU["Whole groups"] if "times=" in entry.address)
    assert {term.stays for term in state_at(example.address).figure.product.terms} == {True, False}


@pytest.mark.parametrize("basis", ["wgraph", "standard"])
def test_the_matrix_of_a_word_is_the_product_of_its_letters(basis):
    explorer, B = wg.explore((3, 2)), wg.basis((3, 2))
    expected = (B.matrix(1, basis) * B.matrix(2, basis) * B.matrix(4, basis) * B.matrix(3, basis)).expand()
    options = {"s": 1, "basis": basis, "word": "s1 s2 s4 s3"}
    for at_one, matrix in ((False, expected), (True, expected.subs(wg.q, 1))):
        copied = ask(explorer, "text", what="matrix", form="list", at_one=at_one, **options)["result"]
        assert sympy.Matrix(sympy.sympify(copied)) == matrix
    # A Coxeter element has the trace 0 on every shape that is not a hook.
    assert "Trace 0 for w = s1s2s4s3" in text_of(explorer, "matrices", **options)


def test_a_word_that_is_refused_stays_in_its_box_as_text():
    explorer = wg.explore((3, 2))
    html = ask(explorer, "panel", name="matrices", options={"word": '"><b>s9'})["result"]
    assert "is not a word" in html and "<b>s9" not in html and 'value="&quot;&gt;&lt;b&gt;s9"' in html
    view = {"tab": "matrices", "matrices": {"word": "s9"}}
    shared = ask(explorer, "share", view=view, graph=explorer._state.token)["result"]
    assert shared["address"] == "?shape=3,2&tab=matrices"


def test_the_word_is_shared():
    assert wg.explore((3, 2), matrix_word=(2, 1)).address == "?shape=3,2&tab=matrices&matrix_word=s2s1"
