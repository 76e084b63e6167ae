"""What only the page would know: its tab, its hidden edges, and so on. Here that is checked, and named as options."""

from contextlib import suppress
from dataclasses import replace

from wgexplorer.core.errors import InputError
from wgexplorer.core.support.parsing import integer
from wgexplorer.core.support.wording import quoted
from wgexplorer.drawing.figure import Figure
from wgexplorer.drawing.layouts.suiting import is_large_cell, is_seen_by_cells
from wgexplorer.drawing.picture import Nature
from wgexplorer.widgets.options import ExploreOptions
from wgexplorer.widgets.protocol import MatrixChoice, View

TEXT_SIZES = range(50, 301)


def tabs(figure: Figure) -> list[str]:
    """The tabs that this figure has."""
    always = ["vertex", "cells", "edges", "matrices"]
    return ["step", *always, "formulas"] if figure.graph.has_steps else always


def opening_tab(figure: Figure, automatic: bool) -> str:
    """The tab that a figure opens on when none is asked for. ``automatic`` says that no layout was chosen."""
    graph, nature = figure.graph, Nature() if automatic else figure.nature
    if nature.close_up:
        return "step"
    if figure.edge or (figure.selected and not (nature.centred and graph.has_steps)):
        return "vertex"
    if nature.opens_on_tab and nature.tab in tabs(figure):
        return nature.tab
    by_cells = automatic and (is_large_cell(graph) or (is_seen_by_cells(graph) and figure.vertex == 1))
    return "cells" if by_cells or figure.graph.unequal else tabs(figure)[0]


def read_screen(options: ExploreOptions) -> View:
    """The part of a view that does not depend on what is shown."""
    view = View()
    if (size := options.get("text_size")) is not None:
        view["text_size"] = integer(size, "text_size")
        if view["text_size"] not in TEXT_SIZES:
            raise InputError(f"text_size is {quoted(size)}. Give a percentage from 50 to 300, such as 150.")
    if (panel := options.get("panel")) is not None:
        view["panel"] = bool(panel)
    return view


def read_view(figure: Figure, options: ExploreOptions) -> View:
    """The view that the options describe. What this figure cannot show is refused."""
    view = read_screen(options)
    checked = replace(figure, hide=options.get("hide") or (), moved=options.get("moved") or {})
    if checked.hide:
        view["hide"] = list(checked.hide)
    if checked.moved:
        view["moved"] = dict(checked.moved)
    if options.get("predict"):
        if not figure.graph.has_steps:
            raise InputError("There are no steps to predict in this picture. Leave predict out.")
        view["predict"], view["tab"] = True, "step"
    if matrices := _read_matrices(figure, options):
        view["matrices"], view["tab"] = matrices, "matrices"
    if (tab := options.get("tab")) is not None:
        if tab not in tabs(figure):
            raise InputError(f"There is no tab {quoted(tab)} here. Choose from {', '.join(tabs(figure))}.")
        view["tab"] = tab
    return view


def _read_matrices(figure: Figure, options: ExploreOptions) -> MatrixChoice:
    choice = MatrixChoice()
    if (s := options.get("matrix")) is not None:
        choice["s"] = integer(s, "matrix")
        if choice["s"] not in figure.graph.generators:
            raise InputError(f"Generator {s} has no matrix here. Choose from {sorted(figure.graph.generators)}.")
    if (word := options.get("matrix_word")) is not None:
        choice["word"] = str(figure.graph.group.element(word))
    if (basis := options.get("basis")) is not None:
        bases = figure.basis.bases if figure.basis and not figure.is_large else ("wgraph",)
        if basis not in bases:
            raise InputError(f"There is no basis {quoted(basis)} here. Choose from {', '.join(bases)}.")
        choice["basis"] = basis
    if options.get("at_one"):
        choice["at_one"] = True
    return choice


def view_options(figure: Figure, view: View, automatic: bool) -> ExploreOptions:
    """The options that ``read_view`` needs to give what this view shows."""
    options = ExploreOptions(
        hide=sorted(view.get("hide", [])),
        moved={int(v): (round(dx), round(dy)) for v, (dx, dy) in view.get("moved", {}).items()},
        predict=view.get("predict", False) and figure.graph.has_steps,
        text_size=view.get("text_size"),
        panel=view.get("panel"),
    )
    tab = view.get("tab")
    if tab in tabs(figure) and tab != opening_tab(figure, automatic):
        options["tab"] = tab
    if tab == "matrices":
        choice = view.get("matrices", {})
        options.update({"matrix": choice.get("s"), "basis": choice.get("basis"), "at_one": choice.get("at_one")})
        if word := choice.get("word", "").strip():
            with suppress(InputError):  # the tab has said what is wrong with it
                options["matrix_word"] = str(figure.graph.group.element(word))
    return options
