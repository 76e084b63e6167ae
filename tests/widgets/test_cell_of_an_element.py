"""The explorer's kind "Cell of an element"."""

import pytest
from asking import ask

import wgexplorer as wg
from wgexplorer.widgets.sharing import state_at


def load(ex, group, element):
    return ask(ex, "load", form={"kind": "left_cell", "group": group, "element": element})


@pytest.mark.parametrize("typed", ["s2 s1", "2,1", "[3,1,2,4]", "3 1 2 4", "cycles=(1 3 2)"])
def test_it_opens_on_the_element_and_says_how_it_was_read(typed):
    ex = wg.explore()
    reply = load(ex, "A3", typed)
    assert ex.graph.label(ex.vertex) == "s2s1" and ("s2s1" in str(reply)) == (typed != "s2 s1")
    assert (ex.address, ex.python) == ("?group=A3&element=s2s1", 'wg.explore(wg.left_cell("A3", "s2s1"))')


@pytest.mark.parametrize("rest", ["", "&vertex=1", "&selected=2", "&edge=1,2", "&restrict=1,2&cell=1", "&tab=cells"])
@pytest.mark.parametrize("start", ["group=B4&element=s2s1s3", "group=A10&element=s1s2s1s3s2s1s5s4s3s7s10s9s8s7"])
def test_address_and_python_line_give_back_the_same_view(start, rest):
    ex = wg.Explorer(state_at(start + rest))
    from_python, from_address = eval(ex.python, {"wg": wg}), wg.Explorer(state_at(ex.address))
    for twin in (from_python, from_address):
        assert (twin.graph.name, twin.vertex, twin.selected) == (ex.graph.name, ex.vertex, ex.selected)
        assert twin.graph.edges() == ex.graph.edges()
    assert from_address.address == ex.address
    assert from_python.address == (None if "restrict" in rest else ex.address)  # no boxes describe a piece from Python


def test_a_random_element_gets_an_address_of_its_own():
    ex, addresses = wg.explore(), set()
    for _ in range(3):
        load(ex, "E6", "random")
        addresses.add(ex.address)
    assert len(addresses) > 1 and "random" not in str(addresses)


@pytest.mark.parametrize("group, element, cause", [("A2~", "random", "is infinite"), ("A2", "s3", "3")])
def test_a_refusal_keeps_the_graph(group, element, cause):
    ex = wg.explore()
    assert cause in load(ex, group, element)["error"] and len(ex.graph) == 21


def test_a_large_cell_is_drawn_round_its_element():
    G = wg.left_cell("A10", "s1s2s1s3s2s1s5s4s3s7s10s9s8s7")
    assert len(G) > 2000 and G.draw().svg() == G.draw(vertex=G.asked_for).svg()
