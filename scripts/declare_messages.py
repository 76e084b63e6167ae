"""Write the TypeScript declarations of what Python and the page say to each other, from Python's records.

check_javascript.py runs this. Git ignores what it writes.
"""

import json
import sys
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import is_dataclass
from pathlib import Path
from types import ModuleType, NoneType, UnionType
from typing import (
    Annotated,
    Any,
    Literal,
    NotRequired,
    Required,
    Union,
    get_args,
    get_origin,
    get_type_hints,
    is_typeddict,
)

from wgexplorer.drawing import marks, style
from wgexplorer.web import marks as sent_marks
from wgexplorer.web import messages, question
from wgexplorer.widgets import protocol

ALIASES = {"Point": marks.Point, "Colour": marks.Colour, "State": style.State, "Mark": marks.Mark}
FILES = {
    "web/static/messages.d.ts": ([sent_marks, messages, question], ALIASES),
    "widgets/static/protocol.d.ts": ([protocol], {}),
}
"""For each file, the modules whose TypedDicts it declares, and the other types that the scripts call by name."""

_PLAIN = {str: "string", int: "number", float: "number", bool: "boolean", NoneType: "null", object: "unknown"}


def declarations(modules: Iterable[ModuleType], aliases: Mapping[str, Any]) -> str:
    """The aliases, the modules' TypedDicts, and every record that those hold."""
    records = list(dict.fromkeys(kind for module in modules for kind in vars(module).values() if is_typeddict(kind)))
    lines = ["// Written by scripts/declare_messages.py. To change a type, change its record in Python."]
    lines += [f"export type {name} = {typescript(kind, records)};" for name, kind in aliases.items()]
    for record in records:  # the list grows as its records name others
        if [other.__name__ for other in records].count(record.__name__) > 1:
            raise TypeError(f"Two records are called {record.__name__}. Rename one of them.")
        lines.append(f"export interface {record.__name__} {{")
        for name, kind in _fields(record).items():
            is_optional = get_origin(kind) is NotRequired or name in getattr(record, "__optional_keys__", ())
            lines.append(f"  {name}{'?' * is_optional}: {typescript(kind, records)};")
        lines.append("}")
    return "\n".join(lines) + "\n"


def typescript(kind: Any, records: list[type]) -> str:
    """The type that a value has after it has travelled as JSON. The records that it names are added to the list.

    ``Annotated[dict[str, object], X]`` holds the fields of X, which is a named tuple, a mark, or a union of them.
    """
    origin, arguments = get_origin(kind), get_args(kind)
    if origin is Literal:
        return " | ".join(map(json.dumps, arguments))
    if origin is Annotated:
        return " | ".join(_named(record, records) for record in get_args(arguments[1]) or [arguments[1]])
    if origin is tuple and arguments[-1] is ...:
        origin, arguments = list, arguments[:1]
    inner = [typescript(argument, records) for argument in arguments]
    if origin in (Required, NotRequired, Union, UnionType):
        return " | ".join(dict.fromkeys(inner))
    if origin in (list, Sequence):
        return f"Array<{inner[0]}>"
    if origin is tuple:
        return f"[{', '.join(inner)}]"
    if origin in (dict, Mapping):
        table = f"Record<{', '.join(inner)}>"
        return f"Partial<{table}>" if origin is dict and get_origin(arguments[0]) is Literal else table
    if is_typeddict(kind) or kind in get_args(marks.Mark):
        return _named(kind, records)
    if kind in _PLAIN:
        return _PLAIN[kind]
    raise TypeError(f"{kind} has no form in JSON. Use a TypedDict, a list, a tuple, a dict or a plain value.")


def _named(record: type, records: list[type]) -> str:
    if record not in records:
        records.append(record)
    return record.__name__


def _fields(record: type) -> dict[str, Any]:
    """A mark also has the fields that web/marks.py adds to it."""
    tag = {"type": Literal[record.__name__]} if is_dataclass(record) else {}
    runs = {"runs": NotRequired[list[Annotated[dict, marks.Run]]]} if record is marks.Text else {}
    return tag | get_type_hints(record, include_extras=True) | runs


if __name__ == "__main__":
    for name, (modules, aliases) in FILES.items():
        path = Path(sys.argv[1], name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(declarations(modules, aliases), "utf-8")
