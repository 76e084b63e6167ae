"""Two layouts of which the package knows nothing but what they declare."""

import cmath

from wgexplorer.drawing.cards import cards, framed
from wgexplorer.drawing.layouts import Layout
from wgexplorer.drawing.layouts.graph_parts import edges_of, nodes_of, pairs_of
from wgexplorer.drawing.picture import Nature, Node, Picture


def _ring(options):
    graph, vertices = options.graph, range(len(options.graph))
    card, faces = cards(graph, vertices, options.permutations)
    centres = [(z.real, z.imag) for z in (cmath.rect(40 * len(graph), cmath.tau * v / len(graph)) for v in vertices)]
    edges = edges_of(graph, [[centres[u], centres[v]] for u, v in pairs_of(graph)], curved=False)
    return Picture(card, nodes_of(graph, vertices, centres, faces), edges, caption="Round the ring.")


def _beads(options):
    cells = options.graph.cells(options.side)
    nodes = [Node(i, 100 * i, 0, [], [f"Bead of {len(cell)}"]) for i, cell in enumerate(cells, 1)]
    return Picture(framed((70, 15), "cell", len(nodes), []), nodes, caption="Each bead is a cell.")


TOYS = {
    "ring": Layout("In a ring", _ring, ("permutations",), Nature(whole=True, bare=True)),
    "beads": Layout(
        "As beads",
        _beads,
        ("side",),
        Nature(of_cells=True, hint="Double-click a bead.", tab="cells", opens_on_tab=True),
        refusal=lambda graph: "One cell makes no string of beads." if graph.ideal and graph.ideal.shape else None,
    ),
}
