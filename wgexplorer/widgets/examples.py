"""The Examples menu."""

from typing import NamedTuple


class Example(NamedTuple):
    """One entry of the menu. Its caption says in one line what to notice, with mathematics between $ signs."""

    title: str
    address: str
    tab: str
    caption: str


MENU = {
    "Specht modules": [
        Example(
            "(2,1): the smallest with an edge",
            "shape=2,1",
            "step",
            "Two tableaux, with descents 1 and 2. Press Next to see the one edge arise.",
        ),
        Example(
            "(3,2): five tableaux",
            "shape=3,2",
            "step",
            "Small enough to do on paper. Watch for the edge 1–5, which no swap of $i$ and $i+1$ gives.",
        ),
        Example(
            "(3,3,1): the paper's Section 6",
            "shape=3,3,1",
            "step",
            "The paper's worked example: 21 tableaux, numbered as they are there.",
        ),
        Example(
            "(3,3,1): the misprint at c₁₆",
            "shape=3,3,1&vertex=16",
            "step",
            "The preprint has $-qc_{14}$ where $-q^{2}c_{14}$ is right, so there is no edge 14–16.",
        ),
        Example(
            "(3,3,1): the branching rule",
            "shape=3,3,1&restrict=1,2,3,4,5",
            "cells",
            "Without $s_{6}$ there are two cells, (3,2,1) and (3,3): one for each box that can be removed.",
        ),
        Example(
            "(4,3,2): 168 vertices",
            "shape=4,3,2&vertex=168",
            "step",
            "The last step of a larger graph. All of its 740 edges have weight 1.",
        ),
        Example(
            "(4,3,2): why an edge is an edge",
            "shape=4,3,2&vertex=160",
            "step",
            "Five paths leave the parent. Three make an edge, and a correction cancels two. Click an edge under Step.",
        ),
        Example(
            "(4,3,2,1): 768 vertices",
            "shape=4,3,2,1&vertex=768",
            "step",
            "There are 4,500 edges, and still every weight is 1. Only this step's vertices are drawn.",
        ),
        Example(
            "(4,3,2,1): branching",
            "shape=4,3,2,1",
            "cells",
            "By the place of 10, the graph falls into those of four smaller shapes. Click one to unfold it.",
        ),
        Example(
            "(4,3,1)/(2,1): a skew shape and its cells",
            "shape=4,3,1/2,1&layout=cells",
            "cells",
            "Five cells, as the Littlewood-Richardson rule says. The shape (3,2) comes twice.",
        ),
        Example(
            "(5,5,3,3): an edge of weight 5",
            "shape=5,5,3,3&edge=heaviest",
            "edges",
            "A weight need not be 0 or 1. No edge on these 171,600 vertices is heavier than this one.",
        ),
        Example(
            "(5,5,3,3): follow the flag",
            "shape=5,5,3,3",
            "edges",
            "Every edge of weight 5 joins a tableau with 16 in row 2 to one with 16 in row 4. Click the flag.",
        ),
    ],
    "Whole groups": [
        Example(
            "A2: the six permutations",
            "group=A2",
            "step",
            "Every Kazhdan-Lusztig polynomial is 1, so the edges are the covers of the Bruhat order.",
        ),
        Example(
            "A3: the first polynomial 1 + q",
            "group=A3&vertex=19&selected=19",
            "vertex",
            "For $w=s_{2}s_{1}s_{3}s_{2}$, the polynomial $P_{y,w}$ is $1+q$ at $y=e$ and at $y=s_{2}$.",
        ),
        Example(
            "B3: fourteen cells",
            "group=B3&layout=cells",
            "cells",
            "The 48 elements fall into 14 left cells. Those of one hue make a two-sided cell.",
        ),
        Example(
            "H3: edges of weight 2",
            "group=H3&edge=heaviest",
            "edges",
            "Four of the 512 edges have weight 2, and one of them is lit.",
        ),
        Example(
            "Affine A2, up to length 6",
            "group=A2~&max_length=6&vertex=64",
            "step",
            "The first 64 elements of an infinite group, as triangles. Each step crosses one wall.",
        ),
        Example(
            "H3: cells on the sphere",
            "group=H3&layout=alcoves",
            "cells",
            "The 120 chambers of the icosahedron, in two hemispheres. Each of the 22 left cells is one region.",
        ),
        Example(
            "Affine G2: cells in the plane",
            "group=G2~&max_length=30",
            "cells",
            "All 28 left cells of an infinite group. Click a chamber to shade the $P_{y,w}$ below it.",
        ),
        Example(
            "Affine G2: a product in the Hecke algebra",
            "group=G2~&max_length=20&layout=alcoves&selected=29&times=s2s1s3s2s1s2",
            "vertex",
            "The terms of $c_{x}c_{w}$ stay in the left cell of $w$, or lie beyond it. Try another $x$ or $w$.",
        ),
        Example(
            "(2,3,7): cells in the hyperbolic plane",
            "group=[[1,3,2],[3,1,7],[2,7,1]]&max_length=26",
            "cells",
            "The triangles have the angles π/2, π/3 and π/7, and $a$ takes the values 0, 1, 2, 3 and 7.",
        ),
        Example(
            "F4: the atlas of its cells",
            "group=F4",
            "cells",
            "Eleven two-sided cells. The one with $a=4$ holds 684 of the 1,152 elements.",
        ),
        Example(
            "H4: 206 cells",
            "group=H4",
            "cells",
            "The largest left cells have 326, 392 and 436 elements, and all have $a=6$.",
        ),
        Example(
            "E6: 652 cells",
            "group=E6",
            "cells",
            "Click a tile, and then one of the 652 left cells, to see its graph. Then try the group E7, or E8.",
        ),
    ],
    "The cell of one element": [
        Example(
            "E7: a cell of 27",
            "group=E7&element=s1s4",
            "vertex",
            "One left cell, found without listing the 2,903,040 elements of E7. Press Random for another.",
        ),
        Example(
            "E7: a largest cell",
            "group=E7&element=s1s2s4s2s5s4s2s6s5s4s2s3s1s4",
            "cells",
            "Its 1,024 elements carry both characters of dimension 512. Every edge has weight 1.",
        ),
        Example(
            "E8: its diagram as a cell",
            "group=E8&element=s1",
            "vertex",
            "The cell of $s_{1}$ has one vertex for each generator, and its edges are those of the Coxeter diagram.",
        ),
        Example(
            "E8: the largest cell",
            "group=E8&element=s2s4s2s5s4s2s6s5s4s2s3s1s4s3s7s6s5s4s2s3s1s4s3s5s4s2s6s5s4s3s1s7s6s5s8s7s6&edge=heaviest",
            "edges",
            "61,824 of the 696,729,600 elements of E8. Four of their 1,135,142 edges have weight 22.",
        ),
    ],
    "Unequal parameters": [
        Example(
            "B3: the ratio decides the cells",
            "group=B3&parameters=1,1,2&layout=cells",
            "cells",
            "Click along the ratios. There are 20 cells, except for 14 at the ratio 1 and 16 at the ratio 2.",
        ),
        Example(
            "F4: three special ratios",
            "group=F4&parameters=1,1,2,2",
            "cells",
            "Most ratios give 112 cells. Equal parameters give 72, and the ratios 2 and 1/2 give 92.",
        ),
        Example(
            "Affine B2: three parameters",
            "group=B2~&max_length=16&parameters=3,2,1",
            "cells",
            "No two generators are conjugate. Raise or lower a parameter, and watch the strips of alcoves change.",
        ),
        Example(
            "Affine G2: two parameters",
            "group=G2~&max_length=24&parameters=2,1,1",
            "cells",
            "Try 3 and 2, or 1 and 2: the twelve wide regions stay, while the strips and the centre change.",
        ),
    ],
    "Parabolic quotients": [
        Example(
            "A4 over A1 × A2: Deodhar's u = q",
            "group=A4&K=1,3,4",
            "step",
            "Ten cosets, with $J$ empty: the first vertex has no descents.",
        ),
        Example(
            "A4 over A1 × A2: Deodhar's u = −1",
            "group=A4&K=1,3,4&J=1,3,4",
            "step",
            "Ten cosets, with $J=K$: the first vertex has the weak descents 1, 3 and 4.",
        ),
        Example(
            "B3 over B2: a mixed case",
            "group=B3&K=2,3&J=3",
            "step",
            "$J$ is only a part of $K$. Step 4 makes an edge of weight −1.",
        ),
        Example(
            "E8 over E7: the 240 roots",
            "group=E8&K=1,2,3,4,5,6,7&vertex=240",
            "step",
            "One vertex for each root of E8. They fall into cells of 1, 8, 35 and 196.",
        ),
    ],
    "Induced, and your own": [
        Example(
            "(2,1) induced to A4",
            "shape=2,1&group=A4",
            "step",
            "Each of 20 cosets carries the 2 tableaux of (2,1), which makes 40 vertices.",
        ),
        Example(
            "The suffixes of s1s3s2 in A3",
            "group=A3&words=s1s3s2&J=1,3",
            "step",
            "These five elements are a W-graph ideal for $J$ = {1, 3}. Click node 1 or 3 to see a smaller $J$ fail.",
        ),
        Example(
            "Not a W-graph ideal: {e, s1, s2} in A2",
            "group=A2&words=s1;s2&vertex=3",
            "step",
            "The recursion runs to the end, but its matrices break the braid relation.",
        ),
    ],
}

FIRST_OF_KIND = {
    "specht": "shape=3,3,1",
    "regular": "group=A3",
    "parabolic": "group=A4&K=1,3,4",
    "induce": "shape=2,1&group=A3",
    "ideal": "group=A3&words=s1s3s2&J=1,3",
    "left_cell": "group=D5&element=s2s1s3",
}
"""What the first menu opens on."""
