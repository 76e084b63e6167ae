"""The true left cells of an infinite group, as far as a piece that is cut off proves them.

Put Delta(w) = l(w) - 2 deg P_{e,w}. Lusztig's function a is at most Delta, and the *Duflo involutions* are the w with
a(w) = Delta(w). Where a is bounded, these are theorems (G. Lusztig, *Hecke Algebras with Unequal Parameters*,
Chapters 14 and 15):

- a(w) is at least the length of the longest element of the subgroup that the descents of w generate;
- a(w) = a(w^-1), and a never falls along an arc;
- an arc between equal values of a stays inside one left cell;
- each left cell has exactly one Duflo involution.

So lower bounds are pushed forwards along the arcs, and upper bounds backwards. Where they meet, a is proved, and arcs
between equal proved values are merged. A merged set with a Duflo involution is *settled*: it lies in one left cell, and
no other settled set lies in the same. A set with none may yet join another.

The length of the longest element of any finite parabolic subgroup bounds a in finite and affine groups (Lusztig), and
in rank 3 (P. Zhou; see J. Gao, arXiv:1901.00161). Other groups are refused.
"""

from dataclasses import dataclass
from itertools import combinations
from weakref import WeakKeyDictionary

import numpy as np

from wgexplorer.core.cells.digraphs import first_connected
from wgexplorer.core.coxeter.classification import longest_length
from wgexplorer.core.coxeter.group import CoxeterGroup, Element
from wgexplorer.core.coxeter.reflections import bilinear_form
from wgexplorer.core.errors import InputError
from wgexplorer.core.graphs.graph import WGraph
from wgexplorer.core.hecke.kazhdan_lusztig import packed_polynomial
from wgexplorer.core.storage.masks import members
from wgexplorer.core.storage.polynomials import coefficients
from wgexplorer.core.support.progress import report, reporting

UNKNOWN = -1


@dataclass(frozen=True)
class Proof:
    """What a piece proves of each vertex. Vertices count from 0."""

    a: np.ndarray  # or UNKNOWN
    merged: np.ndarray  # the first vertex that is proved to lie in the same left cell
    two_sided: np.ndarray  # the same for two-sided cells
    duflo: dict[int, int]  # for each settled set, by its first vertex


_proofs: WeakKeyDictionary[WGraph, Proof] = WeakKeyDictionary()


def proof_of(graph: WGraph) -> Proof:
    """What a piece proves. It is kept for as long as the graph is."""
    if graph not in _proofs:
        if cause := refusal(graph):
            raise InputError(f"{cause}. Use G.cells() for the strong components of the piece.")
        with reporting():
            _proofs[graph] = prove(graph)
    return _proofs[graph]


def hand_down(proof: Proof, vertices: np.ndarray, cell: WGraph) -> None:
    """Let the graph of a settled cell know that it is one cell, although its own arcs may not show that."""
    first, duflo = np.zeros(len(vertices), int), int(np.searchsorted(vertices, proof.duflo[vertices[0]]))
    _proofs[cell] = Proof(proof.a[vertices], first, first, {0: duflo})


def refusal(graph: WGraph) -> str | None:
    """Why no theorem settles the cells of a graph that is cut off, or None if one does."""
    ideal = graph.ideal
    if graph in _proofs:
        return None
    if graph.unequal:
        return "Cells are settled by Lusztig's properties of a, which are not proved here for unequal parameters"
    if ideal is None or not ideal.is_whole_group:
        return f"Only the cells of a whole group that is cut off can be settled, and this is {graph.name}"
    if _greatest_a(graph.group) is None:
        return f"Cells are settled only in finite and affine groups and in rank 3, and {graph.group} is none of these"
    return None


def _greatest_a(group: CoxeterGroup) -> int | None:
    total = 0
    for factor in group.factors():
        nodes = [s + 1 for s in factor.nodes]
        form = bilinear_form(group.matrix)[np.ix_(factor.nodes, factor.nodes)]
        if len(nodes) > 3 and np.linalg.eigvalsh(form)[0] < -1e-9:
            return None
        sizes = [len(nodes), len(nodes) - 1, 1]
        total += max(longest_length(group.factors(K)) for size in sizes for K in combinations(nodes, size))
    return total


def _pushed(bounds: np.ndarray, tails: np.ndarray, heads: np.ndarray, inverse: np.ndarray) -> np.ndarray:
    """The least bounds above these that never fall along an arc, and are the same at w and its inverse."""
    bounds = np.maximum(bounds, bounds[inverse])
    while len(falling := np.flatnonzero(bounds[heads] < bounds[tails])):
        report("Bounding the a-function")
        np.maximum.at(bounds, heads[falling], bounds[tails[falling]])
        bounds = np.maximum(bounds, bounds[inverse])
    return bounds


def prove(graph: WGraph) -> Proof:
    """Delta is slow to find, so it is found only for involutions, in each set until one is a Duflo involution."""
    ideal, greatest = graph.ideal, _greatest_a(graph.group)
    assert ideal and greatest is not None
    (tails, heads, _), inverse, size = graph.arc_arrays(), ideal.inverses(), len(graph)
    masks, kind = np.unique(graph.masks, return_inverse=True)
    lower = _pushed(
        np.array([longest_length(graph.group.factors(members(mask))) for mask in masks])[kind], tails, heads, inverse
    )
    upper = np.full(size, greatest)
    untried = np.flatnonzero(inverse == np.arange(size)).tolist()
    duflo: list[int] = []
    component = graph.decomposition().index
    on_cycle = component[tails] == component[heads]
    a = lower  # a guess at first, which only decides the order of the work
    while True:
        equal = on_cycle | (a[tails] == a[heads]) & (a[tails] != UNKNOWN)
        merged = first_connected(size, tails[equal], heads[equal])
        settled, before = {merged[d] for d in duflo}, len(untried)
        for w in list(untried):
            if merged[w] not in settled:
                untried.remove(w)
                delta = _delta(ideal.element(w + 1))
                upper[w] = min(upper[w], delta)
                if delta == lower[w]:
                    duflo.append(w)
                    settled.add(merged[w])
        if len(untried) == before:
            break
        upper = -_pushed(-upper, heads, tails, inverse)
        a = np.where(lower == upper, lower, UNKNOWN)
    two_sided = first_connected(size, np.append(merged, merged), np.append(np.arange(size), merged[inverse]))
    return Proof(a, merged, two_sided, {int(merged[d]): d for d in duflo})


def _delta(w: Element) -> int:
    return w.length - 2 * (len(coefficients(packed_polynomial(w.group.element(), w))) - 1)
