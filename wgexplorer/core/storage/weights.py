"""The weights of edges, as panels, pictures and formats ask for them. Vertices and generators count from 0.

A weight is a Laurent polynomial for each generator that acts along an arc. With equal parameters one number serves them
all. An edge store holds a *code* for each arc: 0 is no arc, 1 is weight 1, and ``Weights`` reads the rest.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import TYPE_CHECKING, ClassVar, TypeAlias

import numpy as np

from wgexplorer.core.storage.edge_store import Edges
from wgexplorer.core.storage.polynomials import NumberTooLarge, Poly, monomial, terms_latex, terms_sympy

if TYPE_CHECKING:
    import sympy

Laurent: TypeAlias = tuple[tuple[int, int], ...]
"""The pairs (power, coefficient), with the lowest power first."""

Weight: TypeAlias = tuple[tuple[int, Laurent], ...]
"""The pairs (s, mu^s), with the least s first. A number has the one pair (ANY, mu)."""

ANY = -1
ONE: Laurent = ((0, 1),)


def shifted(p: Laurent, shift: int) -> Poly:
    """q^shift p, which must have no negative power."""
    return sum(monomial(power + shift, coefficient) for power, coefficient in p)


def shifted_down(p: Laurent) -> tuple[Poly, int]:
    """A polynomial, and the power of q by which it is multiplied to give p."""
    if max(abs(a) for _, a in p) >> 64:
        raise NumberTooLarge("A coefficient has reached 2^64, which is more than the explorer shows.")
    return shifted(p, -p[0][0]), p[0][0]


@lru_cache(maxsize=1 << 12)
def laurent_sympy(p: Laurent) -> sympy.Expr:
    return terms_sympy(p)


def laurent_latex(p: Laurent) -> str:
    return terms_latex(p)


def laurent_text(p: Laurent) -> str:
    """The polynomial on one line of plain text.

    >>> laurent_text(((-1, -1), (1, -1)))
    '-q-q^-1'
    """
    return laurent_latex(p).replace("{", "").replace("}", "")


def weight_text(weight: Weight) -> str:
    """A number, or each generator with its polynomial.

    >>> weight_text(((0, ONE), (1, ((-1, 1), (1, 1)))))
    's1: 1; s2: q+q^-1'
    """
    if weight and is_number(weight):
        return "/".join(str(p[0][1]) for _, p in weight)
    return "; ".join(f"s{s + 1}: {laurent_text(p)}" for s, p in weight)


def at_one(p: Laurent) -> int:
    return sum(coefficient for _, coefficient in p)


@lru_cache(maxsize=1 << 10)
def number(mu: int) -> Weight:
    return ((ANY, ((0, mu),)),) if mu else ()


def is_number(weight: Weight) -> bool:
    """Whether it names no generator."""
    return weight[0][0] == ANY


def is_one(weight: Weight) -> bool:
    return all(p == ONE for _, p in weight)


def joined(first: Weight, second: Weight) -> Weight:
    """The two arcs of an edge together. No generator acts along both, but they may have two different numbers."""
    return first if first == second else tuple(sorted(first + second, key=lambda pair: pair[0]))


@dataclass(frozen=True, eq=False)
class Weights:
    """tau, and codes that are the numbers mu themselves."""

    masks: np.ndarray
    codes: Edges

    keeps_idle_edges: ClassVar = True
    """Whether there may be edges along which no generator acts."""

    @property
    def are_long(self) -> bool:
        """Whether some label names a generator, and so needs more room than a number."""
        return False

    def decoded(self, v: int, u: int, code: int) -> Weight:
        """What a code means on the arc v -> u."""
        return number(code)

    def arc(self, v: int, u: int) -> Weight:
        """The coefficients of c_u in the T_s c_v."""
        return self.decoded(v, u, self.codes.mu(u, v))

    def edge(self, u: int, v: int) -> Weight:
        """One weight for an edge: mu(u, v), or mu(v, u) if that is 0."""
        return self.arc(v, u) or self.arc(u, v)

    def heaviest(self, most: int) -> list[tuple[int, int, Weight]]:
        """The ``most`` edges of greatest weight, with their vertices counted from 1."""
        return [(u, v, number(mu)) for u, v, mu in self.codes.heaviest(most)]

    def counts(self) -> Counter[Weight]:
        """How many edges have each weight."""
        return Counter({number(mu): count for mu, count in self.codes.counts().items()})

    def entries(self, s: int, value: Callable[[Laurent], object]) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The columns, rows and values of T_s off its diagonal. Some may be 0. A number is its own ``value``."""
        return self.codes.arcs((self.masks >> s & 1).astype(np.int8))
