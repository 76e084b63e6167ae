"""A table of polynomials as CSV, from Python and from the command."""

import csv
import json
import os
import re
import shutil
import stat
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

import pytest
from oracles import poly

import wgexplorer as wg
from wgexplorer.cli import main
from wgexplorer.core.support import limits, memory


@pytest.fixture
def path(tmp_path):
    return tmp_path / "p.csv"


def rows_of(table, path):
    table.save(path)
    with path.open(newline="", encoding="ascii") as file:
        return list(csv.DictReader(file))


def test_the_pairs_of_s4_with_1_plus_q(path):
    wg.kl_table("A3", max_length=4, nontrivial=True).save(path)
    assert path.read_bytes() == (
        b"y,w,y_permutation,w_permutation,y_length,w_length,mu,coefficients\n"
        b'e,s2s1s3s2,"[1, 2, 3, 4]","[3, 4, 1, 2]",0,4,0,"[1, 1]"\n'
        b's2,s2s1s3s2,"[1, 3, 2, 4]","[3, 4, 1, 2]",1,4,1,"[1, 1]"\n'
    )


def test_an_empty_table_has_its_heading(path):
    wg.kl_table("B2", nontrivial=True).save(path)
    assert path.read_text() == "y,w,y_length,w_length,mu,coefficients\n"


IDEALS = {
    "A3": lambda: wg.regular("A3"),
    "H3": lambda: wg.regular("H3"),
    "A11": lambda: wg.regular("A11", 2),
    "G2~": lambda: wg.regular("G2~", 9),
    "u = q": lambda: wg.parabolic("A4", [1, 3]),
    "u = -1": lambda: wg.parabolic("B4", [1, 2], [1, 2]),
    "mixed": lambda: wg.parabolic("B4", [3, 4], [3]),
}


@pytest.mark.parametrize("name", IDEALS)
def test_the_rows_are_the_table_and_mu_is_that_of_the_graph(each_engine, name, path):
    I = IDEALS[name]()
    table, G, edges = wg.kl_table(I), wg.wgraph(I), []
    for row, (y, w, P) in zip(rows_of(table, path), table, strict=True):
        for letter, x in (("y", y), ("w", w)):
            assert (row[letter], int(row[f"{letter}_length"])) == (str(x), x.length)
            if I.group.is_symmetric:
                assert tuple(json.loads(row[f"{letter}_permutation"])) == x.permutation
        assert poly(json.loads(row["coefficients"])) == P
        if mu := int(row["mu"]):
            edges.append((I.vertex(row["y"]), I.vertex(row["w"]), mu))
    assert sorted(edges) == sorted(G.edges())


@pytest.mark.parametrize("name", ["A3", "A11", "mixed"])
def test_no_text_looks_like_a_number_a_date_a_formula_or_a_missing_value(name, path):
    for row in rows_of(wg.kl_table(IDEALS[name]()), path):
        for heading, field in row.items():
            is_number = heading.endswith(("mu", "length"))
            assert re.fullmatch(r"-?\d+" if is_number else r"e|(s\d+)+|\[-?\d+(, -?\d+)*\]", field)


def test_a_cancelled_save_leaves_the_old_file_and_nothing_else(path):
    def cancel(stage, fraction):
        if stage == "Writing the table" and fraction > 0.5:
            raise KeyboardInterrupt

    path.write_text("old")
    with pytest.raises(KeyboardInterrupt):
        wg.kl_table("A4", progress=cancel).save(path)
    assert path.read_text() == "old" and list(path.parent.iterdir()) == [path]


@pytest.mark.skipif(sys.platform == "win32", reason="a limit on the size of files stands for a full disk")
def test_so_does_a_disk_that_fills_up(path):
    path.write_text("old")
    command = ["sh", "-c", 'ulimit -f 20 && exec "$@"', "sh", sys.executable, "-m", "wgexplorer", "table", "A4", path]
    done = subprocess.run(command, capture_output=True, text=True, timeout=90)
    assert done.returncode == 2 and "cannot be written" in done.stderr
    assert path.read_text() == "old" and list(path.parent.iterdir()) == [path]


@pytest.mark.skipif(sys.platform == "win32", reason="it has no permissions or named pipes")
def test_a_link_is_followed_permissions_are_kept_and_a_pipe_is_not_replaced(path):
    link, pipe = path.with_name("link.csv"), path.with_name("pipe.csv")
    path.touch(0o600)
    link.symlink_to(path)
    wg.kl_table("A2").save(link)
    assert link.is_symlink() and stat.S_IMODE(path.stat().st_mode) == 0o600
    os.mkfifo(pipe)
    with ThreadPoolExecutor() as pool:
        read = pool.submit(pipe.read_bytes)
        wg.kl_table("A2").save(pipe)
        assert read.result() == path.read_bytes() and pipe.is_fifo()


def test_a_file_is_refused_beforehand_only_if_it_cannot_fit(path, monkeypatch):
    wg.kl_table("I2(9)").save(path)
    size = len(path.read_bytes().partition(b"\n")[2])
    monkeypatch.setattr(shutil, "disk_usage", lambda _: SimpleNamespace(total=10**9, free=size))
    wg.kl_table("I2(9)").save(path)
    size -= 1
    with pytest.raises(wg.TooLarge, match="The 163 rows .* keep only the nontrivial"):
        wg.kl_table("I2(9)").save(path)
    wg.kl_table("I2(9)", nontrivial=True).save(path)


def test_a_browser_keeps_its_files_in_memory(path, monkeypatch):
    monkeypatch.setattr(limits, "in_browser", True)
    monkeypatch.setattr(limits, "BROWSER_BYTES", 100_000)
    monkeypatch.setattr(memory, "_SLIGHT", 0)
    with pytest.raises(wg.TooLarge, match="The file of the table of A4 .* limit in a browser"):
        wg.kl_table("A4").save(path)
    wg.kl_table("A4", nontrivial=True).save(path)


@pytest.mark.parametrize(
    ("name", "message"), [("p.json", "does not end in .csv"), ("no/p.csv", "folder does not exist"), ("", "directory")]
)
def test_a_bad_path(name, message, tmp_path):
    with pytest.raises(wg.InputError, match=message):
        wg.kl_table("A2").save(tmp_path / name)


@pytest.mark.parametrize(
    ("arguments", "make"),
    [
        ("B3", lambda: wg.kl_table("B3")),
        ("B3 --numbering chevie --nontrivial", lambda: wg.kl_table("B3 (chevie)", nontrivial=True)),
        ("A2~ --max-length 5", lambda: wg.kl_table("A2~", 5)),
        ("A3 --K 1,3 --nontrivial", lambda: wg.kl_table(wg.parabolic("A3", [1, 3]), nontrivial=True)),
        ("A2~ --K 1 --J 1 --max-length 5", lambda: wg.kl_table(wg.parabolic("A2~", [1], [1], 5))),
    ],
)
def test_the_command_writes_the_same_to_a_file_and_to_standard_output(arguments, make, path, capsysbinary):
    make().save(expected := path.with_name("expected.csv"))
    assert main(["table", *arguments.split(), str(path)]) == main(["table", *arguments.split(), "-"]) == 0
    assert capsysbinary.readouterr() == (expected.read_bytes(), b"") and path.read_bytes() == expected.read_bytes()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("A2~ p.csv", "infinite"),
        ("E7 p.csv", "limit is 60,000"),
        ("E7 p.txt", "does not end in .csv"),
        ("A3 p.csv --J 1", "--J goes with --K"),
        ("A3 p.csv --K 1 --J 2", "J must lie inside K"),
        ("A3", "FILE"),
    ],
)
def test_the_command_refuses_in_one_line(arguments, message, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    assert main(["table", *arguments.split()]) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert message in line and not list(tmp_path.iterdir())


def test_the_command_stops_once_nobody_reads():
    """The table of B4 is far larger than a pipe's buffer."""
    program = """
import sys
from wgexplorer.cli import main
from wgexplorer.core.support.progress import reporting
fractions = []
with reporting(lambda stage, fraction: fractions.append(fraction or 0)):
    sys.exit(main(["table", "B4", "-"]) or max(fractions) > 0.9)
"""
    with subprocess.Popen([sys.executable, "-c", program], stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert process.stdout.readline().startswith(b"y,w,")
        process.stdout.close()
        assert process.stderr.read() == b"" and process.wait() == 0
