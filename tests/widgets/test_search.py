"""The Find and Words boxes say how they read a word."""

import pytest

import wgexplorer as wg
from wgexplorer.core.support.notices import collecting_notices
from wgexplorer.widgets.search import find_vertex, read_element_box, read_words_box
from wgexplorer.widgets.sharing import state_at


@pytest.mark.parametrize(
    ("text", "word", "said"),
    [
        ("(s1*s2)**2", (2, 1), ["Read '(s1*s2)**2' as s2s1."]),
        ("cycles=(1 2 3)", (1, 2), ["Read 'cycles=(1 2 3)' as s1s2."]),
        ("[3,1,2]", (2, 1), ["Read '[3,1,2]' as the permutation s2s1."]),
        ("s1 s2", (1, 2), []),
        ("2", (1,), []),
        ("w0", (1, 2, 1), ["Read 'w0' as s1s2s1."]),
    ],
)
def test_find(text, word, said):
    G = wg.wgraph(wg.regular("A2"))
    with collecting_notices() as notices:
        assert G.ideal.word(find_vertex(G, text)) == word
    assert notices == said


def test_words():
    with collecting_notices() as notices:
        elements = read_words_box(wg.CoxeterGroup("A4"), "s1s2; [2,1,3,4,5], (1,2)(3,4)")
    assert [w.word for w in elements] == [(1, 2), (1,), (1, 2, 3, 4)]
    assert "cycles='(1,2)(3,4)'" in notices[0] and notices[1:] == ["Read '[2,1,3,4,5]' as s1."]


def test_signed_permutations_and_windows():
    B3 = wg.CoxeterGroup("B3")
    with collecting_notices() as notices:
        assert [w.word for w in read_words_box(B3, "[1,2,-3]; [2,1,3]")] == [(3,), (2, 1, 3)]
        assert read_element_box(wg.CoxeterGroup("A2~"), "[0, 2, 4]").word == (3,)
    assert notices == [
        "Read '[1,2,-3]' as s3, '[2,1,3]' as s2s1s3.",
        "'[2,1,3]' is also a permutation. For that, write permutation=[2,1,3].",
        "Read '[0, 2, 4]' as the permutation s3.",
    ]


def test_the_boxes_read_what_the_functions_read():
    with collecting_notices() as notices:
        state = state_at(r"group=B4&K=S\{1}&J=S\{1}\{4}")
        assert (len(state.graph), state.form.K, state.form.J) == (8, "2,3,4", "2,3")
        state = state_at("group=A3 (xyz)&element=yx")
        assert (state.form.group, state.form.element) == ("A3 (xyz)", "s2s1")
        state_at("group=S5&element=1324")
    assert "'permutation=13245'" in notices[1]
