"""The Matrices tab: T_s or T_w in a chosen basis, as numbers while they can be read, and then as a pattern."""

from functools import cache
from typing import Any

import numpy as np

from wgexplorer.core.algebra.laurent import total
from wgexplorer.core.errors import InputError
from wgexplorer.core.storage import weights
from wgexplorer.core.storage.matrices import require_matrix
from wgexplorer.core.storage.polynomials import coefficients, monomial, terms_latex
from wgexplorer.drawing.figure import Figure
from wgexplorer.drawing.palette import generator_colour
from wgexplorer.web import typeset
from wgexplorer.web.controls import button, data, option, scroller, text_box
from wgexplorer.web.panels.matrix_entries import Entry, entries_of
from wgexplorer.web.typeset import math, polynomial, prose, reason

_READABLE = 48
_PIXELS = 160
_BASES = {"wgraph": "W-graph", "standard": "standard", "seminormal": "seminormal"}


def matrix_text(figure: Figure, form: str, s: int, basis: str, at_one: bool, word: str = "") -> str:
    """The matrix as LaTeX, or as a nested list that Sage and sympy read."""
    size, spell = len(figure.graph), cache(Entry.latex if form == "latex" else Entry.code)
    require_matrix(size, dense=True)
    rows = [["0"] * size for _ in range(size)]
    for (u, v), entry in entries_of(figure, figure.graph.group.element(word) if word else s, basis, at_one).items():
        rows[u][v] = spell(entry)
    if form != "latex":
        return "[" + ",\n ".join("[" + ", ".join(row) + "]" for row in rows) + "]"
    body = " \\\\\n".join(" & ".join(row) for row in rows)
    return f"\\left(\\begin{{array}}{{{'c' * len(rows)}}}\n{body}\n\\end{{array}}\\right)"


def matrix_panel(
    figure: Figure,
    s: int | None = None,
    basis: str = "wgraph",
    at_one: bool = False,
    verify: bool = False,
    word: str = "",
) -> str:
    """The matrix of T_s, or that of T_w if there is a ``word``."""
    graph = figure.graph
    if not graph.generators:
        return '<p class="wg-main wg-muted">No generator acts here, so there are no matrices.</p>'
    s, word = s or min(graph.generators), word.strip()
    bases = figure.basis.bases if figure.basis and not figure.is_large else ("wgraph",)
    bases = tuple(name for name in bases if not (word and name == "seminormal"))
    basis = "wgraph" if word and basis not in bases else basis
    trace, main = _of_word(figure, word, basis, at_one) if word else _of_generator(figure, s, basis, at_one)
    chosen = {"s": s, "basis": basis, "at_one": at_one, "word": word}
    copies = (
        button(title, data("copy", what="matrix", form=form, **chosen))
        for form, title in (("latex", "Copy LaTeX"), ("list", "Copy list"))
    )
    letters = (button(math(f"T_{{{t}}}"), option(s=t, word=""), t == s and not word) for t in sorted(graph.generators))
    box = text_box("Word", word, "a word, such as s1 s2", option(), "word")
    side = (
        _row([*letters, f"<label>or {math('T_{w}')} for {box}</label>"])
        + _row(["Basis", *(button(_BASES[name], option(basis=name), name == basis) for name in bases)])
        + _row([button(prose("at $q=1$").replace(" ", "&nbsp;", 1), option(at_one=not at_one), at_one), trace])
        + _row([*(copies if trace and not figure.is_large else ()), button("Verify relations", option(verify=True))])
    )
    if verify:
        verdict = figure.remembered("verify", graph.verify)
        side += f'<p role="status" class="{"wg-holds" if verdict else "wg-fails"}">{reason(verdict.reason)}</p>'
    return f'<div class="wg-side wg-choices">{side}</div>{main}'


def _of_generator(figure: Figure, s: int, basis: str, at_one: bool) -> tuple[str, str]:
    """The trace and the matrix. The descents and the arcs give those at any size."""
    graph = figure.graph
    descents, L = int((graph.masks >> (s - 1) & 1).sum()), 0 if at_one else graph.parameters[s - 1]
    trace = f"<span>Trace <b>{polynomial(monomial(2 * L, len(graph) - descents) - descents, -L)}</b></span>"
    if basis == "wgraph" and len(graph) > _READABLE:
        tails, heads, values = graph.edge_weights.entries(s - 1, weights.at_one if at_one else bool)
        rows, columns = (np.concatenate([ends[values != 0], np.arange(len(graph))]) for ends in (heads, tails))
        return trace, _pattern(rows, columns, len(graph), s)
    return trace, _shown(entries_of(figure, s, basis, at_one), len(graph), s)


def _of_word(figure: Figure, word: str, basis: str, at_one: bool) -> tuple[str, str]:
    """The same. A word that is refused stays in its box, and the reason takes the place of the matrix."""
    try:
        w = figure.graph.group.element(word)
        entries = entries_of(figure, w, basis, at_one)
    except InputError as error:
        return "", f'<p role="status" class="wg-main wg-fails">{reason(str(error))}</p>'
    diagonal = (entry for (u, v), entry in entries.items() if u == v)
    trace = total(term for entry in diagonal for term in enumerate(coefficients(entry.top), entry.shift))
    name = f"{math('w')} = {typeset.word(w.word)}"
    shown = _shown(entries, len(figure.graph), w.word[0] if w.word else 1)
    return f'<span class="wg-trace">Trace <b>{math(terms_latex(trace))}</b> for {name}</span>', shown


def _shown(entries: dict[tuple[int, int], Entry], size: int, s: int) -> str:
    rows, columns = np.array(list(entries)).T
    return _numbers(entries, size) if size <= _READABLE else _pattern(rows, columns, size, s)


def _row(parts: Any) -> str:
    return f'<div class="wg-row">{"".join(parts)}</div>'


def _numbers(entries: dict[tuple[int, int], Entry], size: int) -> str:
    spell = cache(Entry.html)
    head = "".join(f'<th data-v="{v}">{v}</th>' for v in range(1, size + 1))
    rows = "".join(
        f'<tr><th data-v="{u + 1}">{u + 1}</th>'
        + "".join(
            f"<td>{spell(entries[u, v])}</td>" if (u, v) in entries else '<td class="wg-zero">·</td>'
            for v in range(size)
        )
        + "</tr>"
        for u in range(size)
    )
    return scroller(
        '<table class="wg-matrix" title="Column v is the image of basis vector v">'
        f"<tr><td></td>{head}</tr>{rows}</table>",
        "The matrix",
    )


def _pattern(rows: np.ndarray, columns: np.ndarray, size: int, s: int) -> str:
    pixels = min(size, _PIXELS)
    filled = np.zeros((pixels, pixels), bool)
    filled[rows.astype(np.int64) * pixels // size, columns.astype(np.int64) * pixels // size] = True
    path = "".join(f"M{x} {y}h1v1h-1z" for y, x in np.argwhere(filled).tolist())
    return (
        '<div class="wg-main wg-pattern"><svg role="img" aria-label="Where the matrix '
        f'is not 0" viewBox="0 0 {pixels} {pixels}">'
        f'<path d="{path}" fill="{generator_colour(s)}"/></svg><p class="wg-muted">Too large to read: '
        "the marks show where its "
        f"{len(rows):,} entries other than 0 lie, in {size:,} rows and columns.</p></div>"
    )
