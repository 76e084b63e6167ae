"""Signed permutations, windows, and pairs of tableaux."""

from itertools import combinations, permutations, product

import pytest
from hypothesis import given
from hypothesis import strategies as st

import wgexplorer as wg
from wgexplorer.core.tableaux.tableau import robinson_schensted

pytestmark = pytest.mark.filterwarnings("error")

# Computed with Sage (passagemath 10.8.13). For B and D, the images of the basis of the root system's ambient space
# under weyl_action(word). For affine A, AffinePermutationGroup.from_word(word).
SAGE = [
    ("B4", [4], [1, 2, 3, -4]),
    ("B4", [1, 1, 1, 3, 2, 1, 3, 3, 4, 3, 3, 1], [2, 4, 1, -3]),
    ("D4", [1, 3, 3, 2, 3, 4], [2, 3, -1, -4]),
    ("D4", [1, 3, 1, 4, 2, 2, 3, 3, 4, 4, 1, 2], [2, -3, 1, -4]),
    ("D5", [5, 4, 5, 2, 4, 4, 2, 4, 3, 3, 2, 3, 5, 3], [1, 3, -5, 4, -2]),
    ("A2~", [1, 0, 1, 2, 2, 1, 1, 0, 1], [0, 2, 4]),
    ("A2~", [2, 1, 2, 0, 1, 0, 0, 2, 0, 1, 0, 2, 2, 1], [-5, 2, 9]),
    ("A3~", [1, 2, 3, 0, 3, 1, 0, 2, 2, 1, 3, 0, 3], [2, 0, 1, 7]),
    ("A3~", [1, 3, 1, 1, 2, 3, 0, 0, 0, 3, 3, 2, 1, 0], [2, -3, 4, 7]),
]


@pytest.mark.parametrize(("name", "word", "line"), SAGE)
def test_sages_values(name, word, line):
    W = wg.CoxeterGroup(name)
    assert W.element(permutation=line) == W.element(f"permutation={line}") == W.element(word)


@pytest.mark.parametrize("name", ["B2", "B3", "D3", "D4"])
def test_lengths_and_descents_where_the_special_node_comes_first(name):
    """Björner and Brenti, Combinatorics of Coxeter groups, Sections 8.1 and 8.2."""
    W = wg.CoxeterGroup(name, numbering="coxeter3")
    found = set()
    for line, signs in product(permutations(W.generators), product((1, -1), repeat=W.rank)):
        if name[0] == "D" and signs.count(-1) % 2:
            continue
        line = [x * sign for x, sign in zip(line, signs)]
        found.add(w := W.element(permutation=line))
        inversions = sum((a > b) + (a + b < 0) for a, b in combinations(line, 2))
        assert w.length == inversions + (name[0] == "B") * signs.count(-1)
        before = [0 if name[0] == "B" else -line[1], *line]
        assert w.right_descents == {s for s in W.generators if before[s - 1] > before[s]}
    assert len(found) == W.order


@pytest.mark.parametrize("text", ["[2, -3, 1]", "2 −3 1", "2-31", r"2\bar{3}1", r"$2\overline 31$", "23\u03041"])
def test_ways_to_write_a_sign(text):
    assert wg.CoxeterGroup("B3").element(permutation=text).word == (1, 3, 2)  # s1 s3 s2 takes 2 to 3, and then to -3


@given(st.integers(1, 12).flatmap(lambda n: st.permutations(range(1, n + 1))))
def test_the_inverse_of_robinson_schensted(line):
    W = wg.CoxeterGroup(f"S{len(line)}")
    P, Q = robinson_schensted(line)
    for pair in ((P, Q), (P.rows, Q.rows), (str(P), str([list(row) for row in Q.rows]))):
        assert W.element(tableaux=pair).permutation == tuple(line)
    assert W.element(tableaux=(Q, P)) == W.element(tableaux=(P, Q)).inverse()  # Schützenberger's theorem


def test_a_pair_of_tableaux_by_hand():
    """Inserting 4, 1, 3, 5, 2 bumps 4 at the second step, and 3 and then 4 at the fifth."""
    assert wg.CoxeterGroup("A4").element(tableaux=("125/3/4", "134/2/5")).permutation == (4, 1, 3, 5, 2)


@pytest.mark.parametrize(
    ("name", "given", "message"),
    [
        ("B3", {"permutation": [1, -1, 2]}, "not a signed permutation"),
        ("B3", {"permutation": "1 2-3"}, "from '-3' on"),
        ("D4", {"permutation": [-1, 2, 3, 4]}, "odd number of minus signs"),
        ("A2~", {"permutation": [1, 2, 6]}, "add up to 6"),
        ("A2~", {"permutation": [0, 3, 3]}, "congruent modulo 3"),
        ("A1~", {"permutation": [1 - 10**9, 2 + 10**9]}, "over 10,000 letters"),
        ("F4", {"permutation": [1, 2, 3, 4]}, "Use words"),
        ("B2", {"tableaux": ("1 2", "1 2")}, "Use words"),
        ("A2", {"tableaux": ("1 2 3", "1 2 / 3")}, "one shape"),
        ("A2", {"tableaux": ("2 3 / 1", "1 2 / 3")}, "P is .* not standard"),
        ("A2", {"tableaux": ("1 2 / 3", "1 / 2 3")}, "Q is .* not standard"),
        ("A2", {"tableaux": ("1 2", "1 2")}, "each of 1 to 3"),
        ("A2", {"tableaux": ([[None, 1, 2], [3]],) * 2}, "skew"),
        ("A2", {"tableaux": ["1 2 3"]}, "not two tableaux"),
        ("A2", {"tableaux": ("123", "123"), "permutation": "123"}, "one of them"),
    ],
)
def test_refusals(name, given, message):
    with pytest.raises(wg.InputError, match=message):
        wg.CoxeterGroup(name).element(**given)
