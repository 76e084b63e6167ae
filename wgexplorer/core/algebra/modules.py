"""Modules of the Hecke algebra, as tables that say what T_s does to each basis vector. Everything counts from 0."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import cache, cached_property

import numpy as np

from wgexplorer.core.algebra.laurent import norm, total, unpack
from wgexplorer.core.engines.unequal import Terms
from wgexplorer.core.storage.polynomials import USUAL, Vector
from wgexplorer.core.storage.weights import Laurent, Weights

Image = list[tuple[int, int, list[int]]]
"""A sum, in which each (power, coefficient, vertices) adds coefficient q^power times the vectors of those vertices."""

Operator = Callable[[int, int], Image]
"""For a generator s and a vertex v, the image of the vector of v under some element that is made from T_s."""


class Module:
    """T_s, and with it C_s, C′_s and the inverse of T_s, on a basis of ``size`` vectors."""

    size: int

    growth = 3
    """At least the sum of the absolute values of the coefficients in any one image."""

    def __init__(self, parameters: Sequence[int], size: int) -> None:
        self.parameters, self.size = parameters, size
        self.T = self._operator(lambda L: ())
        self.C = self._operator(lambda L: ((L, -1),))
        self.Cp = self._operator(lambda L: ((-L, 1),))
        self.T_inverse = self._operator(lambda L: ((-L, 1), (L, -1)))

    def column(self, s: int, v: int) -> tuple[Laurent, Iterable[tuple[int, int, int]]]:
        """Of T_s times the vector of v: its own coefficient, and the other terms as (vertex, power, coefficient)."""
        raise NotImplementedError

    def _operator(self, scalar: Callable[[int], Laurent]) -> Operator:
        """T_s plus a scalar that depends on L(s)."""
        diagonal = cache(lambda own, L: total(own + scalar(L)))

        @cache
        def image(s: int, v: int) -> Image:
            own, others = self.column(s, v)
            alike = defaultdict(list, {term: [v] for term in diagonal(own, self.parameters[s])})
            for u, power, coefficient in others:
                alike[power, coefficient].append(u)
            return [(*term, vertices) for term, vertices in alike.items()]

        return image


class StandardModule(Module):
    """The algebra acting on its basis T. ``times(s, w)`` gives the vertex of sw, and whether that is shorter than w."""

    def __init__(self, parameters: Sequence[int], size: int, times: Callable[[int, int], tuple[int, bool]]) -> None:
        super().__init__(parameters, size)
        self._times = times

    def column(self, s: int, v: int) -> tuple[Laurent, Iterable[tuple[int, int, int]]]:
        (sv, is_shorter), L = self._times(s, v), self.parameters[s]
        return ((-L, -1), (L, 1)) * is_shorter, [(sv, 0, 1)]


class GraphModule(Module):
    """The module of a W-graph: tau as ``masks``, and the terms of each T_s c_v as ``action_of`` gives them."""

    def __init__(self, parameters: Sequence[int], masks: np.ndarray, terms: Terms) -> None:
        super().__init__(parameters, len(masks))
        self._masks, self._terms = masks.tolist(), terms.at(np.argsort(terms.vector, kind="stable"))
        self._starts = np.searchsorted(self._terms.vector, np.arange(len(masks) * len(parameters) + 1))

    @classmethod
    def of_weights(cls, parameters: Sequence[int], weights: Weights) -> GraphModule:
        parts = [np.zeros((4, 0), np.int64)]
        for s, L in enumerate(parameters):
            for power in range(1 - L, L):
                tails, heads, values = weights.entries(s, _coefficient_of(power))
                keys = tails.astype(np.int64) * len(parameters) + s
                parts.append(np.stack([keys, heads, np.full_like(keys, power), values])[:, values != 0])
        return cls(parameters, weights.masks, Terms(*np.concatenate(parts, axis=1)))

    @cached_property
    def growth(self) -> int:  # type: ignore[override]
        sums = np.bincount(self._terms.vector.astype(np.intp), np.abs(self._terms.coefficient.astype(float)))
        return 3 + int(sums.max(initial=0) * 1.001)  # with room for the rounding of floats

    def column(self, s: int, v: int) -> tuple[Laurent, Iterable[tuple[int, int, int]]]:
        L, key = self.parameters[s], v * len(self.parameters) + s
        if self._masks[v] >> s & 1:
            return ((-L, -1),), []
        own = slice(*self._starts[key : key + 2])
        return ((L, 1),), zip(*(array[own].tolist() for array in self._terms[1:]))


class ImagesModule(Module):
    """Any module, from a function that gives q_s T_s times each vector as packed polynomials."""

    def __init__(self, parameters: Sequence[int], size: int, image: Callable[[int, int], Vector]) -> None:
        super().__init__(parameters, size)
        self._columns = [
            [{u: unpack(p, USUAL, L) for u, p in image(s, v).items()} for v in range(size)]
            for s, L in enumerate(parameters)
        ]
        self.growth = 2 + max((sum(map(norm, column.values())) for one in self._columns for column in one), default=0)

    def column(self, s: int, v: int) -> tuple[Laurent, Iterable[tuple[int, int, int]]]:
        column = self._columns[s][v]
        return column.get(v, ()), [(u, *term) for u, p in column.items() if u != v for term in p]


def _coefficient_of(power: int) -> Callable[[Laurent], int]:
    return lambda p: dict(p).get(power, 0)
