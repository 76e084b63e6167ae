"""Each check of the JavaScript can fail, and only the listed scripts escape them."""

import runpy
import shutil
from pathlib import Path
from types import SimpleNamespace
from typing import Annotated, Literal, NamedTuple, NotRequired, Required, TypedDict

import pytest

ROOT = Path(__file__).parents[2]
SCRIPT = runpy.run_path(str(ROOT / "scripts" / "check_javascript.py"))
DECLARE = runpy.run_path(str(ROOT / "scripts" / "declare_messages.py"))["declarations"]
GOOD = "// @ts-check\n/** @param {number} x */\nexport const twice = (x) => 2 * x;\n"
READER = '// @ts-check\n/** @param {import("./messages").Paint} paint */\nexport const f = (paint) => paint.scheme;\n'
needs_node = pytest.mark.skipif(not shutil.which("npm"), reason="Node.js is not installed")


def test_every_listed_script_exists_and_every_other_asks_for_the_type_check():
    listed = SCRIPT["listed"](ROOT, SCRIPT["EXEMPT"]) | SCRIPT["listed"](ROOT, SCRIPT["UNFORMATTED"])
    checked = SCRIPT["checked_scripts"](ROOT)
    assert [path for path in listed if not path.exists()] == []
    assert checked and not any(map(SCRIPT["escapes_type_check"], checked))


@pytest.fixture
def checkout(tmp_path):
    for settings in ("tsconfig.json", "biome.json"):
        shutil.copy(ROOT / settings, tmp_path)
    return tmp_path


@pytest.mark.install
@needs_node
@pytest.mark.parametrize(
    ("name", "text", "failed"),
    [
        ("new.js", GOOD, []),
        ("new.js", GOOD.replace("number", "string"), ["types"]),
        ("new.js", GOOD.replace("/** @param {number} x */", ""), ["types"]),
        ("new.js", GOOD + "debugger;\n", ["lint"]),
        ("new.js", GOOD.replace("2 * x", "2*x"), ["format (mend it with node_modules/.bin/biome format --write FILE)"]),
        ("canvas/cache.js", GOOD.replace("2 * x", "2*x"), []),
        ("new.js", READER, []),
        ("new.js", READER.replace("paint.scheme", "2 * paint.scheme"), ["types"]),
        ("new.js", GOOD.replace("// @ts-check\n", ""), ["new.js must start with // @ts-check"]),
        ("new.d.ts", "export type Scene = Missing;\n", ["types"]),
        ("page.js", "export const twice = (x) => 2 * x;\ndebugger;\n", []),
    ],
)
def test_what_the_checks_refuse(checkout, name, text, failed):
    (checkout / "wgexplorer/web/static/canvas").mkdir(parents=True)
    (checkout / "wgexplorer/web/static" / name).write_text(text)
    assert SCRIPT["failed_checks"](checkout) == failed


@pytest.mark.install
@needs_node
def test_a_script_that_need_not_be_listed_may_not_be(checkout, monkeypatch):
    tables = SCRIPT["stale_entries"].__globals__
    monkeypatch.setitem(tables, "EXEMPT", {"static": "gone.js plain.js typed.js"})
    monkeypatch.setitem(tables, "UNFORMATTED", {"static": "cramped.js gone.js typed.js"})
    (checkout / "wgexplorer/static").mkdir(parents=True)
    for name, text in {"plain.js": "", "typed.js": GOOD, "cramped.js": GOOD.replace("2 * x", "2*x")}.items():
        (checkout / "wgexplorer/static" / name).write_text(text)
    assert SCRIPT["stale_entries"](checkout) == [
        f"take {name} out of {table}" for table in ("EXEMPT", "UNFORMATTED") for name in ("gone.js", "typed.js")
    ]


class Nib(NamedTuple):
    width: float


class Inner(TypedDict, total=False):
    at: Required[tuple[int, float]]
    words: tuple[str, ...]


class Outer(TypedDict):
    inner: list[Inner | None]
    side: NotRequired[Literal["left", "right"]]
    table: dict[int, object]
    nibs: dict[Literal["lit"], Annotated[dict[str, object], Nib]]
    amount: int | float | bool


def test_records_are_declared_with_their_types():
    assert DECLARE([SimpleNamespace(Outer=Outer)], {"Name": str}).splitlines()[1:] == [
        "export type Name = string;",
        "export interface Outer {",
        "  inner: Array<Inner | null>;",
        '  side?: "left" | "right";',
        "  table: Record<number, unknown>;",
        '  nibs: Partial<Record<"lit", Nib>>;',
        "  amount: number | boolean;",
        "}",
        "export interface Inner {",
        "  at: [number, number];",
        "  words?: Array<string>;",
        "}",
        "export interface Nib {",
        "  width: number;",
        "}",
    ]


@pytest.mark.parametrize(
    ("kind", "message"),
    [(set[int], "no form in JSON"), (Nib, "no form in JSON"), (TypedDict("Odd", {}), "Two records are called Odd")],
)
def test_what_cannot_be_declared(kind, message):
    class Odd(TypedDict):
        field: kind

    with pytest.raises(TypeError, match=message):
        DECLARE([SimpleNamespace(Odd=Odd)], {})
