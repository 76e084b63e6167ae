"""The elements of D_K that lie below one element in the Bruhat order.

They are the elements of D_K that some subword of its reduced word spells. They are closed under suffixes, and the
c of the top element involves no others, so they are all that one Kazhdan-Lusztig polynomial needs (Section 8).
"""

from collections.abc import Sequence

import numpy as np

from wgexplorer.core.coxeter.group import CoxeterGroup, Element
from wgexplorer.core.ideals.enumeration import NONE, Selector, enumerate_ideal
from wgexplorer.core.ideals.ideal import Ideal
from wgexplorer.core.ideals.recipe import Recipe
from wgexplorer.core.support.wording import Word


def bruhat_interval(top: Element, K: frozenset[int], J: frozenset[int]) -> Ideal:
    """The elements of D_K below ``top``, as a piece of the ideal D_K with this J."""
    return subwords(top.group, [top.word], K, J, "The Bruhat interval below w")


def subwords(
    group: CoxeterGroup,
    words: Sequence[Word],
    K: frozenset[int],
    J: frozenset[int],
    name: str,
    max_length: int | None = None,
) -> Ideal:
    """The elements of D_K that a subword of one of these words spells. The words need not be reduced."""
    # A state has, for each word, the last position at which a subword for the element can start.
    last = np.full((len(words), max(map(len, words)) + 2, group.rank), NONE, np.int32)
    for i, word in enumerate(words):
        for position, s in enumerate(word):
            last[i, position + 1 : -1, s - 1] = position  # the last row answers for NONE

    def choose(states: np.ndarray, parents: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        starts = np.full((len(parents), len(words)), NONE, np.int32)
        for s, lower in enumerate(parents.T):
            x = np.flatnonzero(lower != NONE)
            starts[x] = np.maximum(starts[x], last[np.arange(len(words)), states[lower[x]], s])
        keep = (starts != NONE).any(axis=1)
        return keep, starts[keep]

    selector = Selector(np.array([[len(word) for word in words]]), choose)
    table = enumerate_ideal(group, name, J, K, selector, max_length).table
    recipe = Recipe("from_table")  # no other public call makes this ideal
    return Ideal(group, table, recipe, name, vouched=True, cut_off=True, is_deodhar=True)
