"""What is known of a graph before its edges are computed, which may take minutes."""

from __future__ import annotations

from typing import NamedTuple

from wgexplorer.core.coxeter.group import CoxeterGroup
from wgexplorer.core.coxeter.parameters import ParametersLike, unequal_parameters
from wgexplorer.core.graphs.graph import WGraph
from wgexplorer.core.graphs.labels import Labels
from wgexplorer.core.ideals.ideal import Ideal


class Outline(NamedTuple):
    """A layout accepts or refuses a graph by this alone, so that it can refuse before the work."""

    name: str
    group: CoxeterGroup
    generators: frozenset[int]
    size: int
    ideal: Ideal | None
    labels: Labels
    has_steps: bool

    @classmethod
    def of(cls, graph: WGraph) -> Outline:
        return cls(graph.name, graph.group, graph.generators, len(graph), graph.ideal, graph.labels, graph.has_steps)

    @classmethod
    def planned(cls, ideal: Ideal, parameters: ParametersLike | None) -> Outline:
        """That of the graph which ``wg.wgraph`` would make."""
        group, has_steps = ideal.group, not unequal_parameters(ideal.group, parameters)
        return cls(ideal.name, group, frozenset(group.generators), len(ideal), ideal, Labels(ideal), has_steps)
