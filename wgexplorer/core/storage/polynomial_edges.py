"""A mu that is a Laurent polynomial and depends on the generator. Vertices and generators count from 0.

It is kept in an ordinary edge store, so that whatever asks only where the arcs are works as it does for integers. In
place of mu the store holds a *code*: 0 for no arc, 1 where mu^s is 1 for every s that can act along the arc, and
otherwise the place of the arc's polynomials in a table, counted from 2.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from wgexplorer.core.storage.edge_store import Edges
from wgexplorer.core.storage.weights import ONE, Laurent, Weight, Weights, joined


@lru_cache(maxsize=1 << 10)
def _ones(acting: int) -> Weight:
    return tuple((s, ONE) for s in range(acting.bit_length()) if acting >> s & 1)


@dataclass(frozen=True, eq=False)
class PolynomialEdges(Weights):
    """tau, the codes, and the table that explains them."""

    table: tuple[Weight, ...]

    keeps_idle_edges = False

    @classmethod
    def from_arcs(
        cls, masks: np.ndarray, arcs: Mapping[tuple[int, int], Weight], known: tuple[Weight, ...] = ()
    ) -> PolynomialEdges:
        """From {(tail, head): weight}. The table starts with ``known``, so that those weights keep their codes."""
        tau, code_of = masks.tolist(), {weight: code for code, weight in enumerate(known, 2)}
        pairs: dict[tuple[int, int], list[int]] = {}
        for (v, u), weight in arcs.items():
            code = 1 if weight == _ones(tau[u] & ~tau[v]) else code_of.setdefault(weight, len(code_of) + 2)
            pairs.setdefault((min(u, v), max(u, v)), [0, 0])[u > v] = code
        ends, codes = (np.array(list(rows), int).reshape(-1, 2).T for rows in (pairs, pairs.values()))
        return cls(masks, Edges.from_pairs(len(masks), *ends, *codes), tuple(code_of))

    @property
    def are_long(self) -> bool:
        return self.codes.greatest_weight() > 1

    def decoded(self, v: int, u: int, code: int) -> Weight:
        if code == 1:
            return _ones(int(self.masks[u]) & ~int(self.masks[v]))
        return self.table[code - 2] if code else ()

    def edge(self, u: int, v: int) -> Weight:
        return joined(self.arc(u, v), self.arc(v, u))

    def heaviest(self, most: int) -> list[tuple[int, int, Weight]]:
        """Those whose polynomials have the highest degree."""
        edges = [(u + 1, v + 1, weight) for (u, v), weight in self.edges().items()]
        edges.sort(key=lambda edge: max((p[-1][0], abs(p[-1][1]), p != ONE) for _, p in edge[2]), reverse=True)
        return edges[:most]

    def counts(self) -> Counter[Weight]:
        return Counter(self.edges().values())

    def entries(self, s: int, value: Callable[[Laurent], object]) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        tails, heads, codes = super().entries(s, value)
        values = [value(p) for p in [(), ONE, *(dict(weight).get(s, ()) for weight in self.table)]]
        return tails, heads, np.array(values)[codes]

    def arcs(self) -> dict[tuple[int, int], Weight]:
        """{(tail, head): weight}, sorted."""
        found = sorted(zip(*(array.tolist() for array in self.codes.arcs(self.masks))))
        return {(v, u): self.decoded(v, u, code) for v, u, code in found}

    def edges(self) -> dict[tuple[int, int], Weight]:
        """{(u, v): both arcs together} for u < v, sorted."""
        arcs = self.arcs()
        pairs = sorted({(min(ends), max(ends)) for ends in arcs})
        return {(u, v): joined(arcs.get((u, v), ()), arcs.get((v, u), ())) for u, v in pairs}

    def among(self, vertices: np.ndarray) -> PolynomialEdges:
        """The part on these vertices, which are in order and are numbered anew."""
        return PolynomialEdges(self.masks[vertices], self.codes.among(vertices), self.table)

    def renamed(self, names: np.ndarray) -> PolynomialEdges:
        """The same, with vertex v called ``names[v]``."""
        old = self.codes
        codes = Edges.from_pairs(old.size, names[old.earlier], names[old.later()], old.down, old.up)
        return PolynomialEdges(self.masks[np.argsort(names)], codes, self.table)

    def restricted(self, kept: int) -> PolynomialEdges:
        """What is left when only the generators of this mask act."""
        arcs = {ends: tuple(pair for pair in weight if kept >> pair[0] & 1) for ends, weight in self.arcs().items()}
        return self.from_arcs(self.masks & kept, {ends: weight for ends, weight in arcs.items() if weight})
