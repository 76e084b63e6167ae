"""Where cells stand in a picture of their order. The layout by cells and the Cells tab's diagram both follow this."""

from typing import NamedTuple

from wgexplorer.core.cells.invariants import is_whole_finite_group
from wgexplorer.core.graphs.graph import WGraph
from wgexplorer.drawing.cell_colours import cell_colours
from wgexplorer.drawing.geometry.layers import levels


class CellOrder(NamedTuple):
    stacks: list[list[int]]  # the positions of the cells at each level, with a two-sided cell's together
    downwards: bool  # the levels are rows, from the top. Otherwise they are columns, from the left


def cell_order(graph: WGraph, side: str) -> CellOrder:
    parts, families = graph.decomposition(side), cell_colours(graph, side).families
    if is_whole_finite_group(graph):
        two_sided = graph.decomposition("two-sided")
        depth = levels(two_sided.order)
        depths = [depth[two_sided.index[cell.indices[0]]] for cell in parts.cells]
    else:
        depths = levels(parts.order)
    stacks: list[list[int]] = [[] for _ in range(max(depths, default=-1) + 1)]
    for i in sorted(range(len(depths)), key=families.__getitem__):
        stacks[depths[i]].append(i)
    return CellOrder(stacks, downwards=max(map(len, stacks), default=0) >= 3)
