"""Section 4: the matrix of an element of the Hecke algebra on a W-graph."""

from __future__ import annotations

from numbers import Number
from typing import TYPE_CHECKING, cast

from wgexplorer.core.algebra.acting import Column
from wgexplorer.core.algebra.algebra import HeckeAlgebra, HeckeElement
from wgexplorer.core.algebra.modules import GraphModule, Module
from wgexplorer.core.coxeter.group import WordLike
from wgexplorer.core.errors import InputError
from wgexplorer.core.graphs.graph import WGraph
from wgexplorer.core.storage.matrices import matrix_of_columns, require_matrix, sympy_matrix
from wgexplorer.core.storage.numbered import kept
from wgexplorer.core.storage.weights import ONE, laurent_sympy
from wgexplorer.core.support.progress import reporting

if TYPE_CHECKING:
    import sympy


@kept
def algebra_of(graph: WGraph) -> HeckeAlgebra:
    """The algebra that acts on a graph."""
    return HeckeAlgebra(graph.group, graph.parameters)


def matrix(graph: WGraph, x: int | WordLike | HeckeElement) -> sympy.Matrix:
    """``G.matrix``."""
    if isinstance(x, Number) or hasattr(x, "is_Integer") or getattr(x, "ndim", 1) == 0:
        s = graph.acting(cast(int, x))
        return sympy_matrix(len(graph), lambda v: graph.image(s, v), shift=-graph.parameters[s])
    with reporting():
        found = columns(graph, x if isinstance(x, HeckeElement) else algebra_of(graph).T(x))
        return matrix_of_columns(len(graph), lambda v: {u: laurent_sympy(p) for u, p in found[v].items()})


def columns(graph: WGraph, x: HeckeElement, module: Module | None = None) -> list[Column]:
    """The image of each c_v, with the vertices counted from 0. ``module`` is the graph's module in another basis."""
    if x.algebra != algebra_of(graph):
        raise InputError(
            f"This element lies in {x.algebra}, and what acts on {graph.name} is {algebra_of(graph)}. "
            "Make the element in wg.hecke(G.group, G.parameters)."
        )
    for s in sorted({s for w in x.sum for s in w}):
        graph.acting(s)
    require_matrix(len(graph))
    if graph.cut_off and any(len(w) > 1 for w in x.sum) and not graph.verify():
        raise InputError(
            "The graph is cut off, so the relations fail at its longest vertices, and only a generator has a matrix. "
            "Give one generator, or a graph that is not cut off."
        )
    module = module or GraphModule.of_weights(graph.parameters, graph.edge_weights)
    return x.algebra.arithmetic.acting(x.sum, x.basis).on(module, [{v: ONE} for v in range(len(graph))])
