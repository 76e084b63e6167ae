import os
import shutil
import socket
import subprocess
import sys
from pathlib import Path

import driving
import pytest

import wgexplorer as wg
from wgexplorer.cli import main


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["1,3,3"], "did you mean 3,3,1"),
        (["app", "331"], "several rows or one"),
        (["--port", "x"], "invalid int"),
        (["--port", "70000"], "no port 70000"),
        (["--frobnicate"], "unrecognized"),
        (["export", "g.svg"], "either a shape or --group"),
        (["export", "2,1", "g.xyz"], "does not tell the format"),
        (["export", "--group", "A2~", "g.svg"], "infinite"),
        (["export", "2,1", "no/such/g.svg"], "no/such"),
    ],
)
def test_an_error_is_one_line_and_status_2(words, cause, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert main(words) == 2
    error = capsys.readouterr().err
    assert cause in error and error.count("\n") == 1 and not list(tmp_path.iterdir())


def test_a_busy_port_is_named(capsys):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert main(["app", "--port", str(taken.getsockname()[1])]) == 2
    assert "Choose another --port" in capsys.readouterr().err


def test_export(tmp_path):
    assert main(["export", "3", "3", "1", str(tmp_path / "a.json")]) == 0
    assert main(["export", "--group", "a2~", "--max-length", "2", str(tmp_path / "b.json")]) == 0
    assert main(["export", "3,2", str(tmp_path / "c.svg"), "--vertex", "3"]) == 0
    assert [len(wg.load(tmp_path / name)) for name in ("a.json", "b.json")] == [21, 10]
    assert (tmp_path / "c.svg").read_text() == wg.wgraph((3, 2)).draw(vertex=3).svg()


def in_cp1252(folder, *command):
    done = subprocess.run(command, cwd=folder, env=os.environ | {"PYTHONIOENCODING": "cp1252"}, capture_output=True)
    assert b"Traceback" not in done.stderr
    return done.returncode, (done.stdout + done.stderr).decode("cp1252")


@pytest.mark.parametrize(
    ("words", "status"),
    [
        (["sheet", "3,2", "Nguyễn.tex"], 0),
        (["export", "3,2", "Nguyễn/a.svg"], 2),
        (["site", f"{os.devnull}/Nguyễn"], 2),
    ],
    ids=["sheet", "export", "site"],
)
def test_a_letter_that_the_terminal_lacks_is_printed_as_its_code(words, status, tmp_path):
    code, output = in_cp1252(tmp_path, *driving.COMMAND, *words)
    assert code == status and r"Nguy\u1ec5n" in output


def test_lab_starts_in_a_folder_whose_name_the_terminal_cannot_print(tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONIOENCODING", "cp1252")
    with driving.server(tmp_path, "--no-browser", "--port", 0, "--dir", "Nguyễn"):
        assert r"Nguy\u1ec5n" in (tmp_path / "server.log").read_text()


def test_run_py_names_such_a_folder_too(tmp_path):
    """A file in the place of .venv stops the installation at once."""
    folder = tmp_path / "Nguyễn"
    folder.mkdir()
    shutil.copy(Path(__file__).parents[2] / "run.py", folder)
    for name in ("pyproject.toml", ".venv"):
        (folder / name).touch()
    assert r"Nguy\u1ec5n" in in_cp1252(folder, sys.executable, "run.py")[1]
