"""A LaTeX document with the vertices, the formulas of the c_w and the matrices.

Long sums are set as paragraphs of inline mathematics, which TeX breaks at any sign and across pages. So the
document fits the page however long a sum or a coefficient is.
"""

import re
from collections.abc import Iterable, Iterator

from wgexplorer.core.characters.irreducible import latex
from wgexplorer.core.errors import TooLarge
from wgexplorer.core.graphs.graph import WGraph
from wgexplorer.core.hecke.basis import Basis
from wgexplorer.core.hecke.construction import check
from wgexplorer.core.hecke.equations import Term, expansion
from wgexplorer.core.ideals.ideal import Ideal
from wgexplorer.core.storage.polynomials import to_latex
from wgexplorer.core.support.escape import latex_text
from wgexplorer.core.support.limits import LATEX_VERTICES
from wgexplorer.core.support.progress import report
from wgexplorer.core.support.wording import counted
from wgexplorer.formats.common.character import quick_character

_GRID = 24  # the most rows of a matrix that can be read at the width of a page
_LONGEST_TEXT = 20_000  # TeX holds a whole paragraph in its memory
_MISPRINTED = 16  # of the notes on the paper's steps, only this vertex's is about the formula itself

_PREAMBLE = r"""\documentclass{article}
\usepackage[a4paper,margin=2cm]{geometry}
\usepackage{amsmath,graphicx}
\setlength{\parindent}{0pt}
\setlength{\parskip}{3pt plus 1pt}
\raggedright
\raggedbottom
% An entry of a list: its head, and the rest, which hangs beside it.
\newcommand{\entry}[2]{\par\hangindent=6em\makebox[4.5em][r]{#1}#2\par}
% A display, made smaller if it is wider than the page.
\newsavebox{\wide}
\newcommand{\fitted}[1]{\par\sbox{\wide}{$#1$}%
  \ifdim\wd\wide>\linewidth\resizebox{\linewidth}{!}{\usebox{\wide}}\else\usebox{\wide}\fi\par\bigskip}
\begin{document}"""


def require_size(size: int) -> None:
    if size > LATEX_VERTICES:
        raise TooLarge(
            f"A LaTeX document holds at most {LATEX_VERTICES:,} vertices, and this graph has {size:,}. "
            "Save one of its cells, or take single steps with wg.basis(x).step(w).latex()."
        )


def write(graph: WGraph) -> bytes:
    require_size(len(graph))
    parts = [_PREAMBLE, *_opening(graph), *_vertices(graph)]
    if graph.ideal and graph.has_steps:
        parts += _formulas(graph.ideal)
    return "\n".join([*parts, *_matrices(graph), r"\end{document}", ""]).encode()


def _text(text: str) -> str:
    """Text that stays text, and that can break even if it has no spaces."""
    words = (text if len(text) <= _LONGEST_TEXT else text[:_LONGEST_TEXT] + "...").split()
    pieces = ([word] if len(word) <= 24 else re.findall(r".{1,6}[0-9]{0,3}", word) for word in words)
    return "\n".join("\\allowbreak%\n{}".join(map(latex_text, word)) for word in pieces)


def _set(numbers: Iterable[int]) -> str:
    return "$\\{" + ",\\allowbreak\n".join(map(str, sorted(numbers))) + "\\}$"


def _sum(terms: Iterable[Term]) -> str:
    return "\n".join("".join(term.factor) + term.symbol for term in terms).removeprefix("+")


def _opening(graph: WGraph) -> Iterator[str]:
    yield f"{{\\Large\\bfseries The $W$-graph of {_text(graph.name)}\\par}}\\medskip"
    sizes = f"{counted(len(graph), 'vertex', 'vertices')} and {counted(len(graph.store), 'edge')}"
    yield f"The group is {_text(str(graph.group))}. The graph has {sizes}."
    if graph.group.name is None:
        matrix = graph.group.matrix
        bonds = [(s, t, m) for s, row in enumerate(matrix, 1) for t, m in enumerate(row, 1) if s < t and m != 2]
        orders = ",\n".join(f"$m({s},{t})=" + (str(m) if m else r"\infty") + "$" for s, t, m in bonds)
        yield f"Its Coxeter matrix has {orders}, and otherwise 2 off the diagonal."
    q = "q_s" if graph.unequal else "q"
    yield rf"The conventions are those of Howlett and Nguyen, \emph{{$W$-graph ideals}}: $T_s^2=1+({q}-{q}^{{-1}})T_s$,"
    yield rf"and $T_sc_v=-{q}^{{-1}}c_v$ when $s\in\tau(v)$."
    if graph.unequal:
        values = ",\n".join(f"$L(s_{{{s}}})={L}$" for s, L in enumerate(graph.parameters, 1))
        yield f"Here $q_s=q^{{L(s)}}$, with {values}."
    if len(graph.generators) < graph.group.rank:
        yield f"Only the generators in {_set(graph.generators)} act."
    if character := quick_character(graph):
        yield f"At $q=1$ its character is ${latex(character.formula)}$."
    if graph.cut_off:
        yield r"\par\textbf{The graph is cut off.} At the cut, $T_sc_w$ lacks $c_{sw}$, so the relations may fail."
    elif graph.ideal and not (graph.is_vouched or check(graph.ideal, graph.parameters)):
        yield r"\par\textbf{This is not a $W$-graph ideal.} What follows is what the recursion gives all the same."


def _vertices(graph: WGraph) -> Iterator[str]:
    yield r"\section*{Vertices}"
    for v in graph:
        label = graph.label(v)
        named = "" if label == str(v) else f"{_text(label)}\\hskip2em\n"
        yield f"\\entry{{{v}.\\quad}}{{{named}$\\tau={{}}${_set(graph.tau(v))}}}"


def _formulas(ideal: Ideal) -> Iterator[str]:
    yield r"\section*{The $W$-graph basis}"
    yield r"Each $c_w$ is the standard basis vector $b_w$ less $q\sum_y q_{y,w}c_y$."
    yield r"The constant term of $q_{y,w}$ is $\mu(y,w)$."
    for step in Basis(ideal).steps():
        report("Writing the formulas", (step.vertex / len(ideal)) ** 2)
        terms = (term for term in expansion(step.vertex, step.column, "c").right if isinstance(term, Term))
        yield f"\\entry{{$c_{{{step.vertex}}}$}}{{${{}}={_sum(terms)}$}}"
        if step.vertex == _MISPRINTED and step.note:
            yield f"\\nopagebreak{{\\small\\leftskip=6em On $c_{{{step.vertex}}}$: {step.note}\\par}}"


def _matrices(graph: WGraph) -> Iterator[str]:
    yield r"\section*{Matrices}"
    if not graph.generators:
        yield "No generator acts, so there are none."
    elif len(graph) <= _GRID:
        yield r"Column $v$ is $T_sc_v$, and a dot is 0.\par\nopagebreak"
    else:
        yield r"The matrices are too large for a page, so each is given by its columns $T_sc_v$."
    for s in sorted(graph.generators):
        report("Writing the matrices", s / graph.group.rank)
        yield from (_grid if len(graph) <= _GRID else _columns)(graph, s)


def _grid(graph: WGraph, s: int) -> Iterator[str]:
    columns = [graph.image(s - 1, v) for v in range(len(graph))]
    yield f"\\fitted{{\\setlength{{\\arraycolsep}}{{2.5pt}}\\begin{{array}}{{r|*{{{len(graph)}}}{{c}}}}"
    yield "&".join([f"T_{{{s}}}", *(f"\\scriptstyle {v}" for v in graph)]) + r"\\\hline"
    for u in range(len(graph)):
        entries = (to_latex(column[u], -graph.parameters[s - 1]) if u in column else r"\cdot" for column in columns)
        yield "&".join([f"\\scriptstyle {u + 1}", *entries]) + r"\\"
    yield r"\end{array}}"


def _columns(graph: WGraph, s: int) -> Iterator[str]:
    yield f"\\subsection*{{$T_{{{s}}}$}}"
    L = graph.parameters[s - 1]
    descents = {v for v in graph if int(graph.masks[v - 1]) >> (s - 1) & 1}
    if descents:
        yield f"$T_{{{s}}}c_v=-q^{{-{L}}}c_v$ for $v$ in {_set(descents)}."
    for v in graph:
        if v not in descents:
            terms = (Term(a, u + 1, shift=-L) for u, a in graph.image(s - 1, v - 1).items())
            yield f"\\entry{{$T_{{{s}}}c_{{{v}}}$}}{{${{}}={_sum(terms)}$}}"
