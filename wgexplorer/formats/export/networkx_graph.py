"""A graph for networkx."""

import networkx as nx

from wgexplorer.core.graphs.graph import WGraph
from wgexplorer.core.storage.triples import triples
from wgexplorer.core.support.memory import require_memory


def _with_vertices(network: nx.Graph, graph: WGraph, edge_bytes: int) -> nx.Graph:
    require_memory("A networkx graph of this size", edge_bytes * len(graph.store) + 900 * len(graph))
    network.add_nodes_from((v, {"tau": tuple(sorted(graph.tau(v))), "label": graph.label(v)}) for v in graph)
    return network


def with_numbers(graph: WGraph) -> nx.Graph:
    store = graph.store
    network = _with_vertices((nx.Graph if store.symmetric else nx.DiGraph)(name=graph.name), graph, 600)
    network.add_weighted_edges_from(edge for edge in triples(store.earlier, store.later(), store.up) if edge[2])
    if not store.symmetric:
        network.add_weighted_edges_from(edge for edge in triples(store.later(), store.earlier, store.down) if edge[2])
    return network


def with_polynomials(graph: WGraph) -> nx.DiGraph:
    network = _with_vertices(nx.DiGraph(name=graph.name, parameters=graph.parameters), graph, 1500)
    network.add_edges_from((v, u, {"mu": mu}) for v, u, mu in graph.arcs())
    return network
