"""The cells of a group that is cut off, as a longer piece shows them.

A path of arcs between two elements may pass through longer ones, so a piece splits a cell into parts. Every arc of a
piece is an arc of the whole group, so elements that share a cell of a longer piece do lie in one true cell. That two
such sets lie in different cells is unproved. settled.py proves it of some, and leaves the other vertices out.
"""

from dataclasses import dataclass

import numpy as np

from wgexplorer.core.cells.digraphs import strong_components
from wgexplorer.core.engines.unequal import arcs_of
from wgexplorer.core.errors import TooLarge
from wgexplorer.core.graphs.graph import WGraph
from wgexplorer.core.ideals.constructions import parabolic
from wgexplorer.core.ideals.ideal import Ideal
from wgexplorer.core.storage.numbered import kept

_FURTHER = 8  # in trials on B2~ and G2~, going 6 further showed the same cells as going 16 further
_SMALL, _GROWTH = 2_500, 2  # a longer piece has at most this many elements, or this many times as many


@dataclass(frozen=True)
class LongerCells:
    """For each vertex of the piece, numbers that are equal on each cell of the longer piece."""

    length: int
    left: np.ndarray
    two_sided: np.ndarray  # in a quotient, the same as ``left``


def has_longer_piece(graph: WGraph) -> bool:
    """Whether this is a group or a quotient of rank at most 3 that is cut off, with unequal parameters."""
    return graph.unequal and graph.cut_off and graph.group.rank <= 3 and bool(graph.ideal and graph.ideal.is_deodhar)


@kept
def longer_cells(graph: WGraph) -> LongerCells:
    """Where the longer piece is past the limits, the piece itself stands for it."""
    ideal = graph.ideal
    assert ideal
    try:
        return _cells(graph, _longer(ideal))
    except TooLarge:
        return _cells(graph, ideal)


@kept
def _longer(ideal: Ideal) -> Ideal:
    """Both pieces are numbered by length and then by least word, so the shorter one comes first."""
    K, length = ideal.kinds(1).WA | ideal.J, int(ideal.lengths.max())
    longer = parabolic(ideal.group, K, ideal.J, length + 2)
    for further in range(4, _FURTHER + 1, 2):
        candidate = parabolic(ideal.group, K, ideal.J, length + further)
        if len(candidate) > max(_SMALL, _GROWTH * len(ideal)):
            break
        longer = candidate
    return longer


def _cells(graph: WGraph, longer: Ideal) -> LongerCells:
    arcs = arcs_of(longer, graph.parameters)
    left = two_sided = strong_components(len(longer), arcs)
    if longer.is_whole_group:
        both = np.unique(np.concatenate([left[arcs], left[longer.inverses()[arcs]]]), axis=0)
        two_sided = strong_components(int(left.max()) + 1, both)[left]
    return LongerCells(int(longer.lengths.max()), left[: len(graph)], two_sided[: len(graph)])
