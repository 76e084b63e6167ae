"""Polynomials in q with integer coefficients, each packed into one Python integer: its value at q = 2^WIDTH.

Sums, differences and products of polynomials are then ``+``, ``-`` and ``*``, which is what makes the recursion quick
in plain Python, and a small integer is a constant polynomial. Every other operation has a name here, and only the
innermost loops of engines/one_polynomial.py and algebra/acting.py shift for themselves.

The coefficients can be read back as long as they fit their WIDTH bits. Every polynomial that is kept passes through
``checked``, which holds its coefficients under 2^32. That leaves room for a sum of 2^31 products of them, so
nothing overflows unseen.
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache, lru_cache
from typing import TYPE_CHECKING

from wgexplorer.core.errors import TooLarge

if TYPE_CHECKING:
    import sympy

WIDTH = 96
Q = 1 << WIDTH

Poly = int
Vector = dict[int, Poly]
"""A coefficient for each of some vertices, counted from 0."""


class NumberTooLarge(TooLarge, OverflowError):
    """A coefficient or a weight is larger than the method in use can hold."""

    def __str__(self) -> str:
        return f"{self.args[0]} Choose a smaller ideal: shorter words, a smaller max_length or a smaller shape."


class Packing:
    """Polynomials with ``width`` bits to a coefficient. Those of different widths must not meet."""

    def __init__(self, width: int) -> None:
        self.width, self._half, self._lowest = width, 1 << (width - 1), (1 << width) - 1
        self.checked = lru_cache(maxsize=1 << 16)(self._checked)

    def monomial(self, power: int, coefficient: int = 1) -> Poly:
        """coefficient times q^power. The coefficient may itself be a polynomial."""
        return coefficient << self.width * power

    def times_q(self, p: Poly) -> Poly:
        return p << self.width

    def over_q(self, p: Poly) -> Poly:
        """(p - p(0)) / q, which is p / q when p has no constant term.

        >>> coefficients(over_q(packed([-5, -1, 2])))
        [-1, 2]
        """
        return (p + self._half) >> self.width

    def from_power(self, p: Poly, power: int) -> Poly:
        """The terms of p from q^power up, divided by q^power."""
        return (p + (1 << self.width * power >> 1)) >> self.width * power

    def constant_term(self, p: Poly) -> int:
        return ((p & self._lowest) ^ self._half) - self._half

    def coefficients(self, p: Poly) -> list[int]:
        """The constant term first.

        >>> coefficients(2 - monomial(2))
        [2, 0, -1]
        """
        if (terms := p.bit_length() // self.width) > 16:  # taking off one at a time would cost their square
            if zeros := ((p & -p).bit_length() - 1) // self.width:
                return [0] * zeros + self.coefficients(self.from_power(p, zeros))
            upper = self.from_power(p, terms // 2)
            lower = self.coefficients(p - self.monomial(terms // 2, upper))
            return lower + [0] * (terms // 2 - len(lower)) + self.coefficients(upper)
        found = []
        while p:
            found.append(self.constant_term(p))
            p = (p + self._half) >> self.width
        return found

    def _checked(self, p: Poly) -> Poly:
        """``p`` itself, once each coefficient is known to fill at most a third of its bits."""
        if max(map(abs, self.coefficients(p)), default=0) >> (bits := self.width // 3):
            raise NumberTooLarge(
                f"A coefficient has reached 2^{bits}, which is more than wgexplorer's polynomials can hold."
            )
        return p

    def tidy(self, vector: Vector) -> Vector:
        """The non-zero coefficients, checked and shared with their equals, with the latest vertex first."""
        checked = self.checked
        return {y: checked(p) for y in sorted(vector, reverse=True) if (p := vector[y])}


USUAL = Packing(WIDTH)
monomial, times_q, over_q, constant_term = USUAL.monomial, USUAL.times_q, USUAL.over_q, USUAL.constant_term
coefficients, checked, tidy = USUAL.coefficients, USUAL.checked, USUAL.tidy


def WidePacking(coefficient_bits: int) -> Packing:
    """The packing whose checked coefficients have this many bits."""
    return Packing(3 * coefficient_bits)


def bar(p: Poly, shift: int) -> Poly:
    """q^shift p(1/q), where ``shift`` is at least the degree of p.

    >>> coefficients(bar(packed([1, 2]), 3))
    [0, 0, 2, 1]
    """
    terms = coefficients(p)
    return packed(terms[::-1]) << WIDTH * (shift + 1 - len(terms))


def sign_and_rest(p: Poly) -> tuple[int, Poly]:
    """1 or -1, as the leading coefficient is positive or negative, and p times that."""
    return (-1, -p) if p < 0 else (1, p)


def packed(terms: Iterable[int]) -> Poly:
    """The polynomial with these coefficients, the constant term first."""
    return sum(int(a) << (WIDTH * k) for k, a in enumerate(terms) if a)


@cache
def symbol() -> sympy.Symbol:
    """sympy's q."""
    import sympy

    return sympy.Symbol("q")


@lru_cache(maxsize=1 << 12)
def to_sympy(p: Poly, shift: int = 0) -> sympy.Expr:
    """q^shift p."""
    return terms_sympy(enumerate(coefficients(p), shift))


def terms_sympy(terms: Iterable[tuple[int, int]]) -> sympy.Expr:
    """The sum of some pairs (power, coefficient)."""
    import sympy

    return sympy.Add(*(a * symbol() ** k for k, a in terms if a))


def to_latex(p: Poly, shift: int = 0) -> str:
    """q^shift p, with the highest power first as in the paper.

    >>> to_latex(packed([0, -2, 0, 1])), to_latex(-1, shift=-1)
    ('q^{3}-2q', '-q^{-1}')
    """
    return terms_latex(enumerate(coefficients(p), shift))


def terms_latex(terms: Iterable[tuple[int, int]]) -> str:
    """The same for the pairs (power, coefficient), given with the lowest power first."""
    text = ""
    for k, a in reversed(list(terms)):
        if a:
            power = "" if k == 0 else "q" if k == 1 else f"q^{{{k}}}"
            text += ("-" if a < 0 else "+") + (power if abs(a) == 1 and k else f"{abs(a)}{power}")
    return text.removeprefix("+") or "0"


def terms_code(terms: Iterable[tuple[int, int]]) -> str:
    """The same as Sage and sympy read it.

    >>> terms_code([(-3, -2), (1, 1)])
    'q - 2/q**3'
    """
    texts = []
    for k, a in reversed(list(terms)):
        power = "q" if abs(k) == 1 else f"q**{abs(k)}"
        factor = {1: "", -1: "-"}.get(a, f"{a}*")
        if a:
            texts.append(factor + power if k > 0 else f"{a}/{power}" if k else str(a))
    return " + ".join(texts).replace("+ -", "- ") or "0"
