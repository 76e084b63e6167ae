"""The arguments of ``CoxeterGroup``: a name or a matrix, with a numbering and letters in the text or beside it."""

import re
from numbers import Integral
from typing import NamedTuple

from wgexplorer.core.coxeter.alphabet import read_letters
from wgexplorer.core.coxeter.matrices import Matrix, read_cartan, read_matrix
from wgexplorer.core.coxeter.names import (
    NUMBERING_IN_NAME,
    is_reversed,
    name_of,
    names_permutations,
    read_name,
    read_numbering,
    split_numbering,
)
from wgexplorer.core.errors import InputError
from wgexplorer.core.support.notices import warn
from wgexplorer.core.support.parsing import integer, plain
from wgexplorer.core.support.wording import quoted

_LETTERS_IN_NAME = re.compile(r"(?i)\(\s*+([a-z](?:\s*+,?\s*+[a-z])*+)\s*+\)$")


class Description(NamedTuple):
    """What the arguments of ``CoxeterGroup`` say."""

    name: str | None
    matrix: Matrix
    numbering: str | None = None
    letters: str | None = None
    is_named_symmetric: bool = False


def read_description(description: object, numbering: object, cartan: object, letters: object = None) -> Description:
    """The group that the arguments of ``CoxeterGroup`` describe."""
    if (description is None) == (cartan is None):
        raise InputError("Give a name such as B3, or a Coxeter matrix, or cartan=: exactly one of them.")
    own_letters = None
    if isinstance(description, str):
        description, own_letters = _split_letters(description)
        if isinstance(numbering, Integral) and re.fullmatch("[A-Ia-iSs]", description.strip()):
            description, numbering = _from_letter_and_rank(description.strip().upper(), numbering), None
    found = _read_group(description, None if numbering is None else read_numbering(numbering), cartan)
    chosen = {read_letters(given, len(found.matrix)) for given in (letters, own_letters) if given is not None}
    if len(chosen) > 1:
        raise InputError(f"The name has the letters {own_letters}, but {quoted(letters)} was asked for. Give only one.")
    if not any(chosen):
        return found
    return found._replace(name=found.name and f"{found.name} ({min(chosen)})", letters=min(chosen))


def _read_group(description: object, numbering: str | None, cartan: object) -> Description:
    if isinstance(description, str) and (keyword := re.match(r"(?i)\s*cartan\s*=?", description)):
        cartan, description = description[keyword.end() :], None  # a box has no other arguments
    if (name := _as_name(description)) is not None:
        text, numbering = split_numbering(name, numbering)
        return Description(*read_name(name, numbering), numbering, is_named_symmetric=names_permutations(text))
    if numbering not in (None, "bourbaki"):
        raise InputError("The rows of a matrix number its generators. Give a name such as B3, or no numbering.")
    matrix = read_matrix(description) if cartan is None else read_cartan(cartan)
    return Description(name_of(matrix), matrix)


def _from_letter_and_rank(letter: str, rank: object) -> str:
    """The name that ``CoxeterGroup("B", 3)`` means. That is how CHEVIE is called, so its numbering may be meant."""
    n = integer(rank, "The rank of a type")
    if (letter, n) == ("I", 2):
        raise InputError("I2 needs the order m of s1 s2. Give a name such as I2(7).")
    name = read_name(f"I2({n})" if letter == "I" else f"{letter}{n}")[0]
    if is_reversed(name, "chevie"):
        warn(
            f"{name} is numbered here as Bourbaki's, and in CHEVIE from the other end. "
            f"Write '{name} (chevie)' for that, or '{name}' for no warning."
        )
    return f"S{n}" if letter == "S" else name


def _split_letters(text: str) -> tuple[str, str | None]:
    """The text without its letters, and the letters. They stand last, or just before the numbering."""
    tidy = plain(text)
    numbering = NUMBERING_IN_NAME.search(tidy)
    end = numbering.start() if numbering else len(tidy)
    if (match := _LETTERS_IN_NAME.search(tidy[:end].rstrip(" ,"))) is None or re.fullmatch(
        r"(?i)|.*I[\s_{]*2[\s_}]*", tidy[: match.start()]
    ):
        return text, None
    return f"{tidy[: match.start()]} {tidy[end:]}".strip(), match[1]


def _as_name(description: object) -> str | None:
    """The text of a name, also for a type of Sage's such as ``["A", 2, 1]``. None for what may be a matrix."""
    if isinstance(description, str):
        text = re.sub(r"\s", "", plain(description))
        is_matrix = re.match(r"[\[(]++(?![:'\"‘“]?[A-Za-z])|1|2(?![A-Za-z])", text)
        return None if is_matrix else description
    if not isinstance(description, list | tuple) or not description:
        return None
    types = description if isinstance(description[0], list | tuple) else [description]
    if not all(
        isinstance(x, list | tuple) and x and isinstance(x[0], str) and re.fullmatch("[A-Z]{1,2}|[a-z]", x[0])
        for x in types
    ):
        return None
    return "x".join(str([letter, *(integer(n, "The rank of a type") for n in numbers)]) for letter, *numbers in types)
