"""The expansion of one c_w in the standard basis, for a whole group or a D_K, which may be cut off.

By Propositions 7.7 and 8.2, the coefficient of b_y in c_w is (-q)^(l(w) - l(y)) P_{y,w}(q^-2). In a whole group,
P_{y,w} depends only on the coset y W_R, where R holds the right descents of w. It is Deodhar's polynomial for u = -1 of
the two cosets, so the work is done in D_R. Everything counts from 0.
"""

from functools import cached_property, lru_cache
from itertools import pairwise

import numpy as np

from wgexplorer.core.engines.one_polynomial import Module, is_signed
from wgexplorer.core.ideals.ideal import Ideal, Table
from wgexplorer.core.storage.numbered import kept
from wgexplorer.core.storage.polynomials import Poly, Vector, checked, monomial, packed

_KEPT_QUOTIENTS = 16
_SMALL = 200  # a group with no more elements is not worth dividing


def exactly_packed(terms: list[int]) -> Poly:
    """The polynomial with these coefficients. It is refused if they would not fit."""
    checked(min(max(map(abs, terms), default=0), 1 << 32))
    return packed(terms)


class _Quotients:
    """The modules in which the columns of one ideal are found."""

    def __init__(self, ideal: Ideal) -> None:
        self._table = Table(ideal.moves, ideal.masks, ideal.lengths)  # not the ideal, which keeps this
        self._signed = is_signed(ideal)
        self._divides = len(ideal) > _SMALL and ideal.masks.dtype != object and ideal.is_whole_group
        self._quotient = lru_cache(maxsize=_KEPT_QUOTIENTS)(self._make_quotient)

    def for_vertex(self, w: int) -> tuple[Module, np.ndarray]:
        """A module, and the vertex of it that stands for each vertex of the ideal."""
        return self._quotient(int(self._right_descents[w]) if self._divides else 0)

    @cached_property
    def _levels(self) -> list[np.ndarray]:
        """The vertices of each length from 1."""
        lengths = self._table.lengths
        return [np.arange(*ends) for ends in pairwise(lengths.searchsorted(np.arange(1, lengths[-1] + 2)))]

    @cached_property
    def _right_descents(self) -> np.ndarray:
        """Past length 1, a right descent of w is a right descent of some sw < w."""
        moves, masks, lengths = self._table
        found = np.where(lengths == 1, masks, 0).astype(masks.dtype)
        for level in self._levels[1:]:
            found[level] = np.bitwise_or.reduce(found[moves[:, level]])  # the longer ones are still empty
        return found

    def _make_quotient(self, R: int) -> tuple[Module, np.ndarray]:
        moves, masks, lengths = self._table
        if not R:
            return Module(self._table, signed=self._signed), np.arange(len(masks))
        is_shortest = self._right_descents & masks.dtype.type(R) == 0
        shortest, cosets = np.flatnonzero(is_shortest), np.zeros(len(masks), np.int32)
        numbers, images = np.cumsum(is_shortest, dtype=np.int32) - 1, moves[:, shortest]
        is_weak = ~is_shortest[images]
        new_moves, new_masks = numbers[np.where(is_weak, shortest, images)], masks[shortest]
        for s, weak in enumerate(is_weak):
            new_masks[weak] |= masks.dtype.type(1 << s)
        for level in self._levels:
            s = np.argmax(moves[:, level] < level, axis=0)
            cosets[level] = new_moves[s, cosets[moves[s, level]]]
        return Module(Table(new_moves, new_masks, lengths[shortest])), cosets


@kept
def _quotients(ideal: Ideal) -> _Quotients:
    return _Quotients(ideal)


def deodhar_column(ideal: Ideal, w: int) -> Vector:
    """{y: the coefficient of b_y in c_w}, with the latest vertex first."""
    module, cosets = _quotients(ideal).for_vertex(w)
    numbers, coefficients = module.column(int(cosets[w]))
    numbers = np.append(numbers, 0)[np.minimum(cosets[: w + 1], len(numbers))]
    below = np.flatnonzero(numbers)[::-1]
    pairs = list(zip(numbers[below].tolist(), (ideal.lengths[w] - ideal.lengths[below]).tolist()))
    reverses: dict[int, tuple[Poly, int]] = {}  # q^degree P(q^-2), and that degree
    for p in {p for p, _ in pairs}:
        terms = coefficients(p)
        spread = [0] * (2 * len(terms) - 1)
        spread[::2] = terms[::-1]
        reverses[p] = exactly_packed(spread), len(spread) - 1
    values = {(p, d): monomial(d - reverses[p][1], (-1) ** d * reverses[p][0]) for p, d in set(pairs)}
    return dict(zip(below.tolist(), map(values.__getitem__, pairs)))
