"""What Geck's PyCox prints for a W-graph: ``wgraph(coxeter('B',2), [2, 1], [[0, 1], [1, 0, 1]])``.

That is the group, the parameters and a word for each vertex. Generators count from 0, in CHEVIE's order. No edge is
printed, but the elements make up left cells, so their graph is computed. See the class ``wgraph`` in PyCox 1r6p180.
"""

import json
import re
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import numpy as np

from wgexplorer.core.cells.left_cell import finite_group, left_cell
from wgexplorer.core.coxeter.alphabet import OwnWord
from wgexplorer.core.coxeter.group import CoxeterGroup, Element
from wgexplorer.core.coxeter.parameters import Parameters, read_parameters
from wgexplorer.core.errors import InputError
from wgexplorer.core.graphs.graph import WGraph
from wgexplorer.core.graphs.labels import Labels
from wgexplorer.core.graphs.union import disjoint_union
from wgexplorer.core.hecke.construction import wgraph
from wgexplorer.core.ideals.constructions import regular
from wgexplorer.core.support.limits import PARTITION_VERTICES, require_vertices
from wgexplorer.core.support.wording import counted, quoted
from wgexplorer.formats.common.errors import AGAIN, CUT_OFF, Fault, NeedsNumber, line_at, needs_group
from wgexplorer.formats.common.nested_lists import integers, listed, located, parse
from wgexplorer.formats.common.records import Record
from wgexplorer.formats.foreign.numbering import Numbering, numbering, renumbered

SIGN = re.compile(r"\bwgraph\(\s*coxeter\(")

_GROUP = re.compile(
    r"""wgraph\(\s*coxeter\(\s*(?:['"](?P<type>[A-H]|I[0-9]{1,6})['"]\s*,\s*(?P<rank>[0-9]{1,3})"""
    r"|(?P<cartan>\[\s*\[[^'\"]*?\]\s*\]))\s*\)\s*,\s*"
)
_COMMA, _CLOSE = re.compile(r"\s*,\s*"), re.compile(r"\s*\)")
_BETWEEN = re.compile(r"[\s,\[\]]*")
_GOLDEN_RATIO = "1.618033988749895"  # PyCox's ir5


class _Printed(NamedTuple):
    group: re.Match[str]
    parameters: list[int]
    words: list[list[int]]
    end: int


def read(text: str, name: str, given: CoxeterGroup | None, number: int | None) -> WGraph:
    """The graph with this number, or else the disjoint union of all."""
    text = re.sub(r"[^\S\n]", " ", re.sub(r"(?m)^[^\S\n]*+(?:#|>>>|sage:|In \[).*", "", text))
    printed = _all_printed(text)
    if number is not None:
        if not 1 <= number <= len(printed):
            raise NeedsNumber(f"The file has no graph {number}. Give a number from 1 to {len(printed)}.")
        name = f"graph {number} in {name}" if len(printed) > 1 else name
        printed = [printed[number - 1]]
    require_vertices("The file", sum(len(one.words) for one in printed), "Take a smaller graph", PARTITION_VERTICES)
    first = one = printed[0]
    try:
        group, numbers = _group(first.group, given)
        parameters = _parameters(first.parameters, group, numbers)
        whole = cache(lambda: wgraph(regular(group), parameters=parameters))
        parts = []
        for one in printed:
            if _signature(one) != _signature(first):
                raise Fault("This graph has another group or other parameters than the first. Give number= for one.")
            parts.append(_graph(_elements(one.words, group, numbers), group, parameters, whole))
    except Fault as fault:
        raise Fault(str(fault), line_at(text, one.group.start())) from None
    words = [part.labels.word(v) or () for part in parts for v in range(len(part))]
    return disjoint_union(parts, name, Labels(words=words, least=True))


def _all_printed(text: str) -> list[_Printed]:
    """Each graph of the text. Only the brackets and commas of lists may stand between two of them."""
    starts = [match.start() for match in SIGN.finditer(text)]
    if not starts:
        raise Fault("The file has a command of PyCox, but not what it printed. Copy that too.")
    printed = [_printed_at(text, start) for start in starts]
    gaps = [text[one.end : start] for one, start in zip(printed, [*starts[1:], len(text)])]
    for one, gap in zip(printed, gaps[:-1]):
        if (end := _end_of(_BETWEEN, gap)) < len(gap):
            raise _cannot_stand(text, one.end + end)
    head = text[: starts[0]]
    marks = "".join([head[len(head.rstrip("[ \n")) :], *(gap[: _end_of(_BETWEEN, gap)] for gap in gaps)])
    if marks.count("[") > marks.count("]") or ("]" not in marks and marks.rstrip().endswith(",")):
        raise Fault(f"The list of graphs does not close. {CUT_OFF}.", line_at(text, printed[-1].end))
    return printed


def _end_of(pattern: re.Pattern[str], text: str, position: int = 0) -> int:
    if match := pattern.match(text, position):
        return match.end()
    raise _cannot_stand(text, position)


def _cannot_stand(text: str, position: int) -> Fault:
    if not text[position:].strip():
        return Fault(f"The data ends before its brackets close. {CUT_OFF}.", line_at(text, position))
    met = quoted(text[position : position + 40].strip().partition("\n")[0])
    return Fault(f"{met} cannot stand here, in what PyCox prints for a W-graph. {AGAIN}.", line_at(text, position))


def _printed_at(text: str, position: int) -> _Printed:
    group = _GROUP.match(text, position)
    if group is None:
        raise _cannot_stand(text, position)
    value, end = parse(text, group.end())
    with located(text, group.end()):
        parameters = integers(value, "The parameters", ())
    start = _end_of(_COMMA, text, end)
    value, end = parse(text, start)
    with located(text, start):
        if not listed(value, "The vertices", ()) or not all(isinstance(word, list) for word in value):
            raise Fault(
                "The vertices of this graph are not elements of the group, and PyCox prints no edges. "
                "Print the graph of a left cell, as klcells gives it."
            )
        words = [integers(word, "A word", (i,), 0) for i, word in enumerate(value)]
    return _Printed(group, parameters, words, _end_of(_CLOSE, text, end))


def _signature(printed: _Printed) -> tuple[str, list[int]]:
    return "".join(printed.group[0].split()), printed.parameters


def _group(printed: re.Match[str], given: CoxeterGroup | None) -> tuple[CoxeterGroup, Numbering]:
    """The group of the graph, and its generator for each of the file's. A named group is numbered as Bourbaki's."""
    make = Record({}).make
    if letter := printed["type"]:
        name = f"I2({letter[1:]})" if letter.startswith("I") else letter + printed["rank"]
        own, group = make(CoxeterGroup, name, "coxeter3"), given or make(CoxeterGroup, name)
    elif "E(" not in printed["cartan"]:
        cartan = parse(printed["cartan"].replace("ir5", _GOLDEN_RATIO), 0)[0]
        own = make(CoxeterGroup, f"cartan={json.dumps(cartan)}")
        group = given or own
    elif given is None:
        raise needs_group("The file's Cartan matrix has roots of unity, which are not read")
    else:
        return finite_group(given), numbering(given, bourbaki=False)
    for numbers in (tuple(group.generators), numbering(group, bourbaki=False), numbering(group, bourbaki=True)):
        if renumbered(group.matrix, numbers) == own.matrix:
            return finite_group(group), numbers
    raise InputError(f"The file says that its group is {own!r}, but {given!r} was given. Leave the group out.")


def _parameters(printed: list[int], group: CoxeterGroup, numbers: Numbering) -> Parameters:
    if len(printed) != group.rank:
        raise Fault(f"This graph has {counted(len(printed), 'parameter')}, and {group} has rank {group.rank}. {AGAIN}.")
    parameters: Parameters = Record({}).make(read_parameters, group, [printed[s - 1] for s in numbers])
    return parameters


def _elements(printed: list[list[int]], group: CoxeterGroup, numbers: Numbering) -> set[Element]:
    elements: set[Element] = set()
    for word in printed:
        if max(word, default=-1) >= group.rank:
            raise Fault(f"{quoted(word)} is not a word of {group}: PyCox counts from 0 to {group.rank - 1}. {AGAIN}.")
        element = group.element(OwnWord(numbers[s] for s in word))
        if element in elements:
            raise Fault(f"The element {quoted(word)} is in this graph twice. {AGAIN}.")
        elements.add(element)
    return elements


def _graph(elements: set[Element], group: CoxeterGroup, parameters: Parameters, whole: Callable[[], WGraph]) -> WGraph:
    """The graph on some elements. One left cell with equal parameters is found without listing the group."""
    lost = f"These elements do not make up whole left cells of {group}, so their edges are not known. {AGAIN}."
    if set(parameters) == {1}:
        cell = left_cell(group, min(elements, key=lambda w: (w.length, w.word)))
        words, found = {w.word for w in elements}, set(cell.labels.words or ())
        if found == words:
            return cell
        if not found < words:
            raise Fault(lost)
    graph = whole()
    vertices, index = np.sort([graph.vertex(w) - 1 for w in elements]), graph.decomposition().index
    if np.isin(index, index[vertices]).sum() != len(vertices):
        raise Fault(lost)
    return graph.piece(vertices, graph.name, has_left_cells=graph.has_left_cells)
