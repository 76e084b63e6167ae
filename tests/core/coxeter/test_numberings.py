"""Groups as other programs name and number them."""

import json
import math
import pickle

import numpy as np
import pytest
import sympy

import wgexplorer as wg
from wgexplorer.formats import read, render
from wgexplorer.widgets.sharing import state_at

# Read off the matrices that these printed: passagemath 10.8.13, CHEVIE in GAP 3, and Coxeter 3.1.
# "12:4" is m(1, 2) = 4, and "23" is m(2, 3) = 3. Sage's node 0 is written last.
BONDS = {
    "sage": {
        "B3": "12 23:4", "D4": "12 23 24", "H3": "12 23:5", "H4": "12 23 34:5", "B3~": "12 23:4 24",
        "C2~": "12:4 13:4", "G2~": "12:6 23", "F4~": "12 23:4 34 15",
    },
    "chevie": {
        "B2": "12:4", "B3": "12:4 23", "C4": "12:4 23 34", "D5": "13 23 34 45", "H3": "12:5 23", "F4": "12 23:4 34",
        "E6": "13 24 34 45 56", "B2~": "12:4 13:4", "C2~": "12:4 23:4", "B3~": "12:4 23 24", "C3~": "12:4 23 34:4",
        "D5~": "13 23 34 45 46", "G2~": "12:6 13", "F4~": "12 23:4 34 15",
    },
    "coxeter3": {
        "B4": "12:4 23 34", "D3": "13 23", "D4": "13 23 34", "H4": "12:5 23 34", "B2~": "12:4 23:4",
        "C2~": "12:4 23:4", "B4~": "12:4 23 34 35", "D4~": "13 23 34 35", "F4~": "12 23:4 34 45", "G2~": "12:6 23",
        "E6~": "13 24 34 45 56 27",
    },
}  # fmt: skip
TYPES = [(numbering, name) for numbering, names in BONDS.items() for name in names]


@pytest.mark.parametrize(("numbering", "name"), TYPES)
def test_a_numbering_is_that_of_its_program(numbering, name):
    W = wg.CoxeterGroup(name, numbering=numbering)
    bonds = {(s, t): m for s, row in enumerate(W.matrix, 1) for t, m in enumerate(row, 1) if s < t and m != 2}
    assert bonds == {(int(b[0]), int(b[1])): int(b[3:] or 3) for b in BONDS[numbering][name].split()}
    assert (W.name == name) == (wg.CoxeterGroup(name) == W)
    for copy in (wg.CoxeterGroup(W.name), eval(repr(W), vars(wg)), pickle.loads(pickle.dumps(W))):
        assert (copy.name, copy.matrix) == (W.name, W.matrix)


def test_a_word_of_chevie_gives_chevies_polynomial():
    assert wg.kl_polynomial(wg.CoxeterGroup("B3", numbering="chevie"), "e", "121321") == wg.q**2 + 1


def test_pycoxs_lists_give_the_same_polynomials():
    assert wg.kl_polynomial("B3 (pycox)", [], [0, 1, 0, 2, 1, 0]) == wg.q**2 + 1
    assert [wg.kl_polynomial("A3 (pycox)", [1], [1, 0, 2, 1], K=[0], u=u) for u in ("q", -1)] == [wg.q, 1]


def test_a_numbering_survives_files_addresses_and_python_lines():
    W = wg.CoxeterGroup("A1xB3", numbering="CHEVIE")
    G = wg.wgraph(wg.parabolic(W, [1, 3, 4]))
    for format in ("json", "chevie"):
        H = read(render(G, format), "g")
        assert H.group.name == "A1xB3 (chevie)" and [H.tau(v) for v in H] == [G.tau(v) for v in G]
    file = json.loads(render(G, "json"))
    assert (file["version"], file["group"]["name"]) == (1, None)  # so release 96bde87 opens it, by its matrix
    explorer = wg.explore(G)
    assert "group=A1xB3+(chevie)" in explorer.address
    assert eval(explorer.python, {"wg": wg}).graph.group.name == W.name


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        (["A", 3], "A3"), (("B", np.int64(2)), "B2"), (["A", 2, 1], "A2~"), (["I", 7], "I2(7)"), ("['A', 3]", "A3"),
        ('["E", 6, 1]', "E6~"), ("[A,2,1]", "A2~"), ([["A", 2], ["B", 2]], "A2xB2"), ("[['A',1], ['G',2]]", "A1xG2"),
        ("A2^(1)", "A2~"), ("$A_2^{(1)}$", "A2~"), ("A₂⁽¹⁾", "A2~"), ("Sym(4)", "A3"), ("SymmetricGroup(3)", "A2"),
        ("B\u03033", "B3~"), ("Ẽ6", "E6~"), ("ẽ7", "E7~"), ("b3(CHEVIE)", "B3 (chevie)"), ("A3 (sage)", "A3"),
        ("D4, Coxeter 3", "D4 (coxeter3)"), ("cartan=[[2,-1],[-2,2]]", "B2"), ("Cartan 2 -1; -1 2", "A2"),
    ],
)  # fmt: skip
def test_names_from_other_programs(typed, name):
    assert wg.CoxeterGroup(typed).name == name


# Read off cartanmat and affinecartanmat in Meinolf Geck's PyCox, with 1 added to each node.
PYCOX = {
    "B3": "12:4 23", "D3": "13 23", "D5": "13 23 34 45", "H3": "12:5 23", "B3~": "12:4 23 24",
    "C3~": "12:4 23 34:4", "F4~": "12 23:4 34 15", "G2~": "12 23:6",
}  # fmt: skip


@pytest.mark.parametrize("name", PYCOX)
def test_pycoxs_diagrams(name):
    W = wg.CoxeterGroup(name, numbering="pycox")
    bonds = {(s, t): m for s, row in enumerate(W.matrix, 1) for t, m in enumerate(row, 1) if s < t and m != 2}
    assert bonds == {(int(b[0]), int(b[1])): int(b[3:] or 3) for b in PYCOX[name].split()}
    assert W.name == f"{name} (pycox)"


def test_pycoxs_lists_count_from_0_and_all_else_from_1():
    W = wg.CoxeterGroup("B3", numbering="pycox")
    for copy in (W, wg.CoxeterGroup(W), eval(repr(W), vars(wg)), pickle.loads(pickle.dumps(W))):
        words = ([0, 1, 2], (0, 1, 2), np.arange(3), "[0, 1, 2]", "(0, 1, 2)", "123", "s1 s2 s3")
        assert {copy.element(word).word for word in words} == {(1, 2, 3)}
    assert [W.index(K) for K in ([0, 1], {0, 1}, range(2), "[0,1]", "1,2", r"S\{3}", "2,3", 0)] == [6] * 6 + [8, 24]
    w = W.element([0, 1])
    assert W.element(w.word) == w and not w.in_D(w.right_descents) and w.in_D([0, 2])
    assert (w * [2]).word == (1, 2, 3) and w.inverse().word == (2, 1) and w.star(2, 3, "right").word == (1, 2, 3)
    assert W.longest_element([1, 2]).word == (2, 3, 2)
    with pytest.raises(wg.InputError, match="0 to 2"):
        W.element([3])
    with pytest.raises(wg.InputError, match="only a list"):
        W.element("s0")
    with pytest.raises(wg.InputError, match="no generator 0.*numbering='pycox'"):
        wg.CoxeterGroup("B3").element([0, 1])


@pytest.mark.parametrize(
    ("make", "J", "size"),
    [
        (lambda W: wg.parabolic(W, [0, 2], J=[2]), {3}, 12),
        (lambda W: wg.ideal(W, [[0, 1]], J=[0, 2]), {1, 3}, 3),
        (lambda W: wg.induce((2, 1), W, K=[2, 1]), {3}, 16),
    ],
)
def test_pycoxs_ideals_in_files_addresses_and_python_lines(make, J, size):
    I = make("B3 (pycox)")
    assert (I.J, len(I)) == (J, size) and [I.vertex(I.word(v)) for v in I] == list(I)
    G = wg.wgraph(I, verify=False)
    explorer = wg.explore(G)
    copies = [read(render(G, "json"), "g"), eval(explorer.python, {"wg": wg}).graph, state_at(explorer.address).graph]
    for H in copies:
        assert H.group.name == "B3 (pycox)" and H.ideal.table == I.table


def test_sages_type_h_warns_unless_the_numbering_is_given():
    with pytest.warns(wg.NotationWarning, match=r"H3 \(sage\)"):
        assert wg.CoxeterGroup(["H", 3]) == wg.CoxeterGroup("H3")
    assert wg.CoxeterGroup(["H", 3], numbering="sage").matrix[1][2] == 5


@pytest.mark.parametrize(
    "matrix", [[[1, -1], [-1, 1]], "[ 1 -1]\n[-1  1]", [[1, sympy.oo], [math.inf, 1]], "1 +Infinity; oo 1"]
)
def test_infinity_in_a_matrix(matrix):
    assert wg.CoxeterGroup(matrix).matrix == ((1, 0), (0, 1))


@pytest.mark.parametrize("name", ["A4", "B4", "C3", "D5", "E6", "F4", "G2"])
def test_sympys_cartan_matrices(name):
    from sympy.liealgebras.cartan_matrix import CartanMatrix

    assert wg.CoxeterGroup(cartan=CartanMatrix(name)) == wg.CoxeterGroup(name)


def test_cartan_matrices_of_other_groups():
    golden = -(1 + sympy.sqrt(5)) / 2
    assert wg.CoxeterGroup(cartan=[[2, golden], [golden, 2]]).name == "I2(5)"
    assert [wg.CoxeterGroup(cartan=[[2, a], [b, 2]]).order for a, b in ((-2, -2), (-1, -5))] == [math.inf] * 2


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"description": [[2, -1], [-1, 2]]}, "cartan="),
        ({"description": "2 -1; -1 2"}, "cartan="),
        ({"cartan": [[1, 3], [3, 1]]}, "without cartan="),
        ({"cartan": [[2, 0], [-1, 2]]}, "both 0 or neither"),
        ({"cartan": [[2, -1.2], [-1, 2]]}, "not 4 cos"),
        ({"cartan": [[2, math.nan], [-1, 2]]}, "is nan"),
        ({"description": "A2", "cartan": [[2]]}, "exactly one"),
        ({}, "exactly one"),
        ({"description": "B3", "numbering": "magma"}, "bourbaki, sage, chevie, coxeter3"),
        ({"description": "B3 (chevie)", "numbering": "sage"}, "only one"),
        ({"description": [[1, 3], [3, 1]], "numbering": "sage"}, "rows of a matrix"),
        ({"description": "b4", "numbering": "coxeter3"}, "B3~ for that, or B4"),
        ({"description": "D3", "numbering": "chevie"}, "two ways"),
        ({"description": ["A", 4, 2]}, "twisted"),
        ({"description": "D4^(3)"}, "twisted"),
        ({"description": {(1, 3), (3, 1)}}, "needs an order"),
    ],
)
def test_wrong_groups(arguments, message):
    with pytest.raises(wg.InputError, match=message):
        wg.CoxeterGroup(**arguments)
