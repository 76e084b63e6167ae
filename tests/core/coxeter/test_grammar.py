"""Every character of a word, a set, a permutation or a name counts."""

import random
import re
import string

import pytest

import wgexplorer as wg
from wgexplorer.core.support.notices import collecting_notices

pytestmark = pytest.mark.filterwarnings("error")

A3, A5, B4 = map(wg.CoxeterGroup, ("A3", "A5", "B4"))

# For each reader: valid texts, and the characters that docs/input.md lets stand in them. The first kind of those
# separates or decorates, and leaves the value as it was. The second has a meaning of its own.
READERS = {
    "word": (A5.element, ["s2 s1 s3", "s_2s_1s_{3}", "(s1*s2)^2 s4", "2, 1, 3", "W.2*W.1", "w0 s1"], "*·.,_eE", "^-−"),
    "letters": (wg.CoxeterGroup("A2~ (stu)").element, ["stus", "(st)^2 u"], "*·.,eE", "stuSTU-−"),
    "set": (B4.read_generators, ["1,3", "{s1, s3}", r"S\{1}", "S - {2,4}", r"S\setminus\{2\}"], "*·.,_\\-−–∖/", ""),
    "permutation": (lambda x: A3.element(permutation=x), ["2314", "[2, 3, 1, 4]"], ",", ""),
    "signed": (lambda x: B4.element(permutation=x), ["2 -3 1 4", "[-2,3,1,-4]"], ",", "-−"),
    "cycles": (lambda x: A5.element(cycles=x), ["(1 2 3)(4 5)", "(1,2)(5,6)"], "*·,", ""),
    "name": (lambda x: wg.CoxeterGroup(x).name, ["A2xB3", "I2(7)", "W(E6)", "(:B, 3)", "B3 (chevie)"], "_,", "~"),
}  # fmt: skip
OTHERS = sorted(set(string.punctuation + string.ascii_letters + "·…⋯−–×∖∅√αλ→′\0") - {"$"})


@pytest.mark.parametrize("kind", READERS)
def test_no_character_is_dropped(kind):
    """One more character is refused, or warned of, or has a documented reading."""
    read, texts, separators, meaningful = READERS[kind]
    chance = random.Random(kind)
    for text in texts:
        value = read(text)
        for character in OTHERS:
            for i in chance.sample(range(len(text) + 1), 4):
                changed = text[:i] + character + text[i:]
                try:
                    with collecting_notices() as notices:
                        other = read(changed)
                except wg.InputError:
                    continue
                is_tex_space = re.search(r"\\[ ,;:!]", changed[max(0, i - 1) : i + 2])
                if notices or is_tex_space or re.match(r"[sS] ?[0-9{]|\+[0-9]", changed[i:]):  # s2 for 2, or ^+2
                    continue
                assert character in (separators if other == value else separators + meaningful), changed


@pytest.mark.parametrize(
    "text",
    [
        "s1 · · · s4", "s1···s4", "s1...s4", "s1 . . . s4", "s1…s4", "s1 ⋯ s4", r"s_1\cdots s_4", r"s_1\cdots_4",
        r"s_1 \cdot\cdot\cdot s_4", r"1,\ldots,4", "1..4", "1, ⋅⋅⋅, 4",
    ],
)  # fmt: skip
@pytest.mark.parametrize("read", [A5.element, A5.index, lambda text: wg.ideal(A5, text)])
def test_an_ellipsis_is_refused(read, text):
    with pytest.raises(wg.InputError, match="leaves generators out"):
        read(text)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: A3.element("s1 s2 ? s3"), r"not a word: it cannot be read from '\? s3' on"),
        (lambda: A3.element("1_2"), "from '_2' on"),
        (lambda: A3.element("s1 t"), "from 't' on"),
        (lambda: A3.element("(1 2^2"), "not closed"),
        (lambda: A3.element("02"), "no generator 0.*pycox"),
        (lambda: wg.CoxeterGroup("A12").element("012"), "0 in front"),
        (lambda: A3.index("1-3"), "not a set of generators: it cannot be read from '-3' on"),
        (lambda: A3.index("1, e"), "from 'e' on"),
        (lambda: A3.index("{1}-{3}"), "takes s3 from {1}"),
        (lambda: A3.index("S -"), "what is taken away"),
        (lambda: A3.element(permutation="2 3 (1 4)"), r"from '\(1 4\)' on"),
        (lambda: A3.element(cycles="(1 2)···(3 4)"), r"from '···\(3 4\)' on"),
        (lambda: wg.CoxeterGroup("A1 2"), "from '2' on"),
        (lambda: wg.CoxeterGroup("A2x"), "ends too early"),
        (lambda: wg.CoxeterGroup("A1~A1"), "from '~A1' on"),
        (lambda: wg.CoxeterGroup("A^{(2)}_4"), "twisted"),
        (lambda: wg.CoxeterGroup("(:Q, 3)"), "no Coxeter group called"),
        (lambda: wg.CoxeterGroup("I", 2), r"I2\(7\)"),
        (lambda: wg.CoxeterGroup("A2~").element("w0"), "infinite"),
        (lambda: wg.kl_polynomial("S4", "e", "3412"), "^'3412' is a permutation.*'permutation=3412'"),
        (lambda: B4.element([-1, 2, 3, 4]), "is a permutation.*permutation="),
    ],
)
def test_a_refusal_says_where_or_why(call, message):
    with pytest.raises(wg.InputError, match=message):
        call()


@pytest.mark.parametrize(
    "K",
    [
        r"S\{1}", r"S \ {1}", r"S\setminus\{s_1\}", r"$S \setminus \{ s_{1} \}$", "S − {1}", "S-s1", "S∖{1}", r"S\1",
        r"S\\{1\}", r"S\backslash\{1\}", r"{1,2,3,4}\{1}", r"\{s_{2}\ s_{3}\,s_{4}\}", r"\left\{2,3,4\right\}",
    ],
)  # fmt: skip
def test_a_difference_of_sets(K):
    assert B4.read_generators(K) == {2, 3, 4}
    assert len(wg.parabolic("B4", K)) == 8  # the vertices of the cross-polytope


@pytest.mark.parametrize("text", ["s1 * * s3", "s1*s3*", ",1,3", "1,,3", "[1, 3", "s1 s3)"])
def test_a_released_slip_is_still_read_and_is_named(text):
    with pytest.warns(wg.NotationWarning, match="(joins nothing|do not match). It was read as s1s3"):
        assert B4.element(text).word == (1, 3)
    with pytest.warns(wg.NotationWarning, match="It was read as {1, ?3}"):
        assert B4.read_generators(text) == {1, 3}


def test_a_difference_that_a_shell_has_robbed_of_its_backslash():
    with pytest.warns(wg.NotationWarning, match="write S - {1}"):
        assert B4.read_generators("S{1}") == {1}


def test_a_difference_wherever_a_set_is_wanted():
    assert len(wg.parabolic("B4", "S")) == 1 and {2, 3} == wg.parabolic("B4", r"S\{1}", J=r"S\{1}\{4}").J
    assert len(wg.induce((2, 1), "A3", K=r"S\{1}")) == 8
    assert wg.wgraph((3, 1)).restrict(r"S\{3}").generators == {1, 2}


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        (r"\mathfrak{S}_4", "A3"), (r"$\mathfrak S_{4}$", "A3"), ("𝔖₄", "A3"), ("W(E6)", "E6"), ("A1 A1", "A1xA1"),
        (r"W(\mathsf{E}_6)", "E6"), ("W(I2(5)) x W(A1)", "I2(5)xA1"), ("A2+A1", "A2xA1"), ("A1~ A1", "A1~xA1"),
        ("A1 ~A1", "A1xA1~"), ("(:B, 3)", "B3"), ("(:H, 3)", "H3"), ("[(:A, 2), (:G, 2)]", "A2xG2"),
        ("A^{(1)}_2", "A2~"), ("A 3", "A3"), ("I_2(oo)", "A1~"), ("b3 (s, t, u) (chevie)", "B3 (chevie) (stu)"),
    ],
)  # fmt: skip
def test_names(typed, name):
    assert wg.CoxeterGroup(typed).name == wg.CoxeterGroup(name).name == name


def test_a_letter_and_a_rank():
    assert [wg.CoxeterGroup(*pair).name for pair in (("A", 3), ("I", 7), ("S", 4))] == ["A3", "I2(7)", "A3"]
    with pytest.warns(wg.NotationWarning, match=r"B3 \(chevie\)"):
        assert wg.CoxeterGroup("B", 3).name == "B3"


def test_the_longest_element():
    assert {A3.element(text).permutation for text in ("w0", "w_0", "$w_{0}$", "w₀")} == {(4, 3, 2, 1)}
    assert A3.element("w0 s1 w0").word == (3,) and A3.element("W.0").word == ()


def test_words_in_the_letters_of_a_group():
    for W in (wg.CoxeterGroup("A2~", letters="ust"), wg.CoxeterGroup("A2~ (ust)")):
        assert W.name == "A2~ (ust)" and W.element("stus") == W.element("s2 s3 s1 s2") == W.element("(s*t)^1 u s")
        assert W.element("e").word == W.element("id").word == () and W.element("0").word == (3,)
        assert W.read_generators("{s, t}") == W.read_generators(r"S\{u}") == {2, 3}
    W = wg.CoxeterGroup([[1, 0], [0, 1]], letters=["x", "y"])
    assert eval(repr(W), vars(wg)).element("yx").word == wg.CoxeterGroup("1 0; 0 1 (xy)").element("yx").word == (2, 1)
    assert wg.kl_polynomial("A3 (abc)", "b", "bacb") == wg.q + 1  # the example of Kazhdan and Lusztig


def test_letters_that_are_guessed_are_told():
    with pytest.warns(wg.NotationWarning, match="'bacb' was read as the word s2s1s3s2.*order a, b, c"):
        assert A3.element("bacb").word == (2, 1, 3, 2)
    with pytest.warns(wg.NotationWarning, match="order s, t, u"):
        assert wg.CoxeterGroup("A2~").element("stus").word == (1, 2, 3, 1)


def test_e_alone_is_the_identity_even_where_it_is_a_letter():
    W = wg.CoxeterGroup("A5", letters="abcde")
    assert W.element("de").word == W.element("d e").word == (4, 5)
    with pytest.warns(wg.NotationWarning, match="write s5"):
        assert W.element("e").word == ()


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: A3.element("stv"), "name the group's letters"),
        (lambda: A3.element("sa"), "name the group's letters"),
        (lambda: wg.CoxeterGroup("A20").element("st"), "name the group's letters"),
        (lambda: wg.CoxeterGroup("A2 (xy)").element("xs"), "letters of this group are x, y"),
        (lambda: wg.CoxeterGroup("A3", letters="st"), "3 generators"),
        (lambda: wg.CoxeterGroup("A3", letters="sts"), "a different letter"),
        (lambda: wg.CoxeterGroup("A3", letters="s1t"), "not a row of letters"),
        (lambda: wg.CoxeterGroup("B3 (gap)"), "looks like the name gap"),
        (lambda: wg.CoxeterGroup("B5 (chevi)"), "looks like the name chevie"),
        (lambda: wg.CoxeterGroup("A2 (st)", letters="ab"), "only one"),
    ],
)
def test_wrong_letters(call, message):
    with pytest.raises(wg.InputError, match=message):
        call()


@pytest.mark.parametrize("pair", [("1324", "3412"), ([1, 3, 2, 4], [3, 4, 1, 2])])
def test_words_that_look_like_permutations_of_a_smaller_group(pair):
    with pytest.warns(wg.NotationWarning, match="'permutation=13245' and 'permutation=34125'") as caught:
        assert wg.kl_polynomial("S5", *pair) == 1
    assert [warning.filename for warning in caught] == [__file__]
    assert wg.kl_polynomial("A4", *pair) == 1
    assert wg.kl_polynomial("S5", "permutation=13245", "permutation=34125") == wg.q + 1
    assert wg.kl_polynomial("S4", "2", "2132") == wg.kl_polynomial("S4", "s2", "s2s1s3s2") == wg.q + 1


@pytest.mark.parametrize("text", ["(1,3)", "(3,1)", "(1 3)"])
def test_a_word_that_looks_like_a_cycle(text):
    with pytest.warns(wg.NotationWarning, match="cycles="):
        assert A3.element(text).word == (1, 3)


def test_words_that_are_shortest_in_their_right_cosets():
    with pytest.raises(wg.InputError, match="right cosets.*s3s4 and s4s3s4"):
        wg.kl_polynomial("B4", "43", "434", K=[1, 2, 3])
    assert wg.kl_polynomial("B4", "34", "434", K=[1, 2, 3]) == 1
    with pytest.raises(wg.InputError, match="Give the shortest element"):
        wg.kl_polynomial("B4", "e", "343", K=[1, 2, 3])
