"""c_x c_w for the chosen vertex w of a whole group, and where its terms lie in the graph."""

from typing import NamedTuple

from wgexplorer.core.algebra.matrices import algebra_of
from wgexplorer.core.algebra.writing import in_order
from wgexplorer.core.coxeter.group import Element
from wgexplorer.core.errors import InputError
from wgexplorer.core.graphs.graph import WGraph
from wgexplorer.core.storage.weights import Laurent
from wgexplorer.core.support.wording import Word, counted


class Summand(NamedTuple):
    """One term of the product."""

    coefficient: Laurent
    word: Word
    vertex: int | None  # None beyond the cut
    stays: bool | None  # whether it lies in the left cell of w. None where a group that is cut off leaves that open


class Product(NamedTuple):
    x: Element
    w: int
    terms: list[Summand]

    @property
    def vertices(self) -> list[int]:
        return [term.vertex for term in self.terms if term.vertex]

    def caption(self, drawn: int) -> str:
        """For a picture that has this many of its terms."""
        total, name = len(self.terms), f"the product for x = {self.x} and w = vertex {self.w:,}"
        if drawn == total:
            return f"The one term of {name} is lit." if total == 1 else f"The {total:,} terms of {name} are lit."
        return f"Of the {counted(total, 'term')} of {name}, this picture has {f'{drawn:,}, lit' if drawn else 'none'}."


def can_multiply(graph: WGraph) -> bool:
    """Whether the vertices are the basis of the Hecke algebra itself, or the beginning of it."""
    return graph.ideal is not None and graph.ideal.is_whole_group


def read_factor(graph: WGraph, x: object) -> Element:
    if not can_multiply(graph):
        raise InputError(f"Only the c_w of a whole group can be multiplied, and this is {graph.name}. Leave times out.")
    return graph.group.element(x)  # type: ignore[arg-type]


def product(graph: WGraph, x: Element, w: int, side: str) -> Product:
    """In a group that is cut off, only the settled cells are known to be true, and only if ``side`` shows them."""
    H, is_known = algebra_of(graph), not graph.cut_off or side == "settled"
    cells = graph.decomposition("settled" if graph.cut_off else "left").index if is_known else None
    terms = []
    for word, coefficient in in_order((H.C(x) * H.C(graph.element(w))).sum):
        v = graph.labels.find(Element(graph.group, word))
        stays = None
        if v is not None and cells is not None and min(cells[v], cells[w - 1]) >= 0:
            stays = bool(cells[v] == cells[w - 1])
        terms.append(Summand(coefficient, word, None if v is None else v + 1, stays))
    return Product(x, w, terms)
