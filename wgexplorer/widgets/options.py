"""The options that say how an explorer opens: one table, which ``wg.explore``, addresses and Python lines all read."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from typing import Any, TypedDict, cast, get_type_hints

from wgexplorer.core.support.parsing import plain
from wgexplorer.drawing import options as drawing


@dataclass(frozen=True)
class Spelling:
    """How an address writes one kind of value. ``read`` raises ValueError for a text that is not ``expected``."""

    read: Callable[[str], object]
    expected: str


def whole_number(text: str) -> int:
    """The number that a text of digits stands for."""
    if not plain(text).isdecimal():
        raise ValueError(text)
    return int(plain(text))


def _shifts(text: str) -> dict[int, tuple[int, int]]:
    triples = (part.split(":") for part in text.split(",") if part)
    return {whole_number(v): (int(dx), int(dy)) for v, dx, dy in triples}


NUMBER = Spelling(whole_number, "a whole number")
SWITCH = Spelling(lambda text: text.lower() not in ("0", "false"), "1 or 0")
_SPELLINGS: dict[object, Spelling] = {
    int: NUMBER,
    str: Spelling(str, "a word"),
    bool: SWITCH,
    Collection[str]: Spelling(lambda text: [word for word in text.split(",") if word], "a list of words"),
    tuple[int, int]: Spelling(lambda text: [whole_number(x) for x in text.split(",")], "a list of whole numbers"),
    Mapping[int, tuple[float, float]]: Spelling(_shifts, "a list such as 3:20:-10,5:0:40"),
}


def address_text(value: object) -> str:
    """Any option's value, as an address writes it."""
    if isinstance(value, Mapping):
        return ",".join(f"{v}:{round(dx)}:{round(dy)}" for v, (dx, dy) in value.items())
    if isinstance(value, list | tuple):
        return ",".join(map(str, value))
    return str(value)


@dataclass(frozen=True)
class Option:
    """An option's name in an address, its spelling there, and its default, which addresses and Python lines omit."""

    key: str
    spelling: Spelling
    default: object


class ViewOptions(TypedDict, total=False):
    """The options of a view that no picture has. ``view.py`` turns them into a ``View``, and back."""

    tab: str | None
    predict: bool | None
    matrix: int | None
    matrix_word: str | None
    basis: str | None
    at_one: bool | None
    text_size: int | None
    panel: bool | None


class ExploreOptions(drawing.DrawOptions, ViewOptions, total=False):
    """The keywords of ``wg.explore``."""


def _option(name: str, kind: Any) -> Option:
    """Its type tells its spelling. In an address cell= opens a cell, so the cell that is lit has another key."""
    spelling = next(spelling for known, spelling in _SPELLINGS.items() if kind | None == cast(Any, known) | None)
    default = _DEFAULTS.get(name, getattr(drawing.Options, name, None))
    return Option("selected_cell" if name == "cell" else name, spelling, default)


_DEFAULTS = {
    "vertex": 1, "hide": [], "moved": {},
    "predict": False, "basis": "wgraph", "at_one": False, "text_size": 100, "panel": True,
}  # fmt: skip
_KINDS = get_type_hints(drawing.Options) | get_type_hints(ViewOptions)
_NAMES = [name for name, words in drawing.OPTIONS.items() if "still" not in words]

OPTIONS = {name: _option(name, _KINDS[name]) for name in [*_NAMES, *ViewOptions.__annotations__]}
FIGURE_OPTIONS = {name: OPTIONS[name] for name in _NAMES if "view" not in drawing.OPTIONS[name]}
"""Those that all views of an explorer share."""
