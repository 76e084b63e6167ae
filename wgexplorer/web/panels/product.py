"""The folded box of a whole group's Vertex tab, which takes x and shows c_x c_w."""

from wgexplorer.core.hecke.equations import Term, fold
from wgexplorer.core.storage.weights import shifted_down
from wgexplorer.drawing.figure import Figure
from wgexplorer.drawing.product import Product, Summand, can_multiply
from wgexplorer.web import typeset
from wgexplorer.web.controls import ask, more, text_box
from wgexplorer.web.typeset import math, prose

_PLACES = {
    True: "in the left cell of $w$",
    False: "beyond the left cell of $w$",
    None: "in left cells that this piece does not settle",
}


def product_box(figure: Figure, w: int, most: int, is_live: bool) -> str:
    """A saved page has no box to type in, and shows only a product that was asked for."""
    found = figure.product
    if not can_multiply(figure.graph) or not (is_live or found):
        return ""
    if is_live:
        box = text_box("x", figure.times or "", "a word, such as s1 s2", ask("multiply", vertex=w), "x")
        factor = f"<label>{math('x')} = {box}</label>"
    else:
        factor = f"{math('x')} = {typeset.word(found.x.word)}" if found else ""
    title = prose(f"Multiply: $c_{{x}}c_{{{w}}}$")
    return (
        f'<details class="wg-product"{" open" * bool(figure.times)}><summary>{title}</summary>'
        f"<p>{factor}</p>{_sum(found, most) if found else ''}</details>"
    )


def _sum(product: Product, most: int) -> str:
    """A line for the terms in the cell of w, one for those beyond it, and one for those that are not placed."""
    rows = ""
    for stays, reason in _PLACES.items():
        if terms := [_term(term, term.vertex) for term in product.terms if term.stays is stays and term.vertex]:
            right = typeset.terms(fold(terms, len(terms), most), continues=bool(rows))
            rows += typeset.line(*_sides(product, right, bool(rows)), reason)
    if cut := [term for term in product.terms if not term.vertex]:
        right = " ".join(_named(term, continues=bool(rows or i)) for i, term in enumerate(cut[:most]))
        rows += typeset.line(*_sides(product, right + more(len(cut) - most), bool(rows)), "beyond the cut")
    return f'<div class="wg-equations">{rows}</div>'


def _sides(product: Product, right: str, continues: bool) -> tuple[str, str]:
    return ("", right) if continues else (typeset.inner(f"c_{{x}}c_{{{product.w}}}"), f"=\u00a0{right}")


def _term(term: Summand, vertex: int) -> Term:
    coefficient, shift = shifted_down(term.coefficient)
    return Term(coefficient, vertex, shift=shift)


def _named(term: Summand, continues: bool) -> str:
    """A term that is no vertex has no number, so it is named by its word."""
    sign, factor = _term(term, 0).factor
    sign = f"{sign} " if continues else sign.strip("+")
    return f"{typeset.inner(f'{sign}{factor}c')}({typeset.word(term.word)})"
