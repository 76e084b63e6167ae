"""Time the Hecke algebra: ``python benchmarks/algebra.py [--runs N] [--sage PYTHON] [--patience SECONDS]``.

The clock starts once sympy and the compiled kernels are loaded, and each run has a new algebra. ``--sage`` names a
Python that has Sage with Coxeter 3, which then gets the same products. The exit status is 1 if any product differs.
"""

import argparse
import json
import random
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from functools import partial
from typing import Any

import wgexplorer as wg
from wgexplorer.core import fast
from wgexplorer.core.support.wording import Word

# Each group, Sage's type for it, and the length of both factors.
PRODUCTS = [
    ("H4 (sage)", ["H", 4], 8),
    ("H4 (sage)", ["H", 4], 12),
    ("H4 (sage)", ["H", 4], 20),
    ("G2~", ["G", 2, 1], 2),
    ("G2~", ["G", 2, 1], 20),
]
PAIRS = 5

IN_SAGE = """
import json, sys, time
from sage.all__sagemath_combinat import ZZ, LaurentPolynomialRing
import sage.all__sagemath_graphs, sage.all__sagemath_groups, sage.all__sagemath_modules
from sage.algebras.iwahori_hecke_algebra import IwahoriHeckeAlgebra
from sage.combinat.root_system.coxeter_group import CoxeterGroup

kind, x, y = json.loads(sys.argv[1])
is_affine = len(kind) == 3
if is_affine:  # Sage's interface to Coxeter 3 raises an error for G2~, unless it is hidden
    sys.modules["sage.libs.coxeter3.coxeter_group"] = None
W, ring = CoxeterGroup(kind, implementation="reflection" if is_affine else "coxeter3"), LaurentPolynomialRing(ZZ, "q")
Cp, rank = IwahoriHeckeAlgebra(W, ring.gen(), -1 / ring.gen()).Cp(), len(W.index_set())
x, y = (W.from_reduced_word([s % rank if is_affine else s for s in word]) for word in (x, y))
began = time.perf_counter()
product = Cp[x] * Cp[y]
seconds = time.perf_counter() - began
terms = [([int(s) or rank for s in w.reduced_word()], list(ring(p).dict().items())) for w, p in product]
print(json.dumps([seconds, terms], default=int))
"""


def median_time(work: Callable[[], Any], runs: int) -> tuple[float, Any]:
    times = []
    for _ in range(runs):
        began = time.perf_counter()
        found = work()
        times.append(time.perf_counter() - began)
    return statistics.median(times), found


def all_in_T(group: str) -> list[wg.HeckeElement]:
    H, ideal = wg.hecke(group), wg.regular(group)
    return [H.T(H.Cp(ideal.element(v))) for v in ideal]


def product(group: str, x: Word, y: Word) -> wg.HeckeElement:
    H = wg.hecke(group)
    return H.Cp(x) * H.Cp(y)


def random_word(group: str, length: int, rng: random.Random) -> Word:
    w = wg.CoxeterGroup(group).element()
    while w.length < length:
        w *= (rng.choice(sorted(set(w.group.generators) - w.right_descents)),)
    return w.word


def beside_sage(python: str, patience: float, question: list[Any], seconds: float, ours: wg.HeckeElement) -> str:
    """The last three cells of a row."""
    try:
        command = [python, "-c", IN_SAGE, json.dumps(question)]
        theirs, terms = json.loads(subprocess.run(command, capture_output=True, check=True, timeout=patience).stdout)
    except subprocess.TimeoutExpired:
        return f"stopped after {patience:.0f} | | "
    expected = {ours.algebra.group.element(w): sum(a * wg.q**k for k, a in p) for w, p in terms}
    return f"{theirs:.3f} | {seconds / theirs:.3f} | {'agree' if ours.terms() == expected else 'DIFFER'}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--sage")
    parser.add_argument("--patience", type=float, default=60)
    options = parser.parse_args()
    fast.warm_up()
    wg.hecke("A1").T().terms()
    print(f"Every C′_w of F4, written in T: {median_time(partial(all_in_T, 'F4'), options.runs)[0]:.3f} s\n")
    print(f"| C′_x C′_y, the slowest of {PAIRS} pairs | terms | s |", "Sage, s | ratio | values |" * bool(options.sage))
    rows = []
    for group, kind, length in PRODUCTS:
        rng = random.Random(length)
        pairs = [(random_word(group, length, rng), random_word(group, length, rng)) for _ in range(PAIRS)]
        timed = [(*median_time(partial(product, group, *pair), options.runs), pair) for pair in pairs]
        seconds, found, pair = max(timed, key=lambda row: row[0])
        rows.append(f"| {group}, lengths {length} | {len(found.terms())} | {seconds:.3f} |")
        if options.sage:
            rows[-1] += f" {beside_sage(options.sage, options.patience, [kind, *pair], seconds, found)} |"
        print(rows[-1], flush=True)
    return int(any("DIFFER" in row for row in rows))


if __name__ == "__main__":
    sys.exit(main())
