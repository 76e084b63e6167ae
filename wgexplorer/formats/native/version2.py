"""What version 2 of our JSON has in place of "edges" and "weights": the parameters, and mu^s as polynomials."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from wgexplorer.core.coxeter.group import CoxeterGroup
from wgexplorer.core.coxeter.parameters import Parameters, unequal_parameters
from wgexplorer.core.graphs.unequal_graph import UnequalGraph
from wgexplorer.core.storage.polynomial_edges import PolynomialEdges
from wgexplorer.core.storage.weights import Laurent, Weight
from wgexplorer.formats.common.arrays import list_text
from wgexplorer.formats.common.errors import AGAIN, Fault
from wgexplorer.formats.common.nested_lists import Path, integers, listed, wrong
from wgexplorer.formats.common.records import Record


def lists(graph: UnequalGraph) -> dict[str, list[str]]:
    """The lines of "polynomials" and of "arcs"."""
    number: dict[Laurent, int] = {}
    rows: list[list[str]] = [[] for _ in graph]
    for (v, u), weight in graph.polynomials.arcs().items():
        rows[v] += [list_text((u + 1, s + 1, number.setdefault(p, len(number) + 1))) for s, p in weight]
    return {
        "polynomials": [f"[{','.join(map(list_text, p))}]" for p in number],
        "arcs": [f"[{','.join(row)}]" for row in rows],
    }


def read_parameters(file: Record, group: CoxeterGroup) -> Parameters:
    given = file.integers("parameters")
    parameters: Parameters | None = Record({}, ("parameters",)).make(unequal_parameters, group, given)
    if parameters is None:
        raise Fault(f"All the parameters are 1, and such a graph is saved as version 1. {AGAIN}.", path=("parameters",))
    return parameters


def read_arcs(file: Record, masks: np.ndarray, parameters: Parameters) -> PolynomialEdges:
    polynomials = [_polynomial(terms, ("polynomials", i)) for i, terms in enumerate(file.get("polynomials", list))]
    tau = masks.tolist()
    found: dict[tuple[int, int], dict[int, Laurent]] = defaultdict(dict)
    for v, entry, path in _entries(file, len(tau)):
        u, s, i = (number - 1 for number in entry)
        if u >= len(tau) or s >= len(parameters) or i >= len(polynomials):
            raise wrong(entry, "An arc", "a vertex, a generator and a polynomial that the file has", path)
        if not (tau[u] & ~tau[v]) >> s & 1:
            cause = f"s{s + 1} acts from {v + 1} to {u + 1} only if it is in the tau of {u + 1} and not of {v + 1}"
            raise Fault(f"{cause}. {AGAIN}.", path=path)
        if polynomials[i][-1][0] >= parameters[s]:
            cause = f"The degree of polynomial {i + 1} is not below {parameters[s]}, the parameter of s{s + 1}"
            raise Fault(f"{cause}. {AGAIN}.", path=path)
        if s in found[v, u]:
            raise Fault(f"Vertex {v + 1} lists {u + 1} twice for s{s + 1}. {AGAIN}.", path=path)
        found[v, u][s] = polynomials[i]
    arcs: dict[tuple[int, int], Weight] = {ends: tuple(sorted(mu.items())) for ends, mu in found.items()}
    return PolynomialEdges.from_arcs(masks, arcs)


def _entries(file: Record, size: int) -> Iterator[tuple[int, list[int], Path]]:
    for v, row in enumerate(listed(file.get("arcs", list), '"arcs", like "tau",', ("arcs",), size)):
        for i, entry in enumerate(listed(row, "The arcs of a vertex", ("arcs", v))):
            path = ("arcs", v, i)
            yield v, integers(listed(entry, "An arc, which is [u, s, polynomial],", path, 3), "An arc", path, 1), path


def _polynomial(terms: object, path: Path) -> Laurent:
    pairs = []
    for i, term in enumerate(listed(terms, "A polynomial", path)):
        at = (*path, i)
        power, coefficient = integers(listed(term, "A term, which is [power, coefficient],", at, 2), "A term", at)
        pairs.append((power, coefficient))
    p = dict(pairs)
    if not p or len(p) < len(pairs) or 0 in p.values():
        raise wrong(terms, "A polynomial", "one or more terms, of different powers, and none of them 0", path)
    if any(p.get(-power) != coefficient for power, coefficient in pairs):
        raise wrong(terms, "A polynomial", "the same in q and in 1/q", path)
    return tuple(sorted(pairs))
