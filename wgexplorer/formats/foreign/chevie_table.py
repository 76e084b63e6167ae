"""CHEVIE's tables, which list a W-graph for each irreducible character of an exceptional group.

An entry is a graph, or a mark. The mark n stands for the dual of entry n. In the table of E8, an empty entry stands
for the dual of the entry before it, and a string names another file. The *dual* has the complement of each tau, and
-mu(y, x) for mu(x, y). See ``WGraph`` in the files tbl/weyl* of GAP 3's CHEVIE and of Chevie.jl, and ``DualWGraph``.
"""

import re
from dataclasses import dataclass

from wgexplorer.core.errors import InputError
from wgexplorer.core.support.wording import counted
from wgexplorer.formats.common.errors import AGAIN, CUT_OFF, Fault, NeedsNumber, line_at

HEADING = re.compile(r"""AddData\(\s*"WGraphs"\s*,\s*"(\w+)"\s*,\s*|chevieset\(\s*[:"](\w+)"?\s*,\s*:WGraphs\s*,\s*""")
"""What stands before the table in GAP 3 and in Julia. It names the group."""

_PUNCTUATION = re.compile(r"[\[\](),]")
_SPACE = re.compile(r"\s*")
_MARK = re.compile(r'(?:(?P<dual>[0-9]{1,9})|"(?P<file>\w{1,20})"|nothing|)\s*[,\]]')


@dataclass(frozen=True)
class Table:
    """A list of graphs and marks. Only the entry that is wanted is parsed, since others may hold square roots."""

    text: str
    starts: list[int]
    """Where each entry begins."""
    end: int

    @classmethod
    def at(cls, text: str, start: int) -> "Table":
        """The list whose bracket opens at ``start``."""
        depth, commas = 0, [start]
        for match in _PUNCTUATION.finditer(text, start):
            depth += (match[0] in "[(") - (match[0] in "])")
            if depth == 0:
                starts = [gap.end() for comma in commas if (gap := _SPACE.match(text, comma + 1))]
                return cls(text, starts, match.end())
            if depth == 1 and match[0] == ",":
                commas.append(match.start())
        raise Fault(f"The data ends before its brackets close. {CUT_OFF}.", line_at(text, len(text.rstrip())))

    @property
    def has_marks(self) -> bool:
        return any(_MARK.match(self.text, start) for start in self.starts)

    def entry(self, number: int | None) -> tuple[int, bool]:
        """Where the graph of an entry is written, and whether the entry is the dual of what stands there."""
        count = len(self.starts)
        if number is None:
            raise NeedsNumber(
                f"The file is a table of {counted(count, 'graph')}. Give the number of one, from 1 to {count}."
            )
        if not 1 <= number <= count:
            raise NeedsNumber(f"The table has no graph {number}. Give a number from 1 to {count}.")
        at, visited = number, {number}
        while mark := _MARK.match(self.text, self.starts[at - 1]):
            if mark["file"]:
                dual = "" if len(visited) % 2 else "the dual of the one "
                raise InputError(
                    f"Graph {number} is not in the table: it is {dual}in CHEVIE's file e8wgraph/rep{mark['file']}. "
                    "Open that file, with the group E8."
                )
            other = int(mark["dual"]) if mark["dual"] else at - 1
            if other in visited or not 1 <= other <= count:
                cause = f"Entry {at} is marked as the dual of entry {other}, which leads to no graph"
                raise Fault(f"{cause}. {AGAIN}.", line_at(self.text, mark.start()))
            visited.add(at := other)
        return self.starts[at - 1], len(visited) % 2 == 0
