"""Going through a short text so that no character is passed over."""

import re
import unicodedata
from collections.abc import Iterator

from wgexplorer.core.errors import InputError
from wgexplorer.core.support.notices import warn
from wgexplorer.core.support.wording import quoted

_PARTNER = {")": "(", "]": "[", "}": "{"}


def scan(text: str, token: re.Pattern[str], way_out: str) -> Iterator[re.Match[str]]:
    """The tokens that make up the whole of a text. It is refused where no token begins."""
    position = 0
    while position < len(text):
        match = token.match(text, position)
        if match is None:
            raise stuck(text, position, way_out)
        yield match
        position = match.end()


def stuck(text: str, position: int, way_out: str) -> InputError:
    """The refusal of a text that makes sense up to this position."""
    before = text[max(0, position - 20) : position].strip()
    place = f"after {quoted(before)}" if before else "at the start"
    return InputError(f"{quoted(text[position : position + 20])} cannot stand {place}. {way_out}.")


def require_ordinary_digits(text: str, way_out: str) -> None:
    """Refuse the likes of ₁ and ½, which would join the number before them once the text is made plain."""
    for position, character in enumerate(text):
        if unicodedata.category(character) == "No" and character not in "⁰¹²³⁴⁵⁶⁷⁸⁹":
            raise stuck(text, position, way_out)


def warn_of_a_lone_bracket(text: str, reading: object) -> None:
    """A bracket that has no partner may mean that some of the text was lost."""
    opened: list[str] = []
    for bracket in re.findall(r"[()\[\]{}]", text):
        if opened and opened[-1] == _PARTNER.get(bracket):
            opened.pop()
        else:
            opened.append(bracket)
    if opened:
        warn(f"The brackets of {quoted(text)} do not match. It was read as {reading}.")
