"""Layouts that no script has heard of, in a notebook and in a saved page."""

from pathlib import Path

import driving
import toy_layouts
from driving import View, open_notebook, run_cell
from playwright.sync_api import expect

import wgexplorer as wg
from wgexplorer.drawing.layouts import LAYOUTS

CELL = f"""import runpy, wgexplorer as wg
from wgexplorer.drawing.layouts import LAYOUTS
LAYOUTS.update(runpy.run_path({str(Path(toy_layouts.__file__))!r})["TOYS"])
wg.explore(wg.regular("B2"))"""


def step_round_the_ring(view):
    expect(view.root.locator(".wg-caption").last).to_have_text("Round the ring.")
    view.go(3, 8)
    view.settled()
    assert view.read("[2, 4].map((v) => view.painter.states.ofVertex(v) === 'ahead')") == [False, True]
    view.click_vertex(2)
    expect(view.panel.locator("p:has(b:text-is('Neighbours')) .wg-link")).to_have_count(3)  # e, st and ts
    assert view.read("view.look.focus.selected") == 2


def open_a_bead(view):
    expect(view.root.locator(".wg-caption").last).to_have_text("Each bead is a cell. Double-click a bead.")
    view.click_vertex(3)
    view.page.wait_for_function("({ view }) => view.look.focus.cell === 2", arg=view.canvas.element_handle())
    view.canvas.dblclick(position=view.place(2))
    expect(view.summary).to_contain_text("3 vertices")


def test_in_the_explorer(page, tmp_path):
    with driving.server(tmp_path, "3,2", "--no-browser", "--port", 0, "--dir", tmp_path / "notebooks") as address:
        open_notebook(page, address, tmp_path / "notebooks", "toys", CELL)
        run_cell(page, 0)
        view = View(page)
        view.choose("Layout", "In a ring")
        step_round_the_ring(view)
        view.choose("Layout", "As beads")
        expect(view.root.get_by_role("tab", name="Cells")).to_have_attribute("aria-selected", "true")
        open_a_bead(view)


def test_in_a_saved_page(page, tmp_path, monkeypatch):
    for name, drive in (("ring", step_round_the_ring), ("beads", open_a_bead)):
        monkeypatch.setitem(LAYOUTS, name, toy_layouts.TOYS[name])
        wg.wgraph(wg.regular("B2")).save(tmp_path / f"{name}.html", layout=name)
        page.goto((tmp_path / f"{name}.html").as_uri())
        drive(View(page))
