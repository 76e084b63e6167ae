"""An address and a Python line give back the whole view."""

import dataclasses
import json

import pytest
from asking import ask

import wgexplorer as wg
from wgexplorer.widgets.options import FIGURE_OPTIONS, OPTIONS
from wgexplorer.widgets.sharing import state_at

PAGE = {"tab": "step", "hide": [], "moved": {}, "predict": False, "matrices": {}}
MATRIX = {"s": 2, "basis": "standard", "at_one": True}


def share(ex, **view):
    return ask(ex, "share", view=PAGE | view, graph=json.loads(ex._scene)["graph"])["result"]


def twins(shared):
    return eval(shared["python"], {"wg": wg}), wg.Explorer(state_at(shared["address"]))


@pytest.mark.parametrize(
    "view",
    [
        {"tab": "cells"},
        {"tab": "formulas", "hide": ["equal", "one"]},
        {"moved": {"3": [20, -10], "5": [0, 40]}},
        {"predict": True, "tab": "step"},
        {"tab": "matrices", "matrices": MATRIX},
    ],
    ids=str,
)
def test_what_only_the_page_knows_is_carried(view):
    ex = wg.explore((3, 2), vertex=4)
    shared = share(ex, **view)
    assert (ex.python, ex.address) == (shared["python"], shared["address"])
    assert [json.loads(twin._view) for twin in twins(shared)] == [view, view]


def test_the_tab_is_left_out_only_where_it_would_open_anyway():
    ex = wg.explore((3, 2), selected=2)
    assert share(ex, tab="vertex")["address"] == "?shape=3,2&selected=2"
    assert share(ex, tab="step")["address"] == "?shape=3,2&selected=2&tab=step"


def test_the_example_of_b3_keeps_its_tab():
    ex = wg.explore()
    ask(ex, "load", address="group=B3&layout=cells", tab="cells")
    assert ex.python == 'wg.explore(wg.regular("B3"), layout="cells", tab="cells")'
    assert json.loads(wg.Explorer(state_at(ex.address))._scene)["tab"] == "cells"


def test_the_chosen_descent_and_the_lit_cell_are_carried():
    ex = wg.explore(wg.regular("A2"), vertex=6, side="right")
    for s in (1, 2):
        ask(ex, "via", generator=s)
        ask(ex, "select", cell=s - 1)
        assert f"via={s}&selected_cell={s}" in ex.address
        for twin in twins(share(ex)):
            assert (json.loads(twin._step)["generator"], twin._focus) == (s, ex._focus)


def test_a_view_of_the_graph_before_is_not_taken_for_this_one():
    ex = wg.explore((3, 2))
    before = json.loads(ex._scene)["graph"]
    ask(ex, "load", address="shape=2,1")
    assert ask(ex, "share", view={"moved": {"5": [9, 9]}}, graph=before)["result"]["address"] == "?shape=2,1"


def test_going_back_to_the_same_ideal_does_not_compute_it_again():
    ex = wg.explore(wg.regular("A3"))
    whole = ex.graph
    ask(ex, "open_cell", cell=1)
    ask(ex, "load", address="group=A3&vertex=3")
    assert ex.graph is whole and ex.vertex == 3


@pytest.mark.parametrize(
    ("query", "cause"),
    [
        ("tab=nine", "no tab .* Choose from step, vertex"),
        ("restrict=1&tab=step", "no tab .* Choose from vertex"),
        ("restrict=1&predict=1", "no steps to predict"),
        ("hide=all", "kind of edge"),
        ("moved=3:4", "a list such as"),
        ("matrix=9", "Choose from"),
        ("basis=mine", "no basis"),
        ("selected_cell=0", "no cell"),
        ("vertex=x", "whole number"),
    ],
)
def test_a_bad_option_is_refused(query, cause):
    with pytest.raises(wg.InputError, match=cause):
        state_at(f"shape=3,2&{query}")


def test_every_option_is_documented_and_has_the_figures_default():
    assert [name for name in OPTIONS if name not in wg.explore.__doc__] == []
    defaults = {field.name: field.default for field in dataclasses.fields(wg.wgraph((2, 1)).draw())} | {"vertex": 1}
    assert all(option.default == defaults[name] for name, option in FIGURE_OPTIONS.items())


@pytest.mark.parametrize("turn", ["&restrict=1,2&cell=1", "&cell=1"])
def test_cells_are_opened_inside_each_other_only_so_often(turn):
    with pytest.raises(wg.TooLarge, match="only 100 times"):
        state_at("group=A3" + turn * 1500)
    ex = wg.Explorer(state_at("group=A3" + turn * 100))
    address = ex.address
    assert address.count("cell=1") == 100 and len(eval(ex.python, {"wg": wg}).graph) == 1
    assert "Go back" in ask(ex, "open_cell", cell=0)["error"] and ex.address == address


@pytest.mark.parametrize("query", ["K={}&inherited=K", "K=1&J={}&inherited=J", "words=s1&J={}&inherited=J"])
def test_an_inherited_box_with_an_endless_number_is_refused(query):
    with pytest.raises(wg.InputError, match="60 digits or more"):
        state_at("group=A3&" + query.format("1" * 5000))
