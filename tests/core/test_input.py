"""Input as people type it, and a message that names the cause for the rest."""

import pickle

import numpy as np
import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st

import wgexplorer as wg
from wgexplorer.core.storage.polynomials import Q, checked


@pytest.mark.parametrize(
    "shape",
    ["3,3,1", "3 3 1", "(3, 3, 1)", "[3,3,1]", "3+3+1", "3;3;1", "3^2,1", "(3^{2},1)", "$(3,3,1)$", "3²,1", "3²1",
     "3,3,1,0", "3,3,1,", "３，３，１", "3\u00a03\u00a01", " 3,3,1\n", [3, 3, 1], np.array([3, 3, 1]), iter([3, 3, 1]),
     [sympy.Integer(3), 3, np.int8(1)], "3,3,1/", "3,3,1/0", ((3, 3, 1), ())],
    ids=lambda shape: type(shape).__name__,
)  # fmt: skip
def test_one_shape_many_spellings(shape):
    assert str(wg.specht(shape).shape) == "(3,3,1)"


@pytest.mark.parametrize("shape", ["1", "(21)", "21,", "10", "1^64", 21, "64,", "2,1/2"])
def test_shapes_with_one_tableau(shape):
    G = wg.wgraph(shape)
    assert len(G) == 1 and G.edges() == [] and G.verify() and wg.basis(shape).step(1).result == {}


@pytest.mark.parametrize(
    "word", ["2 1 3", "s2 s1 s3", "s_2s_1s_3", "s2*s1*s3", "213", "s₂s₁s₃", "2 3 1 2 2", [2, 1, 3]]
)
def test_one_word_many_spellings(word):
    assert wg.CoxeterGroup("A3").element(word).word == (2, 1, 3)


@pytest.mark.parametrize(
    ("typed", "name"),
    [("b_3", "B3"), ("i2(7)", "I2(7)"), ("I_2(7)", "I2(7)"), ("a2 × a1", "A2xA1"), ("~A2", "A2~"), ("Ã2", "A2~"),
     ("affine a2", "A2~"), ("[[1,3],[3,1]]", "A2"), ("1 4; 4 1", "B2"), (np.array([[1, 5], [5, 1]]), "I2(5)")],
)  # fmt: skip
def test_group_names(typed, name):
    assert wg.CoxeterGroup(typed).name == name


@pytest.mark.parametrize(
    "words", ["s1s2, s3s2", "1 2; 3 2", "[(1, 2), (3, 2)]", "[[1,2],[3,2]]", "12, 32", ["12", (3, 2)]]
)
def test_lists_of_words(words):
    assert wg.ideal("A3", words).recipe.arguments["generators"] == ((1, 2), (3, 2))


REFUSED = [
    (lambda: wg.specht("331"), r"3,3,1 for several, or \(331,\) for one"),
    (lambda: wg.specht("21"), r"2,1 for several, or \(21,\) for one"),
    (lambda: wg.specht("1,3,3"), "did you mean 3,3,1"),
    (lambda: wg.specht("3,0,1"), "did you mean 3,1"),
    (lambda: wg.specht(""), "no boxes"),
    (lambda: wg.specht("3,-1"), "negative"),
    (lambda: wg.specht("3,,1"), "missing"),
    (lambda: wg.specht("3.5,1"), "'3.5' is not a whole number"),
    (lambda: wg.specht([3, 1.5]), "whole number, not 1.5"),
    (lambda: wg.specht(None), "not a shape"),
    (lambda: wg.specht({3, 1}), "set"),
    (lambda: wg.wgraph(wg.wgraph(wg.regular("A2")).cells()[0]), "cell.graph"),
    (lambda: wg.check(wg.wgraph((2, 1))), "G.ideal"),
    (lambda: wg.CoxeterGroup("A3").element(permutation="(1 2)(3 4)"), "in cycles"),
    (lambda: wg.CoxeterGroup("A3").element("12", permutation="1234"), "not both"),
    (lambda: wg.CoxeterGroup("A3").element({1, 2}), "needs an order"),
    (lambda: wg.kl_polynomial("A3", [1, 3, 2, 4], [3, 4, 1, 2]), "permutation="),
    (lambda: wg.parabolic("A3", "1..3"), "List every one"),
    (lambda: setattr(wg.limits, "boxes", None), "must be a number"),
    (lambda: wg.wgraph((2, 1)).draw(edge=5), "must be a list"),
    (lambda: wg.wgraph((2, 1)).draw(side="up"), "two-sided"),
    (lambda: wg.wgraph((2, 1)).draw(moved={1: 3}), "dx, dy"),
    (lambda: wg.specht("B3"), "wg.regular"),
    (lambda: wg.specht("3,1/2,2"), "does not fit"),
    (lambda: wg.specht("3,1/3,1"), "no boxes left"),
    (lambda: wg.specht((2, 1)).tableau(3), "vertices are 1 to 2"),
    (lambda: wg.specht((2, 1)).vertex(tableau=[[2, 1], [3]]), "not standard"),
    (lambda: wg.specht((2, 1)).vertex(word=[1]), "not in the Specht module"),
    (lambda: wg.basis((3, 3, 1)).step(14, via=2), r"one of \{4, 5\}"),
    (lambda: wg.basis(wg.regular("A2")).matrix(1, "seminormal"), "Only a Specht module"),
    (lambda: wg.CoxeterGroup("E9"), "no Coxeter group called 'E9'"),
    (lambda: wg.CoxeterGroup([[1, 3], [4, 1]]), "symmetric"),
    (lambda: wg.CoxeterGroup([[2, -1], [-1, 2]]), "diagonal"),
    (lambda: wg.CoxeterGroup([[1, 1], [1, 1]]), r"m\(1,2\) is 1"),
    (lambda: wg.CoxeterGroup([[1, 3]]), "square"),
    (lambda: wg.parabolic("A3", [4]), "no generator 4"),
    (lambda: wg.parabolic("A3", [1], J=[2]), "inside K"),
    (lambda: wg.parabolic("A3", [1, 2], J=[2]), "conjugate in W_K"),
    (lambda: wg.ideal("A3", [(1, 2)], J=[2]), "inside Pos"),
    (lambda: wg.ideal("A3", [1, 2]), "one word or several"),
    (lambda: wg.induce((2, 1), "B2"), "their m is 4, not 3"),
    (lambda: wg.kl_polynomial("A2", "e", "12", K=[2]), "not in D_K"),
    (lambda: wg.regular("B2").permutation(2), "permutations"),
    (lambda: wg.from_table("A2", [[1, 2]]), "one row for each"),
    (lambda: wg.from_table("A2", [[2, 2], [1, 2]]), "does not take that back"),
    (lambda: wg.from_table("A2", [[2, 1], [2, 1]]), "two different elements"),
    (lambda: wg.from_table("A2", [[1, 2], [1, 2]]), "no strong descent"),
    (lambda: wg.from_table("A2", [[2, 1], [1, -2]]), "weak ascent of vertex 2"),
    (lambda: wg.from_table("A1xA1", [[2, 1, 3], [1, 3, 2]]), "vertex 3 is reached by no element"),
]
TOO_LARGE = [
    (lambda: wg.specht((65,)), "65 boxes.*wg.limits.boxes"),
    (lambda: wg.specht("1^1000000000"), "boxes"),
    (lambda: wg.specht((8, 7, 6, 5, 4)), "vertices.*wg.limits.vertices"),
    (lambda: wg.CoxeterGroup("A65"), "wg.limits.rank"),
    (lambda: wg.regular("E8"), "696,729,600"),
    (lambda: wg.regular("A2~"), "infinite.*max_length"),
    (lambda: wg.regular("E8", max_length=120), "696,729,600 vertices"),
    (lambda: wg.regular("E8~", max_length=60), "more than the limit"),
    (lambda: wg.CoxeterGroup("I2(99999)").longest_element(), "length 99,999"),
    (lambda: wg.regular("A1~", max_length=10**9), "smaller max_length"),
    (lambda: wg.ideal("E8", [wg.CoxeterGroup("E8").longest_element()]), "more than the limit"),
]


@pytest.mark.parametrize(("call", "message"), REFUSED + TOO_LARGE, ids=[message for _, message in REFUSED + TOO_LARGE])
def test_bad_input_names_its_cause(call, message):
    with pytest.raises(wg.TooLarge if (call, message) in TOO_LARGE else wg.InputError, match=message):
        call()


@settings(max_examples=300)
@given(st.text("0123456789,; /^(){}[]-+s_ABIx~.²$\\e", max_size=9))
def test_any_text_is_read_or_refused(text):
    readers = (wg.specht, wg.CoxeterGroup, wg.CoxeterGroup("A3").element, lambda words: wg.ideal("A3", words))
    for read in readers:
        try:
            assert "\n" not in repr(read(text))
        except wg.InputError as error:
            assert "\n" not in str(error)


def test_limits_can_be_moved():
    wg.limits.boxes = 70
    G = wg.wgraph((69, 1))
    assert [G.tau(v) for v in G] == [{s} for s in range(69, 0, -1)][::-1] and G.weights() == {1: 68}
    wg.limits.vertices = 20
    with pytest.raises(wg.TooLarge, match="21 vertices"):
        wg.wgraph((3, 3, 1))


def test_a_huge_coefficient_is_an_error():
    with pytest.raises(OverflowError):
        checked(-(2**32) * Q + 1)


def test_numpy_and_sympy_integers_go_anywhere():
    ex = wg.explore((3, 3, 1), vertex=np.int64(5), selected=sympy.Integer(2), edge=np.array([1, 2]))
    assert ex.address == "?shape=3,3,1&vertex=5&selected=2&edge=1,2"


def test_results_can_be_pickled_and_compared():
    step = pickle.loads(pickle.dumps(wg.basis((3, 3, 1)))).step(14, via=5)
    assert pickle.loads(pickle.dumps(step)).latex() == step.latex()
    assert [wg.check((2, 1)), wg.check(wg.ideal("A2", [1]))] == [True, False]
    assert ["s2" in wg.specht((2, 1)), "s1" in wg.specht((2, 1)), 3 in wg.specht((2, 1))] == [True, False, False]
