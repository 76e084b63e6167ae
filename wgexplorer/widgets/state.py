"""What an explorer shows, and every way to change it. A state never changes: each command returns a new one."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import count
from typing import Any, NamedTuple

import numpy as np

from wgexplorer.core.cells.cell import Cell
from wgexplorer.core.coxeter.parameters import ParametersLike, read_parameters
from wgexplorer.core.errors import InputError, TooLarge
from wgexplorer.core.graphs.graph import WGraph
from wgexplorer.core.hecke.construction import wgraph
from wgexplorer.core.ideals.specht import as_ideal
from wgexplorer.drawing.atlas_figure import AtlasFigure
from wgexplorer.drawing.cell_colours import usual_side
from wgexplorer.drawing.figure import Figure, figure_of_cell
from wgexplorer.drawing.layouts import require_drawable
from wgexplorer.drawing.layouts.suiting import (
    CROWDED,
    layout_of_opened_cell,
    layout_of_restriction,
    suited_layout,
    whole_layout,
)
from wgexplorer.drawing.outline import Outline
from wgexplorer.widgets.form import Form, source_of
from wgexplorer.widgets.protocol import View
from wgexplorer.widgets.search import find_vertex, read_element_box
from wgexplorer.widgets.view import opening_tab

new_token = count(1).__next__
_DEEPEST = 100  # cells within cells. Each that is new needs one generator fewer, and a group seldom has so many


class Restriction(NamedTuple):
    """A turn of a trail: the graph was restricted to these generators."""

    generators: list[int]


class OpenedCell(NamedTuple):
    """A turn of a trail: the cell at this position in ``cells(side)`` was opened."""

    side: str
    position: int


@dataclass(frozen=True)
class State:
    """A figure, and where its graph came from."""

    figure: Figure
    form: Form
    source: str  # Python for the ideal or the graph that all this started from
    trail: tuple[Restriction | OpenedCell, ...] = ()  # what leads from there to here
    unrestricted: State | None = None
    outside: State | None = None  # where "back" leads from an opened cell
    atlas: AtlasFigure | None = None  # what the graph was opened from, if it is that of the figure's star class
    view: View = field(default_factory=View)  # how the page is to show this graph when it arrives
    automatic: bool = False  # the layout follows the tab, since nobody has chosen one
    family: int | None = None  # the token of the first graph of this ideal, once its parameters have been changed
    left_at: tuple[str, str | None] = ("", None)  # the layout that the explorer last turned away from, and its part
    token: int = field(default_factory=new_token)  # the same for as long as the graph is

    @classmethod
    def of(
        cls,
        x: object,
        source: str = "G",
        parameters: ParametersLike | None = None,
        wanted: Mapping[str, object] | None = None,
    ) -> State:
        """The first state of an ideal, a shape, a W-graph or a cell. ``source`` is for a graph with no ideal.

        ``wanted`` has options that it will be shown with. If they cannot be met, the graph is not computed.
        """
        x = x.graph if isinstance(x, Cell) else x
        if isinstance(x, WGraph) and parameters is not None:
            if x.ideal is None:
                raise InputError(f"Only the graph of an ideal can be given parameters, and this is {x.name}.")
            x = x if read_parameters(x.group, parameters) == x.parameters else x.ideal
        if not isinstance(x, WGraph):
            x, given = as_ideal(x), {name: value for name, value in (wanted or {}).items() if value is not None}
            require_drawable(Outline.planned(x, parameters), {"vertex": 1} | given)
        graph = x if isinstance(x, WGraph) else wgraph(x, verify=False, parameters=parameters)
        figure = Figure(graph, vertex=graph.asked_for or 1, side=usual_side(graph))
        return cls(figure, Form.of(graph), source_of(graph) or source, automatic=True).on_tab(None)

    @property
    def graph(self) -> WGraph:
        return self.figure.graph

    @property
    def root(self) -> State:
        """The state of the graph that all this started from."""
        before = self.outside or self.unrestricted
        return before.root if before else self

    @property
    def kin(self) -> int:
        """The same for a graph, its restrictions, and the graphs of its ideal with other parameters."""
        whole = self.unrestricted or self
        return whole.family or whole.token

    def on_tab(self, tab: str | None) -> State:
        """The state as it opens on a tab, or on the one that suits it."""
        opening = opening_tab(self.figure, self.automatic)
        view = View(**self.view)
        if tab or opening == "cells":
            view["tab"] = tab or opening
        return replace(self.suit(tab or opening, len(self.graph) > CROWDED), view=view)

    def suit(self, tab: str, crowded: bool) -> State:
        """Take the layout that suits a tab, unless one has been chosen."""
        figure = self.figure
        is_first_look = figure.vertex == 1 and not (figure.selected or figure.edge)
        return self._turn_to(suited_layout(self.graph, tab, crowded, is_first_look)) if self.automatic else self

    def _turn_to(self, layout: str) -> State:
        """Another layout: at what is chosen, or else at the part where it was left."""
        figure = self.figure
        if layout == figure.layout:
            return self
        chosen = figure.edge or ([figure.selected] if figure.selected else [])
        part = self.left_at[1] if self.left_at[0] == layout and not chosen else None
        state = self.show(layout=layout, part=part)
        if state.figure.nature.close_up and chosen and set(chosen) - {node.v for node in state.figure.picture.nodes}:
            state = state.show(vertex=max(chosen))
        return replace(state, left_at=(figure.layout, figure.part)) if figure.part and figure.nature.unfolds else state

    def lay_out(self, layout: str) -> State:
        return replace(self._uncompared()._turn_to(layout), automatic=False)

    def _uncompared(self) -> State:
        return self.show(compare=None) if self.figure.compare else self

    def show(self, **options: Any) -> State:
        """Change some of the figure's options. A neighbourhood follows what is chosen."""
        if options.get("side", self.figure.side) != self.figure.side:
            options = {"cell": None, "compare": None} | options
        changed = {name for name, x in options.items() if not np.array_equal(x, getattr(self.figure, name))}
        if "vertex" in changed:
            options.setdefault("via", None)
        if changed & {"layout", "side", "compare"} or (changed & {"vertex", "via"} and self.figure.nature.close_up):
            options.setdefault("part", None)
        if self.graph.unequal and changed & {"layout", "side"} and "right" in (self.figure.side, options.get("side")):
            options.setdefault("edge", None)  # right cells are drawn with other edges
        figure = replace(self.figure, **options)
        walking = figure.nature.centred
        if walking and figure.edge and figure.vertex not in figure.edge:
            follow = bool({"edge", "layout"} & set(options))
            figure = replace(figure, vertex=max(figure.edge)) if follow else replace(figure, edge=None, via=None)
        elif walking and figure.selected and figure.selected != figure.vertex:
            follow = bool(options.get("selected") or "layout" in options)
            figure = replace(figure, vertex=figure.selected) if follow else replace(figure, selected=None)
        if figure.vertex != self.figure.vertex and "via" not in options:
            figure = replace(figure, via=None)
        return replace(self, figure=figure)

    def whole(self) -> State:
        """Leave the close-up for the whole graph."""
        return self.lay_out(whole_layout(self.graph))

    def go(self, vertex: int, crowded: bool | None = None) -> State:
        """A page that says whether it is ``crowded`` gets the layout that suits the new step along with it."""
        state = self._near(vertex).show(vertex=vertex, via=None, selected=None, edge=None, cell=None)
        return state if crowded is None else state.suit("step", crowded)

    def why(self, vertex: int | None = None, edge: Sequence[int] | None = None, crowded: bool | None = None) -> State:
        """Choose a candidate of this step, or go to the step that makes an edge and choose that."""
        if not (self.graph.ideal and self.graph.has_steps):
            raise InputError(f"Only a graph that is built in steps explains its edges, and this is {self.graph.name}.")
        state = self.go(max(edge, key=self.graph.ideal.length), crowded) if edge else self._near(vertex)
        if vertex and state.figure.nature.centred:  # there, to choose a vertex is to walk to it
            state = state._turn_to("step")
        return state.select(vertex, edge)

    def via(self, generator: int) -> State:
        return self.show(via=generator)

    def select(self, vertex: int | None = None, edge: Sequence[int] | None = None, cell: int | None = None) -> State:
        """Choose something, and go to the part of the picture that shows it."""
        state = (self if cell in (None, *(self.figure.compare or ())) else self._uncompared())._near(vertex or edge)
        figure = state.figure
        stays = figure.part and figure.picture.holds(vertex or edge)
        part = figure.part if stays or not (vertex or edge or cell is not None) else None
        return state.show(selected=vertex, edge=edge, cell=cell, part=part)

    def _near(self, wanted: object) -> State:
        """A picture whose nodes are cells cannot show a vertex, and a comparison shows only those of its two cells."""
        if wanted and self.figure.compare and not self.figure.picture.holds(wanted):
            return self._uncompared()._near(wanted)
        return self.show(layout="length") if wanted and self.figure.nature.of_cells else self

    def find(self, text: str) -> State:
        v = find_vertex(self.graph, text)
        return self.go(v) if self.figure.nature.close_up else self.select(v)

    def multiply(self, vertex: int, x: str) -> State:
        """Show c_x c_w for this vertex, and for any that is chosen later. An empty box ends that."""
        times = read_element_box(self.graph.group, x) if x.strip() else None
        return self.select(vertex).show(times=times and str(times))

    def restrict(self, K: str | Iterable[int]) -> State:
        whole = self.unrestricted or self
        kept = self.graph.group.read_generators(K)
        if kept == whole.graph.generators:
            return replace(whole, view=View()).on_tab("cells")
        graph = whole.graph.restrict(kept)
        colour = self.figure.colour if self.figure.colour in ("set", "cell", "position") else "descents"
        layout, permutations = layout_of_restriction(graph), self.figure.permutations
        figure = Figure(graph, self.figure.vertex, layout=layout, colour=colour, permutations=permutations)
        trail = (*whole.trail, Restriction(sorted(kept)))
        return State(figure, self.form, self.source, trail, whole, self.outside, view=View(tab="cells"))

    def open_cell(self, cell: int, side: str | None = None) -> State:
        if side not in (None, self.figure.side):
            return self.show(side=side, part=self.figure.part).open_cell(cell)
        if sum(isinstance(turn, OpenedCell) for turn in self.trail) >= _DEEPEST:
            raise TooLarge(f"Cells can be opened one inside another only {_DEEPEST} times. Go back, or open fewer.")
        outside = self.show(cell=cell, selected=None, edge=None)
        figure = figure_of_cell(self.figure, cell)
        figure = replace(figure, layout=layout_of_opened_cell(self.figure.layout, figure.graph))
        trail = (*self.trail, OpenedCell(self.figure.side, cell))
        return State(figure, self.form, self.source, trail, None, outside)

    def back(self) -> State:
        return replace(self.outside, view=View(tab="cells")) if self.outside else self
