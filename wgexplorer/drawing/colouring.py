"""The ways to colour the vertices, besides the strip of descents that every card has."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from wgexplorer.core.graphs.graph import WGraph
from wgexplorer.core.support.wording import set_text
from wgexplorer.drawing.cell_colours import UNSETTLED, cell_colours
from wgexplorer.drawing.cell_names import cell_names
from wgexplorer.drawing.outline import Outline
from wgexplorer.drawing.palette import class_colour, generator_colour

_LONGEST_KEY = 16


@dataclass
class Colouring:
    """A colour for some vertices, and what the colours mean. A vertex with none shows its descents' colours."""

    colours: dict[int, str] = field(default_factory=dict)
    key: list[tuple[str, str]] = field(default_factory=list)


def schemes(graph: WGraph | Outline) -> dict[str, str]:
    """The name and the title of each way to colour this graph."""
    found = {"descents": "Descents", "set": "Descent set", "cell": "Cell"}
    if graph.labels.tableau(0) or (graph.group.is_symmetric and graph.labels.word(0) is not None):
        found["position"] = f"Position of {graph.group.rank + 1}"
    return found | {f"s{s}": f"Generator {s}" for s in sorted(graph.generators)}


def colouring(graph: WGraph, vertices: Sequence[int], scheme: str, side: str = "left") -> Colouring:
    """The colours of these vertices, which count from 1."""
    if scheme == "descents":
        return Colouring()
    if re.fullmatch(r"s\d+", scheme):
        s = int(scheme[1:])
        colours = {v: generator_colour(s) if s in graph.tau(v) else "rim" for v in vertices}
        return Colouring(colours, [(generator_colour(s), f"{s} is a descent"), ("rim", f"{s} is an ascent")])
    if scheme == "cell":
        cells, names = cell_colours(graph, side), cell_names(graph, side)
        shown = sorted(set(cells.index[np.array(vertices, int) - 1].tolist()))
        key = [(cells.colours[i], names.name(i)) if i >= 0 else (UNSETTLED, "not settled") for i in shown]
        return Colouring({v: cells.of_vertex(v) for v in vertices}, key if len(key) <= _LONGEST_KEY else [])
    classes: dict[int, tuple[int | tuple[int, list[int]], str]]
    if scheme == "set":
        classes = {v: ((len(tau := graph.tau(v)), sorted(tau)), set_text(tau)) for v in vertices}
    else:
        classes = {v: _position(graph, v - 1) for v in vertices}
    ranks = {title: rank for rank, title in sorted(classes.values())}
    colour = {
        title: class_colour(rank if isinstance(rank, int) else i) for i, (title, rank) in enumerate(ranks.items())
    }
    key = [(c, title) for title, c in colour.items()] if len(colour) <= _LONGEST_KEY else []
    return Colouring({v: colour[title] for v, (_, title) in classes.items()}, key)


def _position(graph: WGraph, v: int) -> tuple[int, str]:
    n = graph.group.rank + 1
    if tableau := graph.labels.tableau(v):
        return tableau.box(n)[0] - 1, f"{n} in row {tableau.box(n)[0]}"
    place = graph.group.spelt(graph.labels.word(v) or ()).permutation.index(n)
    return place, f"{n} in place {place + 1}"
