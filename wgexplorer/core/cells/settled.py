"""The true left cells of an infinite group, as far as a piece that is cut off proves them.

Put Delta(w) = l(w) - 2 deg P_{e,w}. With unequal parameters it is the lowest power of 1/q in P*_{e,w}. Lusztig's
function a is at most Delta, and the *Duflo involutions* are the w with a(w) = Delta(w). We use these of his properties
P1 to P15 (G. Lusztig, *Hecke Algebras with Unequal Parameters*, Chapter 14):

- an element of W_K has the same a in W as in W_K, and for the longest element of a finite W_K that is L(w_K);
- a(w) = a(w^-1), and a never falls along an arc;
- an arc between equal values of a stays inside one left cell;
- each left cell has exactly one Duflo involution.

So lower bounds are pushed forwards along the arcs, and upper bounds backwards. Where they meet, a is proved, and arcs
between equal proved values are merged. A merged set with a Duflo involution is *settled*: it lies in one left cell, and
no other settled set lies in the same. A set with none may yet join another.

The properties are theorems, and the greatest L(w_K) bounds a, in these irreducible groups. Others are refused.

- With equal parameters, they follow from that bound and from positivity (Lusztig, Chapter 15; B. Elias and
  G. Williamson, arXiv:1212.0791). The bound holds in finite and affine groups (Lusztig), and in rank 3 (P. Zhou,
  arXiv:1107.1995).
- With unequal parameters, in dihedral groups (Lusztig, Chapter 17; M. Geck), in G2~ and B2~ (J. Guilhot and
  J. Parkinson, arXiv:1711.06551 and 1803.11067), and in the hyperbolic groups of rank 3 (J. Gao and X. Xie,
  arXiv:1906.09451).
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from wgexplorer.core.cells.digraphs import first_connected
from wgexplorer.core.cells.duflo import in_left_cell
from wgexplorer.core.cells.left_cell import left_cell
from wgexplorer.core.coxeter.classification import Factor, longest_length
from wgexplorer.core.coxeter.group import CoxeterGroup, Element
from wgexplorer.core.coxeter.parameters import Parameters
from wgexplorer.core.coxeter.reflections import bilinear_form
from wgexplorer.core.engines.unequal import coefficients_in_c
from wgexplorer.core.errors import InputError, TooLarge
from wgexplorer.core.graphs.graph import WGraph
from wgexplorer.core.hecke.kazhdan_lusztig import packed_polynomial
from wgexplorer.core.ideals.ideal import Ideal
from wgexplorer.core.storage.masks import members
from wgexplorer.core.storage.numbered import kept
from wgexplorer.core.storage.polynomials import coefficients
from wgexplorer.core.support.progress import report, reporting

UNKNOWN = -1


@dataclass(frozen=True)
class Proof:
    """What a piece proves of each vertex. Vertices count from 0."""

    a: np.ndarray  # or UNKNOWN
    merged: np.ndarray  # the first vertex that is proved to lie in the same left cell
    duflo: dict[int, int]  # for each settled set, by its first vertex


@kept
def proof_of(graph: WGraph) -> Proof:
    """What a piece proves. The graph of a settled cell is one cell, although its own arcs may not show that."""
    if graph.settled:
        return Proof(np.full(len(graph), graph.settled.a), np.zeros(len(graph), int), {0: graph.settled.duflo})
    if cause := refusal(graph):
        raise InputError(f"{cause}. Use G.cells() for the strong components of the piece.")
    with reporting():
        return _prove(graph)


def refusal(graph: WGraph) -> str | None:
    """Why no theorem settles the cells of a graph that is cut off, or None if one does."""
    if graph.settled:
        return None
    if graph.ideal is None or not graph.ideal.is_whole_group:
        return f"Only the cells of a whole group that is cut off can be settled, and this is {graph.name}"
    group, form = graph.group, bilinear_form(graph.group.matrix)
    for factor in group.factors():
        rank = len(factor.nodes)
        if len({graph.parameters[s] for s in factor.nodes}) > 1 and rank > (2 if factor.name else 3):
            return (
                "With unequal parameters, cells are settled only in rank 2 and in infinite groups of rank 3, "
                f"and {group} has a factor that is neither"
            )
        if rank > 3 and np.linalg.eigvalsh(form[np.ix_(factor.nodes, factor.nodes)])[0] < -1e-9:
            return f"Cells are settled only in finite and affine groups and in rank 3, and {group} is none of these"
    return None


def _top(factors: Iterable[Factor], L: Parameters) -> int:
    """L(w_K), with nothing for a factor that is infinite. A finite one has equal parameters, or is dihedral."""
    return sum(longest_length([f]) * sum(L[s] for s in f.nodes) // len(f.nodes) for f in factors)


def _greatest_a(group: CoxeterGroup, L: Parameters) -> int:
    total = 0
    for factor in group.factors():
        nodes = [s + 1 for s in factor.nodes]
        sizes = [len(nodes), len(nodes) - 1, 1]
        total += max(_top(group.factors(K), L) for size in sizes for K in combinations(nodes, size))
    return total


def _a_in_subgroup(w: Element, L: Parameters) -> int | None:
    """a(w), found in the W_K that its letters generate. It is None if that is infinite, or the work is too large."""
    factors, total = w.group.factors(set(w.word)), 0
    if not all(factor.name for factor in factors):
        return None
    for factor in factors:
        nodes = factor.nodes
        word = [nodes.index(s - 1) + 1 for s in w.word if s - 1 in nodes]
        weights = [L[nodes[s - 1]] for s in word]
        light, heavy = min(weights), max(weights)
        if light == heavy:
            try:
                cell = left_cell([[w.group.matrix[s][t] for t in nodes] for s in nodes], word)
            except TooLarge:
                return None
            total += heavy * (in_left_cell(cell).a or 0)
        elif len(word) == (m := longest_length([factor])):  # the values in I2(m) are from Lusztig, Section 13.11
            total += sum(weights)
        else:
            total += heavy + (m // 2 - 1) * (heavy - light) * (len(word) == m - 1 and weights[0] == heavy)
    return total


def _deltas(ideal: Ideal, L: Parameters) -> Callable[[int], int]:
    """Delta, as a function of the vertex."""
    if len(set(L)) > 1:
        return np.argmax(coefficients_in_c(ideal, L, 0) != 0, axis=1).item

    def delta(v: int) -> int:
        w = ideal.element(v + 1)
        return L[0] * (w.length - 2 * (len(coefficients(packed_polynomial(w.group.element(), w))) - 1))

    return delta


def _pushed(bounds: np.ndarray, tails: np.ndarray, heads: np.ndarray, inverse: np.ndarray) -> np.ndarray:
    """The least bounds above these that never fall along an arc, and are the same at w and its inverse."""
    bounds = np.maximum(bounds, bounds[inverse])
    while len(falling := np.flatnonzero(bounds[heads] < bounds[tails])):
        report("Bounding the a-function")
        np.maximum.at(bounds, heads[falling], bounds[tails[falling]])
        bounds = np.maximum(bounds, bounds[inverse])
    return bounds


def _prove(graph: WGraph) -> Proof:
    """Delta is slow to find, so it is found only for involutions, in each set until one is a Duflo involution.

    The value of a in a subgroup is slower still. It is found last, for the involutions that may yet be Duflo's.
    """
    ideal, group, L = graph.ideal, graph.group, graph.parameters
    assert ideal
    (tails, heads, _), inverse, size = graph.arc_arrays(), ideal.inverses(), len(graph)
    masks, kind = np.unique(graph.masks, return_inverse=True)
    lower = np.array([_top(group.factors(members(mask)), L) for mask in masks])[kind]
    lower, upper = _pushed(lower, tails, heads, inverse), np.full(size, _greatest_a(group, L))
    involutions, delta_of = np.flatnonzero(inverse == np.arange(size)).tolist(), _deltas(ideal, L)
    delta: dict[int, int] = {}
    doubtful: list[int] = []
    component = graph.decomposition().index
    on_cycle = component[tails] == component[heads]
    a = lower  # a guess at first, which only decides the order of the work
    while True:
        equal = on_cycle | (a[tails] == a[heads]) & (a[tails] != UNKNOWN)
        merged = first_connected(size, tails[equal], heads[equal])
        duflo, before = {int(merged[w]): w for w in delta if delta[w] == lower[w]}, len(delta)
        for w in involutions:
            if w not in delta and merged[w] not in duflo:
                delta[w] = delta_of(w)
                upper[w] = min(upper[w], delta[w])
                if delta[w] == lower[w]:
                    duflo[int(merged[w])] = w
                else:
                    doubtful.append(w)
        if len(delta) == before:
            if not doubtful:
                return Proof(a, merged, duflo)
            for w in doubtful:
                if lower[w] < upper[w] == delta[w] and (true := _a_in_subgroup(ideal.element(w + 1), L)) is not None:
                    upper[w] = true
                    if lower[w] < true:
                        lower[w] = true
                        lower = _pushed(lower, tails, heads, inverse)
            doubtful.clear()
        upper = -_pushed(-upper, heads, tails, inverse)
        a = np.where(lower == upper, lower, UNKNOWN)
