"""What every polynomial of one of Deodhar's modules costs, so that a table is refused before it starts."""

import numpy as np

from wgexplorer.core.engines.dispatch import work_of
from wgexplorer.core.engines.one_polynomial import is_signed
from wgexplorer.core.ideals.ideal import Ideal
from wgexplorer.core.support.limits import BROWSER_WORK, require_browser_work, require_vertices
from wgexplorer.core.support.memory import require_memory

TABLE_VERTICES = 60_000
"""E6 fits, with its 466 million pairs."""

SLOW_TABLE_VERTICES = 15_000
"""For an infinite group, in which far more of the polynomials differ, and for a signed module, in plain Python."""

_WORK_PER_STEP = 20
_BYTES_PER_NUMBER = 8  # 4, and as many again while the store is moved to a larger one


def steps_of(ideal: Ideal) -> float:
    """About how many steps ``one_polynomial.PlainRows`` takes for every row."""
    return work_of(ideal) / _WORK_PER_STEP


def require_table_vertices(name: str, count: int, most: int = TABLE_VERTICES) -> None:
    """Refuse a table by its number of elements, which may be known before they are listed."""
    way_out = "Give a smaller max_length, take a parabolic quotient, find single polynomials with wg.kl_polynomial"
    require_vertices(f"The table of {name}", count, way_out, most)


def require_table(ideal: Ideal) -> None:
    """Refuse a table that would take too long, or whose rows would not fit in memory."""
    is_slow = not ideal.group.is_finite or is_signed(ideal)
    require_table_vertices(ideal.name, len(ideal), SLOW_TABLE_VERTICES if is_slow else TABLE_VERTICES)
    what = f"the table of {ideal.name}"
    require_browser_work(what, work_of(ideal), BROWSER_WORK)
    descent_sets, from_end = np.unique(ideal.masks[::-1], return_index=True)
    numbers = int((len(ideal) - from_end).sum(dtype=np.int64))  # for each descent set, where it takes each vertex
    require_memory(what, _BYTES_PER_NUMBER * numbers)  # first, because the next sum is as much work as this is memory
    numbers += sum(_row_entries(ideal.masks, descents) for descents in descent_sets)
    require_memory(what, _BYTES_PER_NUMBER * numbers)


def _row_entries(masks: np.ndarray, descents: int) -> int:
    """The pairs (y, w) in which w has just these descents, and y has them too and comes no later."""
    extremal = masks[masks & descents == descents]
    return int((np.flatnonzero(extremal == descents) + 1).sum(dtype=np.int64))
