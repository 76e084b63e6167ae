"""One step, close up: only the vertices that decide its edges, as ``core.hecke.paths`` counts them.

The parent stands above the new vertex. Beside the parent are the neighbours that paths go through, and beside the new
vertex are the ends of those paths, each with its count.
"""

from dataclasses import dataclass, field

import numpy as np

from wgexplorer.core.hecke.paths import Count, Paths, paths_of
from wgexplorer.core.hecke.step import Step
from wgexplorer.core.support.wording import counted
from wgexplorer.drawing.geometry.routing import Point
from wgexplorer.drawing.highlight import Overlay
from wgexplorer.drawing.layouts.two_rows import ROW, TwoRows, page_buttons, page_number, untangled
from wgexplorer.drawing.marks import ON_TOP, Box, Inks, Item, Mark, Polygon, Sector, Text, label
from wgexplorer.drawing.options import Options
from wgexplorer.drawing.outline import Outline
from wgexplorer.drawing.overlays import BADGE, EDGE_BADGE, swapped_entries
from wgexplorer.drawing.palette import Colour, generator_colour, ink_on
from wgexplorer.drawing.picture import Picture

APART = 34
"""The extra room between the parent and the new vertex, and the other cards."""

_MAP = (190.0, 44.0)


@dataclass
class _Page:
    middles: list[int] = field(default_factory=list)  # the parent's neighbours
    ends: list[int] = field(default_factory=list)


def refusal(graph: Outline) -> str | None:
    if graph.ideal is None:
        return f"Only the graph of an ideal is built in steps, and this is {graph.name}. Choose another layout."
    return None if graph.has_steps else "The steps are shown only for equal parameters. Choose another layout."


def step_of(options: Options) -> Step:
    assert options.step
    return options.step


def _pages(paths: Paths) -> list[_Page]:
    """Every end stands on one page, together with all of its paths."""
    pages = [_Page()]
    for y, count in paths.counts.items():
        page = pages[-1]
        if page.ends and max(len(page.ends) + 1, len({*page.middles, *count.through})) > max(ROW, len(page.middles)):
            pages.append(page := _Page())
        page.ends.append(y)
        page.middles += [x for x in count.through if x not in page.middles]
    for x in paths.taken_away:
        if len(pages[-1].middles) >= ROW:
            pages.append(_Page())
        pages[-1].middles.append(x)
    return pages


def _chosen(options: Options, step: Step) -> int | None:
    """The earlier vertex that the reader asks about."""
    if options.edge and step.vertex in options.edge:
        return sum(options.edge) - step.vertex
    return options.selected


def locate(options: Options) -> str:
    """The page that holds the chosen vertex."""
    step = step_of(options)
    if (v := _chosen(options, step)) is None:
        return ""
    number = next((i for i, page in enumerate(_pages(paths_of(step))) if v in page.ends + page.middles), 0)
    return str(number + 1) if number else ""


def draw(options: Options) -> Picture:
    step = step_of(options)
    h, w = step.vertex, step.parent
    if w is None:
        rows = TwoRows(options, [], [h], APART)
        items = _map(options, (rows.card.width, rows.drop - _MAP[1] / 2), {h: "ink"})
        caption = "Each step shows only the vertices that decide its edges."
        return Picture(rows.card, rows.nodes, caption=caption, items=items, least_size=(380, 280))
    paths = paths_of(step)
    pages = _pages(paths)
    number = page_number(options.part or "", len(pages))
    pairs = [(x, y) for y in pages[number].ends for x in paths.counts[y].through]
    middles, ends = untangled(pages[number].middles, pages[number].ends, pairs)
    rows = TwoRows(options, [w, *middles], [h, *ends], APART)
    joined = [y for y in ends if paths.counts[y].mu]
    edges = rows.across([(w, h), *pairs]) + rows.arcs(w, middles, -1) + rows.arcs(h, joined, 1, clearance=15)
    picture = Picture(rows.card, rows.nodes, edges, least_size=(380, 280))
    picture.items = [generator_chip(rows, step), *swapped_entries(picture, step)]
    foot = rows.card.height / 2 + 6
    for y in ends:
        colours = EDGE_BADGE if paths.counts[y].mu else BADGE
        picture.items.append(Item(label((0, foot), _sum(paths.counts[y]), 12, inks=colours), rows.at[y], ON_TOP, y))
    for x in set(middles) & set(paths.taken_away):
        marks = label((0, foot), f"has descent {step.generator}", 11, "plain", inks=Inks("paper", "rim", "muted"))
        picture.items.append(Item(marks, rows.at[x], ON_TOP, x))
    left, _, right, bottom = picture.extent
    dots = dict.fromkeys(middles + ends, "muted") | {w: generator_colour(step.generator or 1), h: "ink"}
    picture.items += _map(options, (left, bottom + 12), dots)
    picture.items += page_buttons((max(right, left + 460), bottom + 12 + _MAP[1] / 2), number, len(pages))
    picture.caption = "An edge is a count of paths of two steps from the parent, less a correction."
    if len(pages) > 1:
        picture.caption += f" Page {number + 1} of {len(pages)}."
    return picture


def generator_chip(rows: TwoRows, step: Step) -> Item:
    """The generator, on the way from the parent to the new vertex."""
    colour = generator_colour(step.generator or 1)
    marks = label((0, 0), f"s_{{{step.generator}}}", 17, "math", Inks(colour, colour, ink_on(colour)))
    return Item(marks, (rows.at[step.vertex][0], rows.drop / 2), ON_TOP)


def _sum(count: Count) -> str:
    if not count.correction:
        return counted(count.paths, "path")
    return f"{count.paths} {'−' if count.correction > 0 else '+'} {abs(count.correction)} = {count.mu}".replace(
        "-", "−"
    )


def _map(options: Options, corner: Point, colours: dict[int, Colour]) -> list[Item]:
    """The outline of the whole graph by length, with a dot for each of these vertices."""
    assert options.graph.ideal
    lengths, (width, height) = options.graph.ideal.lengths, _MAP
    sizes = options.remembered("sizes by length", lambda: np.bincount(lengths))
    xs, halves = np.linspace(6, width - 6, len(sizes)), 2 + (height / 2 - 5) * sizes / sizes.max()
    upper = [(round(x, 1), round(height / 2 - half, 1)) for x, half in zip(xs.tolist(), halves.tolist())]
    outline = upper + [(x, height - y) for x, y in reversed(upper)]
    marks: list[Mark] = [Box((width / 2, height / 2), _MAP, 6, "bar", "rule"), Polygon(outline, "rim/0.75")]
    for v, colour in colours.items():
        length = int(lengths[v - 1])
        share = (np.count_nonzero(lengths[: v - 1] == length) + 0.5) / sizes[length]
        y = height / 2 + (2 * share - 1) * halves[length]
        marks.append(Sector((float(xs[length]), float(y)), 2 if colour == "muted" else 3.4, colour))
    texts = [f"among all {len(lengths):,},", "by length"]
    marks += [Text((width + 8, 14 + 15 * i), text, 12, "muted", anchor="start") for i, text in enumerate(texts)]
    return [Item(marks, corner, tip="Where these vertices lie in the whole graph")]


def step_overlay(options: Options, picture: Picture) -> Overlay:
    step = step_of(options)
    outlines = {step.parent: generator_colour(step.generator or 1)} if step.parent else {}
    bold = [(edge.u, edge.v) for edge in picture.edges if step.vertex in (edge.u, edge.v)]
    return Overlay(outlines=outlines | {step.vertex: "ink"}, bold=bold)


def focus_overlay(options: Options, picture: Picture) -> Overlay:
    """The paths to the chosen vertex, or through it, and their count in one line."""
    step = step_of(options)
    v, h, w = _chosen(options, step), step.vertex, step.parent
    if options.edge and v is None:
        return Overlay(outlines=dict.fromkeys(options.edge, "ink"), bold=[options.edge], lit=list(options.edge))
    if v is None or v == h or w is None:
        return Overlay()
    paths = paths_of(step)
    routes = [(x, y) for y, count in paths.counts.items() for x in count.through if v in (x, y)]
    bold = [pair for x, y in routes for pair in ((w, x), (x, y))]
    if v == w or (v in paths.counts and paths.counts[v].mu):
        bold.append((v, h))
    if v in paths.taken_away:
        bold.append((w, v))
    lit = sorted({w, h, v}.union(*bold)) if bold else None
    return Overlay(outlines={v: "accent"}, bold=bold, lit=lit, caption=explanation(step, paths, v))


def explanation(step: Step, paths: Paths, y: int) -> str:
    """In one line, why an earlier vertex gets an edge to the new one, or none."""
    h, w, s = step.vertex, step.parent, step.generator
    assert s
    if y == w:
        return f"μ({w},{h}) = 1: the parent always gets an edge."
    if y in paths.taken_away:
        return f"No edge: vertex {y} is a neighbour of the parent with descent {s}, so its term is taken away."
    if y in paths.counts:
        count = paths.counts[y]
        middles = [f"{x}" + f" (×{weight})" * (weight != 1) for x, weight in count.through.items()]
        through = f" through {', '.join(middles)}" if 0 < len(middles) <= 5 else ""
        less = f", less {count.correction} (the q term of the parent's polynomial at {y})" * bool(count.correction)
        return f"μ({y},{h}) = {count.mu}: {counted(count.paths, 'path')} from {w}{through}{less}."
    if not int(step.ideal.masks[y - 1]) >> (s - 1) & 1:
        starts = any(y in count.through for count in paths.counts.values())
        return f"No edge: vertex {y} does not have the descent {s}." + " That is why paths can go through it." * starts
    return f"No edge: no path of two steps from the parent reaches vertex {y} through a vertex without descent {s}."
