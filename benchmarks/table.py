"""Time whole tables of polynomials: ``python benchmarks/table.py [--runs N] [--coxeter PATH]``.

The clock starts once sympy, numba and the compiled kernels are loaded, and no run uses what an earlier one found. One
time is for going through every (y, w, P), and one for saving the CSV. With ``--coxeter``, Coxeter 3 prints the same
pairs, by its command ``klbasis`` for each w. The ratio is the time of the CSV over Coxeter's. The exit status is 1 if
the two programs do not find each polynomial equally often.
"""

import statistics
import sys
import tempfile
import time
from collections import Counter, deque
from collections.abc import Callable
from pathlib import Path

import coxeter3
import sympy

import wgexplorer as wg
from wgexplorer.core import fast
from wgexplorer.core.hecke import table

CASES = [("A4", None), ("A5", None), ("F4", None), ("D5", None), ("B5", None), ("A6", None), ("G2~", 30)]


def seconds(group: str, max_length: int | None, use: Callable[[wg.KLTable], object]) -> float:
    table._monomial.cache_clear()
    sympy.core.cache.clear_cache()
    began = time.perf_counter()
    use(wg.kl_table(group, max_length, progress=False))
    return time.perf_counter() - began


def row(group: str, max_length: int | None, runs: int, program: str | None, path: Path) -> tuple[str, bool]:
    """One line of the table, and whether the values agree."""
    listing = statistics.median(seconds(group, max_length, lambda found: deque(found, 0)) for _ in range(runs))
    saving = statistics.median(seconds(group, max_length, lambda found: found.save(path)) for _ in range(runs))
    found = wg.kl_table(group, max_length, progress=False)
    line = f"| {found.ideal.name} | {len(found):,} | {listing:.3f} | {saving:.3f} | {path.stat().st_size / 1e6:.1f} |"
    if not program:
        return line, True
    words = [found.ideal.word(v) for v in found.ideal]
    times, counts = zip(*(coxeter3.table(program, group, words) for _ in range(runs)))
    ours = {tuple(sympy.Poly(P, wg.q).all_coeffs()[::-1]): n for P, n in Counter(P for _, _, P in found).items()}
    theirs, agree = statistics.median(times), all(count == ours for count in counts)
    return f"{line} {theirs:.3f} | {saving / theirs:.2f} | {'agree' if agree else 'DIFFER'} |", agree


def main() -> int:
    options = coxeter3.read_options("Print the time of whole tables of Kazhdan-Lusztig polynomials.")
    fast.warm_up()
    list(wg.kl_table("A3"))  # sympy loads more of itself at its first sum
    has_peer, all_agree = bool(options.coxeter), True
    print("| group | pairs | listing, s | CSV, s | CSV, MB |" + " Coxeter 3, s | ratio | values |" * has_peer)
    print("|---|--:|--:|--:|--:|" + "--:|--:|---|" * has_peer, flush=True)
    with tempfile.TemporaryDirectory() as folder:
        for group, max_length in CASES:
            try:
                line, agree = row(group, max_length, options.runs, options.coxeter, Path(folder, "table.csv"))
            except RuntimeError as error:
                sys.exit(str(error))
            print(line, flush=True)
            all_agree &= agree
    return 0 if all_agree else 1


if __name__ == "__main__":
    sys.exit(main())
