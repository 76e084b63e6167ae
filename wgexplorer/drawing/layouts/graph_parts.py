"""What the layouts with cards share: a graph's vertices as nodes, and its edges with their kinds and weights."""

from collections.abc import Sequence

import numpy as np

from wgexplorer.core.graphs.graph import WGraph
from wgexplorer.core.storage.edge_store import arc_generators
from wgexplorer.core.storage.masks import members
from wgexplorer.core.storage.weights import joined
from wgexplorer.drawing.cards import Card, Face
from wgexplorer.drawing.geometry.layers import Placement, depths, layered
from wgexplorer.drawing.geometry.routing import Point, Route
from wgexplorer.drawing.picture import Edge, Node
from wgexplorer.drawing.weights import weight_label

_POLYNOMIAL_SPACING, _SPACED = (88, 20), 60  # room for a polynomial on an edge, in a cell or a graph this small


def pairs_of(graph: WGraph) -> list[tuple[int, int]]:
    """The ends of each edge, counted from 0."""
    return list(zip(graph.store.earlier.tolist(), graph.store.later().tolist()))


def by_length(graph: WGraph, card: Card, spacing: Point | None = None) -> tuple[Placement, list[int]]:
    """Places for all vertices, in columns, and the length of each column if the vertices have lengths."""
    lengths, pairs = graph.labels.lengths(), pairs_of(graph)
    if graph.edge_weights.are_long and (spacing or len(graph) <= _SPACED):
        spacing = _POLYNOMIAL_SPACING
    if lengths is None:
        values, layers = [], depths(len(graph), pairs)
    else:
        values, layers = (array.tolist() for array in np.unique(lengths, return_inverse=True))
    return layered(layers, pairs, (card.width, card.height), spacing), values


def length_axis(columns: Sequence[float], lengths: Sequence[int]) -> list[tuple[float, str]]:
    return [(x, f"length {n}" if i == 0 else str(n)) for i, (x, n) in enumerate(zip(columns, lengths))]


def nodes_of(graph: WGraph, vertices: Sequence[int], centres: Sequence[Point], faces: Sequence[Face]) -> list[Node]:
    """These vertices, which count from 0."""
    ideal, origin = graph.labels.ideal, graph.labels.origin
    return [
        Node(v + 1, x, y, sorted(members(graph.masks[v])), face, bool(ideal and ideal.at_cut[origin(v)]))
        for v, (x, y), face in zip(vertices, centres, faces)
    ]


def edges_of(graph: WGraph, routes: Sequence[Route], curved: bool) -> list[Edge]:
    """Every edge, in the order of ``pairs_of``."""
    tau, store = graph.masks.tolist(), graph.store
    return [
        _edge(graph, u + 1, v + 1, tau[u], tau[v], down, up, route, curved)
        for (u, v), down, up, route in zip(pairs_of(graph), store.down.tolist(), store.up.tolist(), routes)
    ]


def edge_between(graph: WGraph, u: int, v: int, route: Route) -> Edge:
    """One routed edge, whose vertices count from 1."""
    tau, mu = graph.masks, graph.store.mu
    return _edge(graph, u, v, int(tau[u - 1]), int(tau[v - 1]), mu(u - 1, v - 1), mu(v - 1, u - 1), route, True)


def _edge(
    graph: WGraph, u: int, v: int, tau_u: int, tau_v: int, mu_uv: int, mu_vu: int, route: Route, curved: bool
) -> Edge:
    to_u, to_v = arc_generators(tau_v, tau_u, mu_uv), arc_generators(tau_u, tau_v, mu_vu)
    if to_u and not to_v:
        return _edge(graph, v, u, tau_v, tau_u, mu_vu, mu_uv, route[::-1], curved)
    label = ""
    if not {mu_uv, mu_vu} <= {0, 1}:
        decoded = graph.edge_weights.decoded
        back = () if to_v and not to_u else decoded(v - 1, u - 1, mu_uv)
        label = weight_label(joined(back, decoded(u - 1, v - 1, mu_vu)))
    curved = curved and (len(route) > 2 or route[0][0] == route[1][0])
    return Edge(u, v, "both" if to_u else "one" if to_v else "equal", route, label, curved)
