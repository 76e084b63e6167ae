"""Matrices as the user gets them: in sympy, and only up to a size that sympy can hold."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING

from wgexplorer.core.errors import TooLarge
from wgexplorer.core.storage.polynomials import Vector, to_sympy
from wgexplorer.core.support.limits import DENSE_MATRIX_ROWS, SPARSE_MATRIX_ROWS
from wgexplorer.core.support.progress import report

if TYPE_CHECKING:
    import sympy


def require_matrix(size: int, dense: bool = False) -> None:
    most = DENSE_MATRIX_ROWS if dense else SPARSE_MATRIX_ROWS
    if size > most:
        raise TooLarge(
            f"A sympy matrix of {size:,} rows is past the limit of {most:,}. "
            "G.arcs() and B.q(y, w) give the entries at any size."
        )


def sympy_matrix(size: int, column: Callable[[int], Vector], shift: int = 0) -> sympy.Matrix:
    """The matrix with these columns, times q^shift. They are asked for once each, in order."""
    return matrix_of_columns(size, lambda v: {u: to_sympy(p, shift) for u, p in column(v).items() if p})


def matrix_of_columns(size: int, column: Callable[[int], Mapping[int, sympy.Expr]]) -> sympy.Matrix:
    """The same, from the entries other than 0 as sympy has them."""
    from sympy.polys.domains import EXRAW, ZZ
    from sympy.polys.matrices import DomainMatrix

    require_matrix(size)
    rows: dict[int, dict[int, sympy.Expr]] = {}
    for v in range(size):
        report("Writing the matrix", v / size)
        for u, entry in column(v).items():
            rows.setdefault(u, {})[v] = entry
    # sympy.Matrix(...) would visit every zero. This gives the same class, with the domain that it would choose.
    matrix = DomainMatrix(rows, (size, size), EXRAW)
    if all(a.is_Integer for row in rows.values() for a in row.values()):
        matrix = matrix.convert_to(ZZ)
    return matrix.to_Matrix()
