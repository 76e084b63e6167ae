"""A table of Kazhdan-Lusztig polynomials as CSV, written one w at a time. docs/formats.md describes the columns.

A spreadsheet takes 121 or 1,1 for a number, (1) for a negative one and 1-2-3 for a date, whether or not it is quoted.
So a word has its letters, the identity is e, and a list has square brackets.
"""

import os
import shutil
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

import numpy as np

from wgexplorer.core.errors import InputError, TooLarge
from wgexplorer.core.hecke.table import Column, KLTable
from wgexplorer.core.ideals.ideal import Ideal
from wgexplorer.core.support import limits
from wgexplorer.core.support.memory import require_memory
from wgexplorer.core.support.progress import reporting
from wgexplorer.core.support.wording import quoted
from wgexplorer.formats.common.files import PathLike, as_path, require_writable, write_file

_SHORTEST_END = len('0,"[1]"\n')


def _listed(numbers: Iterable[int]) -> str:
    return f'"{list(numbers)}"'


def _facts(ideal: Ideal) -> dict[str, np.ndarray]:
    """The fields that are written of both y and w, each with its comma, by what follows y or w in their heading."""
    facts: dict[str, Iterable[object]] = {"": map(ideal.label, ideal)}
    if ideal.group.is_symmetric:
        facts["_permutation"] = (_listed(ideal.permutation(v)) for v in ideal)
    facts["_length"] = ideal.lengths.tolist()
    return {name: np.array([f"{value}," for value in values], object) for name, values in facts.items()}


def _rows(column: Column, facts: dict[str, np.ndarray], lengths: np.ndarray) -> bytes:
    """mu is the coefficient of q^((l(w) - l(y) - 1) / 2), and no polynomial has a higher term."""
    different, places = column.polynomials()
    fields = np.empty((len(places), 2 * len(facts) + 2), object)
    for i, texts in enumerate(facts.values()):
        fields[:, 2 * i], fields[:, 2 * i + 1] = texts[column.below], texts[column.w]
    degrees = np.array([len(terms) - 1 for terms in different], np.int64)[places]
    fields[:, -2] = "0,"
    for row in np.flatnonzero(2 * degrees + 1 == lengths[column.w] - lengths[column.below]).tolist():
        fields[row, -2] = f"{different[places[row]][-1]},"
    fields[:, -1] = np.array([_listed(terms) + "\n" for terms in different], object)[places]
    return "".join(fields.ravel().tolist()).encode()


def _pieces(table: KLTable, facts: dict[str, np.ndarray]) -> Iterator[bytes]:
    yield ("".join(f"y{name},w{name}," for name in facts) + "mu,coefficients\n").encode()
    for column in table.columns("Writing the table"):
        yield _rows(column, facts, table.ideal.lengths)


def table_pieces(table: KLTable) -> Iterator[bytes]:
    """The content of the file that ``save_table`` would write: the heading, and then the rows of each w."""
    return _pieces(table, _facts(table.ideal))


def csv_path(path: PathLike) -> Path:
    """The path, once it is known to take a table."""
    path = as_path(path)
    require_writable(path)
    if path.suffix.lower() != ".csv":
        raise InputError(f"A table is saved as CSV, and {quoted(path.name)} does not end in .csv. Give such a name.")
    return path


def save_table(table: KLTable, path: PathLike) -> None:
    """A save that fails or is cancelled leaves the old file whole."""
    path = csv_path(path)
    with reporting(table.progress):
        facts = _facts(table.ideal)
        _require_room(table, facts, path)
        write_file(path, _pieces(table, facts))


def _require_room(table: KLTable, facts: dict[str, np.ndarray], path: Path) -> None:
    """Refuse a file that would be too large even if every polynomial were 1. A browser keeps its files in memory."""
    widths = sum(np.array([len(text) for text in texts], np.int64) for texts in facts.values()) + _SHORTEST_END // 2
    free = _free_bytes(path)
    if int(np.sum(widths)) * (len(table.ideal) + 1) <= free:  # there is room for all pairs, so none need be counted
        return
    needed = int(table.appearances @ widths)
    if limits.in_browser:
        require_memory(f"the file of the table of {table.ideal.name}", needed)
    elif needed > free:
        fewer = "" if table.nontrivial else "keep only the nontrivial polynomials, "
        raise TooLarge(
            f"The {len(table):,} rows of this table take at least {needed / 1e9:.2f} GB, and {free / 1e9:.2f} GB is "
            f"free for {path}. Give a smaller max_length, {fewer}or choose another disk."
        )


def _free_bytes(path: Path) -> float:
    if limits.in_browser:
        return limits.BROWSER_BYTES
    with suppress(AttributeError, OSError):  # not every system says
        if path.is_file() or not path.exists():  # a pipe takes any amount
            usage = shutil.disk_usage(os.path.dirname(os.path.realpath(path)))
            return usage.free if usage.total else np.inf
    return np.inf
