"""Everything that the page can ask of Python. ``COMMANDS`` gives each command's handler and lane."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

from wgexplorer import formats
from wgexplorer.core.atlas.atlas import Atlas
from wgexplorer.core.errors import InputError
from wgexplorer.core.ideals.ideal import Ideal
from wgexplorer.web.assets import vis_network
from wgexplorer.web.question import question
from wgexplorer.widgets import atlas_parts, parameters, parts
from wgexplorer.widgets.atlas_state import AnyState, AtlasState, back, first_state, known_atlas
from wgexplorer.widgets.form import Form
from wgexplorer.widgets.protocol import Ahead, ExportView, Shared, View
from wgexplorer.widgets.sharing import address_of, python_line, state_at
from wgexplorer.widgets.state import State


class Lane(Enum):
    """How a command runs. A new job cancels the one that is under way in its lane."""

    CHANGE = "change"  # a job that gives the next state
    LOAD = "load"  # a job that gives the state of another graph, and is not cancelled by a change meanwhile
    ANSWER = "answer"  # a job that gives a result. Each view has a lane for each such command
    AT_ONCE = "at once"  # no job: it is quick, and gives a result


@dataclass(frozen=True)
class Call:
    """What a handler gets before the arguments of its request."""

    state: AnyState
    buffers: Sequence[bytes]
    upload: bytearray  # the file that the asking view has sent so far
    remember: Callable[[View], None]  # keeps a view, for Explorer.address and for the next view that opens
    cancel: Callable[[], None]  # cancels every job
    resend: Callable[[Sequence[str]], None]  # sends the page's values again, and the replies to these requests
    preview: Callable[[State], Ahead | None]  # what the page would be told of a state


class Attachment(NamedTuple):
    """A result that comes with bytes."""

    result: object
    content: bytes


class Command(NamedTuple):
    """One line of ``COMMANDS``."""

    handler: Callable[..., object]
    lane: Lane
    title: str = "Working"  # shown beside its progress


def _of_state(function: Callable[..., object], of_atlas: Callable[..., object] | None = None) -> Callable[..., object]:
    """The handler for a function that needs only the state. ``of_atlas`` takes its place while an atlas is on show."""

    def handler(call: Call, **arguments: object) -> object:
        chosen = of_atlas if isinstance(call.state, AtlasState) else function
        if chosen is None:
            raise InputError("That needs a graph, and this is an atlas. Open one of its tiles first.")
        return chosen(call.state, **arguments)

    return handler


def _load(call: Call, form: dict[str, str] | None = None, address: str = "", tab: str | None = None) -> AnyState:
    if form is None:
        state = state_at(address, known=call.state)
        return state.on_tab(tab) if tab and isinstance(state, State) else state
    typed = Form.read(form)
    made = known_atlas(typed, call.state) if typed.needs_atlas else typed.build()
    if isinstance(made, Atlas) or isinstance(call.state, AtlasState):
        return first_state(made)
    old = call.state.graph
    kept = old.parameters if old.unequal and isinstance(made, Ideal) and made.group == old.group else None
    return State.of(made, parameters=kept).show(permutations=call.state.figure.permutations)


def _upload(call: Call, offset: int) -> None:
    """A file comes in pieces, since a Jupyter server drops a message of over 10 MB."""
    call.upload[offset:] = call.buffers[0]


def _literal(text: str) -> str:
    """Text as Python reads it, in double quotes. JSON will not do, since it spells an emoji as two characters."""
    return '"' + "".join(r"\"" if c == '"' else repr(c)[1:-1] for c in text) + '"'


def _open(call: Call, name: str, group: str | None = None, number: str | None = None) -> State:
    graph = formats.read(bytes(call.upload), name, group, number)
    call.upload.clear()
    arguments = [_literal(name)]
    if group:
        arguments.append(f"group={_literal(group)}")
    if number:
        arguments.append(f"number={int(number) if number.strip().isdecimal() else _literal(number)}")
    state = State.of(graph, f"wg.load({', '.join(arguments)})")
    return (state.show(vertex=len(graph)) if graph.has_steps else state).on_tab("cells")


def _export(call: Call, format: str, view: ExportView) -> Attachment:
    state = call.state
    if isinstance(state, AtlasState):
        return Attachment(*atlas_parts.export(state, format))
    return Attachment(*parts.export(state, format, view))


def _ahead(call: Call, vertex: int, crowded: bool | None = None) -> Ahead | None:
    return call.preview(call.state.go(vertex, crowded)) if isinstance(call.state, State) else None


def _share(call: Call, view: View | None = None, graph: int | None = None) -> Shared:
    """``graph`` is the token of the graph that ``view`` is a view of. Another may have arrived since."""
    if view is None or graph != call.state.token:
        view = call.state.view
    call.remember(view)
    return Shared(python=python_line(call.state, view), address=address_of(call.state, view), graph=call.state.token)


COMMANDS = {
    "go": Command(_of_state(State.go), Lane.CHANGE),
    "why": Command(_of_state(State.why), Lane.CHANGE, "Finding the terms of this edge"),
    "whole": Command(_of_state(State.whole), Lane.CHANGE),
    "via": Command(_of_state(State.via), Lane.CHANGE),
    "select": Command(_of_state(State.select, AtlasState.select), Lane.CHANGE),
    "find": Command(_of_state(State.find, AtlasState.find), Lane.CHANGE),
    "multiply": Command(_of_state(State.multiply), Lane.CHANGE, "Multiplying"),
    "show": Command(_of_state(State.show, AtlasState.show), Lane.CHANGE),
    "lay_out": Command(_of_state(State.lay_out), Lane.CHANGE),
    "suit": Command(_of_state(State.suit), Lane.CHANGE),
    "restrict": Command(_of_state(State.restrict), Lane.CHANGE),
    "open_cell": Command(_of_state(State.open_cell, AtlasState.open_cell), Lane.CHANGE),
    "back": Command(_of_state(back), Lane.CHANGE),
    "load": Command(_load, Lane.LOAD, "Building the graph"),
    "parameters": Command(_of_state(parameters.with_parameters), Lane.LOAD, "Building the graph"),
    "ratios": Command(_of_state(parameters.strip), Lane.ANSWER, "Comparing the cells at other ratios"),
    "open": Command(_open, Lane.LOAD, "Opening the file"),
    "ahead": Command(_ahead, Lane.ANSWER, "Preparing the next step"),
    "panel": Command(_of_state(parts.panel, atlas_parts.panel), Lane.ANSWER),
    "question": Command(_of_state(lambda state: question(state.figure)), Lane.ANSWER),
    "text": Command(_of_state(parts.text, atlas_parts.text), Lane.ANSWER),
    "export": Command(_export, Lane.ANSWER),
    "library": Command(lambda call: Attachment(None, vis_network().encode()), Lane.AT_ONCE),
    "size": Command(lambda call, form: Form.read(form).size(), Lane.AT_ONCE),
    "share": Command(_share, Lane.AT_ONCE),
    "upload": Command(_upload, Lane.AT_ONCE),
    "cancel": Command(lambda call: call.cancel(), Lane.AT_ONCE),
    "resend": Command(lambda call, waiting: call.resend(waiting), Lane.AT_ONCE),
}
