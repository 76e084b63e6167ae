"""How the explorer uses a small screen, and whether everyone can read it and reach it."""

import driving
from axe_playwright_python.sync_playwright import Axe
from driving import View
from playwright.sync_api import expect

LAPTOP, PHONE = {"width": 1366, "height": 650}, {"width": 390, "height": 780}
TABS = ("Step", "Vertex", "Cells", "Edges", "Matrices", "All formulas")

# The pieces of text of which some shows and some does not, at the panel's edges or at those of its covers.
CUT_TEXT = """async (panel) => {
    await new Promise(requestAnimationFrame);
    const cover = (side) => panel.parentElement.querySelector(`.wg-cover-${side}`).getBoundingClientRect().height;
    const room = panel.getBoundingClientRect(), edges = [room.top + cover("top"), room.bottom - cover("foot")];
    const walker = document.createTreeWalker(panel, NodeFilter.SHOW_TEXT), range = document.createRange(), cut = [];
    while (walker.nextNode()) {
        range.selectNode(walker.currentNode);
        const isCut = (box) => edges.some((y) => box.top + 3 < y && y < box.bottom - 3);
        if ([...range.getClientRects()].some(isCut)) cut.push(walker.currentNode.data);
    }
    return cut;
}"""


def overlap(a, b):
    a, b = a.bounding_box(), b.bounding_box()
    return all(a[x] < b[x] + b[w] - 1 and b[x] < a[x] + a[w] - 1 for x, w in (("x", "width"), ("y", "height")))


def open_tab(view, name):
    view.tab(name)
    expect(view.root.locator(".wg-panel:not([aria-busy]) > *").first).to_be_visible()


def test_jupyterlab_on_a_laptop_shows_a_whole_step(page, tmp_path):
    page.set_viewport_size(LAPTOP)
    with driving.server(tmp_path, "--no-browser", "--port", 0, "--dir", tmp_path / "notebooks") as address:
        page.goto(address)
        view = View(page)
        expect(view.root).to_be_in_viewport(ratio=0.99)
        for steps in (range(1, 22), (16,)):  # with the file browser, and without it
            view.press("Previous")  # it stands where JupyterLab has the margin of an output
            view.go(14, 21)
            lines = view.panel.locator(".wg-equations").first.locator(".wg-right, .wg-reason").all()
            assert len(lines) == 8
            for part in (view.box("Shape"), view.position, view.panel.locator(".wg-outcome"), *lines):
                expect(part).to_be_in_viewport(ratio=0.99)
            assert view.panel.evaluate("panel => panel.scrollTop") == 0
            view.settled()
            assert not view.read("view.painter.dots") and view.canvas.bounding_box()["height"] > 340
            for vertex in steps:
                view.go(vertex, 21)
                assert view.panel.evaluate(CUT_TEXT) == [], vertex
                expect(view.panel.locator(".wg-outcome, .wg-lead")).to_be_in_viewport(ratio=0.99)
            view.go(17, 21)
            for vertex in range(18, 22):  # each of these is prepared during the pause
                page.wait_for_timeout(400)
                view.press("Next")
                view.at(vertex, 21)
                assert view.panel.evaluate(CUT_TEXT) == [], vertex
            view.go(steps[-1], 21)
            for top in (37, 120, 205):
                view.panel.evaluate(f"panel => panel.scrollTo(0, {top})")
                assert view.panel.evaluate(CUT_TEXT) == [], top
            page.locator(".jp-SideBar.jp-mod-left .lm-TabBar-tab").first.click()
        page.goto("about:blank")


def test_every_tab_fits_a_phone(app, page):
    page.set_viewport_size(PHONE)
    view = app("group=B3&vertex=30&colour=set")
    for name in TABS:
        open_tab(view, name)
        for part in (view.root, view.panel):
            assert part.evaluate("e => e.scrollWidth <= e.clientWidth"), name
    assert view.canvas.bounding_box()["height"] > 180
    assert not overlap(view.root.locator(".wg-key"), view.canvas)


def test_keys_and_the_young_diagram(app, page):
    view = app()
    view.at(1, 21)
    page.keyboard.press("ArrowRight")
    view.at(2, 21)
    view.press("Next")
    page.keyboard.press("ArrowRight")
    view.at(4, 21)
    page.keyboard.press("Space")  # this is still the button's own key
    view.at(5, 21)

    width = view.panel.bounding_box()["width"]
    view.root.get_by_role("separator").press("ArrowLeft")
    assert view.panel.bounding_box()["width"] > width
    view.at(5, 21)

    young = view.root.get_by_role("group", name="Young diagram")
    young.hover()
    assert all(min(b.bounding_box()[x] for x in ("width", "height")) >= 24 for b in young.get_by_role("button").all())
    young.get_by_title("Add a box to row 3").hover()
    expect(young.locator("output")).to_have_text("(3,3,2): 42 vertices")
    young.get_by_title("Remove a box from row 3").hover()
    expect(young.locator("output")).to_have_text("(3,3): 5 vertices")

    view.root.get_by_label("Let me predict").check()
    view.at(6, 21)
    view.press("Skip this question")
    expect(view.panel).to_contain_text("You skipped the question on vertex 6")

    view.tab("Vertex")
    expect(view.panel.locator("figcaption")).to_have_text("t7")
    assert view.read("view.look.focus.selected") == 7
    view.tab("Edges")
    assert not view.read("view.look.focus.selected")


def test_an_example_is_remembered_and_explained(app):
    view = app()
    menu, caption = view.root.get_by_role("combobox", name="Examples"), view.root.locator(".wg-example")
    view.choose("Examples", "(2,1) induced to A4")
    expect(caption).to_contain_text("40 vertices")
    view.press("Next")
    view.at(2, 40)
    expect(menu).to_have_value("(2,1) induced to A4")
    view.press("Reset")
    view.at(1, 40)
    view.type("Shape", "2,2")  # K = 1,2 is in its box, but nobody typed it
    view.at(1, 10)
    expect(menu).to_have_value("")
    expect(caption).to_be_hidden()


def test_axe_finds_no_fault_in_either_theme(app, page):
    def faults():
        found = []
        for theme, options in (
            ("light", {}),
            ("dark", {"runOnly": ["color-contrast"]}),
        ):  # a theme changes only colours
            page.emulate_media(color_scheme=theme)
            expect(view.root).to_have_attribute("data-theme", theme)
            report = page.evaluate(
                "options => axe.run('.wg-explorer', options)", options | {"resultTypes": ["violations"]}
            )
            found += [
                (theme, node["html"], node["failureSummary"]) for x in report["violations"] for node in x["nodes"]
            ]
        return found

    page.set_viewport_size(LAPTOP)
    view = app()
    page.evaluate(Axe().axe_script)
    view.press("both ways")
    view.press("Help")
    expect(view.root.get_by_role("dialog", name="Help")).not_to_contain_text("dark")
    assert faults() == []
    page.keyboard.press("Escape")
    view.choose("Examples", "(3,2): five tableaux")
    view.at(1, 5)
    view.go(5, 5)
    for name in TABS:
        open_tab(view, name)
        if name == "Edges":
            view.press("1–5")
            expect(view.panel.locator(".wg-chosen")).to_be_visible()
        assert faults() == [], name
    view.root.get_by_label("Let me predict").check()
    view.press("Descent 1")
    view.press("Check descents")
    view.type("Shape", "1,2")
    expect(view.message).to_be_visible()
    assert faults() == []
