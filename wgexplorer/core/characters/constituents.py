"""The irreducible constituents of the module that a W-graph gives at q = 1.

The multiplicities m satisfy sum_chi m_chi chi(z) = trace(z) for every z. Traces are slow, so the characters that may
occur are narrowed down first, and only as many classes are used as there are candidates left.

- A constituent is no larger than the graph.
- The sum of the reflections is central, and on a Kazhdan-Lusztig cell it is a scalar. Where it is found to be one,
  every constituent gives it that value.
- In a product of groups, the candidates are the products of the constituents of each factor.
"""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from functools import cache
from itertools import product
from typing import NamedTuple

import numpy as np

from wgexplorer.core.characters.classical import ClassicalTable
from wgexplorer.core.characters.dihedral import DihedralTable
from wgexplorer.core.characters.exceptional import ExceptionalTable
from wgexplorer.core.characters.irreducible import Irreducible, Letters, Table, outer_product
from wgexplorer.core.characters.traces import INEXACT, Module
from wgexplorer.core.coxeter.classification import Factor
from wgexplorer.core.coxeter.conjugacy import positive_roots
from wgexplorer.core.coxeter.matrices import Matrix
from wgexplorer.core.errors import TooLarge
from wgexplorer.core.graphs.graph import WGraph
from wgexplorer.core.support.progress import report
from wgexplorer.core.tableaux.shapes import Partition


class Component(NamedTuple):
    """An irreducible factor of the group that acts, with its generators in the order that its table has them."""

    nodes: tuple[int, ...]
    matrix: Matrix
    table: Table


def refusal(graph: WGraph) -> str | None:
    """Why no graph of this group and kind has a character here, and the way out. The relations are not checked."""
    names = [factor.name for factor in graph.group.factors(graph.generators)]
    if None in names:
        return "The group is infinite, and has no table of characters. Use G.restrict(K), where W_K is finite."
    if graph.cut_off:
        return "The graph is cut off, so it gives no module and has no character. Build it without max_length."
    if "E8" in names:
        return "The characters of E8 are not computed here. Use G.restrict(K) for a smaller group, such as E7."
    return None


def of_shapes(shapes: Sequence[Partition]) -> Irreducible:
    """The character of a product of symmetric groups that has these partitions."""
    return outer_product([ClassicalTable("A", sum(shape) - 1).named(shape) for shape in shapes])


def constituents(graph: WGraph) -> Counter[Irreducible]:
    """The multiplicities, for a graph that has no ``refusal`` and satisfies the relations. It is quickest on a cell."""
    module = Module(graph)
    components = [_component(graph.group.matrix, factor) for factor in graph.group.factors(graph.generators)]
    found: list[Mapping[Irreducible, int]] = [_restricted(module, component) for component in components]
    if len(found) == 1:
        return Counter(found[0])
    if sum(len(some) > 1 for some in found) > 1:
        counts = _solve(module, components, [list(some) for some in found])
        return Counter({outer_product(factors): count for factors, count in counts.items()})
    if not found:
        return Counter({outer_product([]): len(graph)})
    # All the factors but one have a single constituent, so that one tells the multiplicities.
    varied, total = max(range(len(found)), key=lambda i: len(found[i])), Counter[Irreducible]()
    for factors in product(*found):
        chi, own = outer_product(factors), factors[varied]
        total[chi] = found[varied][own] * own.dimension // chi.dimension
    return total


def _component(matrix: Matrix, factor: Factor) -> Component:
    """Where the factor's diagram has a symmetry, the diagram of the whole group breaks it, if it can.

    The names then follow the branching rules of types B and D, however the generators are numbered.
    """
    nodes, name = list(factor.nodes), factor.name or ""
    goes_on = {s for s in nodes if any(m != 2 for t, m in enumerate(matrix[s]) if t not in nodes)}
    if name[0] == "D":
        nodes = _towards_the_fork(matrix, nodes, goes_on)
    elif name == "B2":  # the sign change is last, and at the end of the whole diagram
        nodes.sort(key=lambda s: s not in goes_on)
    elif name[0] == "B" and matrix[nodes[-2]][nodes[-1]] != 4 or name[0] == "H" and matrix[nodes[0]][nodes[1]] != 5:
        nodes.reverse()
    own = tuple(tuple(matrix[s][t] for t in nodes) for s in nodes)
    return Component(tuple(nodes), own, table_of(name, own))


def _towards_the_fork(matrix: Matrix, nodes: list[int], goes_on: set[int]) -> list[int]:
    """The nodes of D_n in Bourbaki's order. Numbers that rise from the fork, as CHEVIE's do, are read backwards."""
    joined = {s: [t for t in sorted(nodes) if matrix[s][t] == 3] for s in nodes}
    fork = next(s for s in nodes if len(joined[s]) == 3)
    arms = joined[fork] if joined[fork][1] > fork or joined[fork][2] < fork else joined[fork][::-1]
    stem = max(arms, key=lambda s: (len(joined[s]), s in goes_on))
    ends, chain = sorted(set(arms) - {stem}), [fork, stem]
    while further := [s for s in joined[chain[-1]] if s not in chain]:
        chain += further
    return chain[::-1] + (ends[::-1] if ends[1] < fork < stem else ends)


@cache
def table_of(name: str, matrix: Matrix) -> Table:
    """The table of an irreducible group, whose generators are in Bourbaki's order unless it has type E."""
    if name[0] in "ABD":
        return ClassicalTable(name[0], len(matrix))
    return DihedralTable(name, matrix[0][1]) if len(matrix) == 2 else ExceptionalTable(name, matrix)


def _restricted(module: Module, component: Component) -> Mapping[Irreducible, int]:
    """The multiplicities of the restriction to one factor."""
    nodes, matrix, table = component
    if isinstance(table, DihedralTable):
        return table.constituents(*map(module.action, nodes))
    size = len(module.graph)
    candidates = table.irreducibles(size)
    # The number of reflections is at most rank^2 in the classical types, and their words are up to 2 rank long.
    if len(nodes) ** 3 < size * len(candidates):
        words = positive_roots(matrix)[1]
        if module.acts_as_scalar([[nodes[s] for s in word] for word in words]):
            conjugates = Counter(word[len(word) // 2] for word in words).items()
            scalar = sum(count * module.trace([nodes[s]]) for s, count in conjugates) / size
            candidates = [
                chi
                for chi in candidates
                if abs(sum(count * table.value(chi, (s,)) for s, count in conjugates) / chi.dimension - scalar) < 1e-6
            ]
    return {chi: count for (chi,), count in _solve(module, [component], [candidates]).items()}


def _separating(table: Table, candidates: list[Irreducible]) -> tuple[list[Letters], np.ndarray]:
    """The first words on which these characters are independent, and a row of their values for each word."""
    words: list[Letters] = []
    rows, basis = [], np.zeros((0, len(candidates)))
    for word in table.words():
        report("Choosing conjugacy classes", len(words) / len(candidates))
        row = [table.value(chi, word) for chi in candidates]
        rest = np.array(row) / [chi.dimension for chi in candidates]
        for _ in range(2):  # the second time removes the rounding errors of the first
            rest -= basis.T @ (basis @ rest)
        if (norm := math.hypot(*rest)) > 1e-7:
            words.append(word)
            rows.append(row)
            basis = np.vstack([basis, rest / norm])
        if len(words) == len(candidates):
            return words, np.array(rows, float)
    raise TooLarge(INEXACT)


def _solve(
    module: Module, components: list[Component], candidates: list[list[Irreducible]]
) -> dict[tuple[Irreducible, ...], int]:
    """The multiplicity of each product of candidates, one for each component, where that is not 0."""
    chosen = [_separating(component.table, some) for component, some in zip(components, candidates)]
    words = [[[one.nodes[s] for s in word] for word in own] for one, (own, _) in zip(components, chosen)]
    counts = np.array([module.trace(sum(parts, [])) for parts in product(*words)], float)
    for _, values in chosen:  # solve for the first factor, and move it to the end
        counts = np.linalg.solve(values, counts.reshape(len(values), -1)).T.ravel()
    if abs(counts - np.rint(counts)).max() > 1e-4 or counts.min() < -0.5:
        raise TooLarge(INEXACT)
    return {factors: round(count) for factors, count in zip(product(*candidates), counts.tolist()) if count > 0.5}
