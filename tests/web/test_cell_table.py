"""What the Cells tab claims of a group that is cut off, and what a spreadsheet makes of its CSV."""

import csv
import io
import json
import re

import pytest

import wgexplorer as wg
from wgexplorer.web.messages import scene
from wgexplorer.web.panels.cell_table import cells_text
from wgexplorer.web.panels.cells import cells_panel
from wgexplorer.widgets.sharing import state_at


def rows(graph, side="left"):
    return list(csv.DictReader(io.StringIO(cells_text(graph.draw(side=side), "csv"))))


def test_a_piece_says_at_least():
    """Shi's count for A3~ is 47."""
    figure = state_at("group=A3~&max_length=10").figure
    sent, panel = scene(figure), cells_panel(figure)
    assert "At least 39 left cells" in panel and "Their order in this piece" in panel
    assert sent["summary"].endswith("at least 39 cells") and "true" not in sent["notice"]
    assert "At least 10 left cells" in wg.wgraph(wg.regular("A2~", 9)).draw(layout="alcoves").picture.caption


def test_a_finite_group_and_one_opened_cell_have_an_exact_count():
    for address in ("group=B3&side=settled", "group=A2~&max_length=9&cell=settled:2"):
        figure = state_at(address).figure
        assert "least" not in scene(figure)["summary"] and "At least" not in cells_panel(figure)


@pytest.mark.parametrize(
    ("name", "short", "long", "parameters"),
    [
        ("B2~", 7, 16, (3, 2, 1)),
        ("G2~", 9, 24, None),
        ("G2~", 12, 24, (2, 1, 1)),
        ("H3", 9, None, None),
        ("D4", 7, None, None),
    ],
)
def test_a_size_or_a_likeness_that_is_stated_holds_in_a_longer_piece(name, short, long, parameters):
    piece, longer = (wg.wgraph(wg.regular(name, length), parameters=parameters) for length in (short, long))
    cell_of = {longer.element(v): cell for cell in longer.settled_cells() for v in cell}
    true = [cell_of[piece.element(cell.duflo)] for cell in piece.settled_cells()]
    table = rows(piece, "settled")
    exact = [row["Size"].isdigit() for row in table]
    assert 1 < sum(exact) < len(table)
    for row, cell, is_exact in zip(table, true, exact):
        assert len(cell) == int(row["Size"]) if is_exact else len(cell) >= int(row["Size"].removeprefix("≥"))
        if alike := row.get("Same graph as"):
            other = int(alike.removeprefix("cell")) - 1
            assert is_exact and exact[other] and cell.isomorphism(true[other])


def test_the_infinite_cells_of_affine_A2_are_never_called_whole():
    table = rows(wg.wgraph(wg.regular("A2~", 12)), "settled")
    assert [row["Size"][0] for row in table] == ["1", *"≥" * 9] and "Same graph as" not in table[0]


@pytest.mark.parametrize("name", ["A1", "A2", "A3", "A1 x A2", "B2", "D4", "I2(8)"])
def test_a_spreadsheet_takes_no_name_for_a_number_a_date_or_a_formula(name):
    for row in rows(wg.wgraph(wg.regular(name))):
        for column in row.keys() - {"Cell", "a", "Size"}:
            assert not re.match(r"[-+=@(]|[\d\s/.,]+$", row[column]), row


def test_the_csv_of_S3():
    table = rows(wg.wgraph(wg.regular("A2")))
    assert [json.loads(row["Character"]) for row in table] == [[3], [2, 1], [2, 1], [1, 1, 1]]
    assert [json.loads(row["Q-symbol"]) for row in table][::3] == [[[1, 2, 3]], [[1], [2], [3]]]
