"""Starting a server and stopping it, in a terminal, as a user does."""

import json
import os
import re
import runpy
import signal
import subprocess
import sys
import time
import tomllib
import urllib.error
import urllib.request
from pathlib import Path
from urllib.parse import urlsplit

import nbformat
import pytest
from driving import COMMAND, private_environment, server
from nbformat.sign import NotebookNotary
from packaging.requirements import Requirement

from wgexplorer.cli.notebooks import FIRST_NOTEBOOK, copy_notebooks, shipped_notebooks

ROOT = Path(__file__).parents[2]
posix = pytest.mark.skipif(os.name != "posix", reason="needs a pseudo-terminal and signals")


@posix
@pytest.mark.parametrize("words", [["app"], ["--dir", "notebooks"]], ids=["app", "lab"])
def test_a_server_keeps_its_token_private_starts_quietly_and_stops_at_one_ctrl_c(words, tmp_path):
    opened, browser = tmp_path / "opened", tmp_path / "browser"
    browser.write_text(f'#!/bin/sh\necho "$@" > {opened}.part && mv {opened}.part {opened}\n')
    browser.chmod(0o700)
    environment = private_environment(tmp_path) | {"BROWSER": str(browser)}
    terminal = os.openpty()  # Jupyter asks its question only in a terminal
    pipes = {"stdin": terminal[1], "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
    process = subprocess.Popen([*COMMAND, *words, "--port", "0"], cwd=tmp_path, env=environment, **pipes)
    try:
        deadline = time.monotonic() + 90
        while not opened.exists():
            assert process.poll() is None and time.monotonic() < deadline
            time.sleep(0.05)
        assert opened.read_text().startswith("file://") and "token=" not in opened.read_text()
        page = Path(urlsplit(opened.read_text().strip()).path)
        assert page.stat().st_mode & 0o077 == 0
        address = re.search(r'url=(.*?)"', page.read_text())[1]

        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        try:
            stranger = direct.open(
                f"http://{urlsplit(address).netloc}/{'' if words == ['app'] else 'api/contents'}"
            ).url
        except urllib.error.HTTPError as error:
            stranger = f"refused {error.code}"
        assert "/login" in stranger or stranger.startswith("refused 40")
        assert direct.open(address).read()

        process.send_signal(signal.SIGINT)
        output = process.communicate(timeout=30)[0].splitlines()
    finally:
        process.kill()
        for end in terminal:
            os.close(end)
    assert process.returncode == 0 and not page.exists()
    assert [line for line in output if not line.startswith("Your notebooks")] == [
        f"The explorer is at {address}",
        "Press Ctrl-C to stop.",
    ]


@posix
def test_the_apps_kernels_end_without_ipykernels_exit_in_which_zeromq_can_abort(tmp_path):
    """The race is ipykernel's: https://github.com/ipython/ipykernel/pull/1518. This kernel notes whether it exits."""
    notes = tmp_path / "notes"
    startup = Path(private_environment(tmp_path)["IPYTHONDIR"]) / "profile_default" / "startup"
    startup.mkdir(parents=True)
    (startup / "note.py").write_text(
        f"import atexit, os\nnotes = open({str(notes)!r}, 'w')\nprint(os.getpid(), file=notes, flush=True)\n"
        "atexit.register(print, 'exits', file=notes, flush=True)\n"
    )
    with server(tmp_path, "app", "--no-browser", "--port", 0) as address:
        assert urllib.request.build_opener(urllib.request.ProxyHandler({})).open(address).read()
    kernel, *later = notes.read_text().split()
    assert later == []
    with pytest.raises(ProcessLookupError):
        os.kill(int(kernel), 0)


@posix
@pytest.mark.parametrize(("module", "words"), [("numpy", []), ("voila", ["app"])])
def test_ctrl_c_during_an_import_prints_nothing(module, words, tmp_path):
    (tmp_path / f"{module}.py").write_text("import signal\nsignal.raise_signal(signal.SIGINT)\n")
    environment = private_environment(tmp_path) | {"PYTHONPATH": str(tmp_path)}
    done = subprocess.run([*COMMAND, *words, "--port", "0"], env=environment, capture_output=True, timeout=60)
    assert (done.returncode, done.stdout, done.stderr) == (-signal.SIGINT, b"", b"")


@posix
def test_on_windows_run_py_waits_for_the_command_after_ctrl_c():
    """There, Ctrl-C reaches run.py too. Here a stand-in for the command sends it, and then ends with status 7."""
    program = (
        "import os, runpy, signal, types\n"
        f"main = runpy.run_path({str(ROOT / 'run.py')!r})['main']\n"
        "main.__globals__.update(install=lambda extra: None,\n"
        "    os=types.SimpleNamespace(name='nt', environ={}, pathsep=';'),\n"
        "    subprocess=types.SimpleNamespace(call=lambda command: signal.raise_signal(signal.SIGINT) or 7))\n"
        "signal.signal(signal.SIGINT, signal.default_int_handler)\n"
        "main()"
    )
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, timeout=60)
    assert (done.returncode, done.stderr) == (7, b"")


def test_run_py_prefers_wheels(tmp_path, monkeypatch):
    install, commands = runpy.run_path(str(ROOT / "run.py"))["install"], []
    install.__globals__.update(VENV=tmp_path)
    monkeypatch.setattr("venv.create", lambda *_, **__: None)
    monkeypatch.setattr("subprocess.run", lambda command, **_: commands.append(command))
    install("")
    assert "--prefer-binary" in commands[0]


@pytest.mark.parametrize(
    ("platform", "machine", "newest"),
    [("darwin", "x86_64", False), ("darwin", "arm64", True), ("linux", "x86_64", True)],
)
def test_an_intel_mac_gets_a_numba_that_has_wheels_for_it(platform, machine, newest):
    listed = map(Requirement, tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"])
    system = {"sys_platform": platform, "platform_machine": machine}
    bounds = [r.specifier for r in listed if r.name == "numba" and (not r.marker or r.marker.evaluate(system))]
    assert all("0.62.1" in bound for bound in bounds) and all("0.63" in bound for bound in bounds) == newest


def test_only_the_notebooks_just_copied_are_trusted_and_none_is_overwritten(tmp_path, monkeypatch):
    monkeypatch.setenv("JUPYTER_DATA_DIR", str(tmp_path / "data"))
    folder = tmp_path / "notebooks"
    folder.mkdir()
    theirs = json.dumps(json.loads((shipped_notebooks() / FIRST_NOTEBOOK).read_bytes())).replace("explore()", "other()")
    (folder / FIRST_NOTEBOOK).write_text(theirs)
    copy_notebooks(folder)
    notary = NotebookNotary(data_dir=str(tmp_path / "data"))
    trusted = {path.name: notary.check_signature(nbformat.read(path, 4)) for path in folder.iterdir()}
    assert trusted == {path.name: path.name != FIRST_NOTEBOOK for path in shipped_notebooks().glob("*.ipynb")}
    assert (folder / FIRST_NOTEBOOK).read_text() == theirs
