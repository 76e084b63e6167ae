"""The cells of a whole finite group: a band for each two-sided cell, and in it a tile for each kind of left cell.

Two left cells are of one kind if their graphs are isomorphic. A part is the number of a tile, from 1, and lists its
cells. "7.2" is the second page of tile 7.
"""

from dataclasses import dataclass
from itertools import accumulate
from typing import NamedTuple

from wgexplorer.core.cells.cell import Cell
from wgexplorer.core.errors import InputError
from wgexplorer.core.graphs.graph import WGraph
from wgexplorer.core.support.wording import counted, quoted, word_text
from wgexplorer.drawing.geometry.layers import ASPECT, levels
from wgexplorer.drawing.geometry.routing import Point
from wgexplorer.drawing.highlight import Overlay
from wgexplorer.drawing.layouts.atlas_marks import character_lines, thumbnail, word_marks
from wgexplorer.drawing.layouts.two_rows import page_buttons, page_number
from wgexplorer.drawing.marks import BELOW_EDGES, ON_TOP, Box, Click, Item, Line, Mark, Sector, Text, text_width
from wgexplorer.drawing.options import Options
from wgexplorer.drawing.outline import Outline
from wgexplorer.drawing.overlays import outline_of_part
from wgexplorer.drawing.palette import hue
from wgexplorer.drawing.picture import Picture

_GUTTER, _HEAD, _THUMBNAIL = 34, 146, (42.0, 27.0)
_WIDEST_CHARACTER, _GAP = 285, 4
_LISTED = 48  # cells on a page
_MOST_TILES = 400


@dataclass
class _Tile:
    number: int
    positions: list[int]  # of its cells
    first: Cell
    lines: list[str]  # of its character

    @property
    def height(self) -> float:
        return 17 + 15 * len(self.lines)

    @property
    def width(self) -> float:
        return _THUMBNAIL[0] + 18 + max(text_width(self.title), *(text_width(line, 15, "math") for line in self.lines))

    @property
    def title(self) -> str:
        return f"{counted(len(self.positions), 'cell')} of {counted(len(self.first), 'element')}"


@dataclass
class _Band:
    position: int
    cell: Cell
    tiles: list[_Tile]

    @property
    def height(self) -> float:
        return sum(tile.height + 2 for tile in self.tiles) + 2

    @property
    def title(self) -> str:
        return f"two-sided cell {self.position + 1}" if self.cell.a is None else f"a = {self.cell.a}"


class _Frame(NamedTuple):
    """Where a band stands."""

    x: float
    y: float
    width: float


def refusal(graph: Outline) -> str | None:
    if graph.ideal is None or not graph.ideal.fills_group:
        return f"The atlas is for a whole finite group, and this is {graph.name}. Use wg.regular(W), or layout='cells'."
    return None


def _side(options: Options) -> str:
    return "right" if options.side == "right" else "left"


def _bands(options: Options) -> list[_Band]:
    """By a-value, or where that is not known by their order."""
    sided, two_sided = options.graph.decomposition(_side(options)), options.graph.decomposition("two-sided")
    if len(sided.classes) > _MOST_TILES:
        raise InputError(f"There are {len(sided.classes):,} kinds of cell, too many for an atlas. Use layout='cells'.")
    kinds: list[list[list[int]]] = [[] for _ in two_sided.cells]
    for same in sided.classes:
        for band in sorted({int(two_sided.index[sided.cells[i].indices[0]]) for i in same}):
            kinds[band].append([i for i in same if two_sided.index[sided.cells[i].indices[0]] == band])
    depths, bands, number = levels(two_sided.order), [], 0
    for position in sorted(range(len(kinds)), key=lambda i: (two_sided.cells[i].a or depths[i], i)):
        tiles = []
        for same in sorted(kinds[position], key=lambda same: len(sided.cells[same[0]])):
            number, first = number + 1, sided.cells[same[0]]
            tiles.append(_Tile(number, same, first, character_lines(first, _WIDEST_CHARACTER, 15)))
        bands.append(_Band(position, two_sided.cells[position], tiles))
    return bands


def bands_of(options: Options) -> list[_Band]:
    return options.remembered(("bands", _side(options)), lambda: _bands(options))


def draw(options: Options) -> Picture:
    bands = bands_of(options)
    if not options.part:
        return _overview(options, bands)
    tiles = {str(tile.number): (band, tile) for band in bands for tile in band.tiles}
    number, _, page = options.part.partition(".")
    if number not in tiles:
        raise InputError(f"There is no tile {quoted(number)}. Give a part from '1' to '{len(tiles)}', or leave it out.")
    return _list(options, *tiles[number], page)


def _frames(bands: list[_Band]) -> list[_Frame]:
    """The bands run down one column after another, in as many columns as best fill a screen."""

    def arranged(room: float) -> list[_Frame]:
        columns: list[list[_Band]] = [[]]
        for band in bands:
            if columns[-1] and sum(other.height + _GAP for other in [*columns[-1], band]) > room:
                columns.append([])
            columns[-1].append(band)
        frames, x = [], 0.0
        for column in columns:
            x, width = x + _GUTTER, _HEAD + 2 + max(tile.width for band in column for tile in band.tiles)
            frames += [
                _Frame(x, y, width) for y in accumulate((band.height + _GAP for band in column[:-1]), initial=0.0)
            ]
            x += width + 4
        return frames

    def extent(frames: list[_Frame]) -> float:
        return max(frames[-1].x + frames[-1].width, ASPECT * max(f.y + band.height for f, band in zip(frames, bands)))

    ends = list(accumulate(band.height + _GAP for band in bands))
    return min(map(arranged, sorted({end - start for start in [0, *ends] for end in ends if end > start})), key=extent)


def _overview(options: Options, bands: list[_Band]) -> Picture:
    graph, side, frames, items = options.graph, _side(options), _frames(bands), []
    for band, (x, y, width) in zip(bands, frames):
        colour = hue(band.position)
        cells = counted(sum(len(tile.positions) for tile in band.tiles), f"{side} cell")
        marks: list[Mark] = [Box((width / 2, band.height / 2), (width, band.height), 7, f"{colour}/0.2")]
        marks.append(Text((7, 11), band.title, 13.5, font="bold", anchor="start"))
        if band.cell.special:
            name = band.cell.special.formula
            size = min(15, 15 * (_HEAD - text_width(band.title, 13.5, "bold") - 18) / text_width(name, 15, "math"))
            marks.append(Text((_HEAD - 5, 9.5), name, size, font="math", anchor="end"))
        sizes = f"{cells.replace(f' {side}', '')}, {counted(len(band.cell), 'element')}"
        marks.append(Text((7, 26.5), sizes, min(12, 12 * (_HEAD - 10) / text_width(sizes)), anchor="start"))
        items.append(Item(marks, (x, y), BELOW_EDGES, tip=f"A two-sided cell, made of {cells}"))
        for tile in band.tiles:
            items.append(_tile(graph, tile, colour, (x + _HEAD, y + 2), width - _HEAD - 2, side))
            y += tile.height + 2
    special = ", with its special character" if bands[0].cell.special else ""
    caption = f"Each band is a two-sided cell{special}. Each tile opens a list of left cells."
    return Picture(caption=caption, items=items + _order(graph, bands, frames), least_size=(640, 300))


def _tile(graph: WGraph, tile: _Tile, colour: str, corner: Point, width: float, side: str) -> Item:
    marks: list[Mark] = [Box((width / 2, tile.height / 2), (width, tile.height), 5.5, "card", f"{colour}/0.6")]
    marks += thumbnail(tile.first.graph, (4, (tile.height - _THUMBNAIL[1]) / 2), _THUMBNAIL, colour)
    left = _THUMBNAIL[0] + 10
    marks.append(Text((left, 8), tile.title, 11.5, "muted", anchor="start"))
    marks += [Text((left, 21.5 + 15 * i), line, 14.5, font="math", anchor="start") for i, line in enumerate(tile.lines)]
    duflos = [cell.duflo for cell in (graph.cells(side)[i] for i in tile.positions[:4]) if cell.duflo]
    words = ", ".join(word_text(graph.element(d).word)[:40] for d in duflos) + ", …" * (len(tile.positions) > 4)
    tip = f"Duflo involution{'s' * (len(duflos) > 1)} {words}" if duflos else ""
    return Item(marks, corner, click=Click("show", {"part": str(tile.number), "side": side}), tip=tip)


def _order(graph: WGraph, bands: list[_Band], frames: list[_Frame]) -> list[Item]:
    """A dot beside each band, and the lines of their order. A line to a later column goes round the foot."""
    dots = {band.position: (x - 9, y + 17) for band, (x, y, _) in zip(bands, frames)}
    rank = {band.position: i for i, band in enumerate(bands)}
    foot = max(frame.y + band.height for band, frame in zip(bands, frames)) + 5
    lines = []
    for above, below in graph.decomposition("two-sided").covers.tolist():
        (x0, y0), (x1, y1), skipped = dots[above], dots[below], min(rank[below] - rank[above] - 1, 3)
        bulge = (8 + 6 * skipped) * bool(skipped)
        if x0 == x1:
            lines.append(Line([(x0, y0), (x0 - bulge, y0 + 8), (x0 - bulge, y1 - 8), (x1, y1)], "edge", 1.4, True))
        else:
            out, back, low = x0 - 0.75 * bulge, x1 - 20 - 0.2 * bulge, foot + 3 * bool(skipped)
            route = [(x0, y0), (out, y0 + 12), (out, low), (back, low), (back, y1), (x1 - 5, y1)]
            lines.append(Line(route, "edge", 1.4, head=6))
    discs = [Sector(dots[band.position], 4.5, hue(band.position)) for band in bands]
    return [Item([line], layer=BELOW_EDGES) for line in lines] + [Item(discs, layer=ON_TOP)]


def _list(options: Options, band: _Band, tile: _Tile, page: str) -> Picture:
    """The cells of one tile, each by its Duflo involution, or else by its shortest element."""
    graph, colour, pages = options.graph, hue(band.position), -(-len(tile.positions) // _LISTED)
    number, cells = page_number(page, pages), graph.cells(_side(options))
    shown = tile.positions[number * _LISTED :][:_LISTED]
    words = [word_marks(graph.element(cells[i].duflo or min(cells[i])).word) for i in shown]
    size = (max(96, *(width + 16 for _, (width, _) in words)), max(height for _, (_, height) in words) + 24)
    per_row = max(2, min(len(shown), round((2.4 * len(shown) * (size[1] + 6) / (size[0] + 6)) ** 0.5), 8), 3)
    width = max(per_row * (size[0] + 6), 480)
    heading: list[Mark] = [Box((75, 45), (150, 90), 7, "card", f"{colour}/0.6")]
    heading += thumbnail(tile.first.graph, (8, 8), (134, 74), colour)
    heading.append(Text((164, 14), f"{band.title}: {tile.title}", 15, font="bold", anchor="start"))
    lines = character_lines(tile.first, width - 164, 16)
    heading += [Text((164, 38 + 20 * i), line, 16, font="math", anchor="start") for i, line in enumerate(lines)]
    items = [Item(heading)]
    for k, (i, (marks, _)) in enumerate(zip(shown, words)):
        at = (k % per_row * (size[0] + 6) + size[0] / 2, 104 + k // per_row * (size[1] + 6))
        frame = Box((0, size[1] / 2), size, 6, f"{colour}/0.14", f"{colour}/0.7")
        name = Text((0, size[1] - 10), f"cell {i + 1}", 11, "muted")
        items.append(
            Item([frame, *marks, name], at, cell=i, click=Click("open_cell", {"cell": i}), tip="Open this cell")
        )
    foot = 104 + -(-len(shown) // per_row) * (size[1] + 6) + 12
    items += page_buttons((width, foot), number, pages, f"{tile.number}.")
    named = "Duflo involutions" if tile.first.duflo else "shortest elements"
    caption = f"These cells have isomorphic graphs, and are listed by their {named}."
    trail = [("Atlas", {"part": ""}), (f"{band.title}: {tile.title}", {"part": options.part or ""})]
    return Picture(caption=caption, items=items, trail=trail, least_size=(520, 260))


def focus_overlay(options: Options, picture: Picture) -> Overlay:
    """Outline the tile, or the entry of a list, that holds what is chosen."""
    sided, vertex = options.graph.decomposition(_side(options)), options.selected or max(options.edge or [0])
    if options.cell is not None and options.side == "two-sided":
        tiles = next(band.tiles for band in bands_of(options) if band.position == options.cell)
        return Overlay([item for tile in tiles for item in outline_of_part(picture, str(tile.number)).items])
    cell = int(sided.index[vertex - 1]) if vertex else options.cell
    if cell is None:
        return Overlay()
    tile = next(tile for band in bands_of(options) for tile in band.tiles if cell in tile.positions)
    return outline_of_part(picture, str(tile.number), cell)
