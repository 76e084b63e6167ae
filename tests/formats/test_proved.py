"""A saved cell, restriction or induced graph keeps what was proved of it, and an edited file does not."""

import json
from pathlib import Path

import pytest

import wgexplorer as wg
from wgexplorer import formats

SAVED = Path(__file__).parents[1] / "data" / "proved"


def whole(name, *length, **parameters):
    return wg.wgraph(wg.regular(name, *length), **parameters)


GRAPHS = {
    "restriction": lambda: whole("B3").restrict([2, 3]),
    "restricted_specht": lambda: wg.wgraph((3, 2, 1)).restrict([1, 2, 4]),
    "restricted_cell": lambda: wg.left_cell("D4", "s1 s3").restrict([1, 2, 3]),
    "left_cell": lambda: whole("H3").cells()[5].graph,
    "right_cell": lambda: whole("B3").cells("right")[4].graph,
    "two_sided_cell": lambda: whole("B3").cells("two-sided")[2].graph,
    "cell_of_quotient": lambda: wg.wgraph(wg.parabolic("B3", [1])).cells()[2].graph,
    "induced": lambda: wg.wgraph((2, 1)).induce("B3"),
    "settled": lambda: whole("B2~", 7).settled_cells()[5].graph,
    "settled_unequal": lambda: whole("B2~", 7, parameters=(3, 2, 1)).settled_cells()[2].graph,
}


def facts(G):
    return G.is_left_cell, [(list(cell), cell.a, cell.duflo, cell.special) for cell in G.settled_cells()]


def read(file):
    return formats.read(json.dumps(file).encode(), "graph.json")


def saved(name):
    return json.loads(formats.render(GRAPHS[name](), "json"))


@pytest.mark.parametrize("name", GRAPHS)
def test_a_loaded_graph_keeps_its_a_values(name):
    G, file = GRAPHS[name](), saved(name)
    assert None not in [cell.a for cell in G.settled_cells()]
    assert facts(read(file)) == facts(G) and json.loads(formats.render(read(file), "json")) == file
    assert file["version"] == (2 if "unequal" in name else 1)


@pytest.mark.parametrize("name", ["restriction", "left_cell", "settled", "settled_unequal"])
def test_the_checksums_of_saved_files_still_fit(name):
    assert facts(wg.load(SAVED / f"{name}.json")) == facts(GRAPHS[name]())


@pytest.mark.parametrize(
    "name, edit",
    [
        ("restriction", lambda file: file["edges"][-1].pop()),
        ("restriction", lambda file: file["tau"][0].append(2)),
        ("restriction", lambda file: file["generators"].append(1)),
        ("induced", lambda file: file["weights"].append([1, 2, 2, 2])),
        ("left_cell", lambda file: file["places"].reverse()),
        ("right_cell", lambda file: file["proved"].update({"is": "left cell"})),
        ("settled", lambda file: file["proved"].update(a=1)),
        ("settled_unequal", lambda file: file["arcs"][0].pop()),
        ("settled", lambda file: file.update(proved={"is": [], "duflo": "x"})),
    ],
)
def test_an_edited_file_opens_with_a_warning_and_claims_nothing(name, edit):
    file = saved(name)
    edit(file)
    with pytest.warns(UserWarning, match="changed after it was saved"):
        G = read(file)
    assert not G.has_left_cells and not G.settled and {cell.a for cell in G.cells()} == {None}


def test_a_new_name_changes_nothing():
    assert facts(read(saved("left_cell") | {"name": "mine"})) == facts(GRAPHS["left_cell"]())


def test_what_was_not_proved_is_not_written():
    for G in (wg.wgraph((3, 2)).molecules()[0].graph, whole("A2~", 4).cells()[1].graph, wg.wgraph((3, 2))):
        assert "proved" not in json.loads(formats.render(G, "json"))
