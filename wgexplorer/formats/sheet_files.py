"""Which shapes have a problem sheet. The explorer's menu asks this, and does not load the sheet's writer."""

from typing import NamedTuple

from wgexplorer.core.errors import InputError, TooLarge
from wgexplorer.core.graphs.graph import WGraph
from wgexplorer.core.ideals.ideal import Ideal

MOST_TABLEAUX = 21  # the paper's example
MOST_BOXES = 8


class File(NamedTuple):
    title: str
    solved: bool


FILES = {"sheet": File("Problem sheet", False), "sheet-solutions": File("Solutions to the sheet", True)}


def refusal_of(ideal: Ideal) -> InputError | None:
    way_out = "Try a shape such as 3,2 or 3,1,1"
    if not ideal.shape:
        return InputError(f"A problem sheet needs tableaux, and {ideal.name} has none. {way_out}.")
    boxes = len(ideal.shape.boxes)
    if boxes > MOST_BOXES or len(ideal) > MOST_TABLEAUX:
        size = f"{boxes} boxes" if boxes > MOST_BOXES else f"{len(ideal):,} standard tableaux"
        return TooLarge(
            f"The shape {ideal.shape} has {size}, and a problem sheet holds {MOST_BOXES} boxes and {MOST_TABLEAUX} "
            f"tableaux. {way_out}. For the formulas of a larger shape, run wgexplorer export SHAPE FILE.tex."
        )
    if max(map(max, ideal.shape.boxes)) >= MOST_BOXES:
        return TooLarge(f"The shape {ideal.shape} is too wide or too tall. Leave out its empty rows and columns.")
    if len(ideal) == 1:
        return InputError(f"The shape {ideal.shape} has one standard tableau, so there is no edge to find. {way_out}.")
    return None


def offered(graph: WGraph) -> dict[str, File]:
    """The files that can be written for a graph: both if it is the whole graph of a small shape, and else none."""
    whole = graph.has_steps and len(graph.generators) == graph.group.rank
    return FILES if whole and graph.ideal and not refusal_of(graph.ideal) else {}
