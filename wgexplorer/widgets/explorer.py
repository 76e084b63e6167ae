"""The explorer widget: the host that joins a controller to its page in Jupyter, and to the user's Python."""

from __future__ import annotations

import json
import os
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Unpack

import anywidget
import traitlets

from wgexplorer.core.atlas.atlas import Atlas
from wgexplorer.core.cells.cell import Cell
from wgexplorer.core.coxeter.parameters import ParametersLike
from wgexplorer.core.errors import InputError
from wgexplorer.core.graphs.graph import WGraph
from wgexplorer.core.ideals.ideal import Ideal
from wgexplorer.core.support.memory import collector_paused
from wgexplorer.core.support.notices import collecting_notices
from wgexplorer.core.support.parsing import vertex_index
from wgexplorer.core.support.progress import reporting
from wgexplorer.web.assets import script, styles
from wgexplorer.widgets import parts
from wgexplorer.widgets.atlas_state import AnyState, AtlasState, atlas_behind, first_state
from wgexplorer.widgets.controller import Controller, Host, Values
from wgexplorer.widgets.jobs import Running
from wgexplorer.widgets.options import ExploreOptions
from wgexplorer.widgets.protocol import Reply
from wgexplorer.widgets.sharing import address_of, is_large_atlas, python_line, state_at, with_options
from wgexplorer.widgets.site_address import explorer_address
from wgexplorer.widgets.state import State

_STATIC = Path(__file__).parent / "static"


class _Vertex(traitlets.TraitType[Any, Any]):
    """A vertex of the graph on show, as any kind of integer."""

    def validate(self, explorer: Explorer, value: object) -> int | None:
        return None if value is None and self.allow_none else vertex_index(value, len(explorer.graph)) + 1


def _of_graph(state: AnyState) -> State:
    if isinstance(state, AtlasState):
        raise InputError(
            "The explorer shows an atlas, which is no graph. Open one of its tiles, or use explorer.atlas."
        )
    return state


def _running() -> Running:
    if sys.platform == "emscripten":  # JupyterLite has no threads
        return Running.INLINE
    # Colab does not deliver what another thread sends (googlecolab/colabtools, issue 3373).
    return Running.AWAITED if "google.colab" in sys.modules else Running.THREADED


class Explorer(anywidget.AnyWidget):
    """The explorer, as a Jupyter widget. Make one with ``wg.explore``.

    Attributes
    ----------
    vertex : int
        The vertex that the construction has reached. It is a trait, to set and to observe.
    selected : int or None
        The vertex that is lit. It is a trait too.

    Examples
    --------
    >>> import wgexplorer as wg
    >>> explorer = wg.explore((3, 3, 1))
    >>> explorer.observe(lambda change: print("at", change.new), "vertex")
    >>> explorer.vertex = 14
    at 14
    >>> explorer.address
    '?shape=3,3,1&vertex=14'
    """

    _esm = script(_STATIC / "widget.js")
    _css = styles(_STATIC)

    vertex = _Vertex(1, help="The vertex that the construction has reached.")
    selected = _Vertex(None, allow_none=True, help="The vertex that is lit, or None.")

    _scene = traitlets.Unicode().tag(sync=True)
    _paint = traitlets.Unicode().tag(sync=True)
    _focus = traitlets.Unicode().tag(sync=True)
    _step = traitlets.Unicode().tag(sync=True)
    _view = traitlets.Unicode().tag(sync=True)
    _status = traitlets.Unicode().tag(sync=True)
    _serial = traitlets.Int().tag(sync=True)
    _still = traitlets.Unicode().tag(sync=True)  # SVG, shown until the kernel answers
    _menus = traitlets.Unicode().tag(sync=True)

    def __init__(
        self,
        state: AnyState,
        app: bool = False,
        complaint: str | None = None,
        notices: Sequence[str] = (),
        site: str | None = None,
        pending: str | None = None,
    ) -> None:
        """Use ``wg.explore``. The other arguments are for the app."""
        if not isinstance(state, AnyState):
            raise InputError("An Explorer is made by wg.explore(x).")
        host = Host(
            show=self._show,
            repeat=lambda names: self.send_state([f"_{name}" for name in names]),
            send=self._reply,
            running=_running(),
        )
        self._controller, self._is_app = Controller(host, state), app
        self._site = site
        values = self._controller.opening(app, complaint, notices, pending)
        super().__init__()
        self._show(values)
        self.on_msg(lambda _, request, buffers: self._controller.receive(request, buffers))

    @property
    def _state(self) -> AnyState:
        return self._controller.state

    @property
    def graph(self) -> WGraph:
        """The graph on show: the ideal's own, a restriction of it, one of its cells, or a file's."""
        return _of_graph(self._state).graph

    @property
    def atlas(self) -> Atlas | None:
        """The atlas that is on show, or that the graph on show was opened from."""
        figure = atlas_behind(self._state)
        return figure.atlas if figure else None

    @property
    def ideal(self) -> Ideal | None:
        """The ideal that the vertices on show come from, if there is one."""
        return self.graph.labels.ideal if isinstance(self._state, State) else None

    @property
    def python(self) -> str:
        """The line of Python that opens an explorer on what this one shows, as the view that was used last shows it."""
        return python_line(self._state, json.loads(self._view))

    @property
    def address(self) -> str | None:
        """What to put after the app's address to open it on this. It is None for a file or a table."""
        return address_of(self._state, json.loads(self._view))

    @traitlets.observe("vertex", "selected")
    def _set_from_python(self, change: traitlets.Bunch) -> None:
        if isinstance(self._state, State) and change.new != getattr(self._state.figure, change.name):
            move = State.select if change.name == "selected" else State.show
            with reporting():
                self._controller.change(lambda state: move(_of_graph(state), vertex=change.new))

    def _show(self, values: Values) -> None:
        try:
            with self.hold_sync():
                for name, value in values.items():
                    self.set_trait(f"_{name}", value)
        finally:
            if "serial" in values and isinstance(self._state, AtlasState):
                self.selected = None
            elif "serial" in values:
                figure = _of_graph(self._state).figure
                with self.hold_trait_notifications():
                    self.vertex, self.selected = figure.vertex, figure.selected

    def _reply(self, reply: Reply, buffers: list[bytes] | None) -> None:
        """An address goes to the page with the site that it is for."""
        result = reply.get("result")
        if self._site and isinstance(result, dict) and "address" in result:
            reply["result"] = result | {"site": self._site}
        self.send(reply, buffers)

    def close(self) -> None:
        """Close the widget, and cancel its work."""
        if hasattr(self, "_controller"):
            self._controller.jobs.cancel()
        super().close()

    @collector_paused()
    def _repr_mimebundle_(self, **options: Any) -> Any:
        """The widget, and a still picture for wherever no kernel runs."""
        bundle = super()._repr_mimebundle_(**options)
        if bundle is not None and not self._is_app:
            state = self._state
            figure = parts.still_figure(state, json.loads(self._view)) if isinstance(state, State) else state.figure
            still = figure._repr_mimebundle_()
            bundle[0].update(still)
            self._still = still["image/svg+xml"]
        return bundle

    def __repr__(self) -> str:
        if isinstance(self._state, AtlasState):
            return f"<Explorer of the atlas of {self._state.figure.atlas.group}>"
        return f"<Explorer of {self.graph.name}, at vertex {self.vertex:,} of {len(self.graph):,}>"


def explore(
    x: Ideal | WGraph | Cell | Atlas | Sequence[int] | Sequence[Sequence[int]] | str | None = None,
    *,
    parameters: ParametersLike | None = None,
    site: str | None = None,
    **options: Unpack[ExploreOptions],
) -> Explorer:
    """Open the explorer.

    Parameters
    ----------
    x : Ideal, WGraph, Cell, Atlas or a shape, optional
        What to show. By default that is the paper's example, the shape (3,3,1). An atlas takes only ``part`` and
        ``cell``, as for ``A.draw``, and ``text_size`` and ``panel``.
    parameters : sequence of int, optional
        L(s_1), L(s_2), ..., as for ``wg.wgraph``.
    site : str, optional
        The address at which the folder of ``wgexplorer site --live`` is published. Share's links then lead there.
    vertex : int, default 1
        The step of the construction.
    via : int, optional
        The strong descent that this step goes through.
    selected : int, optional
        A vertex to light.
    times : word or Element, optional
        In a whole group, an element x. Show c_x c_w, for the selected w, and light its terms.
    edge : pair of int, optional
        An edge to light.
    cell : int, optional
        A cell to light, by its position in ``G.cells(side)``.
    compare, colour, layout, part, side, permutations, hide, moved
        As for ``G.draw``.
    tab : {"step", "vertex", "cells", "edges", "matrices", "formulas"}, optional
        The tab that is open.
    predict : bool, default False
        Hide this step, and ask for it.
    matrix : int, optional
        The generator s whose matrix T_s the Matrices tab shows.
    matrix_word : word or Element, optional
        An element w. The Matrices tab then shows T_w.
    basis : {"wgraph", "standard", "seminormal"}, default "wgraph"
        The basis of that matrix.
    at_one : bool, default False
        Show that matrix at q = 1.
    text_size : int, default 100
        The size of all text, in per cent.
    panel : bool, default True
        Show the tabs beside the picture.

    Returns
    -------
    Explorer
        A widget. A notebook shows it when it is the value of a cell.

    Examples
    --------
    >>> import wgexplorer as wg
    >>> wg.explore((3, 3, 1), vertex=14)
    <Explorer of the Specht module (3,3,1), at vertex 14 of 21>
    >>> wg.explore(wg.regular("B3"), layout="cells", tab="cells").address
    '?group=B3&layout=cells&tab=cells'
    """
    site = _site(site)
    with reporting():
        state = first_state(_default_shape() if x is None else x, parameters, options)
        return Explorer(with_options(state, options), site=site)


def app() -> Explorer:
    """The explorer as a whole page, on whatever the page's address says."""
    address, site = os.environ.get("QUERY_STRING", ""), _site(None)
    try:
        if is_large_atlas(address):
            return Explorer(State.of((3, 3, 1)), app=True, site=site, pending=address)
        with collecting_notices() as notices:
            state = state_at(address, _default_shape())
        return Explorer(state, app=True, notices=notices, site=site)
    except (InputError, OverflowError) as error:
        complaint = f"The address could not be followed. {error}"
        return Explorer(State.of((3, 3, 1)), app=True, complaint=complaint, site=site)


def _site(given: str | None) -> str | None:
    """The explorer of the site that was given, here or to the ``wgexplorer`` command."""
    site = os.environ.get("WGEXPLORER_SITE") or None if given is None else given
    return None if site is None else explorer_address(site)


def _default_shape() -> str:
    """The shape that the ``wgexplorer`` command was given reaches its kernels through the environment."""
    return os.environ.get("WGEXPLORER_SHAPE") or "3,3,1"
