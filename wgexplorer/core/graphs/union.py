"""The disjoint union of W-graphs, whose module is the direct sum of theirs."""

from collections.abc import Sequence

import numpy as np

from wgexplorer.core.graphs.graph import WGraph
from wgexplorer.core.graphs.labels import Labels
from wgexplorer.core.graphs.unequal_graph import UnequalGraph
from wgexplorer.core.storage.edge_store import Edges
from wgexplorer.core.storage.polynomial_edges import PolynomialEdges


def disjoint_union(parts: Sequence[WGraph], name: str, labels: Labels) -> WGraph:
    """The graphs one after another. They have the same group and parameters, and all the generators act."""
    first, starts = parts[0], np.cumsum([0, *map(len, parts)]).tolist()
    masks = np.concatenate([part.masks for part in parts])
    if first.unequal:
        arcs = {
            (v + start, u + start): weight
            for part, start in zip(parts, starts)
            if isinstance(part, UnequalGraph)
            for (v, u), weight in part.polynomials.arcs().items()
        }
        polynomials = PolynomialEdges.from_arcs(masks, arcs)
        return UnequalGraph(first.group, first.parameters, polynomials, name=name, labels=labels)
    stores = [(part.store, start) for part, start in zip(parts, starts)]
    columns = zip(*((store.earlier + start, store.later() + start, store.down, store.up) for store, start in stores))
    return WGraph(
        first.group, masks, Edges.from_pairs(len(masks), *map(np.concatenate, columns)), name=name, labels=labels,
        is_left_cell=len(parts) == 1 and first.is_left_cell, has_left_cells=all(part.has_left_cells for part in parts),
    )  # fmt: skip
