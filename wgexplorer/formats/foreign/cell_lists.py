"""Files that list the elements of cells as words. They are easily taken for graphs, but they have no edges."""

import re

from wgexplorer.formats.common.errors import Fault, line_at
from wgexplorer.formats.common.nested_lists import as_json


def _list_of(item: str) -> str:
    return rf"\[(?:{item})(?:,(?:{item}))*+\]"


_CELL = _list_of(r"\[[0-9,]*+\]")
_NESTED = re.compile(rf"(?:{_CELL},?)++|{_list_of(_CELL)}|{_list_of(_list_of(_CELL))}")
_GRAPH_WITH_BARE_EDGES = re.compile(rf"\[(?!\[\[\]\]){_CELL},{_list_of(r'.[0-9]+,[0-9]+.')}\]")

_LABEL = re.compile(r"(?i)\A\s*(?:(?:left|right|two.sided) )?(?:cell *)?#?[0-9]+ *[:=]")
_WORDS = re.compile(r"""(?i)(?:s_?[0-9]++|\b(?:e|id)\b|[0-9]++|[\s,;.*'"{}\[\]])++""")
_SET_OF_NUMBERS = re.compile(r"\s*\{[0-9e,.\s]*+\}\s*")


def refuse(text: str) -> None:
    """Name the cause if this text, in which no graph was found, is such a list."""
    text = as_json(text)
    start = _start_of_nested_lists(text)
    if line := _first_line_of_words(text) if start is None else line_at(text, start):
        raise Fault(
            "This is a list of cells, with their elements as words. It has no edges, so it is not a W-graph. "
            "To compute the graph of a cell, give one of its words to wg.left_cell.",
            line,
        )


def _start_of_nested_lists(text: str) -> int | None:
    """Cells as GAP and PyCox print them, where a word is a list of numbers."""
    first = re.search(r"\[\s*\[", text)
    end = text.rfind("]") + 1
    if first is None or text[end:].lstrip().startswith(","):
        return None
    data = "".join(text[first.start() : end].split())
    return first.start() if _NESTED.fullmatch(data) and not _GRAPH_WITH_BARE_EDGES.fullmatch(data) else None


def _first_line_of_words(text: str) -> int | None:
    """Cells such as {s1, s2*s1} or 2: {1, 21}, perhaps under a title."""
    lines = [(number, _LABEL.sub("", line)) for number, line in enumerate(text.split("\n"), 1) if line.strip()]
    if lines and not _WORDS.fullmatch(lines[0][1]):
        del lines[0]
    if not lines or not all(_WORDS.fullmatch(line) for _, line in lines):
        return None
    are_sets = len(lines) > 1 and all(_SET_OF_NUMBERS.fullmatch(line) for _, line in lines)
    return lines[0][0] if are_sets or any("s" in line.lower() for _, line in lines) else None
