"""The grammar of a shape that is given as text.

    shape = side, or side / side, or [[side], [side]] as Sage writes a skew partition
    side  = parts, with any brackets round them
    part  = a number, or number^count, or number^{count}

A comma, a semicolon, a plus or a space stands between two parts. Books also write a side *compactly*, with one digit
for each part: (21^2) for (2,1,1). That reading is never taken, but it is found here so that it can be offered.
"""

import re
from itertools import pairwise

from wgexplorer.core.errors import InputError
from wgexplorer.core.support.parsing import plain
from wgexplorer.core.support.scanning import require_ordinary_digits
from wgexplorer.core.support.wording import quoted

HOW = "Write the lengths of the rows, like 3,3,1"

Run = tuple[int, int]
"""A part, and how many times it stands there."""

_LIST = r"[(\[][^()\[\]/]*[)\]]"
_PAIR = re.compile(rf"[(\[]\s*({_LIST})\s*,\s*({_LIST})\s*[)\]]")
_POWER = re.compile(r"\^\s*(?:\{(?=\s*[0-9]+\s*\}|[^}]*$))?\s*([0-9]+)(?:\s*\})?")
_COMPACT_PART = re.compile(r"([1-9])(?:\s*\^\s*(?:\{\s*([1-9][0-9]?)\s*\}|([2-9]))\s*)?")
_AROUND = "()[]{} \t\n"


def sides_of(text: str) -> list[str]:
    """The text of the outer partition, and that of the inner one if there is one."""
    require_ordinary_digits(text, HOW)
    typed = re.sub(r"\\(?=[{}])", "", plain(text))
    if pair := _PAIR.fullmatch(typed):
        return list(pair.groups())
    sides = [" ".join(side.split()) for side in re.split(r"/|\\setminus", typed)]
    if len(sides) > 2:
        raise InputError(f"{quoted(text)} has more than one slash. A skew shape looks like 4,3,1/2,1.")
    return sides


def runs_of(side: str) -> list[Run]:
    """The parts of one side.

    >>> runs_of("(3^{2}, 1)")
    [(3, 2), (1, 1)]
    """
    if side.isdecimal() and could_be_rows(side):
        raise InputError(
            f"{side} could be several rows or one. Write {','.join(side)} for several, or ({side},) for one."
        )
    inside = _POWER.sub(r"^\1 ", side).replace(" ^", "^").strip(_AROUND)
    if re.search(r"(^|[,;+])\s*[,;+]", inside):
        raise InputError(f"{quoted(side)} has a part missing between two separators. {HOW}.")
    runs = []
    for token in re.findall(r"[^\s,;+]+", inside):
        match = re.fullmatch(r"((?:-(?!0))?\d+)(?:\^([0-9]+))?", token)
        if not match:
            raise InputError(f"{quoted(token)} is not a whole number. {HOW}.")
        runs.append((int(match[1]), int(match[2] or 1)))
    return runs


def could_be_rows(digits: str) -> bool:
    """Whether the digits of a number are the parts of a partition, as those of 331 are."""
    return bool(re.fullmatch("[1-9]{2,}", digits)) and list(digits) == sorted(digits, reverse=True)


def compact_parts(side: str) -> list[int] | None:
    """The parts of a side that is written compactly, or None if nobody would write a partition so.

    Whoever writes a power gathers all the equal parts in it. So 11^2 is not a way to write (1,1,1).

    >>> compact_parts("(21^2)"), compact_parts("(3^21)"), compact_parts("(11^2)"), compact_parts("(12)")
    ([2, 1, 1], [3, 3, 1], None, None)
    """
    inside = side.lstrip(_AROUND)
    found, position = [], 0
    while match := _COMPACT_PART.match(inside, position):
        found.append((int(match[1]), int(match[2] or match[3] or 1)))
        position = match.end()
    if not found or inside[position:].strip(_AROUND):
        return None
    if any(a < b or a == b and max(m, n) > 1 for (a, m), (b, n) in pairwise(found)):
        return None
    return [part for part, count in found for _ in range(count)]
