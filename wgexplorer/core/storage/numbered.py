"""What ideals and W-graphs have in common: vertices that count from 1, each with its descents."""

from collections.abc import Callable, Iterator
from functools import cached_property, wraps
from typing import Any, ClassVar, TypeVar

import numpy as np

from wgexplorer.core.support.internals import HasInternals


class Numbered(HasInternals):
    """``len`` is the number of vertices, and iteration gives their numbers."""

    masks: np.ndarray
    _internals: ClassVar[tuple[str, ...]] = ("masks", "known")

    @cached_property
    def known(self) -> dict[Callable[..., Any], Any]:
        """What the functions that are marked ``kept`` have found. It may be large, so a pickle leaves it out."""
        return {}

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "known"}

    def __len__(self) -> int:
        return len(self.masks)

    @property
    def vertices(self) -> range:
        """The numbers of the vertices: the range from 1 to ``len(self)``."""
        return range(1, len(self) + 1)

    def __iter__(self) -> Iterator[int]:
        return iter(self.vertices)


Owner = TypeVar("Owner", bound=Numbered)
Found = TypeVar("Found")


def kept(find: Callable[[Owner], Found]) -> Callable[[Owner], Found]:
    """For a function of one ideal or graph, which then keeps the result. Later layers add their facts in this way."""

    @wraps(find)
    def once(owner: Owner) -> Found:
        if once not in owner.known:
            owner.known[once] = find(owner)
        return owner.known[once]

    return once
