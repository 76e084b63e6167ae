"""The explorer's boxes as text, the ideal or the cell that they describe, and the way back to them."""

from __future__ import annotations

import json
import math
import re
from collections.abc import Iterable
from dataclasses import dataclass, field, fields, replace
from typing import Any

from wgexplorer.core.cells.left_cell import finite_group, left_cell
from wgexplorer.core.coxeter.group import CoxeterGroup
from wgexplorer.core.coxeter.reflections import random_word
from wgexplorer.core.errors import InputError
from wgexplorer.core.graphs.graph import WGraph
from wgexplorer.core.ideals.constructions import ideal, induce, parabolic, regular
from wgexplorer.core.ideals.ideal import Ideal
from wgexplorer.core.ideals.specht import specht
from wgexplorer.core.support import limits
from wgexplorer.core.support.parsing import plain
from wgexplorer.core.support.search import breadth_first
from wgexplorer.core.support.wording import counted, quoted, word_text
from wgexplorer.core.tableaux.shapes import Shape, read_shape
from wgexplorer.widgets.search import read_element_box, read_words_box

BOXES = {
    "specht": ("shape",),
    "regular": ("group", "max_length"),
    "parabolic": ("group", "K", "J", "max_length"),
    "induce": ("shape", "group", "K", "max_length"),
    "ideal": ("group", "words", "J"),
    "left_cell": ("group", "element"),
    "given": (),
}
"""The boxes of each kind. "given" is whatever came from Python or a file, and no boxes can describe."""


@dataclass(frozen=True)
class Form:
    kind: str = "given"
    shape: str = ""
    group: str = ""
    K: str = ""
    J: str = ""
    words: str = ""
    max_length: str = ""
    element: str = ""
    inherited: str = field(default="", compare=False)
    """Which of "K" and "J" the user has left as the last graph had them. Those give way where they no longer fit."""

    @classmethod
    def read(cls, values: dict[str, Any]) -> Form:
        """From the page or an address. Where the kind is not named, the boxes that are there tell it."""
        if "words" in values:
            kind = "ideal"
        elif "element" in values:
            kind = "left_cell"
        elif "group" in values:
            kind = "induce" if "shape" in values else "parabolic" if {"K", "J"} & set(values) else "regular"
        else:
            kind = "specht"
        kind = values.get("kind", kind)
        if not BOXES.get(kind):
            raise InputError(f"There is no kind of ideal called {quoted(kind)}. Leave kind out.")
        return cls(kind, **{name: str(values.get(name, "")) for name in (*BOXES[kind], "inherited")})

    @classmethod
    def of(cls, x: Ideal | WGraph | None) -> Form:
        if isinstance(x, WGraph) and x.asked_for:
            return cls("left_cell", group=_group_text(x.group), element=x.label(x.asked_for))
        made = x.ideal if isinstance(x, WGraph) else x
        if made is None or made.recipe.function not in BOXES:
            return cls()
        given = made.recipe.arguments
        shape = given["I"].shape if "I" in given else made.shape
        if "I" in given and shape is None:
            return cls()
        values = {
            "kind": made.recipe.function,
            "shape": shape and shape.text,
            "group": _group_text(made.group),
            "words": "; ".join(map(word_text, given.get("generators", ()))),
            "max_length": "" if given.get("max_length") is None else given["max_length"],
        }
        return cls.read(values | {name: ",".join(map(str, given.get(name, ()))) for name in "KJ"})

    @classmethod
    def of_group(cls, group: CoxeterGroup) -> Form:
        return cls("regular", group=_group_text(group))

    @property
    def values(self) -> dict[str, str]:
        """The boxes of this kind that say something."""
        needed = {"parabolic": "K", "ideal": "words"}.get(self.kind)
        return {name: getattr(self, name) for name in BOXES[self.kind] if getattr(self, name) or name == needed}

    def as_dict(self) -> dict[str, str]:
        return {box.name: getattr(self, box.name) for box in fields(self) if box.compare}

    @property
    def needs_atlas(self) -> bool:
        """Whether this is a whole finite group that is too large to list. A browser answers as a machine would."""
        if self.kind != "regular" or plain(self.max_length):
            return False
        most = limits.IDEAL_VERTICES if limits.in_browser else limits.most_vertices()
        return most < CoxeterGroup(self.group).order < math.inf

    def build(self) -> Ideal | WGraph:
        if self.kind == "left_cell":
            group = finite_group(self.group)
            is_random = self.element.strip().lower() == "random"
            word = group.spelt(random_word(group.matrix)) if is_random else read_element_box(group, self.element)
            return left_cell(group, word)
        if self.kind == "specht":
            return specht(self.shape)
        if self.kind == "ideal":
            return self._own_ideal()
        length = plain(self.max_length)
        if length and not length.isdecimal():
            raise InputError(f"The length is {quoted(length)}. Give a whole number such as 6, or leave it empty.")
        max_length = int(length) if length else None
        if self.kind == "regular":
            return regular(self.group, max_length)
        if self.kind == "parabolic":
            return parabolic(self.group, self._quotient_K(), self._J(self._quotient_K()), max_length)
        return induce(self.shape, self.group, self._induced_K(), max_length)

    def python(self) -> str:
        """An expression for what the boxes describe, found without making it."""
        if self.kind == "specht":
            return f"wg.specht({_shape_code(read_shape(self.shape))})"
        group = CoxeterGroup(self.group)
        if self.needs_atlas:
            return source_of_atlas(group)
        arguments = [_group_code(group)]
        if self.kind == "left_cell":
            arguments.append(f'"{read_element_box(group, self.element)}"')
        elif self.kind == "ideal":
            arguments.append(json.dumps(list(map(str, read_words_box(group, self.words)))))
        elif self.kind == "parabolic":
            arguments.append(f"K={group.as_list(sorted(self._quotient_K()))}")
        elif self.kind == "induce":
            K = self._induced_K()
            arguments = [
                _shape_code(read_shape(self.shape)),
                *arguments,
                f"K={json.dumps(K if isinstance(K, str) else group.as_list(K))}",
            ]
        J = self._J(self._quotient_K() if self.kind == "parabolic" else group.generators)
        arguments += [f"J={group.as_list(sorted(J))}"] if J else []
        arguments += [f"max_length={length}" for length in self._numbers("max_length")]
        return f"wg.{self.kind}({', '.join(arguments)})"

    def _numbers(self, box: str) -> frozenset[int]:
        return frozenset(map(int, re.findall(r"\d+", plain(getattr(self, box)))))

    def _J(self, allowed: Iterable[int]) -> frozenset[int]:
        """The J that was typed, or as much of an inherited one as is allowed."""
        if "J" in self.inherited:
            return self._numbers("J").intersection(allowed)
        return CoxeterGroup(self.group).read_generators(self.J)

    def _own_ideal(self) -> Ideal:
        group = CoxeterGroup(self.group)
        words = read_words_box(group, self.words)
        if "J" not in self.inherited or not self.J:
            return ideal(group, words, self.J)
        outside = ideal(group, words).kinds(1).WA
        return ideal(group, words, self._J(outside))

    def _quotient_K(self) -> frozenset[int]:
        group = CoxeterGroup(self.group)
        if "K" in self.inherited:
            return self._numbers("K") & set(group.generators)
        return group.read_generators(self.K)

    def _induced_K(self) -> str | tuple[int, ...]:
        """The K that was typed, or else generators that can play the shape's: the inherited ones, if they can."""
        if self.K.strip() and "K" not in self.inherited:
            return self.K
        group, size = CoxeterGroup(self.group), read_shape(self.shape).size
        paths = _paths(group, size - 1) if size - 1 <= group.rank else []
        if not paths:
            raise InputError(
                f"A shape of {size} boxes needs generators of type A{size - 1}, and {group} has none. "
                f"Give a smaller shape, or a group such as A{size}."
            )
        return group.own(next((path for path in paths if ",".join(map(str, path)) == self.K), paths[0]))

    def size(self) -> str:
        """How many vertices there will be, where that is known without listing them."""
        count: int | float = read_shape(self.shape).count if "shape" in BOXES[self.kind] else 1
        if self.kind in ("ideal", "left_cell") or self.max_length.strip():
            return ""
        if self.kind != "specht":
            count *= CoxeterGroup(self.group).index(self._induced_K() if self.kind == "induce" else self._quotient_K())
        return "infinitely many vertices" if count == math.inf else counted(int(count), "vertex", "vertices")

    def clicked(self, made: Ideal, s: int) -> Form:
        """The form after a click on a node of the Coxeter diagram."""
        K, J = set(made.recipe.arguments.get("K", ())), set(made.J)
        if self.kind == "ideal":
            return replace(self, J=_listed(J ^ {s}))
        if self.kind == "induce":
            paths = _paths(made.group, len(K))
            choices = [p for p in paths if p[:1] == (s,)] or [p for p in paths if s in p] or [(s,)]
            return replace(self, K=",".join(map(str, choices[0])))
        if s in J:  # outside, then in K, then in K and J, then outside again
            return replace(self, K=_listed(K - {s}), J=_listed(J - {s}))
        conjugate = breadth_first([s], lambda t: [u for u in K if made.group.matrix[t - 1][u - 1] % 2])
        if s in K or J & set(conjugate):
            J |= set(conjugate)
        return replace(self, kind="parabolic", K=_listed(K | {s}), J=_listed(J))


def _listed(generators: set[int]) -> str:
    return ",".join(map(str, sorted(generators)))


def _paths(group: CoxeterGroup, rank: int) -> list[tuple[int, ...]]:
    """Ways for generators of the group to play those of A_rank."""
    paths: list[tuple[int, ...]] = [()]
    for _ in range(rank):
        paths = [
            (*path, s)
            for path in paths[:2000]
            for s in group.generators
            if all(group.matrix[s - 1][t - 1] == (3 if t == path[-1] else 2) for t in path)
        ]
    return paths


def _group_text(group: CoxeterGroup) -> str:
    letters = f" ({group.letters})" if group.letters else ""
    return group.name or json.dumps(group.matrix, separators=(",", ":")) + letters


def source_of(graph: WGraph) -> str | None:
    """An expression for what the explorer is given to show this graph, if its ideal or its element is known."""
    if graph.asked_for:
        return f'wg.left_cell({_group_code(graph.group)}, "{graph.label(graph.asked_for)}")'
    return python_of(graph.ideal) if graph.ideal else None


def source_of_atlas(group: CoxeterGroup) -> str:
    return f"wg.atlas({_group_code(group)})"


def _group_code(group: CoxeterGroup) -> str:
    return f'"{_group_text(group)}"' if group.name or group.letters else _group_text(group)


def python_of(made: Ideal) -> str:
    """An expression that makes this ideal."""
    if made.shape:
        return f"wg.specht({_shape_code(made.shape)})"
    group = _group_code(made.group)
    given = dict(made.recipe.arguments)
    arguments = [python_of(given.pop("I")), group] if "I" in given else [group]
    if made.recipe.function == "from_table":
        arguments.append(str(made.table))
    for name, value in given.items():
        if value is not None and (value != () or name == "K"):
            if name == "generators":
                value = [tuple(made.group.as_list(word)) for word in value]
            arguments.append(f"{name}={made.group.as_list(value) if isinstance(value, tuple) else value}")
    return f"wg.{made.recipe.function}({', '.join(arguments)})"


def _shape_code(shape: Shape) -> str:
    return f'"{shape.text}"' if shape.inner else str(shape.outer)
