"""The entries of the matrix of T_s or of T_w, and their spellings. It needs no sympy, which is slow to load."""

from functools import cache
from typing import NamedTuple

from wgexplorer.core.algebra.matrices import algebra_of, columns
from wgexplorer.core.algebra.modules import ImagesModule
from wgexplorer.core.coxeter.group import Element
from wgexplorer.core.errors import InputError
from wgexplorer.core.hecke import seminormal
from wgexplorer.core.storage import weights
from wgexplorer.core.storage.matrices import require_matrix
from wgexplorer.core.storage.polynomials import Poly, coefficients, monomial, terms_code, to_latex
from wgexplorer.core.support.progress import report
from wgexplorer.core.support.wording import quoted
from wgexplorer.drawing.figure import Figure
from wgexplorer.web.typeset import polynomial


class Entry(NamedTuple):
    """q^shift top / bottom, in lowest terms."""

    top: Poly
    shift: int = 0
    bottom: Poly = 1

    def at_one(self) -> "Entry":
        return Entry(sum(coefficients(self.top)), 0, sum(coefficients(self.bottom)))

    def html(self) -> str:
        top = polynomial(self.top, self.shift)
        return top if self.bottom == 1 else f'<span class="wg-fraction">{top}{polynomial(self.bottom)}</span>'

    def latex(self) -> str:
        top = to_latex(self.top, self.shift)
        return top if self.bottom == 1 else f"\\frac{{{top}}}{{{to_latex(self.bottom)}}}"

    def code(self) -> str:
        """As Sage and sympy read it.

        >>> Entry(-2, -3).code(), Entry(1, 0, 2).code()
        ('-2/q**3', '1/2')
        """
        top, bottom = _code(self.top, self.shift), _code(self.bottom, 0)
        return top if self.bottom == 1 else "/".join(f"({part})" if " " in part else part for part in (top, bottom))


def _code(p: Poly, shift: int) -> str:
    return terms_code(enumerate(coefficients(p), shift))


def _quotient(top: Poly, bottom: Poly) -> Entry:
    return Entry(top, -1) if bottom == monomial(1) else Entry(top, 0, bottom)


def entries_of(figure: Figure, s: int | Element, basis: str, at_one: bool) -> dict[tuple[int, int], Entry]:
    """Those that are not 0, by their row and column, counted from 0. Column v is the image of basis vector v."""
    graph, module = figure.graph, figure.basis
    require_matrix(len(graph))
    if module and basis not in module.bases:
        raise InputError(f"There is no basis {quoted(basis)} here. Choose from {', '.join(module.bases)}.")
    if isinstance(s, Element):
        return _entries_of_element(figure, s, basis, at_one)
    index, found = graph.acting(s), dict[tuple[int, int], Entry]()
    for v in range(len(graph)):
        report("Writing the matrix", v / len(graph))
        if module and basis == "seminormal":
            column = {u: _quotient(*x) for u, x in seminormal.fractions(module.ideal, index, v).items()}
        else:
            image = module.standard.image if module and basis == "standard" else graph.image
            column = {u: Entry(p, -graph.parameters[index]) for u, p in image(index, v).items()}
        found |= {(u, v): entry.at_one() if at_one else entry for u, entry in column.items()}
    return {place: entry for place, entry in found.items() if entry.top}


def _entries_of_element(figure: Figure, w: Element, basis: str, at_one: bool) -> dict[tuple[int, int], Entry]:
    """In the W-graph basis or the standard one."""
    graph, module = figure.graph, None
    if figure.basis and basis == "standard":
        module = ImagesModule(graph.parameters, len(graph), figure.basis.standard.image)
    entry = cache(lambda p: Entry(weights.at_one(p)) if at_one else Entry(*weights.shifted_down(p)))
    images = columns(graph, algebra_of(graph).T(w), module)
    return {(u, v): found for v, image in enumerate(images) for u, p in image.items() if (found := entry(p)).top}
