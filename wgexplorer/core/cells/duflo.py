"""The Duflo involution of a Kazhdan-Lusztig left cell of a finite group, and the cell's value of a.

Put Delta(w) = l(w) - 2 deg P_{e,w}. Of a left cell's involutions exactly one has the least Delta. It is the *Duflo
involution* d, and that Delta is a. In a whole group one column gives every Delta: for w other than 1 it is 1 more than
the lowest exponent of q_{w w_0, w_0}.

A cell that is met without its group shows d by its own action. For an involution w of the cell, the lowest power of q
in the matrix of T_w is q^-a. Up to signs its coefficient is the matrix of t_w in Lusztig's ring J. Only t_d fixes the
c_x of all the involutions x, since t_w t_d = t_w.

See G. Lusztig, *Hecke Algebras with Unequal Parameters*, Chapters 14 and 18. Vertices count from 0.
"""

from typing import NamedTuple

import numpy as np

from wgexplorer.core.characters.traces import Module
from wgexplorer.core.coxeter.reflections import Reflections
from wgexplorer.core.engines.dispatch import columns_of
from wgexplorer.core.graphs.graph import WGraph
from wgexplorer.core.ideals.ideal import Ideal
from wgexplorer.core.storage.polynomials import coefficients
from wgexplorer.core.support.progress import report


class Duflo(NamedTuple):
    vertex: int
    a: int | None  # None if the vertex was found without it


def in_whole_group(whole: Ideal, index: np.ndarray) -> list[Duflo]:
    """One for each left cell, where ``index`` gives the cell of each vertex."""
    involutions = np.flatnonzero(whole.inverses() == np.arange(len(whole)))
    if len(involutions) == index.max() + 1:  # as in type A
        return [Duflo(w, None) for w in involutions[np.argsort(index[involutions])].tolist()]
    top = int(np.argmax(whole.lengths))
    column, times_top = columns_of(whole, top).column(top), whole.inverses(top)
    least = {int(index[0]): (0, 0)}
    for w in involutions[1:].tolist():
        delta = 1 + next(k for k, c in enumerate(coefficients(column[int(times_top[w])])) if c)
        least[index[w]] = min(least.get(index[w], (delta, w)), (delta, w))
    return [Duflo(w, delta) for _, (delta, w) in sorted(least.items())]


def in_left_cell(graph: WGraph) -> Duflo:
    """That of a graph which is one left cell, and whose vertices have their reduced words."""
    words = [graph.labels.word(v) or () for v in range(len(graph))]
    involutions, module = Reflections(graph.group.matrix).involutions(words), Module(graph)
    start = np.zeros(len(graph), np.int64)
    start[involutions] = np.random.default_rng(0).integers(1, 2**62, len(involutions))
    for w in sorted(involutions, key=lambda w: len(words[w])):
        image = np.zeros((len(graph), len(words[w]) + 1), np.int64)  # the columns are the powers of q
        image[:, 0] = start
        for s in words[w]:  # apply q T_s, in integers that wrap round
            report("Looking for the Duflo involution")
            action, old = module.action(s - 1), image
            image = np.zeros_like(old)
            image[:, 2:] = old[:, :-2]
            image[action.signs < 0] = -old[action.signs < 0]
            action.add_off_diagonal(old[:, :-1], image[:, 1:])
        lowest = int(np.argmax(image.any(axis=0)))
        if any(np.array_equal(image[:, lowest], sign * start) for sign in (1, -1)):
            return Duflo(w, len(words[w]) - lowest)
    raise AssertionError("Every left cell has a Duflo involution.")
