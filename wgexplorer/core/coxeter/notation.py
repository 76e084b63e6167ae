"""An element of one group, in each of the ways to write it, and the warnings where a text has a second reading."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from wgexplorer.core.coxeter.alphabet import Alphabet
from wgexplorer.core.coxeter.grammar import short_word
from wgexplorer.core.coxeter.matrices import Matrix, symmetric_matrix
from wgexplorer.core.coxeter.permutations import (
    is_sympy_permutation,
    possible_cycles,
    read_cycles,
    read_entries,
    read_permutation,
    word_of,
)
from wgexplorer.core.coxeter.tableau_pairs import permutation_of_tableaux
from wgexplorer.core.coxeter.windows import window_type, word_of_window
from wgexplorer.core.coxeter.words import plain_generators, read_word
from wgexplorer.core.errors import InputError, TooLarge
from wgexplorer.core.support.notices import collecting_notices, warn
from wgexplorer.core.support.parsing import plain
from wgexplorer.core.support.wording import Word, quoted

_KEYWORD = re.compile(r"""(?is)\s*(cycles|permutation)\s*=\s*(["']?)(.*)\2""")
_TUPLE = re.compile(r"\([0-9\s,]*\)")


@dataclass(frozen=True)
class Notation:
    """What is needed to read the elements of one group. Each method gives a word, which need not be reduced."""

    group: str
    """As a message names it."""
    matrix: Matrix
    alphabet: Alphabet
    longest: Callable[[], Word]
    numbering: str | None
    is_named_symmetric: bool
    """Whether the user wrote S4 and not A3, and so may be thinking of permutations."""

    @property
    def is_symmetric(self) -> bool:
        return self.matrix == symmetric_matrix(self.alphabet.rank)

    @property
    def _degree(self) -> int:
        return self.alphabet.rank + 1

    def word(self, value: Any) -> Word:
        """From a word, from sympy's permutation, or from text such as ``cycles=(1 2)``: a box has no keywords."""
        if is_sympy_permutation(value):
            return self.permutation(value)
        if isinstance(value, str) and (keyword := _KEYWORD.fullmatch(value.rstrip())):
            return self.cycles(keyword[3]) if keyword[1].lower() == "cycles" else self.permutation(keyword[3])
        try:
            return read_word(value, self.alphabet, self.longest)
        except TooLarge:
            raise
        except InputError as error:
            raise InputError(self._better_cause(value, str(error))) from None

    def permutation(self, value: Any) -> Word:
        if self.is_symmetric:
            return word_of(read_permutation(value, self._degree))
        if is_sympy_permutation(value):
            self.require_symmetric()
        if (kind := window_type(self.matrix, self.numbering)) is None:
            raise InputError(
                "Only the elements of A_n, B_n, D_n and affine A_n are permutations, in a numbering that is known by "
                f"name, and this is {self.group}. Use words."
            )
        return word_of_window(value, self.alphabet.rank, *kind)

    def cycles(self, value: Any) -> Word:
        self.require_symmetric()
        return word_of(read_cycles(value, self._degree))

    def tableaux(self, pair: Iterable[object]) -> Word:
        self.require_symmetric()
        return word_of(permutation_of_tableaux(pair, self._degree))

    def require_symmetric(self) -> None:
        if not self.is_symmetric:
            raise InputError(
                f"Only the elements of A1, A2, ... are permutations of 1 to n, and this is {self.group}. Use words."
            )

    def is_word(self, value: Any) -> bool:
        return _succeeds(lambda: read_word(value, self.alphabet, self.longest))

    def is_permutation(self, value: Any) -> bool:
        return _succeeds(lambda: self.permutation(value))

    def _better_cause(self, value: Any, cause: str) -> str:
        """The message for what is no word, with the way to give it if it is a permutation."""
        is_text = isinstance(value, str)
        as_cycles = is_text and self.is_symmetric and possible_cycles(value, self._degree)
        if as_cycles:
            cause += f" If it is in cycles, write cycles={quoted(value)}."
        if not self.is_permutation(value):
            return cause
        way = f"permutation={plain(value)}" if is_text else f"permutation={list(value)}"
        advice = f"write {quoted(way)} as the text, or use W.element(permutation=...)."
        if as_cycles or 0 in read_entries(value, self._degree) and self.is_symmetric:
            return f"{cause} If it is in one-line notation, {advice}"
        return f"{quoted(value)} is a permutation, and not a word in s1 to s{self.alphabet.rank}. To give it, {advice}"

    def warn_of_other_readings(self, given: Sequence[object], words: Sequence[Word]) -> None:
        """For what was given together, and the words that it was read as."""
        texts = [plain_generators(x).lower() for x in given if isinstance(x, str) and "=" not in x]
        if "1" in texts and any(re.search(r"s|[a-z]\.[1-9]", text) for text in texts):
            warn("'1' was read as the generator s1. Sage prints the identity as 1: for the identity, write e.")
        if self.is_symmetric:
            self._warn_of_cycles(given, words)
        if self.is_named_symmetric:
            self._warn_of_one_line_notation(given)

    def _warn_of_cycles(self, given: Sequence[object], words: Sequence[Word]) -> None:
        """Python prints our words as (1, 3), and a tuple such as (3,) shows that its neighbours are words too."""
        texts = {x: word for x, word in zip(given, words) if isinstance(x, str)}
        among_tuples = any(re.search(r",\s*\)", text) for text in texts)
        for text, word in texts.items():
            is_tuple = _TUPLE.fullmatch(plain(text)) and (", " in text or among_tuples and "," in text)
            if not is_tuple and possible_cycles(text, self._degree):
                shown = quoted(text)
                warn(f"{shown} was read as the word {short_word(word)}. If it is in cycles, write cycles={shown}.")

    def _warn_of_one_line_notation(self, given: Sequence[object]) -> None:
        """In S5, 1324 is a word, but it may be a permutation that leaves out its fixed point."""
        given = [x for x in given if not isinstance(x, str) or plain(x).lower() not in ("", "e", "id")]
        lines = [self._one_line(x) for x in given]
        if not all(lines) or len(set(map(len, lines))) != 1 or all(line == sorted(line) for line in lines):
            return
        joint = "" if self._degree < 10 else " "
        filled = [joint.join(map(str, [*line, *range(len(line) + 1, self._degree + 1)])) for line in lines[:2]]
        words, permutations = " and ".join(map(quoted, given[:2])), " and ".join(f"'permutation={x}'" for x in filled)
        warn(
            f"{words} {'were read as words' if given[1:] else 'was read as a word'} in s1 to s{self.alphabet.rank}. "
            f"For one-line notation, write {permutations}. For words with no warning, name the group {self.group}."
        )

    def _one_line(self, value: Any) -> list[int]:
        """Its entries, if they are 1 to k in some order, and k is at least 3. Otherwise none."""
        if not isinstance(value, str | list | tuple) or not _succeeds(lambda: read_entries(value, self.alphabet.rank)):
            return []
        line = read_entries(value, self.alphabet.rank)
        return line if len(line) >= 3 and sorted(line) == list(range(1, len(line) + 1)) else []


def _succeeds(reading: Callable[[], object]) -> bool:
    """Whether a reading is possible. Nobody hears its warnings."""
    try:
        with collecting_notices():
            reading()
    except InputError:
        return False
    return True
