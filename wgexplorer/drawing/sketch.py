"""Small still pictures that are not W-graphs, such as a tableau, and pictures set side by side."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from wgexplorer.core.tableaux.tableau import Tableau
from wgexplorer.drawing import svg
from wgexplorer.drawing.marks import Box, Mark, Text
from wgexplorer.drawing.palette import Colour
from wgexplorer.drawing.sheet import placed

_BOX = 21


@dataclass(frozen=True, repr=False)
class Sketch:
    """Marks on white paper whose top left corner is (0, 0). A notebook shows it."""

    title: str
    marks: Sequence[Mark]
    width: float
    height: float

    def at(self, left: float, top: float) -> list[Mark]:
        """Its marks, for a larger sketch."""
        return placed(self.marks, (left, top))

    def svg(self) -> str:
        return svg.document(self.at(0, 0), (0, 0, self.width, self.height), self.title)

    def _repr_mimebundle_(self, **_: object) -> dict[str, str]:
        return svg.bundle(self.at(0, 0), (0, 0, self.width, self.height), self.title)

    def __repr__(self) -> str:
        return f"<Picture: {self.title}>"


def tableau_sketch(tableau: Tableau, name: str = "", fill: Colour = "paper") -> Sketch:
    """A tableau, with a formula under it."""
    width, height = 2 + len(tableau.rows[0]) * _BOX, 2 + len(tableau.rows) * _BOX
    marks: list[Mark] = []
    for r, c in tableau.shape.boxes:
        centre = (1 + (c + 0.5) * _BOX, 1 + (r + 0.5) * _BOX)
        marks += [Box(centre, (_BOX, _BOX), 0, fill, "ink"), Text(centre, str(tableau.rows[r][c]), 13)]
    if name:
        marks.append(Text((width / 2, height + 9), name, 15, "muted", "math"))
    return Sketch(str(tableau), marks, width, height + 20 * bool(name))
