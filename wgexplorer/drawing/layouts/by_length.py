"""The whole graph, by length from left to right."""

from wgexplorer.drawing.cards import Card, cards
from wgexplorer.drawing.cell_colours import own_duflo
from wgexplorer.drawing.geometry.layers import ROUTED
from wgexplorer.drawing.layouts.graph_parts import by_length, edges_of, length_axis, nodes_of
from wgexplorer.drawing.marks import FIXED_SIZE, ON_TOP, Inks, Item, label
from wgexplorer.drawing.options import Options
from wgexplorer.drawing.picture import Node, Picture


def draw(options: Options) -> Picture:
    graph = options.graph
    card, faces = cards(graph, range(len(graph)), options.permutations)
    placement, lengths = by_length(graph, card)
    nodes = nodes_of(graph, range(len(graph)), placement.centres, faces)
    edges = edges_of(graph, placement.routes, curved=len(graph) <= ROUTED)
    picture = Picture(card, nodes, edges, length_axis(placement.columns, lengths))
    if duflo := own_duflo(graph):
        picture.items = _duflo_labels(card, nodes[duflo - 1])
    return picture


def _duflo_labels(card: Card, node: Node) -> list[Item]:
    at, inks = (node.x, node.y), Inks("accent", "accent", "paper")
    over_card, over_dot = (label((0, y), "Duflo", 12, inks=inks) for y in (-card.height / 2 - 7, -21))
    return [
        Item(over_card, at, ON_TOP, node.v, detail="cards", scales=(0.5, 1e9)),
        Item(over_dot, at, ON_TOP, node.v, detail="dots", scales=FIXED_SIZE),
    ]
