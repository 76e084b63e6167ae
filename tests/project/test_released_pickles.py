"""What release 96bde87 pickled opens and works, and its modules can still be imported."""

import pickle
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

import wgexplorer as wg
from wgexplorer.old_names import MOVED

PICKLES = Path(__file__).parents[1] / "data" / "version1" / "pickles"


def whole():
    return wg.wgraph(wg.regular("A2"))


def of_ideal(I):
    facts = I.is_deodhar, I.refines_bruhat_order, I.induced_from and I.induced_from.table
    return I.table, I.vouched, I.cut_off, facts, [I.label(v) for v in I], I.rim.tolist(), wg.basis(I).p(1, len(I))


def of_graph(G):
    cells = [of_cell(cell) for cell in G.cells()]
    return G.edges(), [(G.label(v), G.tau(v), G.origin(v)) for v in G], cells, list(G.cell_order().edges), G.verify()


def of_whole_group(G):
    sides = ("left", "right", "two-sided")
    return [([*map(of_cell, G.cells(s))], list(G.cell_order(s).edges), G.cell_classes(s)) for s in sides]


def of_cell(cell):
    return list(cell), cell.side, cell.shape, cell.graph.edges(), cell.graph.label(1)


def of_figure(figure):
    return figure.svg(), figure.tikz()


def error_of(call, *arguments):
    with pytest.raises(wg.InputError) as caught:
        call(*arguments)
    return caught.value


# For each file: the call that made it, and what to compare.
CASES = {
    "group": (lambda: wg.CoxeterGroup("B3"), lambda W: (W, W.order, W.element("s3 s2 s3"), len(wg.regular(W)))),
    "element": (lambda: wg.CoxeterGroup("B3").element((3, 2, 3)), lambda w: (w, hash(w), w * "s2", w.left_descents)),
    "tableau": (lambda: wg.specht("3,2/1").tableau(1), lambda t: (t, t.shape, t.box(4))),
    "shape": (lambda: wg.specht((3, 2)).shape, lambda shape: (shape, len(wg.specht(shape)))),
    "kinds": (lambda: wg.specht((3, 2)).kinds(3), lambda kinds: kinds._asdict()),
    "specht_unused": (lambda: wg.specht((3, 2)), of_ideal),
    "specht": (lambda: wg.specht((3, 2)), of_ideal),
    "regular": (lambda: wg.regular("B2"), of_ideal),
    "cut_off": (lambda: wg.regular("A2~", 3), of_ideal),
    "parabolic": (lambda: wg.parabolic("A3", [1], [1]), of_ideal),
    "suffixes": (lambda: wg.ideal("A3", [(1, 2), (3, 2)], J=[1]), of_ideal),
    "induced": (lambda: wg.induce((2, 1), "A3"), of_ideal),
    "induced_cut_off": (
        lambda: wg.induce(wg.ideal("A2", [(1,)]), "A3", max_length=2),
        lambda I: (of_ideal(I), str(error_of(wg.wgraph, I))),
    ),
    "table": (lambda: wg.from_table("A2", [[-1, 2], [2, 1]]), of_ideal),
    "basis": (lambda: wg.basis((3, 3, 1)), lambda B: (B.q(4, 21), B.p(4, 21))),
    "step": (lambda: wg.basis((3, 3, 1)).step(5), lambda step: (step.result, step.latex())),
    "verdict": (lambda: wg.check(wg.ideal("A2", [(1,)])), lambda verdict: verdict),
    "graph": (lambda: wg.wgraph((3, 2)), of_graph),
    "graph_with_cells": (whole, of_whole_group),
    "piece": (lambda: wg.wgraph((3, 2)).restrict([1, 2, 3]).cells()[1].graph, of_graph),
    "loaded": (lambda: wg.load(PICKLES.parent / "labelled.json"), of_graph),
    "cell": (lambda: whole().cells()[1], of_cell),
    "right_cell": (lambda: whole().cells("right")[1], of_cell),
    "two_sided_cell": (lambda: whole().cells("two-sided")[1], of_cell),
    "molecule": (lambda: whole().molecules()[1], of_cell),
    "triples": (lambda: wg.core.storage.triples.Triples(*wg.wgraph((3, 2)).arc_arrays()), list),
    "figure": (lambda: wg.wgraph((3, 2)).draw(), of_figure),
    "figure_of_step": (lambda: wg.wgraph((3, 2)).draw(vertex=4, colour="s2", selected=2), of_figure),
    "figure_of_cells": (lambda: whole().draw(layout="cells", colour="cell", cell=1), of_figure),
    "limits": (lambda: wg.limits, lambda limits: limits),
    "input_error": (lambda: error_of(wg.specht, "1,3"), lambda error: "cannot get longer" in str(error)),
    "too_large": (lambda: error_of(wg.regular, "E8"), lambda error: "696,729,600" in str(error)),
}


def test_every_pickle_has_a_case():
    assert {path.stem for path in PICKLES.iterdir()} == set(CASES)


@pytest.mark.parametrize("name", CASES)
def test_an_old_pickle_behaves_as_a_new_object(name):
    make, observe = CASES[name]
    old, new = pickle.loads((PICKLES / f"{name}.pickle").read_bytes()), make()
    assert type(old) is type(new)
    assert observe(old) == observe(pickle.loads(pickle.dumps(old))) == observe(new)
    if hasattr(new, "_repr_mimebundle_"):
        assert old._repr_mimebundle_() == new._repr_mimebundle_() != {}


def test_a_pickle_opens_before_the_package_is_imported():
    code = "import pickle, sys; print(pickle.load(open(sys.argv[1], 'rb')).shape)"
    done = subprocess.run([sys.executable, "-c", code, PICKLES / "two_sided_cell.pickle"], capture_output=True)
    assert done.stdout.strip() == b"(2, 1)", done.stderr


@pytest.mark.parametrize("old", MOVED)
def test_an_old_module_holds_what_has_moved(old):
    module = import_module(f"wgexplorer.{old}")
    for new in (import_module(f"wgexplorer.{name}") for name in MOVED[old].split()):
        own = [name for name, value in vars(new).items() if getattr(value, "__module__", "") == new.__name__]
        assert not [name for name in own if not hasattr(module, name)]


def test_old_paths_give_the_very_same_objects():
    from wgexplorer.core.group import CoxeterGroup

    from wgexplorer.core.cells import Cell
    from wgexplorer.core.errors import Verdict
    from wgexplorer.core.tableaux import Tableau

    assert (Cell, Verdict, CoxeterGroup, Tableau) == (wg.Cell, wg.Verdict, wg.CoxeterGroup, wg.Tableau)
    assert wg.core.limits.limits is wg.limits
    with pytest.raises(ModuleNotFoundError):
        import_module("wgexplorer.core.nothing")
    assert not hasattr(wg.core, "nothing")
