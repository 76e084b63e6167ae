"""The part of a Coxeter group that reads words and sets of generators, in its user's numbering and letters.

With numbering="pycox", a list of integers counts from 0. So the package never hands such a group a plain list of its
own generators. It gives a frozenset, or a word that ``own`` has marked, or it calls ``CoxeterGroup.spelt``.
"""

from collections.abc import Iterable
from typing import ClassVar

from wgexplorer.core.coxeter.alphabet import Alphabet, OwnWord
from wgexplorer.core.coxeter.matrices import Matrix
from wgexplorer.core.coxeter.names import affine_node
from wgexplorer.core.coxeter.notation import Notation
from wgexplorer.core.coxeter.subsets import read_sequence, read_subset
from wgexplorer.core.support.internals import HasInternals
from wgexplorer.core.support.parsing import GeneratorsLike
from wgexplorer.core.support.wording import Word


class Reader(HasInternals):
    matrix: Matrix
    name: str | None
    letters: str | None = None  # an older pickle has none of these three
    _numbering: str | None = None
    _is_named_symmetric = False
    _internals: ClassVar[tuple[str, ...]] = (
        "counts_from_zero", "own", "as_list", "notation",
        "read_generators", "read_sequence", "read_word", "require_symmetric",
    )  # fmt: skip

    def _longest_word(self) -> Word:
        raise NotImplementedError

    @property
    def counts_from_zero(self) -> bool:
        return self._numbering == "pycox"

    def own(self, word: Word) -> Word:
        """A word of ours, marked if need be so that this group reads it back as it is."""
        return OwnWord(word) if self.counts_from_zero else word

    def as_list(self, generators: Iterable[int]) -> list[int]:
        """Our generators, as the list that a user of this group would write."""
        return [s - self.counts_from_zero for s in generators]

    @property
    def _alphabet(self) -> Alphabet:
        return Alphabet(len(self.matrix), affine_node(self.name), self.letters, self.counts_from_zero)

    @property
    def notation(self) -> Notation:
        return Notation(
            str(self),
            self.matrix,
            self._alphabet,
            self._longest_word,
            self._numbering,
            self._is_named_symmetric,
        )

    def read_generators(self, K: GeneratorsLike) -> frozenset[int]:
        """A set of generators, however it is written. A frozenset, as this returns it, always counts from 1."""
        return read_subset(K, self._alphabet)

    def read_sequence(self, K: GeneratorsLike) -> Word:
        """The same, in the order in which they are written."""
        return self.own(read_sequence(K, self._alphabet))

    def read_word(self, word: str | Iterable[int]) -> Word:
        """The letters of a word, however it is written. It is not reduced."""
        return self.own(self.notation.word(word))

    def require_symmetric(self) -> None:
        self.notation.require_symmetric()
