"""The key "proved" of our JSON: what theorems said of a graph that was cut from another, or induced from one.

The other graph is not in the file, so loading cannot prove these facts again. A checksum ties them to the graph.
"""

import hashlib
import json
from typing import Any

from wgexplorer.core.graphs.graph import Settled, WGraph
from wgexplorer.core.graphs.unequal_graph import UnequalGraph
from wgexplorer.core.support.notices import warn
from wgexplorer.formats.common.arrays import in_order
from wgexplorer.formats.common.records import Record


def describe_proved(graph: WGraph) -> dict[str, Any] | None:
    """None if there is nothing to add to the rest of the file."""
    facts: dict[str, Any]
    if graph.settled:
        facts = {"is": "settled cell", "a": graph.settled.a, "duflo": graph.settled.duflo + 1}
    elif graph.is_left_cell and graph.labels.ideal:
        facts = {"is": "left cell"}
    elif graph.has_left_cells and not graph.is_left_cell and graph.ideal is None:
        facts = {"is": "left cells"}
    else:
        return None
    return facts | {"sha256": _checksum(graph, facts)}


def read_proved(file: Record, graph: WGraph) -> dict[str, Any]:
    """The facts, as arguments of ``WGraph``. There are none if the graph or the facts have been changed."""
    if (facts := file.get("proved", dict, optional=True)) is None:
        return {}
    kind = facts.get("is")
    if facts.get("sha256") != _checksum(graph, facts):
        warn(
            'The file was changed after it was saved, so its entry "proved" is not used, and its cells have no '
            "a-values. Save the graph again from where it came, or delete that entry.",
            UserWarning,
        )
    elif kind == "settled cell":
        proved = file.record("proved")
        return {"settled": Settled(proved.get("a", int), proved.get("duflo", int) - 1)}
    elif kind in ("left cell", "left cells") and file.get("version", int) == 1:
        return {"has_left_cells": True, "is_left_cell": kind == "left cell"}
    return {}


def _checksum(graph: WGraph, facts: dict[str, Any]) -> str:
    """Of the facts and all that they rest on. Saved files hold it, so it must never change."""
    words = [graph.labels.word(v - 1) for v in graph] if facts.get("is") != "left cells" else None
    claims = [facts.get(key) for key in ("is", "a", "duflo")]
    about = [graph.group.matrix, graph.parameters, sorted(graph.generators), bool(graph.cut_off), graph.masks.tolist()]
    total = hashlib.sha256(json.dumps([claims, about, words]).encode())
    if isinstance(graph, UnequalGraph):
        total.update(json.dumps(list(graph.polynomials.arcs().items())).encode())
    else:
        for array in in_order(graph.store):
            total.update(array.astype("<i8").tobytes())
    return total.hexdigest()
