"""The choice between plain Python and compiled code, and what an ideal keeps of its results."""

import gc
import json
import pickle
import subprocess
import sys
import weakref

import pytest

import wgexplorer as wg
from wgexplorer.core.engines import dispatch
from wgexplorer.core.engines.one_polynomial import Module
from wgexplorer.core.engines.recursion import Recursion
from wgexplorer.core.ideals.ideal import Table
from wgexplorer.core.support import engine

LARGE_WORK = """
import json, sys
import wgexplorer as wg

G, B = wg.wgraph((4, 4, 3, 1)), wg.basis(wg.regular("A1~", 600))
induced = wg.wgraph((3, 2)).induce("A7")
found = [
    G.edges()[:], [len(cell) for cell in G.restrict(range(1, 11)).cells()], len(G.molecules()), bool(G.verify()),
    str(B.q(1, 1201)), induced.edges()[:], wg.left_cell("E6", "s1 s4 s6 s3").edges(),
    str(wg.kl_polynomial("F4", "e", "s2 s3 s2 s1 s4 s3 s2 s3 s1 s4 s2 s3 s2 s1 s4 s3")),
]
print(json.dumps([found, "wgexplorer.core.fast" in sys.modules]))
"""


def test_without_numba_large_work_has_the_same_results():
    def run(start):
        return json.loads(subprocess.check_output([sys.executable, "-c", start + LARGE_WORK]))

    found, was_compiled = run("")
    assert was_compiled and run("import sys; sys.modules['numba'] = None") == [found, False]


@pytest.mark.parametrize("compiled", [False, True])
def test_the_choice_can_be_fixed_whatever_the_size(monkeypatch, compiled):
    monkeypatch.setattr(engine, "fixed", compiled)
    I = wg.regular("B3") if compiled else wg.specht((4, 4, 3, 1))
    assert isinstance(dispatch.columns_of(I, 5), Recursion) != compiled
    assert wg.wgraph(I).verify() and bool(engine.loaded) == compiled


def test_less_work_is_compiled_once_its_kernels_are_loaded():
    assert not engine.is_compiled(0.5, 8, "truncated_recursion")
    wg.wgraph(wg.regular("B5"))
    assert engine.is_compiled(0.5, 8, "truncated_recursion")
    assert not engine.is_compiled(0.5, 8, "extremal_rows") and not engine.is_compiled(1e9, 65)


def test_an_ideal_keeps_its_edges_but_its_pickle_does_not():
    I = wg.regular("B3")
    before = pickle.dumps(I)
    assert wg.wgraph(I).store is wg.wgraph(I).store
    assert len(pickle.dumps(I)) < len(before) + 500
    assert wg.wgraph(pickle.loads(pickle.dumps(I))).edges() == wg.wgraph(I).edges()


def test_what_was_found_goes_with_its_ideal():
    I = wg.regular("B2~", 6)
    wg.wgraph(I).settled_cells(), wg.wgraph(I, parameters=(1, 2, 3)).cells("longer"), wg.basis(I).p(1, 9)
    ideal = weakref.ref(I)
    del I
    gc.collect()
    assert ideal() is None


def test_a_polynomial_takes_compiled_code_sooner_once_numba_is_loaded():
    I = wg.regular("G2~", 30)

    def is_compiled():
        Module(Table(I.moves, I.masks, I.lengths)).column(len(I) - 1)
        return "extremal_rows" in engine.loaded

    assert not is_compiled()
    wg.wgraph(wg.regular("B5"))
    assert is_compiled()
