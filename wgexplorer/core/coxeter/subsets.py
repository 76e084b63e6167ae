"""Sets of generators, as people and other programs write them."""

import re
from collections.abc import Iterable, Mapping

from wgexplorer.core.coxeter.alphabet import Alphabet, OwnWord
from wgexplorer.core.coxeter.grammar import Row
from wgexplorer.core.coxeter.words import plain_generators
from wgexplorer.core.errors import InputError
from wgexplorer.core.support.notices import warn
from wgexplorer.core.support.parsing import GeneratorsLike, items, ordered_items
from wgexplorer.core.support.wording import Word, quoted, set_text

# A minus sign counts only after S or a bracket, since 1-3 is a range. Of TeX's \\{ the brace is left for the next set.
_WITHOUT = re.compile(
    r"""(?: (?<![a-z])s | [)\]}] ) \s*+
    ( \\(?:(?:small)?setminus|backslash)(?![a-z]) | [-−–∖/]
    | \\\\?+(?![,;:!}]|right|left|cdot|emptyset|varnothing) )""",
    re.VERBOSE | re.IGNORECASE,
)
_EMPTY = re.compile(r"[\s{]*+(?:[∅Øø]|\\emptyset|\\varnothing)[\s}]*+")


def read_subset(value: GeneratorsLike, alphabet: Alphabet) -> frozenset[int]:
    r"""A set of generators from a collection, from text, or from one number. ``{}`` is the empty set.

    >>> [sorted(read_subset(K, Alphabet(4))) for K in ("1,3", r"S\{1}", r"S \setminus \{s_2, s_3\}", 2)]
    [[1, 3], [2, 3, 4], [1, 4], [2]]
    """
    if value is None or isinstance(value, Mapping) and not value:
        return frozenset()
    if isinstance(value, str):
        return frozenset(_in_text(value, alphabet))
    listed = items(value, "A set of generators", "[1, 3]") if isinstance(value, Iterable) else [value]
    return frozenset(alphabet.listed(listed, isinstance(value, frozenset | OwnWord)))


def read_sequence(value: GeneratorsLike, alphabet: Alphabet) -> Word:
    """The same in the order in which they are given. What has no order is taken in increasing order."""
    if isinstance(value, str):
        return _in_text(value, alphabet)
    if isinstance(value, Iterable) and not isinstance(value, set | frozenset | dict):
        return alphabet.listed(ordered_items(value, "A list of generators", "(2, 1)"), isinstance(value, OwnWord))
    return tuple(sorted(read_subset(value, alphabet)))


def _in_text(typed: str, alphabet: Alphabet) -> Word:
    """One row of generators or S, less the rows that follow a sign of difference."""
    whole = re.sub(r"_\{([0-9]+)\}", r"_\1 ", typed)  # the brace of s_{1} ends no set
    signs = [match.span(1) for match in _WITHOUT.finditer(whole)]
    starts, ends = [0, *(end for _, end in signs)], [*(start for start, _ in signs), len(whole)]
    first, *others = (plain_generators(whole[start:end]) for start, end in zip(starts, ends))
    is_whole = first == "S" or first == "s" and others
    kept = tuple(range(1, alphabet.rank + 1)) if is_whole else _row(first, typed, alphabet)
    if re.match(r"S\s*\{", first):  # a shell takes the backslash out of S\{1}
        warn(
            f"{quoted(typed)} was read as {set_text(set(kept))}. "
            f"For all the other generators, write S - {first[1:].strip()}."
        )
    for text in others:
        if not text:
            raise InputError(f"{quoted(typed)} does not say what is taken away. Write it like S\\{{2}}.")
        taken = set(_row(text, typed, alphabet))
        if missing := taken.difference(kept):
            raise InputError(
                f"{quoted(typed)} takes s{min(missing)} from {set_text(set(kept))}, which does not have it. "
                "List the generators that you want, like 1,3."
            )
        kept = tuple(s for s in kept if s not in taken)
    return kept


def _row(text: str, typed: str, alphabet: Alphabet) -> Word:
    text = re.sub(r"\\(?=[{}])", "", text)
    return () if _EMPTY.fullmatch(text) and text.count("{") == text.count("}") else Row(text, typed, alphabet).read()
