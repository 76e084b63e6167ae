"""GraphML, for networkx, Gephi, yEd and the like."""

import io
import json

from wgexplorer.core.graphs.graph import WGraph
from wgexplorer.core.storage.weights import weight_text
from wgexplorer.core.support.escape import legible
from wgexplorer.core.support.memory import require_memory
from wgexplorer.core.support.wording import set_text
from wgexplorer.formats.common.character import quick_character


def write(graph: WGraph) -> bytes:
    """``G.to_networkx()``, with its sets, its matrix and its polynomials as text, since GraphML has no lists."""
    import networkx as nx

    require_memory("The GraphML of this graph", 1500 * (len(graph.store) + 2 * len(graph)))
    network = graph.to_networkx()
    network.graph.update(
        name=legible(graph.name),
        group=str(graph.group),
        coxeter_matrix=json.dumps(graph.group.matrix),
        generators=set_text(graph.generators),
        cut_off=bool(graph.cut_off),
    )
    if character := quick_character(graph):
        network.graph["character"] = str(character)
    for _, vertex in network.nodes(data=True):
        vertex.update(tau=set_text(vertex["tau"]), label=legible(vertex["label"]))
    if "parameters" in network.graph:
        network.graph.update(parameters=json.dumps(graph.parameters))
    for v, u in nx.get_edge_attributes(network, "mu"):
        network.edges[v, u]["mu"] = weight_text(graph.edge_weights.arc(v - 1, u - 1))
    file = io.BytesIO()
    nx.write_graphml_xml(network, file, named_key_ids=True)
    return file.getvalue()
