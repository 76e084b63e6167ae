"""Time of graphs with unequal parameters: ``python benchmarks/unequal.py [--large]``.

Each figure is the best of three runs. With ``--large``, two cases near the limits are run once.
"""

import argparse
import json
import time
from collections.abc import Callable
from functools import partial

import wgexplorer as wg
from wgexplorer.widgets.parameters import with_parameters
from wgexplorer.widgets.parts import messages_of, panel
from wgexplorer.widgets.state import State

GROUPS = [("F4", (1, 1, 2, 2)), ("F4", (2, 2, 3, 3)), ("B5", (1, 1, 1, 1, 2)), ("B5", (2, 2, 2, 2, 5))]


def measure(title: str, work: Callable[[], str], runs: int = 3) -> None:
    times = []
    for _ in range(runs):
        wall, processor = time.perf_counter(), time.process_time()
        found = work()
        times.append((time.perf_counter() - wall, time.process_time() - processor))
    print(f"{title:52} {min(times)[0]:6.2f} s ({min(times)[1]:5.2f} s of processor time)  {found}", flush=True)


def cells(group: str, parameters: tuple[int, ...], max_length: int | None = None) -> str:
    G = wg.wgraph(wg.regular(group, max_length), parameters=parameters, progress=False)
    return f"{len(G):,} vertices, {len(G.cells()):,} cells"


def redrawing(group: str, max_length: int, parameters: tuple[int, ...]) -> Callable[[], str]:
    """All that the kernel does when a parameter changes: the graph, the longer piece, the picture and the Cells tab."""
    before = State.of(wg.regular(group, max_length))

    def redraw() -> str:
        state = with_parameters(before, parameters, {"tab": "cells"})
        sent = [json.dumps(message.make()) for message in messages_of(state).values()] + [panel(state, "cells", {})]
        return f"{state.figure.layout}, {len(state.graph.cells('longer'))} cells, {sum(map(len, sent)) / 1e3:.0f} kB"

    return redraw


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--large", action="store_true")
    large = parser.parse_args().large
    for group, parameters in GROUPS:
        measure(f"{group} at {parameters}, with its cells", partial(cells, group, parameters))
    for parameters in [(1, 2, 2), (2, 1, 1), (3, 2, 2), (7, 4, 4)]:
        measure(f"G2~ to length 30, redrawn at {parameters}", redrawing("G2~", 30, parameters))
    if large:
        measure("B6 at (1, 1, 1, 1, 1, 2), with its cells", partial(cells, "B6", (1, 1, 1, 1, 1, 2)), runs=1)
        measure("G2~ to length 80 at (2, 1, 1), with its cells", partial(cells, "G2~", (2, 1, 1), 80), runs=1)


if __name__ == "__main__":
    main()
