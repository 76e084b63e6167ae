"""The action of the group on a W-graph at q = 1, and its traces. Generators and vertices count from 0.

There s c_v = -c_v if s is in tau(v), and otherwise c_v plus the sum of mu(u, v) c_u over the u with s in tau(u).

The arithmetic is in integers that wrap round. That loses nothing, since a trace is no larger than the dimension.
"""

from collections.abc import Sequence
from functools import cache

import numpy as np

from wgexplorer.core.graphs.graph import WGraph
from wgexplorer.core.storage.weights import at_one
from wgexplorer.core.support.progress import report

INEXACT = "The multiplicities of this graph's character cannot be told apart from rounding errors. Try a smaller graph."

_BLOCK = 1 << 19  # the most numbers in a temporary array
_SPLIT = 500  # a larger graph is first split into the cells of the generators that a word uses


class Action:
    """The matrix of one generator: its diagonal, and its other entries in order of their rows."""

    def __init__(self, signs: np.ndarray, rows: np.ndarray, columns: np.ndarray, entries: np.ndarray) -> None:
        order = np.argsort(rows, kind="stable")
        self.signs, self.rows, self.columns, self.entries = signs, rows[order], columns[order], entries[order]
        self._starts = np.flatnonzero(np.diff(self.rows, prepend=-1))

    def within(self, part: np.ndarray) -> "Action":
        """The same without the entries between different parts."""
        inside = part[self.rows] == part[self.columns]
        return Action(self.signs, self.rows[inside], self.columns[inside], self.entries[inside])

    def add_off_diagonal(self, vectors: np.ndarray, total: np.ndarray) -> None:
        """Add to ``total`` the image of these columns under the entries off the diagonal."""
        if len(self.rows):
            terms = vectors[self.columns]
            terms *= self.entries.astype(vectors.dtype)[:, None]
            total[self.rows[self._starts]] += np.add.reduceat(terms, self._starts, dtype=vectors.dtype)

    def __call__(self, vectors: np.ndarray) -> np.ndarray:
        image = vectors * self.signs[:, None]
        self.add_off_diagonal(vectors, image)
        return image


def action(graph: WGraph, s: int) -> Action:
    """The generator s at q = 1. Every trace is taken through this function."""
    descends = (graph.masks >> s & 1).astype(np.int8)
    tails, heads, mu = graph.edge_weights.entries(s, at_one)
    return Action(1 - 2 * descends, heads, tails, mu)


class Module:
    """The module of a graph that satisfies the relations."""

    def __init__(self, graph: WGraph) -> None:
        self.graph = graph
        self.action = cache(lambda s: action(graph, s))
        self._parts = cache(lambda letters: graph.restrict(frozenset(s + 1 for s in letters)).decomposition().index)

    def trace(self, word: Sequence[int]) -> int:
        """The matrix is block triangular for the cells of the word's letters, and all its blocks are found together."""
        size = len(self.graph)
        if len(word) < 2:
            return int(self.action(word[0]).signs.sum()) if word else size
        actions, column = {s: self.action(s) for s in word}, np.arange(size)
        if size > _SPLIT:
            part = self._parts(frozenset(word))
            actions, sizes = {s: whole.within(part) for s, whole in actions.items()}, np.bincount(part)
            column = np.argsort(np.argsort(part, kind="stable")) - (np.cumsum(sizes) - sizes)[part]
        width, total = int(column.max()) + 1, 0
        step = max(1, _BLOCK // max(size, *(len(one.rows) for one in actions.values())))
        for low in range(0, width, step):
            report("Taking traces", low / width)
            own = np.flatnonzero((low <= column) & (column < low + step))
            vectors = np.zeros((size, min(step, width - low)), np.int32)
            vectors[own, column[own] - low] = 1
            for s in word:
                vectors = actions[s](vectors)
            total += int(vectors[own, column[own] - low].sum())
        return (total + 2**31) % 2**32 - 2**31

    def work(self, word: Sequence[int]) -> int:
        """At most about so many multiplications give the trace."""
        size = len(self.graph)
        width = np.bincount(self._parts(frozenset(word))).max() if size > _SPLIT and len(word) > 1 else 1
        return int(width) * sum(size + len(self.action(s).rows) for s in word)

    def acts_as_scalar(self, words: Sequence[Sequence[int]]) -> bool:
        """Whether the sum of these elements is a scalar. It is tried on a random vector."""
        start = np.random.default_rng(0).integers(2**63, size=(len(self.graph), 1))
        start[0], total = 1, np.zeros_like(start)
        for i, word in enumerate(words):
            report("Applying the reflections", i / len(words))
            vector = start
            for s in word:
                vector = self.action(s)(vector)
            total += vector
        return np.array_equal(total, total[0] * start)
