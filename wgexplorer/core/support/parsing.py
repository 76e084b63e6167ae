"""Text, numbers and lists, as people type them."""

import operator
import re
import unicodedata
from collections.abc import Iterable, KeysView, Mapping, Set
from itertools import islice
from typing import Any, TypeAlias

from wgexplorer.core.errors import InputError, TooLarge
from wgexplorer.core.support.wording import quoted

GeneratorsLike: TypeAlias = str | int | Iterable[int] | None
"""A set of generators: ``[1, 3]``, ``range(1, 4)``, ``"1,3"`` or one number."""

PermutationLike: TypeAlias = str | Iterable[int]
"""One-line notation, such as ``[2, 3, 1]`` or ``"231"``, or a ``Permutation`` of sympy."""

CyclesLike: TypeAlias = str | Iterable[int] | Iterable[Iterable[int]]
"""A product of cycles: ``"(1 2 3)(4 5)"`` or ``[(1, 2, 3), (4, 5)]``."""

_MOST_ITEMS = 5_000_000
_LARGEST_INTEGER = 10**1000  # Python refuses to print a number of 4,300 digits, so no message could name it
_SUPERSCRIPTS = re.compile("[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_LOOKALIKES = str.maketrans({"、": ",", "−": "-", "∖": "/", "⁄": "/", "∕": "/", "\u200b": None, "\ufeff": None})


def plain(text: str) -> str:
    """Text with full-width characters, odd spaces, superscripts and TeX's dressing made plain."""
    if re.search(r"\d{60}", text):
        raise InputError(f"{quoted(text)} has a number with 60 digits or more. Put commas between the numbers.")
    text = unicodedata.normalize("NFKC", _SUPERSCRIPTS.sub(r"^\g<0> ", text)).translate(_LOOKALIKES)
    return re.sub(r"\$|\\left|\\right|\\[,;:! ]", " ", text).strip()


def integer(value: Any, what: str) -> int:
    """A Python, numpy or sympy integer as an int."""
    if not isinstance(value, bool):
        try:
            number = operator.index(value)
        except TypeError:
            pass
        else:
            if abs(number) > _LARGEST_INTEGER:
                raise TooLarge(f"{what} is {quoted(number)}. Give a smaller number.")
            return number
    raise InputError(f"{what} must be a whole number, not {quoted(value)}.")


def items(value: Any, what: str, example: str) -> list[Any]:
    """The members of a list, a tuple, an array or the like."""
    if not isinstance(value, str | bytes | Mapping):
        try:
            listed = list(islice(value, _MOST_ITEMS + 1))
        except TypeError:
            pass
        else:
            if len(listed) <= _MOST_ITEMS:
                return listed
            raise TooLarge(f"{what} has over {_MOST_ITEMS:,} entries. Give a shorter one.")
    raise InputError(f"{what} must be a list such as {example}, not {quoted(value)}.")


def ordered_items(value: object, what: str, example: str) -> list[Any]:
    """The same, where their order matters. A set has none, so it is refused."""
    if isinstance(value, Set) and not isinstance(value, KeysView) and len(value) > 1:
        raise InputError(
            f"{quoted(value)} is a set, and {what.lower()[0]}{what[1:]} needs an order. Write it like {example}."
        )
    return items(value, what, example)


def vertex_index(value: object, size: int) -> int:
    """The array index of a vertex that is counted from 1."""
    v = integer(value, "A vertex")
    if not 1 <= v <= size:
        raise InputError(f"There is no vertex {quoted(v)}: the vertices are 1 to {size:,}.")
    return v - 1


def generator(value: object, rank: int) -> int:
    s = integer(value, "A generator")
    if not 1 <= s <= rank:
        known = f"the generators are 1 to {rank}" if rank else "the trivial group has none"
        raise InputError(f"There is no generator {quoted(s)}: {known}.")
    return s


OPENING, CLOSING = "([{", ")]}"


def require_paired(text: str, typed: str) -> None:
    """Refuse text whose brackets do not pair up. ``typed`` is how the user wrote it."""
    waiting: list[str] = []
    for bracket in re.findall(r"[()\[\]{}]", text):
        if bracket in OPENING:
            waiting.append(CLOSING[OPENING.index(bracket)])
        elif not waiting or waiting.pop() != bracket:
            raise InputError(f"The {bracket} in {quoted(typed)} closes no bracket of its kind. Check the brackets.")
    if waiting:
        raise InputError(f"A bracket in {quoted(typed)} is not closed. Add its {waiting[-1]}.")


def place(rest: str) -> str:
    """The words that tell where a reader stopped, given the text that it had left.

    >>> place("? s3"), place(" ")
    ("it cannot be read from '? s3' on", 'it ends too early')
    """
    return f"it cannot be read from {quoted(rest)} on" if rest.strip() else "it ends too early"
