"""Words and lists of words, as people and other programs write them. Nothing here reduces a word."""

import re
from collections.abc import Callable, Iterable, Mapping
from numbers import Integral
from typing import Any

from wgexplorer.core.coxeter.alphabet import Alphabet, OwnWord
from wgexplorer.core.coxeter.grammar import Row
from wgexplorer.core.errors import InputError
from wgexplorer.core.support.parsing import CLOSING, OPENING, items, ordered_items, plain
from wgexplorer.core.support.wording import Word, quoted

_DEEPEST_LIST = 3


def read_word(value: str | Iterable[int], alphabet: Alphabet, longest: Callable[[], Word]) -> Word:
    """A word from a sequence of generators or from text. ``longest`` gives the word of w0.

    >>> [read_word(word, Alphabet(2), lambda: (1, 2, 1)) for word in ("s_2s_1", [2, 1], "2*w0", "(s1*s2)**-2")]
    [(2, 1), (2, 1), (2, 1, 2, 1), (2, 1, 2, 1)]
    """
    if isinstance(value, str):
        return Row(plain_generators(value), value, alphabet, longest).read()
    if isinstance(value, Mapping) and not value:
        return ()
    return alphabet.listed(ordered_items(value, "A word", "(2, 1, 3)"), isinstance(value, OwnWord))


def plain_generators(typed: str) -> str:
    """Plain text, in which Magma's $.2 is kept apart from TeX's dollar."""
    return plain(re.sub(r"\$\.(?=[0-9])", "W.", typed))


def listed_words(value: object) -> list[Any]:
    """The words of a list, each as it was given. A list of several numbers could be one word, and is refused."""
    if isinstance(value, str):
        only_digits = re.fullmatch(r"[\s\[(]*+\d\s*+(,\s*+\d\s*+)+[\])\s]*", value)
        value = [int(s) for s in re.findall(r"\d", value)] if only_digits else split_words(value)
    words = items(value, "The words", "[(1, 2), (3, 2)]")
    if not words:
        raise InputError("An ideal needs at least one word. For the identity alone, give [()].")
    if not any(isinstance(word, Integral) for word in words):
        return words
    if len(words) == 1:
        return [words]
    raise InputError(
        f"{quoted(words)} could be one word or several. Write [{quoted(tuple(words))}] for one word, "
        f"or {quoted([(word,) for word in words])} for one word each."
    )


def split_words(text: str) -> list[str]:
    """The words of a list that is typed as one text.

    >>> split_words("[(1, 2), (s1*s3)^2]"), split_words("1 2; 3")
    (['(1, 2)', '(s1*s3)^2'], ['1 2', '3'])
    """
    words = _split_outside_brackets(text)
    if re.search(r"[,;\n]", text) and sum(map(text.count, OPENING)) != sum(map(text.count, CLOSING)):
        raise InputError(
            f"The brackets of {quoted(text)} do not pair up, so its words cannot be told apart. Mend them."
        )
    for _ in range(_DEEPEST_LIST):
        words = [part for word in words for part in (_split_outside_brackets(word[1:-1]) if _is_list(word) else [word])]
    return words


def _is_list(text: str) -> bool:
    """Whether text in brackets holds several words. "[1, 2]" and "(s1, s2)" are one word each."""
    if text[:1] not in tuple(OPENING) or not _closes_at_the_end(text):
        return False
    if CLOSING[OPENING.index(text[0])] != text[-1]:
        return False
    inside = text[1:-1]
    return bool(re.search(r"[\])]\s*,|,\s*[\[(]", inside) or text[0] != "(" and re.search(r"[A-Za-z^*]", inside))


def _depths(text: str) -> Iterable[int]:
    """How many brackets are open after each character."""
    depth = 0
    for c in text:
        depth = max(0, depth + (c in OPENING) - (c in CLOSING))
        yield depth


def _closes_at_the_end(text: str) -> bool:
    *before, last = _depths(text)
    return all(before) and not last


def _split_outside_brackets(text: str) -> list[str]:
    cuts = [i for i, (c, depth) in enumerate(zip(text, _depths(text))) if c in ";,\n" and not depth]
    words = (text[start + 1 : end].strip() for start, end in zip([-1, *cuts], [*cuts, len(text)]))
    return [word for word in words if word] or [""]
