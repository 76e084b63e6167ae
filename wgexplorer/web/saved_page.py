"""A figure as one HTML file. It runs the explorer's own scripts on answers that are worked out beforehand."""

import base64
import gzip
import json
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, NotRequired, TypedDict

from wgexplorer.core.hecke.equations import aligned
from wgexplorer.core.hecke.paths import candidates, paths_of
from wgexplorer.core.hecke.step import formulas
from wgexplorer.core.support.escape import markup_text
from wgexplorer.core.support.progress import report
from wgexplorer.drawing.figure import Figure, figure_of_cell
from wgexplorer.drawing.layouts import LAYOUTS
from wgexplorer.drawing.marks import Click
from wgexplorer.drawing.picture import Picture
from wgexplorer.web import messages
from wgexplorer.web.assets import STATIC, script, styles, vis_network
from wgexplorer.web.panels.step import formulas_panel, step_panel
from wgexplorer.web.panels.vertex import vertex_panel
from wgexplorer.web.question import Question, question

STEPPED = 200
"""Up to this many vertices, the page has the stepper and the whole Vertex tab."""

_MOST_PARTS = 100  # of a picture that unfolds, the page holds those parts that the fewest clicks reach
_MOST_OPENED = 2_000  # and opened cells with about this many vertices in all


class SavedPicture(TypedDict):
    scene: Mapping[str, object]
    paints: dict[str, messages.Paint]
    foci: dict[str, messages.Focus]  # by vertex, by "u,v", or "" for no choice, where the edges do not tell the focus
    clicks: dict[str, int]  # for a click, as its JSON with sorted keys: the position of the picture that it leads to


class SavedStep(TypedDict):
    step: messages.Step
    picture: int | None  # the position of its own picture, in the close-up
    whole: NotRequired[str]  # its tab, with nothing folded
    candidates: NotRequired[list[int]]
    whys: NotRequired[dict[int, messages.Why]]  # for those, and for the vertices that their paths go through
    closeUp: NotRequired["SavedStep"]  # the same step in the close-up, without its text, in a page that has both


class SavedPage(TypedDict):
    """What static/page.js reads."""

    pictures: list[SavedPicture]  # the page opens on the first
    marks: list[dict[str, object]]  # those of all the pictures, whose drawings hold positions in this list
    start: Mapping[str, object]
    focus: messages.Focus
    cells: list[list[int]]
    neighbours: dict[int, list[int]]
    steps: dict[int, list[SavedStep]]  # for each strong descent
    questions: dict[int, Question]
    vertices: dict[int, str]  # the HTML of the Vertex tab
    edges: dict[str, str]
    formulas: str
    latex: list[list[str]]
    layouts: list[tuple[str, str]]  # the names and titles of its layout and of the close-up, in a page that has both
    table: NotRequired[str]  # the HTML of an atlas's Cells tab


class Pictures:
    """The pictures of a page, and the clicks that lead from one to another."""

    def __init__(self, shared: Mapping[str, object]) -> None:
        self.saved: list[SavedPicture] = []
        self.marks: list[dict[str, object]] = []
        self._mark_positions: dict[str, int] = {}
        self._shared = shared
        self._positions: dict[Hashable, int] = {}
        self._opened = 0

    def add(self, first: Figure) -> int:
        """Keep a figure's picture, and the parts that can be reached from it. Return its position."""
        waiting, limit = [first], len(self.saved) + _MOST_PARTS
        start = self._keep(first)
        for figure in waiting:
            clicks = self.saved[self._keep(figure)]["clicks"]
            for click in _clicks(figure):
                report("Writing the pictures of the page")
                arguments: dict[str, Any] = dict(click.arguments)
                key, has_room = click_key(click), len(self.saved) < limit
                if click.command == "open_cell":
                    cell, whole = arguments.pop("cell"), replace(figure, **arguments)
                    if (whole.side, cell) in self._positions or has_room and self._opened < _MOST_OPENED:
                        clicks[key] = self._keep_cell(whole, cell)
                    continue
                target = replace(figure, **arguments)
                if target.picture_key not in self._positions:
                    if not has_room:  # the clicks that lead back are still kept
                        continue
                    waiting.append(target)
                clicks[key] = self._keep(target)
        return start

    def _keep(self, figure: Figure) -> int:
        if figure.picture_key not in self._positions:
            self._positions[figure.picture_key] = len(self.saved)
            self.saved.append(self.picture(figure, {"opens": _opens_cells(figure)}))
        return self._positions[figure.picture_key]

    def _keep_cell(self, whole: Figure, position: int) -> int:
        """An opened cell has numbers of its own. Its trail is that of the picture that it was opened from."""
        if (whole.side, position) not in self._positions:
            self._positions[whole.side, position] = len(self.saved)
            figure = figure_of_cell(whole, position)
            self._opened += len(figure.graph)
            trail = [messages.Link(title=title, click={"command": "show", **to}) for title, to in _trail(whole)]
            trail.append(messages.Link(title=f"Cell {position + 1}", click={}))
            cell = self.picture(figure, {"trail": trail, "stepper": False, "tabs": ["vertex"], "opened": True})
            cell["clicks"] = self.saved[self._keep(whole)]["clicks"]
            self.saved.append(cell)
        return self._positions[whole.side, position]

    def picture(self, figure: Figure, changes: Mapping[str, object]) -> SavedPicture:
        names = dict.fromkeys(["descents", *(name for name, _ in messages.colour_schemes(figure, figure.picture))])
        paints = {name: messages.paint(replace(figure, colour=name)) for name in names}
        foci = _foci(figure)
        if figure.graph.asked_for:  # the way to its element is outlined
            foci[""] = messages.focus(replace(figure, selected=None, edge=None, cell=None))
        return SavedPicture(scene=self.packed(messages.scene(figure), changes), paints=paints, foci=foci, clicks={})

    def packed(self, scene: messages.Scene, changes: Mapping[str, object]) -> dict[str, object]:
        """The scene as the page holds it."""
        drawing = {**scene["drawing"], "marks": list(map(self._keep_mark, scene["drawing"]["marks"]))}
        return {**scene, "drawing": drawing, "saved": True, **self._shared, **changes}

    def _keep_mark(self, mark: dict[str, object]) -> int:
        """The close-ups of one graph have most of their marks in common."""
        position = self._mark_positions.setdefault(repr(mark), len(self.marks))
        self.marks += [mark] * (position == len(self.marks))
        return position


def _trail(figure: Figure) -> Sequence[tuple[str, Mapping[str, object]]]:
    return figure.picture.trail or [("All cells", {})]


def _opens_cells(figure: Figure) -> bool:
    return figure.nature.of_cells or bool(figure.picture.frames)


def click_key(click: Click) -> str:
    return json.dumps({"command": click.command, **click.arguments}, separators=(",", ":"), sort_keys=True)


def clicks_of(picture: Picture) -> Iterator[Click]:
    """Those that lead to another picture."""
    yield from (Click("show", options) for _, options in picture.trail)
    yield from (item.click for item in picture.items if item.click and item.click.command != "whole")


def _clicks(figure: Figure) -> Iterator[Click]:
    yield from [Click("show", {})] * (not figure.picture.trail)
    yield from clicks_of(figure.picture)
    if _opens_cells(figure):
        yield from (Click("open_cell", {"cell": i}) for i in range(len(figure.graph.decomposition(figure.side))))


def _choosing(figure: Figure, v: int) -> Figure:
    """The page holds a product only for the vertex that it opens on."""
    return replace(figure, selected=v, edge=None, cell=None, times=figure.times if v == figure.selected else None)


def _foci(figure: Figure) -> dict[str, messages.Focus]:
    picture = figure.picture
    if not figure.nature.close_up and (picture.card or not figure.nature.whole or len(figure.graph) > STEPPED):
        return {}
    vertices = [node.v for node in picture.nodes] or list(figure.graph)
    found = {str(v): messages.focus(_choosing(figure, v), with_why=False) for v in vertices}
    for u, v in (sorted((edge.u, edge.v)) for edge in picture.edges if figure.vertex in (edge.u, edge.v)):
        found[f"{u},{v}"] = found[str(u if v == figure.vertex else v)]
    return found


def bare_page(pictures: Pictures, start: Mapping[str, object], focus: messages.Focus) -> SavedPage:
    """A page with nothing but its pictures."""
    return SavedPage(
        pictures=pictures.saved, marks=pictures.marks, start=start, focus=focus,
        cells=[], neighbours={}, steps={}, questions={}, vertices={}, edges={}, formulas="", latex=[], layouts=[],
    )  # fmt: skip


def page_data(figure: Figure, stepped: int = STEPPED, close_ups: bool = False) -> SavedPage:
    """Up to ``stepped`` vertices the page has every step. With ``close_ups`` it has each in the close-up as well."""
    graph, small, close_up = figure.graph, len(figure.graph) <= stepped, figure.nature.close_up
    figure = replace(figure, vertex=figure.vertex or len(graph)) if small else figure
    plain = replace(figure, selected=None, edge=None, cell=None)
    stepper = small and graph.has_steps
    tabs = ["step", "vertex", "formulas"] if stepper else ["step"] if close_up else ["vertex"]
    pictures = Pictures({"stepper": stepper, "tabs": tabs})
    pictures.add(plain if figure.picture_key == plain.picture_key else figure)
    start = {"vertex": figure.vertex or len(graph), "colour": figure.colour, "hide": list(figure.hide)}
    finished = not (figure.nature.bare or close_up)  # such a picture is about the whole graph
    has_chambers = figure.nature.whole and not figure.picture.card
    start |= {"moved": dict(figure.moved), "generator": figure.via, "finished": finished}
    data = bare_page(pictures, start, messages.focus(figure, with_why=False))
    data["cells"] = [list(cell) for cell in graph.cells(figure.side)] if figure.picture.frames else []
    data["neighbours"] = {v: graph.store.adjacent(v) for v in graph} if has_chambers else {}
    data["layouts"] = [(name, LAYOUTS[name].title) for name in (figure.layout, "step") if close_ups]
    if small:
        data["vertices"] = {v: vertex_panel(_choosing(figure, v), STEPPED, is_live=False) for v in graph}
        data["edges"] = {f"{u},{v}": vertex_panel(replace(plain, edge=(u, v))) for u, v, _ in plain.drawn_graph.edges()}
    if graph.ideal and (stepper or close_up):
        for v in graph.vertices if stepper else [figure.vertex or 1]:
            report("Writing the steps of the page", v / len(graph))
            choices = sorted(graph.ideal.kinds(v).SD)
            steps = [
                replace(plain, vertex=v, via=s, part=None if close_up else plain.part) for s in [None, *choices[1:]]
            ]
            data["steps"][v] = [_saved_step(at, pictures.add(at) if close_up else None) for at in steps]
            for saved, at in zip(data["steps"][v], steps) if close_ups else ():
                near = replace(at, layout="step", part=None)
                drawn = messages.step(near, 1)
                drawn["html"] = None
                saved["closeUp"] = SavedStep(step=drawn, picture=pictures.add(near))
            if stepper and v > 1:
                data["questions"][v] = question(steps[0])
    if graph.ideal and stepper:
        data["formulas"] = formulas_panel(replace(plain, vertex=len(graph), via=None), most=STEPPED, count=STEPPED)
        data["latex"] = [aligned(formulas(graph.ideal, v, v, None)).splitlines()[1:-1] for v in graph]
    return data


def _saved_step(figure: Figure, picture: int | None) -> SavedStep:
    assert figure.step
    step, asked = messages.step(figure), candidates(figure.step)
    step["latex"] = figure.step.latex()
    middles = (x for count in paths_of(figure.step).counts.values() for x in count.through)
    whys = {y: messages.why(figure, figure.step.account(y), can_unfold=False) for y in {*asked, *middles}}
    return SavedStep(step=step, picture=picture, whole=step_panel(figure, STEPPED, True), candidates=asked, whys=whys)


def document(data: SavedPage, title: str, head: str, code: str) -> str:
    """The HTML, given the tags that hold or load the styles and the scripts."""
    packed = base64.b64encode(gzip.compress(json.dumps(data).encode(), 6, mtime=0)).decode()
    return (
        '<!doctype html>\n<html lang="en"><head><meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,">\n'
        f"<title>{markup_text(title)}</title>\n{head}</head>\n"
        "<body><noscript>This page needs JavaScript.</noscript>"
        f'<script id="wg-data" type="text/plain">{packed}</script>\n{code}</body></html>\n'
    )


def page(figure: Figure) -> str:
    return standalone(page_data(figure), figure.title)


def standalone(data: SavedPage, title: str) -> str:
    """The page with its own styles and scripts."""
    code = f"const vis = {vis_network()};\n{script(STATIC / 'page.js')}\nawait openPage(vis);"
    code = code.replace("</script", r"<\/script")
    head = f"<style>body {{ margin: 0; }}\n{styles()}</style>"
    return document(data, title, head, f'<script type="module">{code}</script>')
