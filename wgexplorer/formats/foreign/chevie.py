"""CHEVIE's form, as the documentation of ``WGraphToRepresentation`` gives it for GAP 3 and for Chevie.jl.

A graph is [vertices, mu]. A vertex is its tau, and an integer n repeats the last one n more times. An entry of mu is
[m, lists], where [x, y, z, ...] joins x to each of y, z, ...; m is mu(x, y) and mu(y, x), or the pair of them.
CHEVIE's mu(x, y) is ours, and its T_s is q times ours.
"""

import json
import re
from collections import defaultdict
from itertools import groupby
from typing import Any

import numpy as np

from wgexplorer.core.coxeter.group import CoxeterGroup
from wgexplorer.core.errors import InputError
from wgexplorer.core.graphs.graph import WGraph
from wgexplorer.core.storage.masks import mask_dtype, mask_of
from wgexplorer.core.support.limits import PARTITION_VERTICES, require_vertices
from wgexplorer.core.support.memory import require_memory
from wgexplorer.formats.common.arrays import edges_of_entries, in_order, list_text, tau_texts
from wgexplorer.formats.common.errors import AGAIN, CUT_OFF, Fault, line_at, needs_group, require_one_graph
from wgexplorer.formats.common.nested_lists import Path, as_json, integers, listed, located, parse, require_end, wrong
from wgexplorer.formats.common.records import Record, describe_group, read_group, require_same_group
from wgexplorer.formats.foreign.chevie_table import HEADING, Table
from wgexplorer.formats.foreign.numbering import Numbering, fitting, numbering, renumbered

NOTE = re.compile(r"(?m)^[^\S\n]*+#[^\S\n]*wgexplorer:[^\S\n]*")
"""Our comment, with what CHEVIE's form has no room for."""

_START = re.compile(r"(?m)(?:^|=|\breturn\b|gap>|julia>) *+(?=\[\s*+\[\s*+\[)|^ *+([0-9]{1,9})-element .*:\s*+(?=\[)")
_LIST_OF_GRAPHS = re.compile(r"\[\s*\[\s*\[\s*\[(?!\s*\[)")  # in one graph, the first tau has only three brackets
_VISIBLE = re.compile(r"\S")
_WHOLE = "Only lists of whole numbers are read: no fraction, no root, and no display that leaves entries out"


def write(graph: WGraph) -> bytes:
    if graph.unequal:
        raise InputError(
            "CHEVIE's form has one weight for an edge, and with unequal parameters the weight depends on the "
            "generator. Save this graph as JSON, GraphML, DOT or LaTeX."
        )
    require_memory("CHEVIE's form of this graph", 200 * len(graph.store))
    numbers = numbering(graph.group, bourbaki=False)
    vertices = []
    for tau, run in groupby(tau_texts(graph.masks, numbers)):
        repeats = len(list(run)) - 1
        vertices += [tau, str(repeats)] if repeats else [tau]
    lists: dict[tuple[int, int], dict[int, list[int]]] = defaultdict(lambda: defaultdict(list))
    for u, v, down, up in zip(*(array.tolist() for array in in_order(graph.store))):
        lists[down, up][u + 1].append(v + 1)
    mu = [
        f"[{m if m == n else list_text((m, n))},[{','.join(list_text((x, *ys)) for x, ys in sorted(at.items()))}]]"
        for (m, n), at in sorted(lists.items())
    ]
    note = {"group": describe_group(graph.group), "generators": sorted(graph.generators), "cut_off": graph.cut_off}
    name = "".join(c if c.isprintable() else " " for c in graph.name)
    lines = [
        f"# The W-graph of {name}, in the form that CHEVIE's WGraphToRepresentation takes.",
        "# The generators are numbered as in CHEVIE, with the Coxeter matrix",
        f"# [{','.join(map(list_text, renumbered(graph.group.matrix, numbers)))}]",
        f"# wgexplorer: {json.dumps(note, separators=(',', ':'))}",
        "wgraph:=[",
        _wrapped(f"[{','.join(vertices)}],"),
        _wrapped(f"[{','.join(mu)}]];"),
    ]
    return ("\n".join(lines) + "\n").encode()


def _wrapped(text: str) -> str:
    """Lines of under 80 characters, broken after a list where that is possible."""
    return "\n".join(re.findall(r".{1,79}$|.{1,77}\],|.{1,78},|.+", text))


def find(text: str) -> tuple[str, int] | None:
    """The text made plain, and where a list that could be a graph begins in it."""
    text = as_json(text)
    match = _START.search(text)
    if match is None:
        return None
    if not match[1]:
        return text, match.end()
    # Julia shows a vector one entry to a line, without its brackets and commas.
    entries, position = [], match.end()
    for _ in range(int(match[1])):
        end = parse(text, position, _WHOLE)[1]
        after = word.start() if (word := _VISIBLE.search(text, end)) else len(text)
        entries.append((text[position:end], text[end:after]))
        position = after
    body = ",".join(entry + gap for entry, gap in entries)
    return f"{text[: match.end()]}[{body}]{text[position:]}", match.end()


def read_table(text: str, name: str, given: CoxeterGroup | None, number: int | None) -> WGraph | None:
    """One graph from a file of CHEVIE's own source. None if the text has no table."""
    heading = HEADING.search(text := as_json(text))
    if heading is None:
        return None
    if text[heading.end() : heading.end() + 1] != "[":
        raise Fault(f"No list of graphs follows here. {CUT_OFF}.", line_at(text, heading.end()))
    group = CoxeterGroup(heading[1] or heading[2])
    require_same_group(group, given)
    start, dual = Table.at(text, heading.end()).entry(number)
    return _graph(text, start, f"graph {number} in {name}", group, dual=dual)


def read(original: str, text: str, start: int, name: str, given: CoxeterGroup | None, number: int | None) -> WGraph:
    """A graph, or the one with this number in a list. With no number, a list without marks gives their union."""
    require_memory("Reading a file of this size", 80 * len(text))
    if _LIST_OF_GRAPHS.match(text, start):
        table = Table.at(text, start)
        if number is not None or table.has_marks:
            require_end(text, table.end)
            start, dual = table.entry(number)
            return _graph(text, start, f"graph {number} in {name}", given, dual=dual)
    require_one_graph(number)
    return _graph(text, start, name, *_noted(original, given), is_last=True)


def _graph(
    text: str, start: int, name: str, group: CoxeterGroup | None, generators: list[int] | None = None,
    cut_off: bool = False, *, dual: bool = False, is_last: bool = False,
) -> WGraph:  # fmt: skip
    value, end = parse(text, start, _WHOLE)
    if is_last:
        require_end(text, end)
    with located(text, start):
        taus: list[tuple[list[int], int, Path]] = []
        entries: dict[tuple[int, int], int] = {}
        size = 0
        parts: list[tuple[Any, Path]] = [(value, ())]
        if _LIST_OF_GRAPHS.match(text, start):
            parts = [(part, (i,)) for i, part in enumerate(value)]
        for part, path in parts:
            vertices, mu = listed(part, "A W-graph, which is [vertices, mu],", path, 2)
            runs = _runs(vertices, (*path, 0))
            count = sum(repeats for _, repeats, _ in runs)
            require_vertices("The file", size + count, "Take a smaller graph", PARTITION_VERTICES)
            entries |= {(x + size, y + size): m for (x, y), m in _entries(mu, count, (*path, 1)).items()}
            taus.extend(runs)
            size += count
        if group is None:
            raise needs_group()
        if dual:
            entries = {(y, x): -m for (x, y), m in entries.items()}
        u, v = np.array(list(entries), np.int64).reshape(-1, 2).T - 1
        store = edges_of_entries(size, u, v, np.array(list(entries.values()), np.int64))

        def build(numbers: Numbering) -> WGraph:
            masks = np.array(
                [_mask(tau, path, group, generators, numbers) for tau, _, path in taus], mask_dtype(group.rank)
            )
            if dual:
                masks ^= mask_of(group.generators)
            masks = np.repeat(masks, [repeats for _, repeats, _ in taus])
            return WGraph(group, masks, store, name=name, generators=generators, cut_off=cut_off)

        if generators is not None:
            return build(numbering(group, bourbaki=False))
        return fitting(group, False, build, WGraph.verify)


def _noted(text: str, given: CoxeterGroup | None) -> tuple[CoxeterGroup | None, list[int] | None, bool]:
    match = NOTE.search(text)
    if match is None:
        return given, None, False
    with located(text, match.end()):
        note = Record(parse(text, match.end())[0])
        group = read_group(note.record("group"))
        require_same_group(group, given)
        return group, note.integers("generators", 1, group.rank), note.get("cut_off", bool)


def _runs(vertices: Any, path: Path) -> list[tuple[list[int], int, Path]]:
    """Each tau, with how many vertices in a row have it and where it stands."""
    runs: list[tuple[list[int], int, Path]] = []
    for i, entry in enumerate(listed(vertices, "The vertices", path)):
        if type(entry) is int and entry >= 0 and runs:
            runs[-1] = runs[-1][0], runs[-1][1] + entry, runs[-1][2]
        else:
            runs.append((integers(entry, "A tau", (*path, i)), 1, (*path, i)))
    if not runs:
        raise Fault(f"This graph has no vertices. {AGAIN}.", path=path)
    return runs


def _entries(mu: Any, size: int, path: Path) -> dict[tuple[int, int], int]:
    entries: dict[tuple[int, int], int] = {}
    for i, entry in enumerate(listed(mu, "mu", path)):
        at = (*path, i)
        m, lists = listed(entry, "An entry of mu, which is [weight, edges],", at, 2)
        pair = listed(m, "A pair of weights", (*at, 0), 2) if isinstance(m, list) else [m, m]
        there, back = integers(pair, "The weights", (*at, 0))
        for j, ends in enumerate(listed(lists, "The edges", (*at, 1))):
            vertices = integers(ends, "A list of edges", (*at, 1, j), 1, size)
            if not vertices or vertices[0] in vertices[1:]:
                raise wrong(ends, "A list of edges", "a vertex and then others", (*at, 1, j))
            x = vertices[0]
            for y in vertices[1:]:
                if (entries.setdefault((x, y), there), entries.setdefault((y, x), back)) != (there, back):
                    raise Fault(f"The edge {x}–{y} has two different weights. {AGAIN}.", path=(*at, 1, j))
    return entries


def _mask(tau: list[int], path: Path, group: CoxeterGroup, generators: list[int] | None, numbers: Numbering) -> int:
    for s in tau:
        if not 1 <= s <= group.rank or generators is not None and numbers[s - 1] not in generators:
            cause = f"This tau holds {s}, which is not among the generators of {group} that act"
            raise Fault(f"{cause}. Give the group that the file was made for.", path=path)
    return mask_of(numbers[s - 1] for s in tau)
