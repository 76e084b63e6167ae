"""The colours of cells. Where two-sided cells are known, each has a hue, and its left cells have shades of it.

Settled cells have one hue for each value of a.
"""

from collections import Counter
from dataclasses import dataclass

import numpy as np

from wgexplorer.core.cells import settled
from wgexplorer.core.cells.invariants import is_whole_finite_group
from wgexplorer.core.cells.longer_piece import has_longer_piece, longer_cells
from wgexplorer.core.graphs.graph import WGraph
from wgexplorer.drawing.palette import Colour, hue, thinned

UNSETTLED = "rim/0.55"

_SHADES = (0.74, 0.4, 0.58, 0.3, 0.66, 0.48, 0.35)


@dataclass(frozen=True)
class CellColours:
    index: np.ndarray  # the position of each vertex's cell, or -1 for a vertex that is not settled
    colours: list[Colour]  # of each cell
    families: list[int]  # for each cell, which hue it has: the same within a two-sided cell

    def of_vertex(self, v: int) -> Colour:
        cell = self.index[v - 1]
        return UNSETTLED if cell < 0 else self.colours[cell]


def can_settle(graph: WGraph) -> bool:
    """Whether this is a cut-off group whose true cells a theorem gives."""
    return graph.cut_off and settled.refusal(graph) is None


def usual_side(graph: WGraph) -> str:
    """The cells that the explorer opens with. In a group that is cut off, they are as near the true ones as can be."""
    return "longer" if has_longer_piece(graph) else "settled" if can_settle(graph) else "left"


def own_duflo(graph: WGraph) -> int | None:
    """The Duflo involution of a graph that is one cell, if that is known."""
    if graph.origins is None and not graph.is_left_cell:
        return None
    cells = graph.cells(usual_side(graph))
    return cells[0].duflo if len(cells) == 1 else None


def cell_colours(graph: WGraph, side: str) -> CellColours:
    index = graph.decomposition(side).index
    if is_whole_finite_group(graph):
        return shaded(index, graph.decomposition("two-sided").index)
    if side == "settled" and graph.cut_off:
        return shaded(index, settled.proof_of(graph).a)  # a piece may not show that two cells share a two-sided cell
    if side == "longer":
        return shaded(index, longer_cells(graph).two_sided, largest_first=True)
    return shaded(index, index)


def shaded(index: np.ndarray, two_sided: np.ndarray, largest_first: bool = False) -> CellColours:
    """Colours for the cells that ``index`` numbers, in which equal values of ``two_sided`` share a hue.

    With ``largest_first`` the hues go by size, so that the large regions keep theirs when the small ones change.
    """
    numbers, firsts = np.unique(index, return_index=True)
    by_size = Counter(two_sided.tolist()).most_common() if largest_first else []
    hues = {value: i for i, (value, _) in enumerate(by_size)}
    families = [hues.setdefault(value, len(hues)) for value in two_sided[firsts[numbers >= 0]].tolist()]
    colours, seen = [], [0] * len(hues)
    for family in families:
        colours.append(thinned(hue(family), _SHADES[seen[family] % len(_SHADES)]))
        seen[family] += 1
    return CellColours(index, colours, families)
