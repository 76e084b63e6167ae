"""What the page is told of a state: the messages that it always has, and the answers to what it asks for."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from wgexplorer import formats
from wgexplorer.core.errors import InputError
from wgexplorer.core.hecke.equations import aligned
from wgexplorer.core.support.limits import LATEX_TERMS
from wgexplorer.core.support.wording import set_text
from wgexplorer.drawing.coxeter_diagram import diagram
from wgexplorer.drawing.figure import Figure
from wgexplorer.drawing.layouts import layouts_for
from wgexplorer.drawing.layouts.suiting import ALWAYS_CROWDED, suited_layout, whole_layout
from wgexplorer.drawing.options import OPTIONS
from wgexplorer.drawing.style import READABLE
from wgexplorer.formats import sheet_files
from wgexplorer.web import messages
from wgexplorer.web.controls import ask, button
from wgexplorer.web.panels.account import account_html
from wgexplorer.web.panels.cell_table import cells_text
from wgexplorer.web.panels.cells import cells_panel
from wgexplorer.web.panels.edges import edges_panel
from wgexplorer.web.panels.matrices import matrix_panel, matrix_text
from wgexplorer.web.panels.step import formulas, formulas_panel, step_panel
from wgexplorer.web.panels.vertex import vertex_panel
from wgexplorer.web.typeset import prose, reason
from wgexplorer.widgets import examples, parameters
from wgexplorer.widgets.form import BOXES
from wgexplorer.widgets.protocol import Download, Example, ExportView, Format, Menus, View
from wgexplorer.widgets.state import OpenedCell, State
from wgexplorer.widgets.view import tabs


class Message(NamedTuple):
    """One of the traits that describe a state."""

    key: object  # changes whenever the message does
    make: Callable[[], Mapping[str, object]]


def messages_of(state: State) -> dict[str, Message]:
    """The messages of a state, by name. None is made until it is needed."""
    figure = state.figure

    def key(message: str) -> tuple[object, ...]:
        names = [name for name, words in OPTIONS.items() if message in words or not words]
        return state.token, figure.picture_key, *(getattr(figure, name) for name in names)

    has_choice = bool(figure.selected or figure.edge)  # its account depends on the step
    return {
        "scene": Message((key("scene"), state.automatic), lambda: _scene(state)),
        "paint": Message(key("paint"), lambda: messages.paint(figure)),
        "focus": Message((key("focus"), has_choice and key("step")), lambda: messages.focus(figure)),
        "step": Message(key("step"), lambda: messages.step(figure)),
    }


def unfinished(state: State, stopped: bool) -> dict[str, Any]:
    """The step message of a large graph while its derivation is under way, or after that was stopped."""
    again = button("Derive it", ask("go", vertex=state.figure.vertex))
    html = f'<p class="wg-main">The derivation of this vertex was stopped. {again}</p>' if stopped else None
    return {"vertex": state.figure.vertex, "html": html}


def still_figure(state: State, view: View) -> Figure:
    """The picture for wherever no kernel runs. Before the first step it is the finished graph."""
    figure = state.figure
    vertex = None if figure.vertex == 1 and not figure.is_large else figure.vertex
    return replace(figure, vertex=vertex, hide=view.get("hide", ()), moved=view.get("moved", {}))


def menus(app: bool, complaint: str | None, notices: Sequence[str], pending: str | None) -> Menus:
    """What never changes."""
    return Menus(
        boxes=BOXES,
        firsts=examples.FIRST_OF_KIND,
        exampleMenu=[
            Example(group=group, title=entry.title, address=entry.address, tab=entry.tab, caption=prose(entry.caption))
            for group, entries in examples.MENU.items()
            for entry in entries
        ],
        formats=format_menu(formats.FORMATS),
        largestFile=formats.MAX_BYTES,
        app=app,
        complaint=complaint,
        notices=list(notices),
        pending=pending,
    )


def format_menu(offered: Mapping[str, formats.Format]) -> list[Format]:
    return [Format(name=name, title=known.title, suffix=known.suffix) for name, known in offered.items()]


def _scene(state: State) -> dict[str, Any]:
    figure, graph, root = state.figure, state.graph, state.root
    made = root.graph.ideal
    shape = made and (made.induced_from or made).shape
    scene: dict[str, Any] = dict(messages.scene(figure))
    if state.unrestricted:
        scene["summary"] += f" · restricted to {set_text(graph.generators)}"
    if not (root.graph.labels.ideal or graph.is_left_cell or state.trail or figure.is_large):  # a file may be wrong
        verdict = figure.remembered("verify", graph.verify)
        scene |= {} if verdict else {"notice": reason(verdict.reason), "broken": verdict.vertex}
    has_words = graph.labels.word(0) is not None and not graph.labels.tableau(0)
    cell = next((turn for turn in reversed(state.trail) if isinstance(turn, OpenedCell)), None)
    opened = None
    if root.atlas and root.atlas.cell is not None:
        opened = f"Star class {root.atlas.cell + 1}"
        way = [
            messages.Link(title=title, click={"command": "back", "part": part})
            for title, part in root.atlas.way_to(root.atlas.cell)
        ]
        scene["trail"] = way + (scene["trail"] or [messages.Link(title=opened, click={})])
    return scene | {
        "graph": state.token,
        "family": state.kin,
        "parameters": parameters.control(state),
        "tabs": tabs(figure),
        "tab": state.view.get("tab"),
        "form": state.form.as_dict(),
        "name": root.graph.name,
        "young": shape and BOXES[state.form.kind] and [shape.outer, shape.gaps],
        "diagram": _diagram(root),
        "layout": figure.layout,
        "layouts": list(layouts_for(graph).items()),
        "table": figure.side,  # the Cells tab is written again when this changes
        "suited": _suited(state),
        "first": whole_layout(graph),
        "room": _room(figure) if state.automatic else None,
        "permutations": figure.permutations if has_words and graph.group.is_symmetric else None,
        "sheets": [
            Format(name=name, title=file.title, suffix=".tex") for name, file in sheet_files.offered(graph).items()
        ],
        "inside": cell
        and f"{cell.side} cell {cell.position + 1}".removeprefix("left ")
        .removeprefix("settled ")
        .removeprefix("longer ")
        .capitalize()
        or opened,
    }


def _suited(state: State) -> dict[str, list[str]] | None:
    """For each tab, the layout that suits it on a screen with room for the cards, and on one without."""
    if not state.automatic:
        return None
    return {tab: [suited_layout(state.graph, tab, crowded) for crowded in (False, True)] for tab in tabs(state.figure)}


def _room(figure: Figure) -> tuple[float, float] | None:
    """The least width and height of a canvas on which the layout by length shows cards."""
    if len(figure.graph) > ALWAYS_CROWDED:
        return None
    left, top, right, bottom = figure.remembered(
        "room", lambda: replace(figure, layout="length", part=None).picture.bounds
    )
    return READABLE * (right - left) + 30, READABLE * (bottom - top) + 30


def _diagram(state: State) -> str:
    made, form = state.graph.ideal, state.form
    if form.kind == "specht":
        return ""
    if made is None or form.kind == "given":
        return diagram(state.graph.group, parameters=state.graph.parameters)
    K = made.recipe.arguments.get("K", ())

    def node(s: int) -> tuple[str, str]:
        where = "in J" if s in made.J else "in K" if s in K else "free"
        action = ask("load", form=form.clicked(made, s).as_dict())
        rings = {"in J": "double", "in K": "ring", "free": ""}[where]
        return f'role="button" tabindex="0" aria-label="Node {s}, {where}" {action}', rings

    return diagram(made.group, node, state.graph.parameters)


def panel(state: State, name: str, options: dict[str, Any]) -> str:
    if name == "cells":
        return cells_panel(state.figure, state.unrestricted.graph if state.unrestricted else None)
    if name == "account":
        return account_html(state.figure.account, whole=True) if state.figure.account else ""
    writers: dict[str, Callable[..., str]] = {
        "step": step_panel,
        "vertex": vertex_panel,
        "edges": edges_panel,
        "matrices": matrix_panel,
        "formulas": formulas_panel,
    }
    return writers[name](state.figure, **options)


def text(state: State, what: str, **options: Any) -> str:
    """What a Copy button copies."""
    figure = state.figure
    if what == "matrix":
        return matrix_text(figure, **options)
    if what == "cells":
        return cells_text(figure, **options)
    assert figure.step
    if what == "step":
        return figure.step.latex()
    last = figure.step.vertex
    return aligned(formulas(figure.step.ideal, last if figure.is_large else 1, last, LATEX_TERMS))


def download_name(title: str) -> str:
    return re.sub(r"[^A-Za-z0-9]+", "-", title.replace("the ", "").replace("~", " affine ")).strip("-")[:60]


def export(state: State, format: str, view: ExportView) -> tuple[Download, bytes]:
    """A file's name and type, and its content. ``view`` is what only the page knows of how the picture is shown."""
    figure = state.figure
    name = download_name(figure.graph.name)
    if format in sheet_files.FILES:
        if not (figure.graph.ideal and sheet_files.offered(figure.graph)):
            raise InputError("A problem sheet needs the whole graph of a small shape. Try the shape 3,2.")
        from wgexplorer.formats.export import problem_sheet

        content = problem_sheet.write(figure.graph.ideal, sheet_files.FILES[format].solved)
        return Download(name=f"{name}-{format}.tex", mime="text/x-tex"), content
    known = formats.FORMATS[format]
    if known.is_picture:
        vertex = figure.vertex if view["building"] or figure.nature.centred else None
        moved = {int(v): shift for v, shift in view["moved"].items()}
        shown = replace(figure, vertex=vertex, marks=view["building"], hide=view["hide"], moved=moved)
        content = formats.render(figure.graph, format, **{key: getattr(shown, key) for key in [*OPTIONS, "memo"]})
    else:
        content = formats.render(figure.graph, format)
    return Download(name=f"{name or 'graph'}{known.suffix}", mime=known.mime), content
