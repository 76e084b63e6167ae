"""Section 8: every Kazhdan-Lusztig polynomial of a group, or every one of Deodhar's, one w at a time.

The polynomials are those of kazhdan_lusztig.py, and come from engines/one_polynomial.py. That engine keeps what its
recursion needs, which is a number for each pair (y, w) in which y has every descent of w. The table keeps no pair.
"""

from __future__ import annotations

from collections.abc import Generator, Iterator
from contextvars import copy_context
from functools import cached_property, cmp_to_key, lru_cache
from itertools import chain, repeat
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from wgexplorer.core.coxeter.group import CoxeterGroup, Element, GroupLike
from wgexplorer.core.engines.one_polynomial import Module, is_signed
from wgexplorer.core.engines.table_cost import require_table, require_table_vertices, steps_of
from wgexplorer.core.errors import InputError
from wgexplorer.core.graphs.graph import WGraph
from wgexplorer.core.ideals.constructions import regular
from wgexplorer.core.ideals.ideal import Ideal, Table
from wgexplorer.core.storage.numbered import kept
from wgexplorer.core.storage.polynomials import symbol
from wgexplorer.core.support.internals import HasInternals
from wgexplorer.core.support.progress import Listener, as_one_stage, report, reporting
from wgexplorer.core.support.wording import counted, quoted

if TYPE_CHECKING:
    from collections.abc import Callable
    from os import PathLike

    import sympy

    Entry = tuple[Element, Element, sympy.Expr]

_KEPT_EXPRESSIONS = 1 << 16
_WAY_OUT = "Give a group, or an ideal of wg.regular or wg.parabolic."


def kl_table(
    x: GroupLike | Ideal | WGraph,
    max_length: int | None = None,
    nontrivial: bool = False,
    progress: Listener | bool | None = None,
) -> KLTable:
    """Every Kazhdan-Lusztig polynomial of a group, or every one of Deodhar's parabolic polynomials.

    The polynomials are found as the table is read or saved, so it may have more pairs than memory could hold.

    Parameters
    ----------
    x : CoxeterGroup, str, matrix, Ideal or WGraph
        A group; or an ideal of ``wg.regular`` or ``wg.parabolic``; or the graph of one, with equal parameters.
        ``wg.parabolic(W, K)`` gives Deodhar's case u = q, and ``wg.parabolic(W, K, J=K)`` his u = -1.
    max_length : int, optional
        With a group, keep only the elements up to this length. An infinite group needs it.
    nontrivial : bool
        Whether to leave out the pairs whose polynomial is 1.
    progress : bool or function, optional
        Whether to show a bar, or a function of (stage, fraction) to call. By default long work shows a bar.

    Returns
    -------
    KLTable

    Raises
    ------
    TooLarge
        If the work would pass ``wg.limits.vertices``, or would not fit in memory.

    See Also
    --------
    kl_polynomial : one polynomial, also in a group that is too large to list.

    Examples
    --------
    >>> import wgexplorer as wg
    >>> len(wg.kl_table("A3"))
    213
    >>> list(wg.kl_table("A3", max_length=4, nontrivial=True))
    [(e, s2s1s3s2, q + 1), (s2, s2s1s3s2, q + 1)]
    """
    if not isinstance(nontrivial, bool | np.bool_):
        raise InputError(f"nontrivial is {quoted(nontrivial)}. Give True or False.")
    with reporting(progress):
        ideal = _deodhar_ideal(x, max_length)
        require_table(ideal)
    return KLTable(ideal, bool(nontrivial), progress)


def _deodhar_ideal(x: GroupLike | Ideal | WGraph, max_length: int | None) -> Ideal:
    if not isinstance(x, Ideal | WGraph):
        group = CoxeterGroup(x)
        if max_length is None and group.is_finite:
            require_table_vertices(str(group), int(group.order))
        return regular(group, max_length)
    if max_length is not None:
        raise InputError("max_length goes with a group. To cut an ideal off, give it to wg.regular or wg.parabolic.")
    if isinstance(x, WGraph) and x.unequal:
        raise InputError(
            "A table needs equal parameters, and this graph has unequal ones. Give its group for equal parameters, "
            "or find single polynomials with wg.kl_polynomial(W, y, w, parameters=...)."
        )
    ideal = x.ideal if isinstance(x, WGraph) else x
    if ideal is None:
        raise InputError(f"A table needs an ideal, and {quoted(x.name)} is a graph that has none. {_WAY_OUT}")
    if not ideal.is_deodhar:
        raise InputError(
            f"A table is made of a whole group or of a D_K, and this is {ideal.name}. {_WAY_OUT} "
            "For the polynomials of any other ideal, use wg.basis(I).p(y, w)."
        )
    return ideal


class Column(NamedTuple):
    """The pairs of a table that have one w. Vertices count from 0."""

    w: int
    below: np.ndarray  # each y, in order
    numbers: np.ndarray  # a number for each P_{y,w}
    coefficients: Callable[[int], list[int]]  # of the polynomial with a number, the constant term first

    def polynomials(self) -> tuple[list[tuple[int, ...]], np.ndarray]:
        """The coefficients of each different polynomial, and for each y the place of its own among them."""
        different, places = np.unique(self.numbers, return_inverse=True)
        return [tuple(self.coefficients(p)) for p in different.tolist()], places


@kept
def _module(ideal: Ideal) -> Module:
    return Module(Table(ideal.moves, ideal.masks, ideal.lengths), steps_of(ideal), is_signed(ideal))


class KLTable(HasInternals):
    """The polynomials of a group or of a D_K, made by ``wg.kl_table``.

    Iterating gives (y, w, P) for each pair whose polynomial is not 0: two ``Element``s, and what ``wg.kl_polynomial``
    gives for them. The pairs come by w and then by y, each by length and then by least reduced word. ``len`` is their
    number, which is known only once every polynomial has been found.

    Attributes
    ----------
    ideal : Ideal
        The elements.
    nontrivial : bool
        Whether the pairs whose polynomial is 1 are left out.

    Examples
    --------
    >>> import wgexplorer as wg
    >>> list(wg.kl_table("A1"))
    [(e, e, 1), (e, s1, 1), (s1, s1, 1)]
    """

    _internals = ("columns", "appearances", "progress")

    def __init__(self, ideal: Ideal, nontrivial: bool, progress: Listener | bool | None) -> None:
        self.ideal, self.nontrivial, self.progress = ideal, nontrivial, progress

    def columns(self, stage: str) -> Iterator[Column]:
        """One for each w, even if it has no pair. Progress goes to whoever is listening."""
        module, size = _module(self.ideal), len(self.ideal)
        module.column(0)  # this loads any compiled code, which has reports of its own
        for w in range(size):
            report(stage, fraction := (w / size) ** 2)
            with as_one_stage(stage, fraction):
                numbers, coefficients = module.column(w)
            is_listed = numbers != 0
            if self.nontrivial:
                is_listed &= numbers != numbers[w]  # P_{w,w} = 1
            below = np.flatnonzero(is_listed)
            yield Column(w, below, numbers[below], coefficients)

    @cached_property
    def appearances(self) -> np.ndarray:
        """How often each vertex is the y or the w of a pair."""
        counts = np.zeros(len(self.ideal), np.int64)
        with reporting(self.progress):
            for column in self.columns("Counting the pairs"):
                counts[column.below] += 1
                counts[column.w] += len(column.below)
        return counts

    def __len__(self) -> int:
        return int(self.appearances.sum()) // 2

    def __iter__(self) -> Iterator[Entry]:
        return chain.from_iterable(_in_its_own_context(self._entries_by_column()))

    def _entries_by_column(self) -> Generator[Iterator[Entry], None, None]:
        elements, expression = np.empty(len(self.ideal), object), lru_cache(_KEPT_EXPRESSIONS)(_expression)
        with reporting(self.progress):
            for column in self.columns("Listing the polynomials"):
                elements[column.w] = w = self.ideal.element(column.w + 1)
                different, places = column.polynomials()
                expressions = np.fromiter(map(expression, different), object, len(different))
                yield zip(elements[column.below].tolist(), repeat(w), expressions[places].tolist())

    def save(self, path: str | PathLike[str]) -> None:
        """Write the table as CSV, with a row for each pair. If that fails, an old file of that name stays whole.

        Parameters
        ----------
        path : str or path
            The file, whose name ends in .csv.

        Raises
        ------
        TooLarge
            If the disk has no room for the file.

        Examples
        --------
        >>> import wgexplorer as wg
        >>> import pathlib, tempfile
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     wg.kl_table("A1").save(f"{folder}/p.csv")
        ...     print(pathlib.Path(folder, "p.csv").read_text(), end="")
        y,w,y_permutation,w_permutation,y_length,w_length,mu,coefficients
        e,e,"[1, 2]","[1, 2]",0,0,0,"[1]"
        e,s1,"[1, 2]","[2, 1]",0,1,1,"[1]"
        s1,s1,"[2, 1]","[2, 1]",1,1,0,"[1]"
        """
        from wgexplorer.formats.table_csv import save_table

        return save_table(self, path)

    def __repr__(self) -> str:
        which = "polynomials other than 1" if self.nontrivial else "polynomials"
        whose = "the Kazhdan-Lusztig" if self.ideal.is_whole_group else "Deodhar's"
        return f"<Table of {whose} {which} of {self.ideal.name}: {counted(len(self.ideal), 'element')}>"


def _in_its_own_context(batches: Generator[Iterator[Entry], None, None]) -> Iterator[Iterator[Entry]]:
    """A generator shares its caller's context, so its listener would also hear what the body of the loop reports."""
    context = copy_context()
    try:
        while (batch := context.run(next, batches, None)) is not None:
            yield batch
    finally:
        context.run(batches.close)


def _expression(terms: tuple[int, ...]) -> sympy.Expr:
    """The terms are put in sympy's own order, so the sum need not be evaluated. That would take four times as long."""
    import sympy

    summands = (_monomial(a, k) for k, a in enumerate(terms) if a)
    return sympy.Add(*sorted(summands, key=cmp_to_key(sympy.Basic.compare)), evaluate=False)


@lru_cache(maxsize=_KEPT_EXPRESSIONS)
def _monomial(a: int, k: int) -> sympy.Expr:
    return a * symbol() ** k
