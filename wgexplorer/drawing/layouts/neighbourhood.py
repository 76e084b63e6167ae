"""One vertex of a large graph, with its earlier neighbours to the left and its later ones to the right."""

import math

from wgexplorer.core.errors import TooLarge
from wgexplorer.core.support.limits import PICTURE_NODES
from wgexplorer.core.support.wording import counted
from wgexplorer.drawing.cards import cards
from wgexplorer.drawing.geometry.layers import ASPECT, ROW_GAP, placed
from wgexplorer.drawing.layouts.graph_parts import edge_between, nodes_of
from wgexplorer.drawing.options import Options
from wgexplorer.drawing.overlays import number
from wgexplorer.drawing.picture import Picture

_MOST, _MOST_BESIDE_EDGE = 240, 9


def too_large(size: int) -> TooLarge:
    """The refusal when no vertex is given."""
    return TooLarge(
        f"The graph has {size:,} vertices, and a picture holds {PICTURE_NODES:,}. "
        "Draw one cell, or one vertex's neighbourhood with G.draw(vertex=...)."
    )


def draw(options: Options) -> Picture:
    """The heaviest edges are nearest. A chosen edge comes first, and then only a few others follow."""
    graph, centre = options.graph, options.vertex
    if centre is None:
        raise too_large(len(graph))
    beside = sum(options.edge) - centre if options.edge and centre in options.edge else None
    others, indices = graph.store.around(centre - 1)
    weights = dict(zip((others + 1).tolist(), graph.store.weights(indices).tolist()))
    near = sorted(weights, key=lambda u: (u != beside, -abs(weights[u]), abs(u - centre)))
    near = near[: _MOST_BESIDE_EDGE if beside else _MOST]
    vertices = [v - 1 for v in (centre, *near)]
    card, faces = cards(graph, vertices, options.permutations)
    rows = max(3, math.ceil(math.sqrt(len(near) * (card.width + 60) / (card.height + ROW_GAP) / ASPECT)) | 1)
    wings = []
    for later in (False, True):
        wing = [i for i, u in enumerate(near, 1) if (u > centre) == later]
        columns = [wing[i : i + rows] for i in range(0, len(wing), rows)]
        wings.append([column[1::2][::-1] + column[::2] for column in columns])
    pairs = [(0, i) for i in range(1, len(vertices))]
    gap = 96 if graph.edge_weights.are_long else 60
    placement = placed([*wings[0][::-1], [0], *wings[1]], pairs, (card.width, card.height), (gap, ROW_GAP), star=True)
    edges = [edge_between(graph, centre, u, route) for u, route in zip(near, placement.routes)]
    count = counted(len(weights), "neighbour")
    count = f"its {count}" if len(near) == len(weights) else f"{len(near)} of its {count}"
    caption = f"Too large to draw whole: this is vertex {centre:,} and {count}."
    nodes = nodes_of(graph, vertices, placement.centres, faces)
    numbers = [number(node, "ink" if node.v == centre else None) for node in nodes]
    return Picture(card, nodes, edges, caption=caption, items=numbers)
