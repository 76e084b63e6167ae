"""The measurements of a card, which shows a vertex: its tableau or word, its number, and a slot for each generator."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

from wgexplorer.core.graphs.graph import WGraph
from wgexplorer.core.storage.polynomials import Poly, to_latex
from wgexplorer.core.support.wording import Word
from wgexplorer.drawing.geometry.routing import Point
from wgexplorer.drawing.marks import Font, text_width
from wgexplorer.drawing.palette import generator_colour, ink_on
from wgexplorer.drawing.style import CARD_TEXT

_PAD, _BOX, _SLOT_HEIGHT, _LINE = 5, 18, 14, 17
TEXT_SIZES = {"plain": CARD_TEXT, "math": CARD_TEXT / 0.8}  # a subscript has 0.8 of its formula's size
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass
class Slot:
    s: int
    x: float
    y: float
    size: Point
    colour: str
    ink: str


@dataclass
class Card:
    """The geometry that all cards of a picture share, measured from a card's centre."""

    width: float
    height: float
    letter: str  # before the number: the t of t_14, or nothing
    name: Point
    boxes: list[Point]  # the centres of a tableau's boxes, in the order of a face's entries
    text: Point  # the centre of a face's lines
    style: Font  # of those lines
    slots: list[Slot]
    box: float = _BOX
    line: float = _LINE


Face = list[int] | list[str]
"""What one card says: a tableau's entries, or lines of text."""


def cards(graph: WGraph, vertices: Sequence[int], permutations: bool) -> tuple[Card, list[Face]]:
    """The card, and the faces of these vertices, which count from 0."""
    labels = graph.labels
    if labels.ideal and labels.ideal.shape:
        return _tableau_cards(graph, vertices)
    words = [labels.word(v) or () for v in vertices]
    lines: list[list[str]]
    style: Font = "plain"
    if labels.texts is not None:
        lines = [_wrapped(" ".join(labels.text(v).split()), 12) for v in vertices]
    elif labels.word(0) is None:
        lines = [[] for _ in vertices]
    elif permutations and graph.group.is_symmetric:
        joint = "" if graph.group.rank < 9 else " "
        lines = [_wrapped(joint.join(map(str, graph.group.spelt(word).permutation)), 14) for word in words]
    elif max(map(len, words)) <= 10 or graph.group.rank > 9:
        style = "math"
        lines = [_word_lines(word, max(map(len, words))) for word in words]
    else:
        per_line = 8 if max(map(len, words)) <= 16 else 15
        lines = [_wrapped("".join(map(str, word)) or "e", per_line) for word in words]
    widest = max((text_width(line, TEXT_SIZES[style], style) for line in set().union(*lines)), default=0)
    size = (widest + 5, max(map(len, lines)) * _LINE)
    letter = "w" if labels.word(0) is not None else ""
    return framed(size, letter, len(graph), sorted(graph.generators), style), list(lines)


def _wrapped(text: str, width: int) -> list[str]:
    text = text if len(text) <= 4 * width else text[: 4 * width - 1] + "…"
    return [text[i : i + width] for i in range(0, len(text), width)]


def _word_lines(word: Word, longest: int) -> list[str]:
    letters = [f"s_{{{s}}}" for s in word] or ["e"]
    per_line = 4 if longest <= 8 else 5 if longest <= 10 else 8
    letters = letters if len(letters) <= 4 * per_line else [*letters[: 4 * per_line - 1], "…"]
    return ["".join(letters[i : i + per_line]) for i in range(0, len(letters), per_line)]


def _name_width(letter: str, largest: int) -> float:
    return text_width(letter, CARD_TEXT) + 4 + 0.52 * CARD_TEXT * len(str(largest))


def _slot_width(s: int) -> int:
    return 10 * len(str(s))


def _strip_width(generators: list[int]) -> int:
    return sum(_slot_width(s) + 1 for s in generators) - 1


def _strips(generators: list[int], room: float) -> list[list[int]]:
    """The generators, in rows that are no wider than this."""
    rows: list[list[int]] = []
    for s in generators:
        if not rows or _strip_width([*rows[-1], s]) > room:
            rows.append([])
        rows[-1].append(s)
    return rows


def framed(
    content: Point, letter: str, largest: int, generators: list[int], style: Font = "plain", name_inside: bool = False
) -> Card:
    """A card round content of this size. The name goes in the content, or beside a short strip, or on top."""
    rows = _strips(generators, max(content[0], 125))
    strip, name = max(map(_strip_width, rows), default=0), _name_width(letter, largest)
    beside = not name_inside and len(rows) == 1 and strip + name + 4 <= max(content[0], 74)
    heading = 0 if name_inside or beside else _LINE + 1
    inner = math.ceil(max(content[0], strip + (name + 4) * beside, name, 30))
    height = heading + content[1] + len(rows) * (_SLOT_HEIGHT + 1) + (3 if rows else 0) + 2 * _PAD
    top, left = _PAD - height / 2, inner / 2 - strip if beside else -strip / 2
    foot = top + heading + content[1] + 4 + _SLOT_HEIGHT / 2
    slots = []
    for r, row in enumerate(rows):
        for i, s in enumerate(row):
            width, colour = _slot_width(s), generator_colour(s)
            x, y = left + _strip_width(row[: i + 1]) - width / 2, foot + r * (_SLOT_HEIGHT + 1)
            slots.append(Slot(s, x, y, (width, _SLOT_HEIGHT), colour, ink_on(colour)))
    named = ((name - inner) / 2, foot - 3) if beside else (0, top + _LINE / 2 - 2)
    text = (0.0, top + heading + content[1] / 2)
    return Card(inner + 2 * _PAD, height, letter, named, [], text, style, slots)


def _tableau_cards(graph: WGraph, vertices: Sequence[int]) -> tuple[Card, list[Face]]:
    ideal = graph.labels.ideal
    assert ideal and ideal.shape
    boxes = ideal.shape.boxes
    top, left = min(r for r, _ in boxes), boxes[0][1]
    rows, columns = max(r for r, _ in boxes) - top + 1, boxes[-1][1] - left + 1
    free = columns - (ideal.shape.outer[top + rows - 1] - left)
    box = _BOX + 2 * (ideal.shape.size > 9) + 8 * (ideal.shape.size > 99)
    inside = free * box >= _name_width("t", len(graph))
    card = framed((columns * box, rows * box), "t", len(graph), sorted(graph.generators), name_inside=inside)
    x, y = (1 - columns) * box / 2, card.text[1] + (1 - rows) * box / 2
    card.box, card.boxes = box, [(x + (c - left) * box, y + (r - top) * box) for r, c in boxes]
    if inside:
        card.name = ((columns - free) * box / 2 + 1, y + (rows - 1) * box - 1)
    tableaux = (ideal.tableau(graph.labels.origin(v) + 1).rows for v in vertices)
    return card, [[tableau[r][c] or 0 for r, c in boxes] for tableau in tableaux]


def badge(p: Poly) -> str:
    """A polynomial as a few characters of plain text.

    >>> from wgexplorer.core.storage.polynomials import packed
    >>> badge(packed([-1, 0, 1]))
    'q²−1'
    """
    return short_text(to_latex(p))


def short_text(latex: str) -> str:
    """The same, from the polynomial's LaTeX."""
    text = re.sub(r"\^\{(.*?)\}", lambda power: power[1].translate(_SUPERSCRIPTS), latex)
    terms = re.findall(r"[+-]?[^+-]+", text)
    return (text if len(terms) <= 3 else f"{terms[0]}+…{terms[-1]}").replace("-", "−")
