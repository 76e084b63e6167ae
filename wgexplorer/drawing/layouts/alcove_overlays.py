"""What a step and a choice add to the alcoves: the wall that is crossed, edges, and P_{y,w} as shading."""

from collections.abc import Iterable, Iterator

from wgexplorer.core.hecke.kazhdan_lusztig import classical
from wgexplorer.core.storage.polynomials import coefficients
from wgexplorer.drawing.cards import badge
from wgexplorer.drawing.highlight import Overlay
from wgexplorer.drawing.layouts.alcoves import chambers_of
from wgexplorer.drawing.marks import FIXED_SIZE, ON_TOP, Box, Item, Line, Sector
from wgexplorer.drawing.options import Options
from wgexplorer.drawing.palette import Colour, generator_colour, ramp
from wgexplorer.drawing.picture import Picture
from wgexplorer.drawing.weights import is_polynomial, weight_label, weight_marks

_LONGEST_KEY = 7
_POLYNOMIAL_ROOM = 30


def _edges(options: Options, v: int, others: Iterable[int]) -> Iterator[Item]:
    """Lines from the centre of a chamber to those of its neighbours, with the weights other than 1."""
    chambers, own = chambers_of(options)
    start = chambers.centre(own[v - 1])
    ring = [Box((0, 0), (15, 15), 7.5, None, "paper", 5), Box((0, 0), (15, 15), 7.5, None, "ink", 2.5)]
    yield Item(ring, start, ON_TOP + 1, scales=FIXED_SIZE)
    for u in others:
        end = chambers.centre(own[u - 1])
        dotted = options.graph.masks[u - 1] == options.graph.masks[v - 1]
        if chambers.is_far[own[u - 1]] == chambers.is_far[own[v - 1]]:  # no straight line joins two hemispheres
            line = [Line([start, end], "paper", 3.2), Line([start, end], "ink", 1.5, dotted=bool(dotted))]
            yield Item(line, layer=ON_TOP)
        yield Item([Sector((0, 0), 4, "paper"), Sector((0, 0), 3, "ink")], end, ON_TOP + 1, scales=FIXED_SIZE)
        if text := weight_label(options.graph.edge_weights.edge(u - 1, v - 1)):
            # Polynomials would cover one another, so they wait for the zoom, unless this one edge is chosen.
            least = _POLYNOMIAL_ROOM / max(chambers.room()[own[u - 1]], 0.01) * is_polynomial(text)
            zooms = (0 if options.edge else float(least), 1e9)
            yield Item(weight_marks(text, 11), end, ON_TOP + 2, zooms=zooms, scales=FIXED_SIZE)


def step_overlay(options: Options, picture: Picture) -> Overlay:
    step = options.step
    if step is None:
        return Overlay()
    overlay = Overlay(outlines={step.vertex: "ink"})
    if step.generator:
        wall = chambers_of(options)[0].wall(step.vertex - 1, step.generator - 1)
        crossed = [Line(wall, "ink", 8), Line(wall, generator_colour(step.generator), 5.5)]
        overlay.items = [Item(crossed, layer=ON_TOP), *_edges(options, step.vertex, step.edges)]
    return overlay


def focus_overlay(options: Options, picture: Picture) -> Overlay:
    graph = options.graph
    if options.edge:
        u, v = options.edge
        items = list(_edges(options, u, [v]))
        return Overlay(items, dict.fromkeys(options.edge, "ink"), lit=[u, v])
    if product := options.product:
        outlines: dict[int, Colour] = {**dict.fromkeys(product.vertices, "accent"), product.w: "ink"}
        ring, caption = list(_edges(options, product.w, [])), product.caption(len(product.vertices))
        return Overlay(ring, outlines, lit=list(outlines), caption=caption)
    if w := options.selected:
        neighbours = graph.store.adjacent(w)
        overlay = Overlay(list(_edges(options, w, neighbours)), {w: "ink"}, lit=[w, *neighbours])
        if options.basis and options.basis.ideal.is_deodhar:
            _shade(options, w, overlay)
        return overlay
    return Overlay(lit=None if options.cell is None else list(graph.cells(options.side)[options.cell]))


def _shade(options: Options, w: int, overlay: Overlay) -> None:
    """Shade each y below w: the darker, the greater P_{y,w}(1)."""
    assert options.basis
    ideal, column = options.basis.ideal, options.basis.standard.p_column(w - 1)
    found = {y + 1: classical(p, int(ideal.lengths[w - 1] - ideal.lengths[y])) for y, p in column.items()} | {w: 1}
    order = sorted(set(found.values()), key=lambda P: (sum(coefficients(P)), coefficients(P)[::-1]))
    shades: dict[int, Colour] = {P: ramp(i / max(len(order) - 1, 2)) for i, P in enumerate(order)}
    overlay.colours = dict.fromkeys(options.graph, "empty") | {y: shades[P] for y, P in found.items()}
    overlay.lit = list(options.graph)
    count = min(len(order), _LONGEST_KEY)
    named = [order[round(i * (len(order) - 1) / max(count - 1, 1))] for i in range(count)]
    overlay.key = [(shades[P], f"P(1) = {sum(coefficients(P)):,}" if "…" in badge(P) else badge(P)) for P in named]
    some = f" The key names {count} of the {len(order)} polynomials." * (count < len(order))
    overlay.caption = (
        f"Each y below w = vertex {w:,} is shaded by its polynomial P(y,w). The dots are w's neighbours.{some}"
    )
