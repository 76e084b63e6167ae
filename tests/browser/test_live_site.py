"""``wgexplorer site --live``, as a visitor meets it: under a sub-path of a plain host, with every other host blocked.

Three pages stand for the gallery. The course has tests of its own.
"""

import io
import re
import shutil
import threading
from pathlib import Path

import pytest
from driving import View, download, expect
from PIL import Image

import wgexplorer as wg
from wgexplorer import cli
from wgexplorer.live import course, serving
from wgexplorer.live import site as live


class PlainHost(serving.Handler):
    """It does not know WebAssembly's type. It lists what is asked for, and can withhold or refuse a file."""

    extensions_map = {".wasm": "application/octet-stream"}
    asked, refused, released = [], set(), threading.Event()

    def do_GET(self):
        name = self.path.partition("?")[0].rpartition("/")[2]
        self.asked.append(name)
        if name == "python.zip":
            self.released.wait(60)
        self.send_error(503) if name in self.refused else super().do_GET()


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    if not shutil.which("npm"):
        pytest.skip("npm is not installed")
    folder = tmp_path_factory.mktemp("host") / "people" / "ann lee"
    shown = [x for x in live.live_exhibits() if x.file_names[0] in ("3-3-1.html", "B3.html", "H4-206-cells.html")]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(live, "live_exhibits", lambda: shown)
        patch.setattr(course, "write_course", Path.mkdir)
        assert cli.main(["site", str(folder), "--live"]) == 0
    return folder


@pytest.fixture
def site(folder):
    PlainHost.asked.clear(), PlainHost.refused.clear(), PlainHost.released.set()
    with serving.server_of(folder.parents[1], 0, PlainHost) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/people/ann%20lee/"
        PlainHost.released.set()
        server.shutdown()


def exported(view, title):
    view.press("Export")
    return download(view.page, view.root.locator(".wg-item", has_text=title).first.click)


def test_from_the_gallery_to_the_explorer_and_through_all_of_it(each_page, site, tmp_path):
    page = each_page
    page.goto(f"{site}3-3-1.html#vertex=14")
    View(page).at(14, 21)
    PlainHost.released.clear()
    page.get_by_role("link", name="Explore", exact=True).click()
    expect(page.get_by_role("progressbar")).to_be_visible()
    page.wait_for_function("document.querySelector('.wg-curtain img')?.naturalWidth > 0")
    PlainHost.released.set()
    view = View(page)
    view.at(14, 21)
    view.press("Next")
    view.at(15, 21)
    assert view.ink() > 1000
    for tab, text in [("Vertex", "Neighbours"), ("Cells", "1 cell"), ("Edges", "49 edges"), ("Matrices", "Trace")]:
        view.tab(tab)
        expect(view.panel).to_contain_text(text)
    view.press("seminormal")
    view.root.get_by_role("button", name="T2").click()
    expect(view.panel.locator(".wg-fraction").first).to_be_visible()
    assert "sympy.bundle" not in PlainHost.asked

    view.type("Shape", "3,2")
    view.at(1, 5)
    view.tab("Step")
    view.go(4, 5)
    expect(page).to_have_url(re.compile(r"/explore/\?shape=3,2&vertex=4$"))
    view.press("Share")
    expect(view.root.get_by_role("dialog")).to_contain_text(f"{site}explore/?shape=3,2&vertex=4")
    expect(view.root.get_by_role("dialog")).to_contain_text("only on this machine")
    assert exported(view, "PDF").startswith(b"%PDF")
    assert b"<svg" in exported(view, "SVG") and b"wg-data" in exported(view, "Web page")
    with Image.open(io.BytesIO(exported(view, "PNG"))) as picture:
        assert picture.format == "PNG" and len(picture.getcolors(1 << 24)) > 10
    (tmp_path / "saved.json").write_bytes(exported(view, "JSON"))
    assert wg.load(tmp_path / "saved.json").edges() == wg.wgraph((3, 2)).edges()
    page.go_back()
    view.at(15, 21)
    page.go_forward()
    view.at(4, 5)
    page.reload()
    View(page).at(4, 5)

    wg.wgraph(wg.regular("B3")).save(tmp_path / "b3.json.gz")
    view.root.locator("input[type=file]").set_input_files(tmp_path / "b3.json.gz")
    expect(view.panel).to_contain_text("14 ")
    (tmp_path / "deep.json").write_text('{"format": "wgexplorer", "x": ' + "[" * 100_000)
    view.root.locator("input[type=file]").set_input_files(tmp_path / "deep.json")
    expect(view.message).to_contain_text("nested too deeply")


def test_progress_cancel_and_the_limits(each_page, site):
    page = each_page
    page.goto(f"{site}explore/?group=A7")
    view = View(page)
    expect(view.message).to_contain_text("40,320 vertices, and the limit is 6,000 in a browser")
    expect(view.message.locator("code")).to_have_text('wg.explore(wg.regular("A7"))')
    view.type("Shape", "6,4,2,1")
    expect(view.message.locator("code")).to_have_text("wg.explore(wg.specht((6, 4, 2, 1)))")

    view.choose("Examples", "Affine A2, up to length 6")
    view.at(64, 64)
    view.type("Max length", "42")
    expect(view.root).to_contain_text("Running the recursion")
    view.press("Cancel")
    expect(view.box("Max length")).to_have_value("6")
    view.press("Previous")
    view.at(63, 64)
    assert PlainHost.asked.count("wgexplorer.bundle") == 1  # the work stopped, with no new worker

    view.choose("Examples", "H4: 206 cells")
    expect(page).to_have_url(f"{site}H4-206-cells.html")
    expect(page.locator(".wg-saved-example")).to_contain_text('wg.explore(wg.regular("H4")')
    page.goto(f"{site}explore/?group=H4&tab=cells")
    expect(page).to_have_url(f"{site}H4-206-cells.html")


def test_a_worker_that_dies_is_started_again_on_the_same_address(page, site):
    page.goto(f"{site}B3.html")
    page.get_by_role("link", name="Explore", exact=True).click()
    page.wait_for_url(re.compile("explore"))
    view = View(page)
    view.tab("Step")
    view.go(7, 48)
    expect(page).to_have_url(re.compile(r"group=B3&vertex=7&layout=cells"))
    page.workers[0].evaluate("setTimeout(close)")
    expect(view.message).to_contain_text("Python stopped, and was started again")
    view.press("Next")
    view.at(8, 48)
    view.press("Menu")
    page.get_by_role("link", name="Gallery").click()
    expect(page.get_by_role("link", name="The explorer")).to_have_attribute("href", "explore/")


def test_cancelling_the_first_graph_opens_the_example(page, site):
    page.goto(f"{site}explore/?group=A2~&max_length=42")
    expect(page.get_by_role("status")).to_have_text("Running the recursion")
    page.get_by_role("button", name="Cancel").click()
    expect(View(page).message).to_contain_text("It was cancelled")
    View(page).at(1, 21)


def test_a_file_that_the_host_refuses_is_named(page, site):
    PlainHost.refused.add("pyodide.asm.wasm")
    page.goto(f"{site}explore/?shape=<b>3")
    expect(page.get_by_role("status")).to_contain_text("pyodide.asm.wasm could not be fetched: the host answered 503")
    PlainHost.refused.symmetric_difference_update({"pyodide.asm.wasm", "reportlab.bundle"})
    page.get_by_role("button", name="Try again").click()
    view = View(page)
    expect(view.message).to_contain_text("<b>3")
    view.press("Export")
    view.root.locator(".wg-item", has_text="PDF").click()
    expect(view.message).to_contain_text("reportlab, which could not be fetched")
    PlainHost.refused.clear()
    assert exported(view, "PDF").startswith(b"%PDF")


def test_from_a_file_the_page_gives_the_command_that_serves_it(each_page, folder):
    each_page.goto((folder / "explore" / "index.html").as_uri())
    command = f'python3 -m http.server --bind 127.0.0.1 --directory "{folder}"'
    expect(each_page.locator(".wg-curtain code")).to_have_text(command)


# A snapshot that the test has rewritten is marked. A start that cannot use it keeps a new one, with no mark.
SHELF = "const shelf = await caches.open('wgexplorer-python'), [name] = await shelf.keys()"
IS_MARKED = f"async () => {{ {SHELF}; return (await shelf.match(name)).headers.has('Marked'); }}"
REWRITE = f"""async (damage) => {{ {SHELF};
    const kept = await shelf.match(name), bytes = new Uint8Array(await kept.arrayBuffer());
    const content = {{ none: bytes, cut: bytes.slice(0, 99), zeroed: new Uint8Array(bytes.length) }}[damage];
    await shelf.put(name, new Response(content, {{ headers: [...kept.headers, ["Marked", "yes"]] }})); }}"""


def test_a_later_visit_starts_from_a_snapshot_and_replaces_a_damaged_one(page, site):
    page.goto(f"{site}explore/?shape=3,2&vertex=4")
    View(page).at(4, 5)
    for damage in ("none", "cut", "zeroed"):
        page.evaluate(REWRITE, damage)
        page.reload()
        View(page).at(4, 5)
        assert exported(View(page), "PDF").startswith(b"%PDF")
        assert page.evaluate(IS_MARKED) == (damage == "none"), damage
