"""How the cells of a finite group with two classes of generators change with the ratio of the two parameters.

The cells depend only on that ratio, and they change at finitely many values of it. Nothing here finds those values:
the cells are computed at some ratios, and compared. So a change between two of them may be missed.
"""

from fractions import Fraction
from itertools import groupby
from typing import NamedTuple

import numpy as np

from wgexplorer.core.cells.digraphs import strong_components
from wgexplorer.core.coxeter.group import CoxeterGroup
from wgexplorer.core.coxeter.parameters import Parameters, generator_classes
from wgexplorer.core.engines.unequal import arcs_of
from wgexplorer.core.ideals.ideal import Ideal
from wgexplorer.core.storage.numbered import kept


class Run(NamedTuple):
    """Neighbouring ratios at which the cells are the same sets, and how many cells those are."""

    ratios: list[Fraction]
    cells: int


@kept
def _partitions(ideal: Ideal) -> dict[Fraction, tuple[int, ...]]:
    """For each ratio that was asked for, the first vertex of the cell of each vertex."""
    return {}


def has_ratio(group: CoxeterGroup) -> bool:
    return group.is_finite and len(generator_classes(group)) == 2


def ratio_of(group: CoxeterGroup, parameters: Parameters) -> Fraction:
    """The parameter of the second class, over that of the class of s_1."""
    return Fraction(parameters[generator_classes(group)[1][0] - 1], parameters[0])


def parameters_at(group: CoxeterGroup, ratio: Fraction) -> Parameters:
    first = generator_classes(group)[0]
    return tuple(ratio.denominator if s in first else ratio.numerator for s in group.generators)


def usual_ratios(group: CoxeterGroup) -> list[Fraction]:
    """The halves from 1 up to the rank, and the inverses of those up to 3.

    In type B_n the changes are expected at the whole numbers below n, and CHEVIE's numbering inverts the ratio.
    """
    above = [Fraction(k, 2) for k in range(2, 2 * max(group.rank, 3) + 1)]
    ratios = [*above, *(1 / ratio for ratio in above if ratio <= 3)]
    first, second = generator_classes(group)
    return sorted({1 / ratio if len(first) < len(second) else ratio for ratio in ratios})


def runs(ideal: Ideal, ratios: list[Fraction]) -> list[Run]:
    """These ratios, and all that were asked for before, in order.

    >>> import wgexplorer as wg
    >>> [(len(run.ratios), run.cells) for run in runs(wg.regular("G2"), usual_ratios(wg.CoxeterGroup("G2")))]
    [(4, 6), (1, 4), (4, 6)]
    """
    known = _partitions(ideal)
    for ratio in ratios:
        if ratio not in known:
            labels = strong_components(len(ideal), arcs_of(ideal, parameters_at(ideal.group, ratio)))
            _, first, cell = np.unique(labels, return_index=True, return_inverse=True)
            known[ratio] = tuple(first[cell].tolist())
    return [Run(list(same), len(set(cells))) for cells, same in groupby(sorted(known), known.__getitem__)]
