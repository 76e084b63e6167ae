"""A state and a view of it, to and from an address or a line of Python."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any, cast
from urllib.parse import parse_qsl, urlencode

from wgexplorer.core.coxeter.group import CoxeterGroup
from wgexplorer.core.errors import InputError
from wgexplorer.core.graphs.graph import WGraph
from wgexplorer.core.support.wording import quoted
from wgexplorer.drawing.atlas_figure import AtlasFigure
from wgexplorer.drawing.cell_colours import usual_side
from wgexplorer.drawing.layouts import layouts_for
from wgexplorer.drawing.layouts.suiting import layout_of_opened_cell
from wgexplorer.widgets.atlas_state import AnyState, AtlasState, atlas_behind, known_atlas, require_equal_parameters
from wgexplorer.widgets.form import BOXES, Form
from wgexplorer.widgets.options import FIGURE_OPTIONS, NUMBER, OPTIONS, SWITCH, ExploreOptions, Spelling, address_text
from wgexplorer.widgets.protocol import View
from wgexplorer.widgets.state import Restriction, State
from wgexplorer.widgets.view import read_screen, read_view, view_options

_ALWAYS_IN_ATLAS = [("layout", "atlas"), ("tab", "cells"), ("side", "left")]


def with_options(state: AnyState, options: Mapping[str, object]) -> AnyState:
    """The state as ``wg.explore`` opens it with these keywords. None stands for the default."""
    if unknown := set(options) - set(OPTIONS):
        raise InputError(f"explore has no option {quoted(min(unknown))}. It has {', '.join(OPTIONS)}.")
    if isinstance(state, AtlasState):
        given: dict[str, Any] = _atlas_options(options)
        return replace(state.show(**given), view=read_screen(cast(ExploreOptions, options)))
    given = {name: x for name, x in options.items() if name in FIGURE_OPTIONS and x is not None}
    state = replace(state, automatic=state.automatic and "layout" not in given).show(**{"part": None} | given)
    view = read_view(state.figure, cast(ExploreOptions, options))
    shown = replace(state, view=view).on_tab(view.get("tab"))
    if shown.figure.nature.close_up and "vertex" in given:  # it would otherwise go to the step of what is chosen
        return shown.show(vertex=state.figure.vertex, via=state.figure.via)
    return shown


def _atlas_options(options: Mapping[str, object]) -> dict[str, object]:
    """Those of its picture. An option that only a graph has is refused."""
    given = {name: x for name, x in options.items() if x is not None and (name, x) not in _ALWAYS_IN_ATLAS}
    if others := set(given) - {"part", "cell", "text_size", "panel"}:
        raise InputError(
            f"An atlas has no option {min(others)}={quoted(given[min(others)])}. Leave it out, or open a cell."
        )
    return {name: given[name] for name in ("part", "cell") if name in given}


def state_at(address: str, default_shape: str = "3,3,1", known: AnyState | None = None) -> AnyState:
    """The state that the query of an address describes, such as ``shape=3,3,1&vertex=14``.

    If ``known`` started from the same ideal, its graph or its atlas is not computed again.
    """
    pairs = parse_qsl(address.removeprefix("?"), keep_blank_values=True)
    values = dict(pairs)
    is_heaviest = values.get("edge") == "heaviest" and values.pop("edge")
    options = {name: _read(x.key, values[x.key], x.spelling) for name, x in OPTIONS.items() if x.key in values}
    wanted = {"layout": options.get("layout")} if {"restrict", "cell"} & set(values) else options
    form = Form.read(values if {"shape", "group", "words"} & set(values) else {"shape": default_shape})
    if form.needs_atlas or "atlas" in values and _read("atlas", values["atlas"], SWITCH):
        first = next((pair for pair in pairs if pair[0] in ("restrict", "cell")), None)
        if first is None:
            _atlas_options(options)  # before the work
        atlas = _atlas_at(form, values.get("parameters"), known, first)
        count = len(atlas.figure.atlas.star_classes)
        if first is None:
            cell = _cell_position(count, values["selected_cell"]) if "cell" in options else None
            return with_options(atlas, options | {"cell": cell})
        pairs.remove(first)
        state = atlas.open_cell(_cell_position(count, first[1]))
    else:
        state = _graph_at(form, values.get("parameters"), known, wanted)
    for name, text in pairs:
        if name == "restrict":
            state = state.restrict(text)
        elif name == "cell":
            side, _, number = text.rpartition(":")
            state = state.show(side=side or "left").open_cell(
                _cell_position(len(state.graph.cells(side or "left")), number)
            )
    if is_heaviest:
        options["edge"] = next((edge[:2] for edge in state.graph.edge_weights.heaviest(1)), None)
    if "cell" in options:
        options["cell"] = _cell_position(len(state.graph.cells(values.get("side", "left"))), values["selected_cell"])
    if "compare" in options:
        count = len(state.graph.cells(values.get("side", state.figure.side)))
        options["compare"] = [_cell_position(count, number) for number in values["compare"].split(",")]
    return with_options(state, options)


def is_large_atlas(address: str) -> bool:
    """Whether an address needs the atlas of a group that is too large to list."""
    values = dict(parse_qsl(address.removeprefix("?"), keep_blank_values=True))
    return "group" in values and Form.read(values).needs_atlas


def _graph_at(form: Form, parameters: str | None, known: AnyState | None, wanted: Mapping[str, object]) -> State:
    is_known = isinstance(known, State) and known.form == form and not known.root.atlas
    subject = cast(State, known).root.graph if is_known else form.build()
    equal = [1] * subject.group.rank if isinstance(subject, WGraph) and subject.unequal else None
    return State.of(subject, parameters=parameters or equal, wanted=wanted)


def _atlas_at(form: Form, parameters: str | None, known: AnyState | None, turn: tuple[str, str] | None) -> AtlasState:
    """``turn`` is the first that the address takes from there."""
    if form.kind != "regular" or form.max_length:
        raise InputError("An atlas is of a whole finite group. Give only group, as in ?group=F4&atlas=1.")
    if turn and turn[0] != "cell":
        raise InputError("An atlas cannot be restricted. Open one of its graphs first, as in cell=2&restrict=1,2.")
    require_equal_parameters(CoxeterGroup(form.group), parameters or None)
    return AtlasState(AtlasFigure(known_atlas(form, known)))


def _cell_position(count: int, text: str) -> int:
    """An address counts cells from 1, as the page does."""
    number = cast(int, _read("cell", text, NUMBER))
    if not 1 <= number <= count:
        raise InputError(f"There is no cell {quoted(number)}. Give a number from 1 to {count:,}.")
    return number - 1


def _read(key: str, text: str, spelling: Spelling) -> object:
    try:
        return spelling.read(text)
    except ValueError:
        raise InputError(f"The address has {key}={quoted(text)}, where {spelling.expected} belongs.") from None


def _options(state: AnyState, view: View) -> dict[str, object]:
    """The options that are not at their defaults."""
    if isinstance(state, AtlasState):
        shown = {"part": state.figure.part or None, "cell": state.figure.cell}
        screen = {"text_size": view.get("text_size"), "panel": view.get("panel")}
        return {name: x for name, x in (shown | screen).items() if x not in (None, OPTIONS[name].default)}
    figure = state.figure
    # Without a layout, the receiver gets the one that suits the tab and the screen. A part needs its own.
    automatic = state.automatic and not figure.part
    every: dict[str, object] = {name: getattr(figure, name) for name in FIGURE_OPTIONS}
    every.update(view_options(figure, view, automatic))
    options = {name: x for name, x in every.items() if x is not None and x != OPTIONS[name].default}
    if figure.graph.asked_for:  # a left cell opens on its element
        options["vertex"] = figure.vertex
        if figure.vertex == figure.graph.asked_for:
            del options["vertex"]
    if not figure.part:
        options.pop("part", None)
    options["layout"] = figure.layout
    opened = state.outside and not state.unrestricted
    if automatic or (
        opened and {layout_of_opened_cell(name, figure.graph) for name in layouts_for(figure.graph)} == {figure.layout}
    ):
        del options["layout"]
    options["side"] = figure.side
    if figure.side == usual_side(figure.graph):
        del options["side"]
    return options


def address_of(state: AnyState, view: View) -> str | None:
    """The query that opens the app on this, or None for what came from Python or a file."""
    if not BOXES[state.form.kind]:
        return None
    pairs: list[tuple[str, object]] = list(state.form.values.items())
    if atlas_behind(state) and not state.form.needs_atlas:
        pairs.append(("atlas", 1))
    pairs += _way(state) if isinstance(state, State) else []
    options = _options(state, view)
    if state.figure.cell is not None:
        options["cell"] = state.figure.cell + 1
    if isinstance(state, State) and state.figure.compare:
        options["compare"] = [position + 1 for position in state.figure.compare]
    pairs += [(OPTIONS[name].key, value) for name, value in options.items()]
    return "?" + urlencode([(key, address_text(value)) for key, value in pairs], safe=",/:()")


def _way(state: State) -> Iterator[tuple[str, object]]:
    """The part of an address that leads from its boxes to the graph on show."""
    if state.graph.unequal:
        yield "parameters", state.graph.parameters
    if state.root.atlas:
        yield "cell", cast(int, state.root.atlas.cell) + 1
    for turn in state.trail:
        if isinstance(turn, Restriction):
            yield "restrict", turn.generators
        else:
            yield "cell", f"{turn.side}:{turn.position + 1}".removeprefix("left:")


def python_line(state: AnyState, view: View) -> str:
    """The line that opens an explorer on this."""
    subject = _subject(state) if isinstance(state, State) else state.source
    options = (f"{name}={value!r}".replace("'", '"') for name, value in _options(state, view).items())
    return f"wg.explore({', '.join([subject, *options])})"


def _subject(state: State) -> str:
    subject, graph = state.source, state.root.graph
    if graph.ideal and graph.unequal:
        subject += f", parameters={graph.parameters}"
    if graph.ideal and state.trail:
        subject = f"wg.wgraph({subject}{'' if graph.is_vouched else ', verify=False'})"
    for turn in state.trail:
        if isinstance(turn, Restriction):
            subject += f".restrict({graph.group.as_list(turn.generators)})"
        else:
            side = "" if turn.side == "left" else f'"{turn.side}"'
            subject += f".cells({side})[{turn.position}].graph"
    return subject
