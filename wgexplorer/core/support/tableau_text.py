r"""The grammar of a tableau that is given as text.

    tableau = a name and =, if any, and then rows, or \young(rows), or \ytableaushort{rows}
    row     = a mark for each box of the gap, if any, and then the entries

A row ends at /, |, ;, \\, a closing bracket or the end of a line. In \young and \ytableaushort a comma ends it, and
each digit is an entry unless braces join several. In a tableau that is drawn with lines, | is only the side of a box.
"""

import re
from typing import NamedTuple

from wgexplorer.core.support.parsing import plain
from wgexplorer.core.support.scanning import scan, stuck, warn_of_a_lone_bracket

HOW = "Write the rows with / between them, like 1 2 4 / 3 5"

_NAME = re.compile(r"\\?[^\W\d](?:[\w'^ ]|\([\w, ]*\)|\{[\w, ]*\})*[=:]\s*")
_SHORT = re.compile(r"\\(?:young|ytableaushort)\s*(?=[({])")
_RULE = re.compile(r"(?m)^[^\S\n]*+[-+=_|]*--[-+=_|]*[^\S\n]*$|[\u2500-\u257f]")
_DRESSING = (
    r"(?i:(?:standard|semistandard|skew|young)[ _]?)*(?i:tableau)\b|\\hline|\\cline\{[0-9]+-[0-9]+\}|\\lr\b"
    r"|\\begin\{array\}(?:\[[tbc]\])?\{[clr| ]*\}|\\(?:begin|end)\{(?:ytableau|Young|array|[pb]?matrix|smallmatrix)\}"
)
_GAP = r"None\b|nothing\b|\\none\b|\\cdot\b|\\bullet\b|[.:*_·•□■#xX]|-(?![0-9])"
_ROWS = re.compile(
    rf"(?P<space>{_DRESSING}|[^\S\n]|[,&'\"(\[{{]|(?<=[0-9])[.-](?=[0-9]))"
    r"|(?P<end>[/|;\n)\]]|\}(?=\s*,\s*\{)|\\cr\b)|(?P<brace>\})"
    rf"|(?P<digits>[0-9]+)|(?P<gap>{_GAP})"
)
_SHORT_ROWS = re.compile(
    rf"\{{\s*(?P<entry>[0-9]+)\s*\}}|(?P<space>[\s(){{}}])|(?P<end>,)|(?P<digit>[0-9])|(?P<gap>{_GAP})"
)


class Row(NamedTuple):
    gap: int
    """How many boxes are marked as outside a skew shape."""
    entries: list[int]


def looks_like_tableau(text: str) -> bool:
    """Whether a text shows rows, as no word and no permutation does."""
    return bool(re.search(r"[/|;]|\[\s*\[|\{\s*\{|\\\\|\\young|(?i:tableau)", plain(text)))


def rows_of(text: str, single_digits: bool) -> list[Row]:
    r"""The rows that have entries. With ``single_digits``, 124 is three entries and not one.

    >>> rows_of(r"\young(:24,13)", False) == rows_of(". 2 4 / 1 3", False) == [Row(1, [2, 4]), Row(0, [1, 3])]
    True
    """
    typed = plain(text.replace("\\\\", "\n"))
    if name := _NAME.match(typed):
        typed = typed[name.end() :]
    typed = typed.removesuffix(".")
    if short := _SHORT.match(typed):
        rows = _rows(typed[short.end() + 1 :], _SHORT_ROWS, single_digits)
    else:
        body = _RULE.sub(" ", typed).replace("|", " ") if _RULE.search(typed) else typed
        rows = _rows(body, _ROWS, single_digits)
    if rows:
        warn_of_a_lone_bracket(typed, " / ".join(" ".join(map(str, row.entries)) for row in rows))
    return rows


def _rows(text: str, grammar: re.Pattern[str], single_digits: bool) -> list[Row]:
    rows = [Row(0, [])]
    for token in scan(text, grammar, HOW):
        gap, entries = rows[-1]
        if token.lastgroup == "end":
            rows.append(Row(0, []))
        elif token.lastgroup == "gap":
            if entries:
                raise stuck(text, token.start(), f"A gap comes before the entries of its row. {HOW}")
            rows[-1] = Row(gap + 1, entries)
        elif token.lastgroup == "digits" and single_digits:
            entries.extend(map(int, token[0]))
        elif token.lastgroup in ("digits", "digit", "entry"):
            entries.append(int(token[token.lastgroup]))
    return [row for row in rows if row.entries]
