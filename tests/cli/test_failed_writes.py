"""A command that cannot finish writing says why, and leaves every file as it was."""

import os
import subprocess
from contextlib import contextmanager

import pytest
from driving import COMMAND, private_environment

import wgexplorer as wg
from wgexplorer.cli import main
from wgexplorer.cli.notebooks import FIRST_NOTEBOOK, copy_notebooks, shipped_notebooks
from wgexplorer.cli.site import RECORD, write_gallery
from wgexplorer.formats.export import problem_sheet

resource = pytest.importorskip("resource", reason="a limit on the size of files stands for a full disk")


def contents(folder, pattern="*"):
    return {path.name: path.read_bytes() for path in folder.glob(pattern) if path.name != RECORD}


def limit_files(size):
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, resource.getrlimit(resource.RLIMIT_FSIZE)[1]))


@contextmanager
def files_of_at_most(size):
    before = resource.getrlimit(resource.RLIMIT_FSIZE)[0]
    limit_files(size)
    try:
        yield
    finally:
        limit_files(before)


@pytest.fixture(autouse=True)
def own_signatures(tmp_path_factory, monkeypatch):
    monkeypatch.setenv("JUPYTER_DATA_DIR", str(tmp_path_factory.mktemp("jupyter")))


def test_no_notebook_is_left_cut_and_the_next_start_copies_them_all(tmp_path):
    folder, shipped = tmp_path / "notebooks", contents(shipped_notebooks(), "*.ipynb")
    command = ["sh", "-c", 'ulimit -f 20 && exec "$@"', "sh", *COMMAND, "--no-browser", "--dir", folder]
    done = subprocess.run(command, env=private_environment(tmp_path), capture_output=True, text=True, timeout=90)
    assert done.returncode == 2 and "too large" in done.stderr.lower() and "--dir" in done.stderr
    assert [name for name, content in contents(folder).items() if content != shipped.get(name)] == []
    copy_notebooks(folder)
    assert contents(folder) == shipped


def test_a_cut_notebook_is_replaced_only_if_it_holds_no_work(tmp_path, capsys):
    shipped = contents(shipped_notebooks(), "*.ipynb")
    cut, empty, edited = sorted(shipped)[:3]
    assert cut == FIRST_NOTEBOOK
    present = {cut: shipped[cut][:10240], empty: b"", edited: b'{"cells": [{"source": "my proof'}
    for name, content in present.items():
        (tmp_path / name).write_bytes(content)
    copy_notebooks(tmp_path)
    assert contents(tmp_path) == shipped | {edited: present[edited]}
    (warning,) = capsys.readouterr().err.splitlines()
    assert f"{edited} is damaged" in warning


@pytest.mark.parametrize("earlier", [False, True], ids=["new", "forced"])
def test_a_sheet_is_never_written_without_its_solutions(earlier, tmp_path, capsys):
    if earlier:
        assert main(["sheet", "2,1", str(tmp_path / "a.tex")]) == 0
    before = contents(tmp_path)
    with files_of_at_most(len(problem_sheet.write(wg.specht((3, 2))))):
        status = main(["sheet", "3,2", str(tmp_path / "a.tex"), "--force"])
    assert status == 2 and "a-solutions.tex cannot be written" in capsys.readouterr().err
    assert contents(tmp_path) == before


@pytest.mark.parametrize("earlier", [False, True], ids=["new", "forced"])
def test_a_sheet_is_taken_back_if_its_solutions_cannot_be_replaced(earlier, tmp_path, monkeypatch, capsys):
    """As on Windows, while another program has the file open."""

    def replace(source, target, replace=os.replace):
        if target.name == "a-solutions.tex":
            raise PermissionError("it is in use")
        replace(source, target)

    if earlier:
        assert main(["sheet", "2,1", str(tmp_path / "a.tex")]) == 0
    before = contents(tmp_path)
    monkeypatch.setattr(os, "replace", replace)
    assert main(["sheet", "3,2", str(tmp_path / "a.tex"), "--force"]) == 2
    assert "it is in use" in capsys.readouterr().err and contents(tmp_path) == before


def test_a_gallery_never_has_new_scripts_with_old_pages(tmp_path):
    write_gallery(tmp_path, {"gallery.js": "old", "a.html": "old"})
    new = {"gallery.js": "new", "b.html": "new", "a.html": "new" * 1000}
    with pytest.raises(wg.InputError, match="a.html cannot be written"), files_of_at_most(1000):
        write_gallery(tmp_path, new)
    assert contents(tmp_path) == {"gallery.js": b"old", "a.html": b"old"}
    write_gallery(tmp_path, new)
    assert contents(tmp_path) == {name: text.encode() for name, text in new.items()}


def test_an_export_leaves_the_old_file(tmp_path, capsys):
    (tmp_path / "a.svg").write_text("old")
    with files_of_at_most(1000):
        status = main(["export", "3,2", str(tmp_path / "a.svg")])
    assert status == 2 and "a.svg cannot be written" in capsys.readouterr().err
    assert contents(tmp_path) == {"a.svg": b"old"}
