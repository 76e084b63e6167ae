"""The explorer's logic in a host that has no Jupyter, no threads and no numba, like a Web Worker."""

import json
import subprocess
import sys
from xml.etree import ElementTree

import pytest
from asking import ask

import wgexplorer as wg

HOST = """
import json, sys, threading
sys.modules.update(dict.fromkeys(["anywidget", "ipywidgets", "traitlets", "IPython", "numba"]))
del threading.Thread.start

from wgexplorer.widgets.controller import Controller, Host
from wgexplorer.widgets.jobs import Running
from wgexplorer.widgets.sharing import state_at

def post(**message):
    print(json.dumps(message))

def show(values):
    post(values=values)
    if "status" in values and request.pop("cancel", False):
        controller.jobs.cancel()

def send(reply, buffers):
    post(reply=reply, files=[buffer.decode() for buffer in buffers or []])

controller = Controller(Host(show, lambda names: post(values={}), send, Running.INLINE), state_at(sys.argv[1]))
post(values=controller.opening())
for line in sys.stdin:
    request = json.loads(line)
    controller.receive(request, [text.encode() for text in request.get("files", [])])
"""
PICTURE = {"building": True, "hide": [], "moved": {}}
REQUESTS = {
    "step": {"command": "go", "arguments": {"vertex": 14}},
    "select": {"command": "select", "arguments": {"vertex": 5}},
    "layout": {"command": "lay_out", "arguments": {"layout": "branching"}},
    "tab": {"command": "panel", "arguments": {"name": "matrices", "options": {}}},
    "export": {"command": "export", "arguments": {"format": "svg", "view": PICTURE}},
    "refused": {"command": "load", "arguments": {"form": {"shape": "1,3,3"}}},
    "cancelled": {"command": "load", "arguments": {"form": {"group": "B4"}}, "cancel": True},
    "share": {"command": "share", "arguments": {}},
    "load": {"command": "load", "arguments": {"address": "group=A3"}},
    "large": {"command": "load", "arguments": {"address": "shape=5,3,2,1&layout=length&vertex=900"}},
    "upload": {"command": "upload", "arguments": {"offset": 0}, "files": ["[[[1],[2]],[[1,[[1,2]]]]]"]},
    "open": {"command": "open", "arguments": {"name": "a.g", "group": "A2"}},
}


@pytest.fixture(scope="module")
def seen():
    """For each request, the reply and its files, and the page's values when it came."""
    lines = "".join(json.dumps({"id": f"page:{name}", **request}) + "\n" for name, request in REQUESTS.items())
    run = subprocess.run([sys.executable, "-c", HOST, "shape=3,3,1"], input=lines, capture_output=True, text=True)
    assert run.returncode == 0 and not run.stderr, run.stderr
    page, seen = {}, {}
    for message in map(json.loads, run.stdout.splitlines()):
        page |= {name: json.loads(str(value)) for name, value in message.get("values", {}).items()}
        if reply := message.get("reply"):
            name = reply["id"].removeprefix("page:")
            assert name not in seen and reply["serial"] == page["serial"]
            seen[name] = reply | {"files": message["files"], "page": dict(page)}
    assert list(seen) == list(REQUESTS)
    return seen


def test_a_host_without_jupyter_steps_selects_and_exports(seen):
    assert [name for name, reply in seen.items() if "result" not in reply] == ["refused", "cancelled"]
    assert (seen["step"]["page"]["step"]["vertex"], seen["select"]["page"]["focus"]["selected"]) == (14, 5)
    assert [seen[name]["page"]["scene"]["layout"] for name in ("select", "layout")] == ["length", "branching"]
    assert "<table" in seen["tab"]["result"]
    assert ElementTree.fromstring(seen["export"]["files"][0]).tag.endswith("svg")
    assert [seen[name]["page"]["scene"]["size"] for name in ("step", "load", "large", "open")] == [21, 24, 2310, 2]
    assert seen["large"]["page"]["step"]["vertex"] == 900 and seen["large"]["page"]["step"]["html"]


def test_a_refusal_and_a_cancellation_keep_the_state(seen):
    assert "did you mean 3,3,1" in seen["refused"]["error"] and seen["cancelled"]["cancelled"]
    assert seen["export"]["page"] == seen["refused"]["page"] == seen["cancelled"]["page"]
    assert seen["share"]["result"]["address"].startswith("?shape=3,3,1&vertex=14&")


def test_the_widget_tells_its_page_the_same(seen):
    ex = wg.explore((3, 3, 1))
    for name in ("step", "select", "layout", "tab", "export"):
        reply = ask(ex, REQUESTS[name]["command"], **REQUESTS[name]["arguments"])
        assert reply["result"] == seen[name]["result"]
        for part in ("paint", "focus", "step", "view", "status", "menus"):
            assert json.loads(getattr(ex, f"_{part}")) == seen[name]["page"][part]
