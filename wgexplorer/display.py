"""How a notebook shows each of the package's objects. Each function returns a MIME bundle.

Pictures are SVG and formulas are LaTeX, since those survive in a saved notebook wherever it is read.
"""

import math
import re
from contextlib import suppress
from functools import singledispatch

from wgexplorer.core.algebra.algebra import HeckeElement
from wgexplorer.core.algebra.writing import latex_terms
from wgexplorer.core.atlas.atlas import Atlas
from wgexplorer.core.cells.cell import Cell
from wgexplorer.core.characters.irreducible import Character, Irreducible, latex
from wgexplorer.core.coxeter.group import CoxeterGroup, Element
from wgexplorer.core.errors import InputError, TooLarge
from wgexplorer.core.graphs.graph import WGraph
from wgexplorer.core.graphs.verdict import Verdict
from wgexplorer.core.hecke.account import TOGETHER, Account
from wgexplorer.core.hecke.basis import Basis
from wgexplorer.core.hecke.equations import aligned
from wgexplorer.core.hecke.step import Step, formulas
from wgexplorer.core.ideals.ideal import Ideal
from wgexplorer.core.support.escape import markup_text
from wgexplorer.core.support.limits import PICTURE_NODES, PLAIN_VERTICES
from wgexplorer.core.support.wording import counted
from wgexplorer.core.tableaux.tableau import Tableau
from wgexplorer.drawing.atlas_figure import AtlasFigure
from wgexplorer.drawing.coxeter_diagram import diagram, diagram_sketch
from wgexplorer.drawing.figure import Figure
from wgexplorer.drawing.marks import Mark, Text
from wgexplorer.drawing.sketch import Sketch, tableau_sketch
from wgexplorer.drawing.svg import image
from wgexplorer.web.typeset import reason

_LISTED = 24
_SUMMANDS = 60

Bundle = dict[str, str]


@singledispatch
def mime_bundle(shown: object) -> Bundle:
    """What a notebook shows. Each function below answers for the type of its argument."""
    return {}


@mime_bundle.register
def graph(shown: WGraph) -> Bundle:
    if len(shown) <= PICTURE_NODES:
        return Figure(shown)._repr_mimebundle_()
    return {
        "text/html": f"<b>{markup_text(repr(shown)[1:-1])}.</b> Too large to draw whole: "
        "<code>wg.explore</code> walks through it."
    }


@mime_bundle.register
def atlas(shown: Atlas) -> Bundle:
    return AtlasFigure(shown)._repr_mimebundle_()


@mime_bundle.register
def cell(shown: Cell) -> Bundle:
    picture = graph(shown.graph)
    if not (facts := _facts(shown)):
        return picture
    below = picture.get("text/html") or image(picture["image/svg+xml"])
    return picture | {"text/html": f"<div><b>{markup_text(shown.name.capitalize())}:</b> {facts}</div>{below}"}


def _facts(shown: Cell) -> str:
    """The character, a and the Duflo involution in HTML, as far as they exist and are quick to find."""
    if len(shown) > PICTURE_NODES and shown.shape is None and shown.side != "two-sided":
        return ""
    facts = []
    with suppress(InputError, TooLarge):  # a settled cell, or one of E8, has no character but may have the rest
        facts.append("character " + re.sub(r"_\{(.*?)\}", r"<sub>\1</sub>", shown.character().formula))
    if shown.a is not None:
        facts.append(f"<i>a</i> = {shown.a}")
    if shown.duflo is not None:
        word = shown.graph.element(list(shown).index(shown.duflo) + 1).word
        facts.append("Duflo involution " + ("".join(f"<i>s</i><sub>{s}</sub>" for s in word) or "<i>e</i>"))
    return "; ".join(facts)


@mime_bundle.register
def character(shown: Irreducible | Character) -> Bundle:
    return {"text/latex": f"${latex(shown.formula)}$"}


@mime_bundle.register
def group(shown: CoxeterGroup) -> Bundle:
    size = counted(int(shown.order), "element") if shown.is_finite else "infinite"
    return _above_diagram(f"<b>{markup_text(shown)}</b>, {size}", shown)


def _above_diagram(heading: str, group: CoxeterGroup) -> Bundle:
    picture = diagram_sketch(group)._repr_mimebundle_() if group.rank else {}
    return picture | {"text/html": f"<div>{heading}</div>{diagram(group)}"}


@mime_bundle.register
def element(shown: Element) -> Bundle:
    return {"text/latex": f"${''.join(f's_{{{s}}}' for s in shown.word) or 'e'}$"}


@mime_bundle.register
def hecke_element(shown: HeckeElement) -> Bundle:
    """Each term is a formula of its own, and in braces, so that a long sum wraps between its terms."""
    first, *rest = latex_terms(shown.sum, shown.basis, _SUMMANDS)
    return {"text/latex": f"${{{first}}}$" + "".join(f" ${{}}{term[0]}{{{term[2:]}}}$" for term in rest)}


@mime_bundle.register
def verdict(shown: Verdict) -> Bundle:
    return {"text/html": f"<b>{shown.holds}.</b> {reason(shown.reason)}"}


@mime_bundle.register
def step(shown: Step) -> Bundle:
    return {"text/latex": aligned(shown.lines(40)) + (f"\n\n{shown.note}" if shown.note else "")}


@mime_bundle.register
def account(shown: Account) -> Bundle:
    rows = r"\\ ".join(rf"{row.term or TOGETHER} & {row.gives} & \text{{{row.reason}}}" for row in shown.rows())
    return {"text/latex": rf"{shown.question} {shown.premise()} $$\begin{{array}}{{rrl}}{rows}\end{{array}}$$"}


@mime_bundle.register
def basis(shown: Basis) -> Bundle:
    if len(shown) > PLAIN_VERTICES:  # even its first formulas would need the whole graph
        return {"text/html": f"<b>{markup_text(repr(shown)[1:-1])}.</b> <code>step(w)</code> gives any one of them."}
    rest = f"\n\nand {len(shown) - _LISTED:,} more." * (len(shown) > _LISTED)
    return {"text/latex": aligned(formulas(shown.ideal, 1, min(len(shown), _LISTED), 40)) + rest}


@mime_bundle.register
def tableau(shown: Tableau) -> Bundle:
    return tableau_sketch(shown)._repr_mimebundle_()


@mime_bundle.register
def ideal(shown: Ideal) -> Bundle:
    first, title = shown.vertices[:_LISTED], repr(shown)[8:-1]
    title = title[0].upper() + title[1:] + f"; the first {_LISTED}" * (len(shown) > _LISTED)
    if not shown.shape:
        words = ", ".join(shown.label(v) for v in first)
        return _above_diagram(f"<b>{markup_text(title)}:</b> {words}", shown.group)
    sketches = [tableau_sketch(shown.tableau(v), f"t_{{{v}}}") for v in first]
    across, down = sketches[0].width + 20, sketches[0].height + 12
    per_row = max(1, min(len(first), int(640 // across)))
    marks: list[Mark] = [Text((8, 16), title, 13, "muted", anchor="start")]
    for i, sketch in enumerate(sketches):
        marks += sketch.at(8 + i % per_row * across, 34 + i // per_row * down)
    width, height = max(per_row * across, 6.6 * len(title) + 16), math.ceil(len(first) / per_row) * down + 30
    return Sketch(title, marks, width, height)._repr_mimebundle_()
