"""The grammar of a word or a list of generators that is typed as text.

    row    = item, then more items, each after one separator or none
    item   = generator | e | w0 | a row in brackets, each with or without a power

Every character belongs to a token, or the text is refused at that character. See docs/input.md for the tokens.
"""

import re
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from wgexplorer.core.coxeter.alphabet import Alphabet
from wgexplorer.core.errors import InputError, TooLarge
from wgexplorer.core.support.notices import warn
from wgexplorer.core.support.parsing import place, require_paired
from wgexplorer.core.support.scanning import warn_of_a_lone_bracket
from wgexplorer.core.support.wording import Word, quoted, set_text, word_text

MOST_LETTERS = 10_000
"""The longest word that powers are written out to."""

_ELLIPSIS = re.compile(r"[.·⋅∙•]\s*+[.·⋅∙•]|⋯|\\[lc]?dots|\\cdot\s*+\\cdot")
_TOKEN = re.compile(
    r"""\s*+(?:
      (?P<identity> (?<![a-z]) (?: id\(\w+\) | (?:e|id)(?![a-z0-9]|\.[0-9]) | [a-rt-z]\.0(?![0-9]) ) )
    | (?P<longest> w (?: _?0 | _?\{0\} ) (?![0-9]) )
    | (?P<named> (?: s\s*+[_.]?\s*+ | (?<![a-z])[a-z]\. ) [0-9]++ )
    | (?P<indexed> s\s*+_?\s*+ [(\[{]\s*+ [0-9]++ (?: \s*+,?\s*+[0-9]++ )*+ \s*+,?\s*+[)\]}] )
    | (?P<list> \[\s*+ [0-9]++ (?: \s*+,?\s*+[0-9]++ )*+ \s*+,?\s*+\] | \( (?:\s*+[0-9]++\s*+,)++ \s*+[0-9]*+\s*+\) )
    | (?P<digits> [0-9]++ )
    | (?P<letter> [a-z] )
    | (?P<power> (?:\^|\*\*) \s*+ (?: [({]\s*+[+-]?[0-9]++\s*+[)}] | [+-]?[0-9]++(?!\.[0-9]) ) )
    | (?P<bad_power> \^|\*\* )
    | (?P<separator> [*·⋅.,] | \\cdot )
    | (?P<opening> [(\[{] )
    | (?P<closing> [)\]}] )
    | (?P<unknown> . )
    )""",
    re.VERBOSE,
)
_NUMBERED = ("named", "indexed", "list", "digits")
_MOST_SHOWN = 24


def short_word(word: Word) -> str:
    """A word as a message shows it."""
    return word_text(word) if len(word) <= _MOST_SHOWN else f"{word_text(word[:_MOST_SHOWN])}…, of length {len(word):,}"


class _Token(NamedTuple):
    kind: str
    text: str
    start: int


class Row:
    """One text of generators. ``text`` has been made plain, and ``typed`` is how the user wrote it."""

    def __init__(self, text: str, typed: str, alphabet: Alphabet, longest: Callable[[], Word] | None = None) -> None:
        """With ``longest``, which gives w0, the text is a word. Without it, it lists a set."""
        if _ELLIPSIS.search(text):
            raise InputError(f"{quoted(typed)} leaves generators out. List every one, like 1,2,3.")
        self._text = re.sub(r"\{s\}(?=_)", "s", text.lower()).rstrip()
        self._typed, self._alphabet, self._longest = typed, alphabet, longest and cache(longest)
        self._tokens = [
            _Token(kind := match.lastgroup or "", match[kind], match.start(kind))
            for match in _TOKEN.finditer(self._text)
        ]
        self._letters = ""

    def read(self) -> Word:
        """Its generators in order, with the powers written out."""
        self._require_tokens()
        self._choose_letters()
        if not self._longest:
            self._require_only_generators()
        word: list[int] = []
        opened: list[int] = []  # where the letters of each open bracket begin
        base = None  # where the letters begin that a power would raise
        for token in self._tokens:
            if token.kind == "opening":
                opened.append(len(word))
                base = None
            elif token.kind == "closing":
                base = opened.pop() if opened else None
            elif token.kind == "separator":
                base = None
            elif token.kind == "power":
                self._raise_to(int(re.sub(r"[^0-9-]", "", token.text)), word, base)
                base = None
            else:
                base = len(word)
                word += self._generators(token)
                if token.kind == "digits":  # 12^2 is s1 s2^2
                    base = len(word) - 1
        reading = short_word(tuple(word)) if self._longest else set_text(set(word))
        warn_of_a_lone_bracket(self._typed, reading)
        if stray := self._stray_separator():
            warn(f"In {quoted(self._typed)}, a {quoted(stray.text)} joins nothing. It was read as {reading}.")
        self._tell_letters(tuple(word))
        return tuple(word)

    def _refusal(self, start: int, advice: str = "") -> InputError:
        what, usual = (
            ("word", "Write its generators like s2 s1 s3, 2 1 3 or (s1 s2)^3, or e for none")
            if self._longest
            else ("set of generators", "Write it like 1,3 or S\\{2}, or {} for none")
        )
        return InputError(f"{quoted(self._typed)} is not a {what}: {place(self._text[start:])}. {advice or usual}.")

    def _require_tokens(self) -> None:
        for token in self._tokens:
            if token.kind.endswith("power") and not self._longest:
                raise InputError(
                    f"{quoted(self._typed)} has a power, and a set has none. List its generators, like 1,3."
                )
            if token.kind == "bad_power":
                raise InputError(f"A power in {quoted(self._typed)} is not a whole number. Write it like (s1 s2)^3.")
            if token.kind == "unknown":
                raise self._refusal(token.start)
        if any(token.kind == "power" for token in self._tokens):  # otherwise the brackets change nothing
            require_paired(self._text, self._typed)

    def _require_only_generators(self) -> None:
        """A set has no w0. It has e only alone, where it stands for the trivial subgroup."""
        is_empty = not any(token.kind in (*_NUMBERED, "letter") for token in self._tokens)
        for token in self._tokens:
            is_identity = token.kind == "identity" and token.text not in tuple(self._letters)
            if token.kind == "longest" or is_identity and not is_empty:
                raise self._refusal(token.start)

    def _stray_separator(self) -> _Token | None:
        """A separator stands between two items. A comma may also end a row, and a full stop the whole text."""
        ends = [_Token("opening", "", 0), *self._tokens, _Token("closing", "", len(self._text))]
        for before, token, after in zip(ends, ends[1:], ends[2:]):
            dangles = after.kind == "closing" and token.text != "," and (token.text, after.text) != (".", "")
            if token.kind == "separator" and (dangles or before.kind in ("opening", "separator")):
                return token
        return None

    def _choose_letters(self) -> None:
        found = [token for token in self._tokens if token.kind == "letter"]
        if not found:
            return
        if any(token.kind in _NUMBERED for token in self._tokens):
            raise self._refusal(
                found[0].start, "Write every generator by its number, like s2, or every one as a letter"
            )
        self._letters = self._alphabet.letters_for({token.text for token in found}) or ""
        if unknown := [token for token in found if token.text not in self._letters]:
            own = self._alphabet.letters
            raise self._refusal(
                unknown[0].start,
                f"The letters of this group are {', '.join(own)}"
                if own
                else "Write its generators like s2 s1 s3, or name the group's letters, as in 'A3 (xyz)'",
            )

    def _generators(self, token: _Token) -> Word:
        alphabet = self._alphabet
        if token.kind == "longest" and self._longest:
            return self._longest()
        if token.kind in ("letter", "identity"):  # among other letters, e is one too if the group has it
            return (self._letters.index(token.text) + 1,) if token.text in tuple(self._letters) else ()
        numbers: list[int] = []
        for digits in re.findall("[0-9]+", token.text):
            is_bare = token.kind in ("list", "digits")
            has_zero = alphabet.affine_node or alphabet.from_zero or digits[0] == "0"
            if is_bare and alphabet.rank < 10 and (has_zero or "0" not in digits):
                numbers += map(int, digits)
            elif digits[0] == "0" and digits[1:] and (is_bare or alphabet.affine_node):
                raise self._refusal(
                    token.start, "Write its generators apart, like s1 s2, and no number with 0 in front"
                )
            else:
                numbers.append(int(digits))
        return tuple(map(alphabet.entry if token.kind == "list" else alphabet.number, numbers))

    def _raise_to(self, power: int, word: list[int], base: int | None) -> None:
        if base is None:
            raise InputError(f"A power in {quoted(self._typed)} follows no letter or bracket. Write it like (s1 s2)^3.")
        if base + (len(word) - base) * abs(power) > MOST_LETTERS:
            raise TooLarge(
                f"Written out, {quoted(self._typed)} has over {MOST_LETTERS:,} letters. Take a smaller power."
            )
        word[base:] = (word[base:][::-1] if power < 0 else word[base:]) * min(abs(power), MOST_LETTERS)

    def _tell_letters(self, word: Word) -> None:
        shown, own = quoted(self._typed), self._alphabet.letters or ""
        if self._letters and not own:
            reading = f"the word {short_word(word)}" if self._longest else ", ".join(f"s{s}" for s in word[:12])
            warn(
                f"{shown} was read as {reading}. The letters were taken in the order {', '.join(self._letters)}. "
                f"To choose the order, give letters='{self._letters}', or put ({self._letters}) after the group's name."
            )
        elif "e" in own and not self._letters and any(token.text == "e" for token in self._tokens):
            warn(f"In {shown}, e was read as the identity. For the generator e, write s{own.index('e') + 1}.")
