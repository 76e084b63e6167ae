"""Other programs' files. They are written here, by hand or from the reference polynomials, in those programs' forms."""

import gzip
from functools import cache

import pytest
from oracles import reference
from sample_graphs import structure

import wgexplorer as wg
from wgexplorer.formats import NeedsGroup, read, render

MODES = ("pretty", "terse", "gap")

ATLAS = """\
0:{}:{(1,1),(2,1)}
1:{1}:{(0,1),(3,1)}
2:{2}:{(0,1)}
3:{2}:{(1,2)}
"""

ATLAS_CELLS = """\
// Cells and their vertices.
#0={0}
#1={1,2,3}

// Induced graph on cells.
#0:.
#1:->#0.

// Individual cells.
// cell #0:
0[0]: {}

// cell #1:
0[1]: {1} --> 1,(2,3)
1[2]: {2} --> 0
2[3]: {2} --> 0
"""

CHEVIE = "[[[1],[2],1],[[1,[[1,2]]],[[3,-1],[[1,3]]]]]"


@cache
def group_rows(name):
    """A whole group's words, taus, pairs and cells, numbered and directed as Coxeter 3 has them."""
    known = reference(f"kl_{name}")
    W, words = wg.CoxeterGroup(known["matrix"]), known["elements"]
    taus = [sorted(W.element(word).left_descents) for word in words]
    pairs = [[] for _ in words]
    for y, w, p in known["pairs"]:
        P = known["polynomials"][p]
        if 2 * len(P) - 1 == len(words[w]) - len(words[y]):
            for a, b in ((y, w), (w, y)):
                if set(taus[a]) - set(taus[b]):
                    pairs[a].append((b, P[-1]))
    return words, taus, pairs, known["left_cells"]


def coxeter3(name, mode, cells=False, reverse=False, base=0):
    words, taus, pairs, parts = group_rows(name)
    if reverse:
        words, taus = ([[int(name[1]) + 1 - s for s in x] for x in lists] for lists in (words, taus))
    parts = parts if cells else [list(range(len(words)))]
    blocks = [
        [(taus[x], [(part.index(y) + base, m) for y, m in pairs[x] if y in part]) for x in part] for part in parts
    ]

    def tight(value, brackets="[]"):
        return brackets[0] + str(value).replace(" ", "")[1:-1] + brackets[1]

    header = f"# This file has been created by Coxeter version 3.1\n# Group type is {name[:2]}\n#\n"
    if mode == "gap":
        texts = ["[\n" + ",\n".join(tight([tau, list(map(list, to))]) for tau, to in block) + "]" for block in blocks]
        if cells:
            return header + "coxeter_lcwgraphs:=[\n" + ",\n".join(texts) + "];\n"
        return f"{header}coxeter_contextEnumeration:={tight(words)};\ncoxeter_lwgraph:={texts[0]};\n"
    rows = [[f"{tight(tau, '{}')}:{tight(to, '{}')}\n" for tau, to in block] for block in blocks]
    if mode == "terse":
        context = "" if cells else "# context enumeration\n" + "".join(tight(w) + "\n" for w in words) + "# graph\n"
        return header + context + "#\n".join(map("".join, rows))
    texts = ["    ".join(f"{i}:{row}" for i, row in enumerate(block)) for block in rows]
    if cells:
        return "\n".join(f"{i} : {text}" for i, text in enumerate(texts))
    context = "".join(f"{i}:{''.join(map(str, word))}\n" for i, word in enumerate(words))
    return f"context :\n\n{context}\ngraph :\n\n{texts[0]}"


def opened(text, group=None):
    return read(text.encode(), "g.txt", group)


def arcs_by_element(G):
    element = [None, *(G.group.element(G.labels.word(v - 1)) for v in G)]
    return {(element[v], element[u], mu) for v, u, mu in G.arcs()}


def cell_taus(G):
    return sorted(sorted(sorted(G.tau(v)) for v in cell) for cell in G.cells())


@pytest.mark.parametrize("mode", MODES)
@pytest.mark.parametrize(("name", "reverse"), [("A3", False), ("G2", False), ("B3", False), ("B3", True)])
def test_coxeter3_gives_our_own_graph_in_either_numbering(name, reverse, mode):
    ours, group = wg.wgraph(wg.regular(name)), name if mode == "pretty" else None
    whole, cells = (opened(coxeter3(name, mode, cells, reverse), group) for cells in (False, True))
    assert arcs_by_element(whole) == arcs_by_element(ours)
    for G in (whole, cells):
        assert (G.group, G.ideal, G.cut_off) == (ours.group, None, False)
        assert cell_taus(G) == cell_taus(ours) and G.verify()
    assert not cells.cell_order().edges


@pytest.mark.parametrize("reverse", [False, True])
def test_a_matrix_numbered_as_coxeter3_numbers_is_followed(reverse):
    W = wg.CoxeterGroup(reference("kl_B3")["matrix"])
    G = opened(coxeter3("B3", "gap", reverse=reverse), W)
    assert arcs_by_element(G) == arcs_by_element(wg.wgraph(wg.regular(W)))


def test_type_d_is_renumbered_too():
    star = "[[[1],[2],[3],[4]],[[1,[[3,1,2,4]]]]]"
    G = opened(star, "D4")
    assert G.tau(3) == {2} and G.verify()
    assert b"[[1],[2],[3],[4]]" in render(G, "chevie")


def test_gap_mode_may_count_from_1_as_its_header_says():
    for cells in (False, True):
        first, second = (opened(coxeter3("G2", "gap", cells, base=base)) for base in (0, 1))
        assert structure(first) == structure(second)


def test_part_of_a_group_is_marked_as_cut_off():
    G = opened("context :\n0:\n1:10\n2:1.10\ngraph :\n0:{}:{}\n1:{10}:{(0,1)}\n2:{1,10}:{(1,1)}\n", "A11")
    assert G.cut_off and G.label(3) == "s1s10"
    affine = "# Group type is a3\n# context enumeration\n[]\n[3]\n# graph\n{}:{}\n{3}:{(0,1)}\n"
    assert opened(affine).group.name == "A2~"


def test_a_file_without_a_group_asks_for_one():
    dihedral = coxeter3("I2_5", "terse")
    for text in (coxeter3("G2", "pretty"), dihedral, ATLAS, CHEVIE):
        with pytest.raises(NeedsGroup, match="g.txt: .*group="):
            opened(text)
    assert opened(dihedral, "I2(5)").verify()


def test_atlas_rows_give_mu_of_their_own_vertex_and_the_listed_one():
    G = opened(ATLAS, "B2")
    assert G.arcs() == [(1, 2, 1), (1, 3, 1), (2, 4, 2), (4, 2, 1)] and G.label(4) == "#3"
    oriented = opened(ATLAS.replace("{(1,1),(2,1)}", "{}"), "B2")
    assert oriented.arcs() == G.arcs() and (oriented.mu(2, 1), oriented.mu(1, 2)) == (1, 0)


def test_atlas_cells_load_as_a_disjoint_union():
    older = "// cell #0\n0:{}:{}\n// cell #1\n0:{1}:{(1,1),(2,3)}\n1:{2}:{(0,1)}\n2:{2}:{(0,1)}\n"
    for text in (ATLAS_CELLS, older):
        assert opened(text, "G2").arcs() == [(2, 3, 1), (2, 4, 1), (3, 2, 1), (4, 2, 3)]


@pytest.mark.parametrize(
    "text",
    [
        CHEVIE,
        "gap> g;\n[ [ [ 1 .. 1 ], [ 2 ], 1 ],\n  [ [ 1, [ [ 1, 2 ] ] ], [ [ -\\\n1, 3 ], [ [ 3, 1 ] ] ] ] ]\ngap>",
        "gap> g:=[[[1],[2],[2]], # vertices\n> [[1,[[2,1]]],[[3,-1],[[1,3]]]]];;",
        "julia> g\n2-element Vector{Vector{Any}}:\n [[1], [2], 1]\n [Any[1, [1:2]], Any[[3, -1], [[1, 3]]]]\n\njulia>",
        "g = Vector{Any}[[[1], [2], 1], [[1, [[1, 2]]], [[3, -1], [[1, 3]]]]]",
    ],
)
def test_chevie_as_gap_and_julia_print_it(text):
    assert structure(opened(text, "G2"))[-2:] == ([{1}, {2}, {2}], {(1, 2): 1, (2, 1): 1, (1, 3): 3, (3, 1): -1})


def test_a_list_of_chevie_graphs_is_their_union():
    G = opened(f"[[[[]],[]],{CHEVIE},{CHEVIE}]", "G2")
    assert [list(cell) for cell in G.cells()] == [[1], [2, 3, 4], [5, 6, 7]] and G.mu(5, 7) == 3


def test_chevie_numbers_type_b_from_the_double_bond():
    written = "".join(render(wg.wgraph(wg.parabolic("B3", [2, 3])), "chevie").decode().split())
    assert "wgraph:=[[[],[3],[2],[1],[2],[3]]," in written
    G = opened(written[written.index("wgraph:=") :], "B3")
    assert G.tau(2) == {1} and G.verify()


@cache
def samples():
    own = wg.wgraph(wg.parabolic("G2", [1]))
    texts = {f"{mode} {cells}": coxeter3("G2", mode, cells) for mode in MODES for cells in (False, True)}
    texts |= {"atlas": ATLAS, "atlas cells": ATLAS_CELLS, "chevie": CHEVIE}
    return texts | {f"our {format}": render(own, format).decode() for format in ("json", "chevie")}


@pytest.mark.parametrize("name", samples())
def test_a_file_as_people_save_it_gives_the_same_graph(name):
    text = samples()[name]
    forms = [text.encode(code) for code in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")]
    forms += [text.replace("\n", end).encode() for end in ("\r\n", "\r", "\n\n", " \t\n  ")]
    forms += [f"Graphe n° 2 [brouillon]: {{1}}\n\n{text}".encode("cp1252"), f"$ cat g\n{text}\n$ exit\n".encode()]
    forms += [text.rstrip().encode(), gzip.compress(text.replace("\n", "\r\n").encode("utf-16"))]
    for data in forms:
        assert structure(read(data, "g", "G2")) == structure(opened(text, "G2"))


@pytest.mark.parametrize("name", [*samples(), "gzip", "utf-16"])
def test_a_file_cut_off_anywhere_never_gives_half_a_graph(name):
    text = samples().get(name, samples()["our json"])
    data = gzip.compress(text.encode()) if name == "gzip" else text.encode(name if name == "utf-16" else "utf-8")
    whole = structure(read(data, "g", "G2"))
    for end in range(len(data)):
        try:
            G = read(data[:end], "g", "G2")
        except wg.InputError:
            continue
        assert structure(G) == whole, data[:end]


@pytest.mark.parametrize(
    ("text", "group", "message"),
    [
        (ATLAS[:-4], "B2", "line 4: .*not a whole row.*cut off"),
        (ATLAS.replace("3:{2}:{(1,2)}\n", ""), "B2", "line 2: .*lists vertex 3.*cut off"),
        (ATLAS.replace("2:{2}:{(0,1)}\n", ""), "B2", "line 3: .*vertex 3, where that of 2 is due"),
        (ATLAS.replace("2:{2}", "--More--\n2:{2}"), "B2", "line 3: '--More--' is not a whole row"),
        (ATLAS.replace("(1,2)", "(3,2)"), "B2", "line 4: .*its own"),
        (ATLAS.replace("(1,2)", "(1,2),(1,2)"), "B2", "line 4: .*twice"),
        (ATLAS.replace("(1,2)", "(1,99999999999)"), "B2", "line 4: .*past the limit"),
        (ATLAS, "A1", "line 3: This tau holds 2"),
        ("0:{}:{(1,1)}\n1:{1}:{}\n", "A1", "line 1: .*line 2 must list this vertex too"),
        ("context :\n0:\ngraph :\n0:{;}:{}\n", "A1", "line 4: .*two-sided"),
        ("coxeter_lrwgraph:=[[[[],[]],[]]];", "A1", "line 1: .*two-sided"),
        ("coxeter_lwgraph:=[\n[[],[]],\n[[1],[[0,1]]],\n[[7],[[0,1]]]];", "A2", "line 4: This tau holds 7"),
        ("coxeter_lwgraph:=[\n[[],[]],\n[[1],[0,1]]];", "A2", "line 3: An edge"),
        (coxeter3("A3", "pretty"), "B3", r"line \d+: In B3, .* is not a reduced word with the descents"),
        (coxeter3("A3", "pretty", cells=True), "B3", "24 vertices in all, but B3 has 48"),
        (coxeter3("A3", "terse"), "B3", "line 2: The file says that its type is A3"),
        ("[[[1],[2]],\n[[ER(5),[[1,2]]]]]", "G2", "line 2: 'ER.*Only lists of whole numbers"),
        ('[[[1],[2]],\n[[Exec("ls"),[[1,2]]]]]', "G2", "line 2: 'Exec"),
        ("[[[1],[2]],\n[[1,[[1,3]]]]]", "G2", "line 2: .*from 1 to 2, not 3"),
        ("[[[1],[2]],[[1,[[1,2]]],\n[2,[[2,1]]]]]", "G2", "line 2: .*two different weights"),
        ("[[[1],\n[3]],[]]", "G2", "line 2: This tau holds 3"),
        ("[[[1],999999999999],[]]", "G2", "raise wg.limits.vertices"),
        (f"[{CHEVIE},\n1]", "G2", "table of 2 graphs"),
        (f"a:={CHEVIE};\nb:={CHEVIE};", "G2", "line 2: More data"),
        ("[" * 100_000, "G2", "nested too deeply"),
        ("\nname,age\n", None, "line 2: There is no W-graph in this file, which begins 'name,age'"),
        ("\n \n", None, "empty"),
        ("PK\x03\x04", None, "zip archive"),
        ("0:{}:{}\n\0", None, "line 2: .*zero byte"),
    ],
    ids=lambda value: str(value)[-25:].replace("\0", ""),
)
def test_a_wrong_file_gets_a_message_with_its_line(text, group, message):
    with pytest.raises(wg.InputError, match=message) as caught:
        opened(text, group)
    assert str(caught.value).startswith("g.txt") and not isinstance(caught.value, NeedsGroup)


@pytest.mark.parametrize("format", ["graphml", "dot", "latex"])
def test_what_is_only_written_is_known_for_what_it_is(format):
    with pytest.raises(wg.InputError, match=f"(?i)This is {format}, which is not read.*json"):
        read(render(wg.wgraph((2, 1)), format), "g")


@pytest.mark.parametrize(
    "text",
    [
        "0 : {}\n1 : {1,21}\n2 : {2,12}\n3 : {121}\n",
        "# Group type is A2\n[]\n[1],[2,1]\n[2],[1,2]\n[1,2,1]\n",
        "## Group type is A2\ncoxeter_lcells:=[\n[[]],\n[[1],[2,1]],\n[[2],[1,2]],\n[[1,2,1]]];\n",
        "coxeter_rcells:=[[[]],[[1]]];",
        "0 : \n1 : 0\n2 : 0\n3 : 1,2\n",
        "coxeter_lcorder:=[\n[],\n[1],\n[1],\n[2,3]];",
    ],
)
def test_other_output_of_coxeter3_is_not_called_cut_off(text):
    with pytest.raises(wg.InputError, match="no edges.*lcwgraphs") as caught:
        opened(text, "A2")
    assert "cut off" not in str(caught.value)


def test_of_many_headings_only_the_last_is_read_on_from():
    with pytest.raises(wg.InputError, match="line 300: This is a list of cells"):
        opened("# Group type is A2\n" * 300 + "# left cells\n[]\n[1],[2,1]\n", "A2")


def test_an_affine_type_in_the_header_gives_the_group():
    header = "# This file has been created by Coxeter version 3.1\n# Group type is b4\n# context enumeration\n"
    G = opened(header + "[]\n[1]\n# graph\n{}:{}\n{1}:{(0,1)}\n")
    assert (G.group.name, G.group.matrix[0][1], G.tau(2), G.cut_off) == ("B3~ (coxeter3)", 4, {1}, True)


def test_a_long_title_does_not_hide_the_graph_and_a_long_spreadsheet_is_refused():
    rows = "7,0.25,a name\n" * 50_000
    assert len(opened(("a line of a log" + "." * 100 + "\n") * 5_000 + ATLAS, "B2")) == 4
    with pytest.raises(wg.InputError, match="no W-graph in this file, which begins '7,0.25,a name'"):
        opened(rows)
