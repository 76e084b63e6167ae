"""Which layout suits a graph. The explorer follows this from tab to tab, until its user chooses a layout."""

from wgexplorer.core.cells.invariants import is_whole_finite_group
from wgexplorer.core.graphs.graph import WGraph
from wgexplorer.core.support.limits import PICTURE_NODES
from wgexplorer.drawing.layouts import layouts_for

CROWDED = 60
"""Past about this many vertices, cards are dots on a laptop."""

ALWAYS_CROWDED = 100
"""Up to here the page decides that, by its own size."""


def is_seen_by_cells(graph: WGraph) -> bool:
    """Whether a graph opens on its cells, and not on its first step."""
    return len(graph) > ALWAYS_CROWDED and is_whole_finite_group(graph)


def suited_layout(graph: WGraph, tab: str, crowded: bool) -> str:
    """``crowded`` says that the layout by length would show dots in place of cards."""
    offered = layouts_for(graph)
    if graph.ideal and graph.group.rank == 3 and not graph.group.is_finite and "alcoves" in offered:
        return "alcoves"
    if tab in ("step", "formulas") and "step" in offered:
        return "step" if crowded else "length"
    if tab in ("cells", "matrices") and is_seen_by_cells(graph):
        return "atlas" if "atlas" in offered else "cells"
    if crowded and "branching" in offered:
        return "branching"
    has_no_lengths = graph.labels.lengths() is None
    return "cells" if has_no_lengths and 1 < len(graph.decomposition()) <= PICTURE_NODES else "length"


def layout_of_restriction(graph: WGraph) -> str:
    return "cells" if len(graph.cells()) <= PICTURE_NODES else "length"
