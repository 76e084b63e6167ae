"""Shapes, tableaux, parameters and sides as text: every character is read, or else the user is told."""

import random
import re
import string
import warnings

import pytest

import wgexplorer as wg
from wgexplorer.core.coxeter.parameters import read_parameters
from wgexplorer.core.support.notices import collecting_notices
from wgexplorer.core.tableaux.shapes import Shape, read_shape
from wgexplorer.core.tableaux.tableau import read_tableau

pytestmark = pytest.mark.filterwarnings("error::wgexplorer.NotationWarning")


@pytest.mark.parametrize(
    ("text", "outer", "inner"),
    [
        ("[[3,3,1],[1]]", (3, 3, 1), (1,)),  # Sage's SkewPartition
        ("((3, 3, 1), (1,))", (3, 3, 1), (1,)),
        ("[[3, 3, 1], []]", (3, 3, 1), ()),
        ("(4,3,1/2,1)", (4, 3, 1), (2, 1)),
        (r"\{3,1\}", (3, 1), ()),
        ("(11^2)", (11, 11), ()),
        ("(2^2 1^2)", (2, 2, 1, 1), ()),
        ("(2^12)", (2,) * 12, ()),
        ("(1^21)", (1,) * 21, ()),
        ("(12)", (12,), ()),
        ("(32,)", (32,), ()),
        ("32,1/(11)", (32, 1), (11,)),
    ],
)
def test_a_shape_with_one_likely_reading_is_read_quietly(text, outer, inner):
    assert wg.specht(text).shape == Shape(outer, inner)


@pytest.mark.parametrize(
    ("text", "read", "other"), [("(32)", "(32)", "3,2"), ("[11]", "(11)", "1,1"), ("(32)/(1)", "(32)/(1)", "3,2/1")]
)
def test_digits_that_could_be_rows_keep_their_reading_with_a_warning(text, read, other):
    with pytest.warns(wg.NotationWarning, match=f"write {other}\\."):
        shape = wg.specht(text).shape
    assert str(shape) == read and read_shape(shape.text) == shape


@pytest.mark.parametrize(
    ("text", "other"),
    [("(21^2)", "2,1,1"), ("21²", "2,1,1"), ("(321)", "3,2,1"), ("(3^21)", "3,3,1"), ("(3^{2}21)", "3,3,2,1"),
     ("(3^21^2)", "3,3,1,1"), ("(431)/(21)", "4,3,1/2,1"), ("4,3,1/(21)", "4,3,1/2,1")],
)  # fmt: skip
def test_a_refusal_offers_the_reading_with_one_digit_for_each_row(text, other):
    with pytest.raises(wg.InputError, match=f"write {other}\\."):
        wg.specht(text)


@pytest.mark.parametrize(
    "text",
    [r"\young(124,35)", r"$\young(124,35)$", r"\ytableaushort{124,35}", "{{1,2,4},{3,5}}", "[[1, 2, 4], [3, 5]]",
     r"\begin{ytableau} 1 & 2 & 4 \\ 3 & 5 \end{ytableau}", "Tableau(1 2 4 / 3 5)", "StandardTableau([[1,2,4],[3,5]])",
     "t_4 = 124|35.", "(1,2,4)(3,5)", "1.2.4/3.5",
     "  1  2  4\n  3  5", "+---+---+---+\n| 1 | 2 | 4 |\n+---+---+---+\n| 3 | 5 |",
     "┌───┬───┬───┐\n│ 1 │ 2 │ 4 │\n├───┼───┼───┘\n│ 3 │ 5 │\n└───┴───┘"],
)  # fmt: skip
def test_one_tableau_many_spellings(text):
    assert read_tableau(text, Shape((3, 2))).rows == ((1, 2, 4), (3, 5))


@pytest.mark.parametrize(
    "text", [r"\young(:24,13)", r"\ytableaushort{\none 24,13}", "[[None, 2, 4], [1, 3]]", ". 2 4 / 1 3", "24/13"]
)
def test_the_gap_of_a_skew_tableau(text):
    assert read_tableau(text, Shape((3, 2), (1,))).rows == ((None, 2, 4), (1, 3))


def test_braces_hold_an_entry_of_two_digits():
    assert read_tableau(r"\young(12345678{10},9{11})", Shape((9, 2))).rows == ((*range(1, 9), 10), (9, 11))


@pytest.mark.parametrize(
    ("text", "message"),
    [("124/3 -5", "'-5' cannot stand after '124/3'"), ("1 . 2 4/3 5", "gap comes before"), ("124,35", "put /")],
)
def test_a_tableau_is_refused_where_it_stops_making_sense(text, message):
    with pytest.raises(wg.InputError, match=message):
        read_tableau(text, Shape((3, 2)))


def test_parameters_of_another_numbering_name_it():
    """CHEVIE's B3 has the double bond between its first two nodes, and Bourbaki's between its last two."""
    with pytest.raises(wg.InputError, match=r"conjugate.*chevie, coxeter3.*'B3 \(chevie\)'"):
        wg.wgraph(wg.regular("B3"), parameters=[2, 1, 1])
    with pytest.raises(wg.InputError, match="conjugate.*bourbaki"):
        wg.wgraph(wg.regular("B3 (chevie)"), parameters="1 1 2")
    with pytest.raises(wg.InputError, match=r"the same one\.$"):
        wg.wgraph(wg.regular("B3"), parameters=[1, 2, 1])
    assert len(wg.wgraph(wg.regular("B3 (chevie)"), parameters=[2, 1, 1]).cells()) == 16


@pytest.mark.parametrize("side", ["two sided", "Two-Sided", "twosided", "two_sided", "2-sided", "two–sided"])
def test_one_side_many_spellings(side):
    G = wg.wgraph(wg.regular("A2"))
    assert [len(cell) for cell in G.cells(side)] == [1, 4, 1] and len(G.cell_order(side)) == 3
    assert G.draw(side=side).svg() == G.draw(side="two-sided").svg()


B3, SKEW = wg.CoxeterGroup("B3"), Shape((3, 2), (1,))
READERS = {  # each with the characters that the manual lets stand for nothing, where they stand between other things
    "shape": (read_shape, ["4,3,1", "(4, 3, 1)", "3^2,1", "(3^{2},1)", "4 3 1/2 1", "[[3,3,1],[1]]"], ",;+/0"),
    "tableau": (
        lambda text: read_tableau(text, SKEW),
        [". 2 4 / 1 3", "24|13", "[[None,2,4],[1,3]]", r"\young(:24,13)"],
        ",&'\"/|;.:*_·#xX-−",
    ),
    "parameters": (lambda text: read_parameters(B3, text), ["1,1,2", "(2, 2, 13)", "1 1 2", "[1;1;2]"], ",;:0"),
}


@pytest.mark.parametrize("kind", READERS)
def test_another_character_gives_a_refusal_a_warning_or_a_documented_reading(kind):
    read, texts, idle = READERS[kind]
    chance = random.Random(kind)
    for text in texts:
        for character in string.printable + "·…−×²₁½λé∞":
            for place in chance.sample(range(len(text) + 1), 5):
                changed = text[:place] + character + text[place:]
                try:
                    with collecting_notices() as notices:
                        result = read(changed)
                except wg.InputError:
                    continue
                if notices or character.isspace() or character == "$" or re.search(r"\\[,; {}]", changed):
                    continue  # TeX's spaces are spaces, and its braces are braces
                if result == read(text):
                    assert character in idle or re.fullmatch(r"\w+:.*", changed), changed
                else:
                    assert kind != "tableau" and character in "0123456789²^/,;+", changed


def test_a_lone_bracket_keeps_its_reading_with_a_warning():
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        assert wg.specht("(3,3,1").shape == Shape((3, 3, 1)) and read_parameters(B3, "1,1,2]") == (1, 1, 2)
    assert ["brackets" in str(warning.message) for warning in caught] == [True, True]
