"""The generators of a group as its user writes them: by numbers from 1 or from 0, or by letters."""

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from string import ascii_lowercase

from wgexplorer.core.errors import InputError
from wgexplorer.core.support.parsing import generator, integer, ordered_items, plain
from wgexplorer.core.support.wording import Word, counted, quoted

_USUAL_LETTERS = ("stuv", ascii_lowercase)
_PROGRAMS = ("bourbaki", "sage", "chevie", "pycox", "coxeter", "gap", "magma", "maple", "oscar", "lie", "atlas")


class OwnWord(tuple[int, ...]):
    """A word that the package made. It counts from 1, even in a group that counts its user's lists from 0."""

    __slots__ = ()


@dataclass(frozen=True)
class Alphabet:
    """How the words and sets of one group name its generators."""

    rank: int
    affine_node: int | None = None
    """The generator that 0 stands for."""
    letters: str | None = None
    from_zero: bool = False
    """Whether lists of integers count from 0, as PyCox's do."""

    def number(self, s: int) -> int:
        """The generator of a number in text. Text counts from 1."""
        if s or not self.rank:
            return generator(s, self.rank)
        if self.affine_node and not self.from_zero:
            return self.affine_node
        way_out = (
            "With numbering='pycox', only a list such as [0, 1] counts from 0"
            if self.from_zero
            else "PyCox counts from 0: give its lists to a group with numbering='pycox', such as 'B3 (pycox)'"
        )
        raise InputError(f"There is no generator 0: the generators are 1 to {self.rank}. {way_out}.")

    def entry(self, s: int) -> int:
        """The generator of an integer in a list."""
        if not self.from_zero or not self.rank:
            return self.number(s)
        if not 0 <= s < self.rank:
            raise InputError(
                f"There is no generator {quoted(s)}: with numbering='pycox', a list has the numbers 0 to "
                f"{self.rank - 1}. To count from 1, give text such as 's1 s2'."
            )
        return s + 1

    def listed(self, values: Iterable[object], is_own: bool = False) -> Word:
        """The generators of a list of integers. What the package made itself counts from 1 in every numbering."""
        return tuple(map(self.number if is_own else self.entry, (integer(s, "A generator") for s in values)))

    def letters_for(self, used: Collection[str]) -> str | None:
        """The group's own letters. If it has none, the one usual row of letters that holds all of these."""
        if self.letters:
            return self.letters
        fitting = [row[: self.rank] for row in _USUAL_LETTERS if set(used) <= set(row[: self.rank])]
        return fitting[0] if len(fitting) == 1 else None


def read_letters(value: object, rank: int) -> str:
    """One small letter for each generator, from text or from a list.

    >>> read_letters("s, t, u", 3)
    'stu'
    """
    if isinstance(value, str):
        is_row = re.fullmatch(r"[A-Za-z](?:\s*+,?\s*+[A-Za-z])*+", plain(value))
        listed = re.findall("[A-Za-z]", plain(value)) if is_row else [value]
    else:
        listed = ordered_items(value, "The list of letters", "['s', 't', 'u']")
    if not all(isinstance(x, str) and re.fullmatch("[A-Za-z]", x) for x in listed):
        raise InputError(f"{quoted(value)} is not a row of letters. Give one of a to z for each generator, like 'stu'.")
    letters = "".join(listed).lower()
    if like := get_close_matches(letters, _PROGRAMS, 1, cutoff=0.8):
        raise InputError(
            f"No numbering is called {quoted(value)}. It looks like the name {like[0]}, so it is not taken for "
            "letters. Give a numbering such as chevie or sage, the Coxeter matrix, or other letters."
        )
    if len(letters) != rank or len(set(letters)) != rank:
        raise InputError(
            f"{quoted(value)} is neither a numbering nor the letters of this group, which has "
            f"{counted(rank, 'generator')}. Give a different letter for each of them."
        )
    return letters
