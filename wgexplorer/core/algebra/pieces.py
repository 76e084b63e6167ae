"""The parts of a group that are listed for work in its algebra. Vertices and generators count from 0, and words from 1.

Every term of T_x T_y or of C_x C_y is spelled by a subword of the word of x followed by that of y. So it is enough to
list those elements, and the group may be huge or infinite.

If K holds right descents of y, then every term of C_x C_y has them too. The C_z with those descents span a module,
which is Deodhar's for J = K (Section 8): C_z is the c_d of the shortest element d of z W_K. Then only D_K is listed.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cache, cached_property

from wgexplorer.core.algebra.modules import GraphModule, StandardModule
from wgexplorer.core.coxeter.group import CoxeterGroup, Element
from wgexplorer.core.coxeter.numbers_game import least_word
from wgexplorer.core.engines.dispatch import edges_of
from wgexplorer.core.engines.unequal import action_of
from wgexplorer.core.ideals.bruhat_interval import subwords
from wgexplorer.core.ideals.constructions import regular
from wgexplorer.core.ideals.ideal import Ideal
from wgexplorer.core.storage.weights import Weights
from wgexplorer.core.support.wording import Word

WHOLE = 2_000
"""A group with no more elements is listed whole, once."""

_COMPILED = 5_000  # up to here the engine for unequal parameters is quick for equal ones too, and needs no numba
_MOST_TOPS = 12
_KEPT = 4
_NAME = "The part of the group that this work needs"


class Piece:
    """Elements that are closed downwards in the Bruhat order, among those that have the right descents K."""

    def __init__(self, ideal: Ideal, parameters: Sequence[int]) -> None:
        self.ideal, self.parameters, self.K = ideal, parameters, ideal.J
        self._moves: list[list[int]] = ideal.moves.tolist()
        self._masks: list[int] = ideal.masks.tolist()
        self.word = cache(self._word)

    def find(self, word: Word) -> int | None:
        """The vertex of the greatest element that a subword spells, or None if that is outside."""
        v = 0
        for s in reversed(word):
            if not self._masks[v] >> (s - 1) & 1:
                if self._moves[s - 1][v] == v:
                    return None
                v = self._moves[s - 1][v]
        return v

    def vertex(self, word: Word) -> int:
        v = self.find(word)
        assert v is not None
        return v

    def _word(self, v: int) -> Word:
        word = self.ideal.word(v + 1)
        return least_word(self.ideal.group.matrix, word + self._longest) if self.K else word

    @cached_property
    def _longest(self) -> Word:
        return self.ideal.group.longest_element(self.K).word

    def descents(self, v: int) -> Iterator[tuple[int, int]]:
        """Each s with sv < v, and that sv."""
        return ((s, times_s[v]) for s, times_s in enumerate(self._moves) if times_s[v] < v)

    @cached_property
    def standard(self) -> StandardModule:
        """The action on the T's, where K is empty."""
        moves = self._moves
        return StandardModule(self.parameters, len(self.ideal), lambda s, v: (moves[s][v], moves[s][v] < v))

    @cached_property
    def graph(self) -> GraphModule:
        """The action on the C's."""
        ideal, L = self.ideal, self.parameters
        if len(ideal) == 1 or len(ideal) > _COMPILED and max(L) == 1:
            return GraphModule.of_weights(L, Weights(ideal.masks, edges_of(ideal)))
        return GraphModule(L, ideal.masks, action_of(ideal, L))


class Pieces:
    """Makes the pieces of one algebra, and keeps the last few."""

    def __init__(self, group: CoxeterGroup, parameters: Sequence[int]) -> None:
        self.group, self.parameters = group, parameters
        self._kept: list[Piece] = []

    @cached_property
    def _whole(self) -> Piece:
        return Piece(regular(self.group), self.parameters)

    def holding(self, left: Collection[Word], right: Collection[Word] = ((),), K: Iterable[int] = ()) -> Piece:
        """A piece with all that lies below the products of these words."""
        if self.group.order <= WHOLE:
            return self._whole
        K, xs, ys = frozenset(K), self._greatest(left), self._greatest(right)
        if xs and ys:
            words, longest = [x + y for x in xs for y in ys], None
            for piece in self._kept:
                if piece.K in (K, frozenset()) and all(piece.find(word) is not None for word in words):
                    return piece
        else:  # every short word in their letters is a subword of this one
            longest = max(map(len, left)) + max(map(len, right))
            words = [tuple(sorted({s for word in (*left, *right) for s in word})) * longest]
        piece = Piece(subwords(self.group, words, K, K, _NAME, longest), self.parameters)
        self._kept = [piece, *self._kept][:_KEPT]
        return piece

    def _greatest(self, words: Collection[Word]) -> list[Word] | None:
        """Those that are maximal in the Bruhat order, or None if they are many."""
        tops: list[Element] = []
        for word in sorted(words, key=len, reverse=True):
            element = Element(self.group, word)
            if not any(element <= top for top in tops):
                tops.append(element)
                if len(tops) > _MOST_TOPS:
                    return None
        return [top.word for top in tops]


class TooManyWords(Exception):
    """The work has met more elements than it is worth handling as words."""


class Words:
    """Up to ``most`` elements, numbered as they are met. A few long T's need no piece, which might be huge."""

    def __init__(self, group: CoxeterGroup, parameters: Sequence[int], most: int) -> None:
        self._matrix, self._words, self._vertices = group.matrix, list[Word](), dict[Word, int]()
        self.standard = StandardModule(parameters, most, self._times)

    def vertex(self, word: Word) -> int:
        if word not in self._vertices:
            if len(self._words) == self.standard.size:
                raise TooManyWords
            self._vertices[word] = len(self._words)
            self._words.append(word)
        return self._vertices[word]

    def word(self, v: int) -> Word:
        return self._words[v]

    def _times(self, s: int, v: int) -> tuple[int, bool]:
        word = least_word(self._matrix, (s + 1, *self._words[v]))
        return self.vertex(word), len(word) < len(self._words[v])
