"""Time single polynomials and columns: ``python benchmarks/kazhdan_lusztig.py [--runs N] [--coxeter PATH]``.

The clock starts once sympy, numba and the compiled kernels are loaded, and no run uses what an earlier one found. The
large pairs and their polynomials are those of tests/data/kl_large.json. With ``--coxeter``, Coxeter 3 gets the same
pairs. The exit status is 1 if any value differs.
"""

import json
import statistics
import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TypeVar

import coxeter3
import sympy

import wgexplorer as wg
from wgexplorer.core import fast
from wgexplorer.core.engines import one_pair
from wgexplorer.web.panels.vertex import vertex_panel

T = TypeVar("T")

PAIRS = json.loads((Path(__file__).parents[1] / "tests/data/kl_large.json").read_text())


def timed(work: Callable[[], T]) -> tuple[float, T]:
    one_pair._module.cache_clear()
    sympy.core.cache.clear_cache()
    began = time.perf_counter()
    found = work()
    return time.perf_counter() - began, found


def large_pairs(runs: int, program: str | None) -> bool:
    """Print the table. Returns whether all the values agree."""
    print("| group | l(y) | l(w) | wgexplorer, s |" + " Coxeter 3, s | ratio |" * bool(program) + " values |")
    print("|---|--:|--:|--:|" + "--:|--:|" * bool(program) + "---|", flush=True)
    all_agree = True
    for pair in PAIRS:
        group, y, w = pair["group"], pair["y"], pair["w"]
        times, found = zip(*(timed(partial(wg.kl_polynomial, group, y, w)) for _ in range(runs)))
        ours, values = statistics.median(times), [sympy.Poly(P, wg.q).all_coeffs()[::-1] for P in found]
        figures = f"{ours:.3f}"
        if program:
            times, found = zip(*(coxeter3.polynomial(program, group, y, w) for _ in range(runs)))
            theirs = statistics.median(times)
            figures += f" | {theirs:.3f} | {ours / theirs:.2f}"
            values += found
        agree = all(value == pair["P"] for value in values)
        all_agree &= agree
        print(f"| {group} | {len(y)} | {len(w)} | {figures} | {'agree' if agree else 'DIFFER'} |", flush=True)
    return all_agree


def deodhar(pair: int, u: str | int) -> Callable[[], object]:
    """A large pair, with the first right ascent of w as K. Where y is e, a short suffix of w takes its place."""
    w = wg.CoxeterGroup(PAIRS[pair]["group"]).element(PAIRS[pair]["w"])
    suffixes = (w.group.element(w.word[-k:]) for k in range(1, w.length + 1))
    y = w.group.element(PAIRS[pair]["y"] or next(y for y in suffixes if y.left_descents >= w.left_descents))
    s = min(set(w.word) - w.right_descents)
    return partial(wg.kl_polynomial, w.group, y * [s] if s in y.right_descents else y, w, [s], u)


def last_column(ideal: wg.Ideal) -> Callable[[], object]:
    return partial(wg.basis(ideal).standard.p_column, len(ideal) - 1)


def vertex_tab(group: str, v: int) -> Callable[[], object]:
    return partial(vertex_panel, wg.wgraph(wg.regular(group), progress=False).draw(vertex=v))


OTHERS: dict[str, Callable[[], Callable[[], object]]] = {
    "P of e and s1 s2 ... s20 in A20": lambda: partial(wg.kl_polynomial, "A20", "e", range(1, 21)),
    **{
        f"Deodhar's u = {u}, {PAIRS[pair]['group']}, length {len(PAIRS[pair]['w'])}": partial(deodhar, pair, u)
        for pair in (0, 1, 5)
        for u in ("q", -1)
    },
    "the last column of G2~ to length 60": lambda: last_column(wg.regular("G2~", 60)),
    "the last column of H4 over K = {1}": lambda: last_column(wg.parabolic("H4", [1])),
    "the Vertex tab of vertex 14,399 of H4": lambda: vertex_tab("H4", 14_399),
    "the Vertex tab of vertex 14,000 of H4": lambda: vertex_tab("H4", 14_000),
}


def main() -> int:
    options = coxeter3.read_options("Print the time of single Kazhdan-Lusztig polynomials and columns.")
    fast.warm_up()
    try:
        agree = large_pairs(options.runs, options.coxeter)
    except RuntimeError as error:
        sys.exit(str(error))
    print("\n| case | seconds |\n|---|--:|")
    for name, prepare in OTHERS.items():
        print(f"| {name} | {statistics.median(timed(prepare())[0] for _ in range(options.runs)):.3f} |", flush=True)
    return 0 if agree else 1


if __name__ == "__main__":
    sys.exit(main())
