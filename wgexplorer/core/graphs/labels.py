"""What the vertices of a W-graph stand for."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from wgexplorer.core.coxeter.group import Element
from wgexplorer.core.ideals.ideal import Ideal
from wgexplorer.core.support.wording import Word, word_text
from wgexplorer.core.tableaux.tableau import Tableau


@dataclass(frozen=True, eq=False)
class Labels:
    """Vertices of an ideal, or the words or texts of a file, or nothing. Vertices count from 0.

    A piece of a graph keeps the labels of the whole, and ``origins`` says which of them are its own. ``least`` says
    that each of the words is known to be the least reduced word of its element.
    """

    ideal: Ideal | None = None
    words: Sequence[Word] | None = None
    texts: Sequence[str] | None = None
    origins: np.ndarray | None = None
    least: bool = False

    def __setstate__(self, state: dict[str, Any]) -> None:
        if "places" in state:  # a pickle of release 96bde87
            state["origins"] = state.pop("places")
        vars(self).update(state)

    def origin(self, v: int) -> int:
        """The vertex of the ideal, or the position in the words or texts, that v stands for."""
        return v if self.origins is None else int(self.origins[v])

    # The released names of ``origin`` and ``origins``.
    place = origin
    places = property(lambda self: self.origins)

    def among(self, vertices: np.ndarray) -> Labels:
        return replace(self, origins=vertices if self.origins is None else self.origins[vertices])

    def tableau(self, v: int) -> Tableau | None:
        return self.ideal.tableau(self.origin(v) + 1) if self.ideal and self.ideal.shape else None

    def word(self, v: int) -> Word | None:
        if self.ideal:
            return self.ideal.word(self.origin(v) + 1)
        return None if self.words is None else self.words[self.origin(v)]

    def find(self, element: Element) -> int | None:
        """The first vertex that stands for this element."""
        if self.ideal:
            found = [self.ideal.vertex(element) - 1] if element in self.ideal else []
        else:
            found = [i for i, word in enumerate(self.words or ()) if word == element.word]
            if not found and not self.least:
                found = [i for i, word in enumerate(self.words or ()) if element.group.spelt(word) == element]
        if self.origins is not None:
            found = np.flatnonzero(np.isin(self.origins, found)).tolist()
        return found[0] if found else None

    def text(self, v: int) -> str:
        if self.texts is not None:
            return self.texts[self.origin(v)]
        if self.ideal:
            return self.ideal.label(self.origin(v) + 1)
        return str(self.origin(v) + 1) if self.words is None else word_text(self.words[self.origin(v)])

    def lengths(self) -> np.ndarray | None:
        if not self.ideal and self.words is None:
            return None
        lengths = self.ideal.lengths if self.ideal else np.array([len(word) for word in self.words or ()])
        return lengths if self.origins is None else lengths[self.origins]
