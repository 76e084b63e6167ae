"""Asking Fokko du Cloux's Coxeter 3 what the benchmarks ask wgexplorer. Its time is that of its whole process."""

import argparse
import re
import shutil
import subprocess
import tempfile
import time
from collections import Counter
from itertools import permutations
from pathlib import Path

import wgexplorer as wg

PATIENCE = 300
"""The most seconds for one run."""


def executable(path: str) -> str:
    """The value of the option ``--coxeter``."""
    if found := shutil.which(path):
        return str(Path(found).resolve())
    raise argparse.ArgumentTypeError(f"{path} is not an executable. Give the path of Coxeter 3's program.")


def read_options(description: str) -> argparse.Namespace:
    """The command line of a benchmark that takes only ``--runs`` and ``--coxeter``."""
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--runs", type=int, default=3, help="how many runs to take the median of (default: 3)")
    parser.add_argument("--coxeter", type=executable, metavar="PATH", help="compare with this Coxeter 3")
    options = parser.parse_args()
    if options.runs < 1:
        parser.error("there is nothing to run")
    return options


def _run(program: str, group: str, commands: list[str], folder: str | None = None) -> tuple[float, str]:
    letter = group[0].lower() if group.endswith("~") else group[0]
    lines = ["type", letter, str(wg.CoxeterGroup(group).rank), *commands, "qq", ""]
    began = time.perf_counter()
    try:
        done = subprocess.run(
            [program], input="\n".join(lines), capture_output=True, text=True, cwd=folder, timeout=PATIENCE, check=True
        )
    except (OSError, subprocess.SubprocessError) as error:
        raise RuntimeError(f"Coxeter 3 failed: {error}") from None
    return time.perf_counter() - began, done.stdout


def _numbers(group: str) -> tuple[int, ...]:
    """Coxeter 3's number for each of our generators. Everything counts from 0."""
    ours, theirs = wg.CoxeterGroup(group).matrix, wg.CoxeterGroup(group, numbering="coxeter3").matrix
    return next(p for p in permutations(range(len(ours))) if tuple(tuple(theirs[s][t] for t in p) for s in p) == ours)


def polynomial(program: str, group: str, y: list[int], w: list[int]) -> tuple[float, list[int]]:
    """The seconds for P_{y,w}, and its coefficients with the constant term first. The rank is at most 9."""
    numbers = _numbers(group)
    seconds, output = _run(program, group, ["pol", *("".join(str(numbers[s - 1] + 1) for s in x) for x in (y, w))])
    answer = re.search(r"second : ([\dq^+\s]+)coxeter", output)
    if answer is None:
        raise RuntimeError("Coxeter 3 printed no polynomial")
    return seconds, _coefficients(answer[1])


def _coefficients(text: str) -> list[int]:
    terms = {}
    for term in "".join(text.split()).split("+"):
        coefficient, q, power = term.partition("q")
        terms[int(power[1:] or 1) if q else 0] = int(coefficient or 1)
    return [terms.get(k, 0) for k in range(max(terms) + 1)]


def table(program: str, group: str, words: list[tuple[int, ...]]) -> tuple[float, Counter[tuple[int, ...]]]:
    """The seconds to print each P_{y,w} of these w, and how often each list of coefficients occurs. Rank at most 9."""
    numbers = _numbers(group)
    commands = ["fullcontext"] * wg.CoxeterGroup(group).is_finite  # not the terse mode, which leaves out zeros
    for word in words:
        commands += ["klbasis", "".join(str(numbers[s - 1] + 1) for s in word), ""]
    seconds, output = _run(program, group, commands)
    texts = Counter(match[1] for match in re.finditer(r" : ([\dq^+]+(?:\s+\+[\dq^+]+)*)", output))
    if not texts:
        raise RuntimeError("Coxeter 3 printed no polynomials")
    found: Counter[tuple[int, ...]] = Counter()
    for text, count in texts.items():  # a long polynomial is folded, and not always at the same place
        found[tuple(_coefficients(text))] += count
    return seconds, found


def graph_and_cells(program: str, group: str) -> tuple[float, int]:
    """The seconds to find a finite group's W-graph and left cells and to write them out, and the number of cells."""
    with tempfile.TemporaryDirectory() as folder:
        seconds, _ = _run(program, group, ["fullcontext", "lwgraph", "graph", "lcells", "cells"], folder)
        cells = Path(folder, "cells")
        if not cells.exists():
            raise RuntimeError("Coxeter 3 wrote no cells")
        return seconds, cells.read_text().count("{")
