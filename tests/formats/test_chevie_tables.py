"""Tables in CHEVIE's form. They are written here, with graphs of G2 that are small enough to check by hand."""

import pytest
from sample_graphs import structure

import wgexplorer as wg
from wgexplorer.formats import NeedsNumber, read
from wgexplorer.formats.foreign import chevie
from wgexplorer.formats.foreign.chevie_table import Table

REFLECTION = "[[[1],[2]],[[[3,1],[[1,2]]]]]"
GAP = f"""# a comment [
CHEVIE.AddData("Degrees","G2",[[[2,6]]]);
CHEVIE.AddData("WGraphs","G2",[[[[]],[]], 1, 4,
{REFLECTION},, [[[1],[2]],[[(1+ER(5))/2,[[1,2]]]]], "84a",]);
CHEVIE.AddData("WGraph","G2",function(i) return [[[i]]]; end);
"""
JULIA = f"""chevieset(:G2, :WGraphs,
Any[Vector{{Any}}[[Int[]], []], 1, 4, Vector{{Vector{{Any}}}}{REFLECTION}, nothing,
  [[[1],[2]],[[E(5,2)+E(5,3),[[1,2]]]]], "84a", nothing])
"""
BARE = f'[[[[]],[]],1,4,{REFLECTION},,[[[1],[2]],[[ER(5),[[1,2]]]]],"84a",]'
TABLES = pytest.mark.parametrize(
    ("text", "group"), [(GAP, None), (JULIA, None), (BARE, "G2")], ids=["gap", "julia", "bare"]
)


@TABLES
def test_each_graph_opens_by_its_number_with_its_mark_resolved(text, group):
    graphs = [read(text.encode(), "t", group, number) for number in (1, 2, 3, "4", 5)]
    reflection, dual = ([{1}, {2}], {(1, 2): 3, (2, 1): 1}), ([{2}, {1}], {(1, 2): -1, (2, 1): -3})
    assert [structure(G)[-2:] for G in graphs] == [([set()], {}), ([{1, 2}], {}), dual, reflection, dual]
    assert all(G.group.name == "G2" and G.verify() for G in graphs) and graphs[2].name == "graph 3 in t"


@TABLES
@pytest.mark.parametrize(
    ("number", "message"),
    [(None, "table of 8 graphs"), (0, "from 1 to 8"), (9, "from 1 to 8"), ("x", "whole number")],
)
def test_a_table_asks_for_a_number(text, group, number, message):
    with pytest.raises(NeedsNumber, match=message):
        read(text.encode(), "t", group, number)


@TABLES
@pytest.mark.parametrize(("number", "message"), [(6, "no root"), (7, "is in .*rep84a"), (8, "dual of .*rep84a")])
def test_an_entry_that_cannot_be_read_says_why(text, group, number, message):
    with pytest.raises(wg.InputError, match=message):
        read(text.encode(), "t", group, number)


@pytest.mark.parametrize(
    ("text", "group", "message"),
    [
        (f"[{REFLECTION},3,2]", "G2", "leads to no graph"),
        (f"[{REFLECTION},7]", "G2", "entry 7, which leads to no graph"),
        (GAP[:120], None, "cut off"),
        (GAP, "B2", "Leave the group out"),
        (REFLECTION, "G2", "holds one graph"),
        ("0:{}:{}\n", "G2", "holds one graph"),
    ],
)
def test_wrong_tables_and_numbers(text, group, message):
    with pytest.raises(wg.InputError, match=message):
        read(text.encode(), "t", group, 2)


def test_load_takes_the_number(tmp_path):
    (tmp_path / "table.g").write_text(GAP)
    assert wg.load(tmp_path / "table.g", number=2).tau(1) == {1, 2}


@pytest.mark.parametrize("mark", [str, lambda n: ""], ids=["numbers", "empty entries"])
def test_a_chain_of_marks_is_followed_without_looking_back(mark):
    class Number(int):
        comparisons = 0
        __hash__ = int.__hash__

        def __eq__(self, other):
            self.comparisons += 1
            return int(self) == other

    text, last = f"[{REFLECTION},{','.join(map(mark, range(1, 40_000)))}]", Number(40_000)
    assert Table.at(text, 0).entry(last) == (1, True) and last.comparisons < 10
    assert [read(text.encode(), "t", "G2", number).tau(1) for number in (39_999, 40_000)] == [{1}, {2}]


def test_a_union_of_graphs_copies_no_earlier_vertices(monkeypatch):
    copied, runs = [], chevie._runs

    class Runs(list):
        def __radd__(self, earlier):
            copied.append(len(earlier))
            return [*earlier, *self]

    monkeypatch.setattr(chevie, "_runs", lambda *arguments: Runs(runs(*arguments)))
    G = read(f"[{','.join([REFLECTION] * 500)}]".encode(), "t", "G2")
    assert (len(G), G.mu(999, 1000), G.mu(998, 999)) == (1000, 3, 0) and sum(copied) <= len(G)


def test_a_vector_that_julia_shows_is_not_copied_at_each_entry(monkeypatch):
    copied = []

    class Text(str):
        def __getitem__(self, where):
            copied.append(piece := super().__getitem__(where))
            return piece

    text = "500-element Vector{Any}:\n" + f" {REFLECTION}\n" * 500
    monkeypatch.setattr(chevie, "as_json", Text)
    assert len(read(text.encode(), "t", "G2")) == 1000 and 0 < sum(map(len, copied)) < 3 * len(text)
