"""Every request gets its reply, whatever the host does with other threads."""

import ast
import contextvars
import json
import queue
import re
import sys
import threading
import time
import types
from pathlib import Path
from unittest.mock import Mock

import pytest
from asking import ask, request
from ipykernel.kernelbase import Kernel

import wgexplorer as wg
from wgexplorer.core.support.notices import inform
from wgexplorer.core.support.progress import report
from wgexplorer.widgets.commands import COMMANDS, Command, Lane
from wgexplorer.widgets.jobs import Cancelled, Jobs, Running

PACKAGE = Path(wg.__file__).parent


@pytest.fixture
def release(monkeypatch):
    """Adds the command "slow", which goes to vertex 2 once this event is set."""
    event = threading.Event()
    monkeypatch.setattr("wgexplorer.widgets.jobs._QUICK", 0)
    monkeypatch.setitem(COMMANDS, "slow", Command(lambda call: event.wait(30) and call.state.go(2), Lane.CHANGE))
    return event


def test_a_slow_job_finishes_in_the_context_of_its_request():
    """ipykernel 7.0 reads a context variable in every send, and raises LookupError if it is not set."""
    parent, go, seen = contextvars.ContextVar("shell_parent"), threading.Event(), queue.Queue()
    parent.set("the request")
    Jobs(lambda status: None).run("load", "", go.wait, lambda _: seen.put(parent.get(None)), wait=False)
    go.set()
    assert seen.get(timeout=30) == "the request"


def test_in_colab_a_slow_job_finishes_on_the_calling_thread(monkeypatch, release):
    monkeypatch.setitem(sys.modules, "google.colab", types.ModuleType("google.colab"))
    ex, threads = wg.explore((2, 1)), []
    ex.observe(lambda change: (threads.append(threading.current_thread()), release.set()), "_status")
    ex.send = lambda reply, buffers: threads.append(threading.current_thread())
    request(ex, "slow")
    assert release.is_set() and ex.vertex == 2 and set(threads) == {threading.current_thread()}


@pytest.mark.parametrize("running", [Running.AWAITED, Running.INLINE])
def test_an_interrupt_cancels_a_job_that_holds_the_calling_thread(running):
    outcomes = []

    def interrupt(status):
        if status:
            raise KeyboardInterrupt

    def endless():
        while True:
            report("Counting")
            time.sleep(0.01)

    Jobs(interrupt, running).run("load", "Building", endless, outcomes.append)
    assert [type(outcome) for outcome in outcomes] == [Cancelled]


@pytest.mark.parametrize("host", ["raises", "drops"])
def test_what_a_thread_could_not_send_is_sent_when_the_page_asks_again(release, host):
    ex, sent, tried, kernel = wg.explore((2, 1)), [], threading.Event(), threading.current_thread()

    def send(message, buffers=None):
        if threading.current_thread() is kernel:
            return sent.append(message)
        if message["method"] == "custom":
            tried.set()
        if host == "raises":
            raise LookupError("shell_parent")

    ex._send = send
    ex.comm.kernel = Mock(Kernel)  # without one, ipywidgets does not try to send a trait
    request(ex, "slow")
    request(ex, "resend", id="view:again", waiting=["view:1"])
    assert [message["content"]["id"] for message in sent if "content" in message] == ["view:again"]
    release.set()
    assert tried.wait(30)
    request(ex, "resend", id="view:again", waiting=["view:1"])
    traits, reply = sent[-3]["state"], sent[-2]["content"]
    assert reply == {"id": "view:1", "serial": traits["_serial"], "result": None}
    assert json.loads(traits["_step"])["vertex"] == ex.vertex == 2


def test_a_reply_that_can_never_be_sent_and_a_lost_request_become_errors(monkeypatch):
    monkeypatch.setitem(COMMANDS, "odd", Command(lambda call: object(), Lane.ANSWER))
    ex, sent = wg.explore((2, 1)), {}
    ex.send = lambda reply, buffers=None: sent.update({reply["id"]: json.loads(json.dumps(reply))})
    request(ex, "odd")
    request(ex, "resend", id="view:again", waiting=["view:1", "view:2"])
    assert "not JSON serializable" in sent["view:1"]["error"] and "lost" in sent["view:2"]["error"]


def test_a_failing_observer_does_not_stop_the_reply(caplog):
    ex = wg.explore()
    ex.observe(lambda change: 1 / 0, "vertex")
    assert "error" not in ask(ex, "go", vertex=3)
    assert ex.vertex == 3 and "ZeroDivisionError" in caplog.text


@pytest.mark.parametrize(("command", "arguments"), [("graph", {}), ("size", {}), ("go", {"nowhere": 1})])
def test_a_malformed_request_gets_an_error(command, arguments):
    assert ask(wg.explore((2, 1)), command, **arguments)["error"]


def test_notices_come_with_the_reply(monkeypatch):
    monkeypatch.setitem(COMMANDS, "remark", Command(lambda call: inform("Read as s1s2."), Lane.ANSWER))
    assert ask(wg.explore((2, 1)), "remark")["notices"] == ["Read as s1s2."]


def test_every_command_that_is_sent_is_in_the_table():
    sources = "".join(
        path.read_text("utf-8")
        for kind in ("js", "py")
        for path in PACKAGE.rglob(f"*.{kind}")
        if "gallery" not in path.parts
    )
    sent = set(re.findall(r'(?:\bask\(|command: )"(\w+)"', sources))
    assert {"go", "resend", "restrict"} <= sent <= set(COMMANDS)


def test_a_table_of_graphs_asks_for_a_number_and_keeps_the_upload():
    ex = wg.explore()
    ask(ex, "upload", [b'CHEVIE.AddData("WGraphs","A1",[[[[]],[]],[[[1]],[]]]);'], offset=0)
    assert ask(ex, "open", name="table.g")["needs"] == "number"
    assert "error" not in ask(ex, "open", name="table.g", number="2")
    assert ex.python.startswith('wg.explore(wg.load("table.g", number=2)')


@pytest.mark.parametrize("name", ["😀.g", "Łukasz 𝔖₃.g", 'it\'s "a" \\n.g', "a\u2028\u202eb.g", "\udce9.g"])
def test_the_python_line_names_the_file_that_was_opened(name):
    ex = wg.explore()
    ask(ex, "upload", [b"[[[1],[2]],[[1,[[1,2]]]]]"], offset=0)
    assert "error" not in ask(ex, "open", name=name, group="Ａ𝟐")
    call = ast.parse(ex.python).body[0].value.args[0]
    assert (call.args[0].value, call.keywords[0].value.value) == (name, "Ａ𝟐")
    assert ex.python.isprintable() and ("😀" in ex.python) == ("😀" in name)
