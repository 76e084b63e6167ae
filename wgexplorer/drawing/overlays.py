"""What a colouring, a step and a choice add to a picture of cards: outlines, bold edges, polynomials and numbers."""

from dataclasses import replace

from wgexplorer.core.hecke.account import Account
from wgexplorer.core.hecke.paths import candidates
from wgexplorer.core.hecke.step import Step
from wgexplorer.core.storage.polynomials import times_q
from wgexplorer.drawing.cards import Card, badge
from wgexplorer.drawing.cell_colours import cell_colours
from wgexplorer.drawing.colouring import Colouring, colouring
from wgexplorer.drawing.geometry.layers import ROUTED
from wgexplorer.drawing.highlight import Overlay
from wgexplorer.drawing.items import entry_marks
from wgexplorer.drawing.marks import FIXED_SIZE, LEGIBLE, ON_TOP, Box, Inks, Item, label, text_width
from wgexplorer.drawing.options import Options
from wgexplorer.drawing.palette import Colour, generator_colour
from wgexplorer.drawing.picture import Node, Picture
from wgexplorer.drawing.style import OUTLINE, SHORT_TERMS

EDGE_BADGE = Inks("ink", "ink", "paper")
BADGE = Inks("badge", "badgeRim")


def card_colours(options: Options, picture: Picture) -> Colouring:
    if picture.nature.of_cells:
        return Colouring(dict(enumerate(cell_colours(options.graph, options.side).colours, 1)))
    if not picture.nodes:
        return Colouring()
    return colouring(options.graph, [node.v for node in picture.nodes], options.colour, options.side)


def step_overlay(options: Options, picture: Picture) -> Overlay:
    """The new vertex and its parent are outlined, and each earlier vertex wears its coefficient in the new b."""
    step, card = options.step, picture.card
    if step is None or card is None or picture.nature.of_cells:
        return Overlay(outlines={options.vertex: "ink"} if picture.nature.centred and options.vertex else {})
    colour, edges = generator_colour(step.generator or 1), step.edges
    overlay = Overlay(outlines=({step.parent: colour} if step.parent else {}) | {step.vertex: "ink"})
    if not picture.nature.centred:
        overlay.bold = [(y, step.vertex) for y in edges]
    overlay.items = swapped_entries(picture, step)
    named = {step.vertex, *candidates(step), *(y + 1 for y in (step.column if len(step.column) <= SHORT_TERMS else ()))}
    for node in picture.nodes:
        if node.v - 1 in step.column:
            text = badge(times_q(step.column[node.v - 1]))
            overlay.items += _polynomial(card, node, text, node.v in edges, picture)
        if node.v in named and picture.nature.whole:
            overlay.items.append(number(node, overlay.outlines.get(node.v) or ("ink" if node.v in edges else None)))
    return overlay


def swapped_entries(picture: Picture, step: Step) -> list[Item]:
    """The two entries that the step's generator exchanges, marked in the parent's tableau and in the new one."""
    card, s, items = picture.card, step.generator, []
    for node in picture.nodes:
        if card and card.boxes and s and node.v in (step.parent, step.vertex):
            boxes = [i for i, entry in enumerate(node.face) if entry in (s, s + 1)]
            marks = [mark for i in boxes for mark in entry_marks(card, i, node.face[i], f"{generator_colour(s)}/0.4")]
            items.append(Item(marks, (node.x, node.y), ON_TOP, node.v, detail="cards"))
    return items


def _polynomial(card: Card, node: Node, text: str, makes_edge: bool, picture: Picture) -> list[Item]:
    at, colours = (node.x, node.y), EDGE_BADGE if makes_edge else BADGE
    above = (node.x, node.y - card.height / 2 - 5.5)
    items = [Item(label((0, 0), text, 16, "math", inks=colours), above, ON_TOP, node.v, detail="cards", scales=LEGIBLE)]
    if len(picture.nodes) <= ROUTED:
        beside = label((14 + text_width(text, 11, "math") / 2, 0), text, 11, "math", inks=colours)
        items.append(Item(beside, at, ON_TOP, node.v, detail="dots", zooms=(0.2, 1e9), scales=FIXED_SIZE))
    return items


def account_overlay(account: Account, picture: Picture) -> Overlay | None:
    """In a picture of the whole graph, the paths that an account speaks of stay lit."""
    if not picture.nature.whole:
        return None
    lit = sorted({account.vertex, account.parent, account.earlier}.union(*account.legs))
    outlines: dict[int, Colour] = dict.fromkeys([] if picture.card else lit, "ink") | {account.earlier: "accent"}
    numbers = [number(node, outlines.get(node.v, "ink")) for node in picture.nodes if node.v in lit]
    return Overlay(numbers, outlines, account.legs, lit)


def outline_of_part(picture: Picture, part: str, cell: int | None = None) -> Overlay:
    """In a picture of blocks, outline those that a click would unfold on the way to this part, and this cell's."""
    items = []
    for item in picture.items:
        target, shape = item.click and item.click.arguments.get("part"), item.marks[0]
        on_the_way = target and f"{part}.".startswith(f"{target}.") and item.layer != ON_TOP
        if isinstance(shape, Box) and (on_the_way or (cell is not None and item.cell == cell)):
            items.append(Item([replace(shape, fill=None, stroke="ink", width=OUTLINE)], item.at))
    return Overlay(items)


def number(node: Node, outline: Colour | None, beside: bool = False) -> Item:
    """A dot's number: on the dot itself or beside it, and larger for a vertex that is outlined."""
    size, text = 11.5 if outline else 10, str(node.v)
    centre = ((text_width(text, size) / 2 + 16) * beside, 0)
    marks = label(centre, text, size, "bold" if outline else "plain", Inks(stroke=outline or "edge"))
    assert isinstance(marks[0], Box)
    marks[0].size, marks[0].width = (text_width(text, size) + 7, size + 4), 2 if outline else 0.8
    return Item(marks, (node.x, node.y), ON_TOP + bool(outline), node.v, detail="dots", scales=FIXED_SIZE)


def focus_overlay(options: Options, picture: Picture) -> Overlay:
    """A chosen edge, a chosen vertex with its neighbours, or a chosen cell stays lit while the rest is dimmed."""
    graph, cell = options.graph, options.cell
    if picture.nature.of_cells:
        return Overlay() if cell is None else Overlay(outlines={cell + 1: "ink"}, lit=[cell + 1])
    if options.edge:
        overlay = Overlay(outlines=dict.fromkeys(options.edge, "ink"), bold=[options.edge], lit=list(options.edge))
    elif product := options.product:
        drawn = sorted({node.v for node in picture.nodes}.intersection(product.vertices))
        outlines: dict[int, Colour] = {**dict.fromkeys(drawn, "accent"), product.w: "ink"}
        overlay = Overlay(outlines=outlines, lit=list(outlines), caption=product.caption(len(drawn)))
    elif v := options.selected:
        others = options.drawn_graph.store.adjacent(v)
        bold = [] if picture.nature.centred else [(u, v) for u in others]
        overlay = Overlay(outlines={v: "ink"}, bold=bold, lit=[v, *others])
    elif cell is not None:
        index = graph.decomposition(options.side).index
        return Overlay(lit=[node.v for node in picture.nodes if index[node.v - 1] == cell])
    elif graph.asked_for and picture.nature.whole:  # the element of a left cell is outlined, and nothing is dimmed
        overlay = Overlay(outlines={graph.asked_for: "ink"})
    else:
        return Overlay()
    overlay.items = [number(node, overlay.outlines[node.v]) for node in picture.nodes if node.v in overlay.outlines]
    return overlay
