"""The ring Z[q, 1/q] of the algebra's coefficients. Neither the integers nor the powers are bounded."""

from __future__ import annotations

import sys
from collections import Counter
from collections.abc import Iterable
from functools import lru_cache
from numbers import Integral, Number

from wgexplorer.core.errors import InputError
from wgexplorer.core.storage.polynomials import Packing, Poly, symbol
from wgexplorer.core.storage.weights import Laurent
from wgexplorer.core.support.wording import quoted


def total(terms: Iterable[tuple[int, int]]) -> Laurent:
    """The sum of some pairs (power, coefficient)."""
    found: Counter[int] = Counter()
    for power, coefficient in terms:
        found[power] += coefficient
    return tuple(sorted((power, a) for power, a in found.items() if a))


def times(p: Laurent, r: Laurent) -> Laurent:
    return total((j + k, a * b) for j, a in p for k, b in r)


@lru_cache(maxsize=1 << 14)
def bar(p: Laurent, sign: int = 1) -> Laurent:
    """p(1/q), times a sign."""
    return tuple((-power, sign * a) for power, a in reversed(p))


def norm(p: Laurent) -> int:
    return sum(abs(a) for _, a in p)


def inverse(p: Laurent) -> Laurent | None:
    """1/p, or None if that is not a Laurent polynomial."""
    return bar(p) if norm(p) == 1 else None


def pack(p: Laurent, packing: Packing, shift: int) -> Poly:
    """q^shift p, which must have no negative power."""
    return sum(packing.monomial(power + shift, a) for power, a in p)


def unpack(p: Poly, packing: Packing, shift: int) -> Laurent:
    """p / q^shift."""
    return tuple((power, a) for power, a in enumerate(packing.coefficients(p), -shift) if a)


def read_scalar(given: object) -> Laurent | None:
    """An integer, or a sympy expression in ``wg.q``. None for what is no kind of number."""
    if isinstance(given, Integral):
        return total([(0, int(given))])
    if "sympy" in sys.modules and isinstance(given, sys.modules["sympy"].Expr):
        q = symbol()
        for attempt in (given.expand, lambda: given.cancel().expand()):  # the second is slow, and is for quotients
            terms = [term.as_coeff_exponent(q) for term in sys.modules["sympy"].Add.make_args(attempt())]
            if all(a.is_Integer and power.is_Integer for a, power in terms):
                return total((int(power), int(a)) for a, power in terms)
    elif not isinstance(given, Number):
        return None
    raise InputError(
        f"{quoted(given)} cannot be a coefficient. Give an integer, or a polynomial in wg.q and 1/wg.q whose "
        "coefficients are integers."
    )
