"""The modules of earlier releases that have moved, which programs import and pickles name.

Nothing is imported here until an old name is asked for. A class whose attributes have changed reads an old pickle in
its own ``__setstate__``.
"""

import sys
from collections.abc import Sequence
from functools import partial
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

# Each old module, and the modules that hold its contents, with spaces between them. All are under ``wgexplorer``.
MOVED = {
    "core.basis": "core.hecke.basis",
    "core.cells": "core.cells.decomposition core.cells.cell",
    "core.constructions": "core.ideals.constructions",
    "core.coxeter_types": "core.coxeter.names core.coxeter.classification core.coxeter.matrices",
    "core.edges": "core.storage.edge_store core.storage.triples",
    "core.equations": "core.hecke.equations",
    "core.errors": "core.graphs.verdict core.support.wording",
    "core.fast.braids": "core.fast.braid_test",
    "core.fast.columns": "core.fast.single_column",
    "core.fast.crew": "core.fast.threads",
    "core.fast.cut_down": "core.fast.truncated_recursion",
    "core.fast.family": "core.fast.parent_tree",
    "core.fast.polygons": "core.fast.polygon_rule",
    "core.fast.rows": "core.fast.edge_sort",
    "core.fast.scatter": "core.fast.column_step",
    "core.from_table": "core.ideals.from_table",
    "core.graph": "core.graphs.graph",
    "core.group": "core.coxeter.group",
    "core.growth": "core.ideals.enumeration",
    "core.ideal": "core.ideals.ideal core.ideals.recipe",
    "core.isomorphism": "core.cells.isomorphism",
    "core.kazhdan_lusztig": "core.hecke.kazhdan_lusztig",
    "core.labels": "core.graphs.labels",
    "core.limits": "core.support.limits",
    "core.masks": "core.storage.masks",
    "core.matrices": "core.storage.matrices",
    "core.memory": "core.support.memory",
    "core.methods": "core.engines.dispatch",
    "core.numbered": "core.storage.numbered",
    "core.numbers_game": "core.coxeter.numbers_game",
    "core.polynomials": "core.storage.polynomials",
    "core.progress": "core.support.progress",
    "core.reading": "core.support.parsing core.support.wording core.coxeter.permutations",
    "core.recursion": "core.engines.recursion",
    "core.relations": "core.graphs.relations",
    "core.seminormal": "core.hecke.seminormal",
    "core.shapes": "core.tableaux.shapes",
    "core.specht": "core.ideals.specht",
    "core.standard": "core.hecke.standard_basis",
    "core.step": "core.hecke.step",
    "core.tableaux": "core.tableaux.tableau core.tableaux.enumeration",
    "core.wgraph": "core.hecke.construction",
    "course.answers": "course.answer_parsing",
    "course.numbered": "course.exercises",
    "drawing.assets": "web.assets",
    "drawing.controls": "web.controls",
    "drawing.diagram": "drawing.coxeter_diagram",
    "drawing.display": "display",
    "drawing.escape": "core.support.escape",
    "drawing.layout": "drawing.geometry.layers",
    "drawing.page": "web.saved_page",
    "drawing.routing": "drawing.geometry.routing",
    "drawing.scene": "web.messages",
    "drawing.step_panel": "web.panels.step",
    "drawing.typeset": "web.typeset drawing.cards",
    "drawing.vertex_panel": "web.panels.vertex",
    "formats.arrays": "formats.common.arrays",
    "formats.atlas": "formats.foreign.atlas",
    "formats.chevie": "formats.foreign.chevie",
    "formats.coxeter3": "formats.foreign.coxeter3",
    "formats.dot": "formats.export.dot",
    "formats.faults": "formats.common.errors",
    "formats.files": "formats.common.files",
    "formats.graphml": "formats.export.graphml",
    "formats.json_graph": "formats.native.graph",
    "formats.json_ideal": "formats.native.ideal formats.common.records",
    "formats.latex": "formats.export.latex",
    "formats.nested": "formats.common.nested_lists",
    "formats.numbering": "formats.foreign.numbering",
    "formats.pyvis_network": "formats.export.pyvis_network",
    "formats.rows": "formats.foreign.du_cloux_rows",
    "servers": "cli.servers",
    "widgets.answers": "widgets.parts",
    "widgets.cells_panel": "web.panels.cells",
    "widgets.edges_panel": "web.panels.edges",
    "widgets.matrix_panel": "web.panels.matrices",
    "widgets.suiting": "drawing.layouts.suiting",
}


def _new_modules(old: str) -> list[str]:
    return [f"wgexplorer.{new}" for new in MOVED.get(old.removeprefix("wgexplorer."), "").split()]


def _look_up(old: str, name: str) -> object:
    """What ``name`` was in the old module: one of its modules, or one of its functions, classes and constants."""
    if _new_modules(f"{old}.{name}"):
        return import_module(f"{old}.{name}")
    if not name.startswith("__"):
        for new in map(import_module, _new_modules(old)):
            if hasattr(new, name):
                return getattr(new, name)
    raise AttributeError(f"module {old!r} has no attribute {name!r}")


class _Importer:
    """Python asks this last, about a module that has no file."""

    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        if name.startswith("wgexplorer.") and _new_modules(name):
            return ModuleSpec(name, self)  # type: ignore[arg-type]
        return None

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        for new in map(import_module, _new_modules(module.__name__)):
            vars(module).update({name: value for name, value in vars(new).items() if not name.startswith("__")})


def install() -> None:
    """Make the old names work. The modules named here still exist, but some of their contents have moved."""
    sys.meta_path.append(_Importer())
    for name in ("core", "core.cells", "core.errors", "core.tableaux", "formats"):
        vars(import_module(f"wgexplorer.{name}"))["__getattr__"] = partial(_look_up, f"wgexplorer.{name}")
