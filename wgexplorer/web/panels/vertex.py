"""The Vertex tab: all that is known of one vertex, or of one edge."""

from itertools import islice

import numpy as np

from wgexplorer.core.engines.dispatch import columns_of
from wgexplorer.core.graphs.graph import WGraph
from wgexplorer.core.hecke.basis import Basis
from wgexplorer.core.hecke.equations import Line, Term, expansion, fold
from wgexplorer.core.hecke.kazhdan_lusztig import classical
from wgexplorer.core.storage.polynomials import Poly, Vector, monomial
from wgexplorer.core.support.escape import markup_text
from wgexplorer.core.support.limits import STANDARD_BASIS_VERTICES
from wgexplorer.core.tableaux.tableau import robinson_schensted
from wgexplorer.drawing.figure import Figure
from wgexplorer.drawing.style import TERMS
from wgexplorer.web import typeset
from wgexplorer.web.controls import ask, button, more, vertex_link
from wgexplorer.web.panels.product import product_box
from wgexplorer.web.panels.weights import edge_facts, weight_note
from wgexplorer.web.typeset import chips, equations, math, polynomial, prose, symbols, term


def vertex_panel(figure: Figure, most: int = TERMS, is_live: bool = True) -> str:
    if figure.edge:
        return edge_details(figure)
    graph, v = figure.graph, figure.selected or figure.vertex or 1
    picture = figure.picture
    is_unmarked = figure.nature.unfolds and not figure.selected and all(node.v != v for node in picture.nodes)
    if is_unmarked and picture.nodes:
        v = picture.nodes[0].v
    elif is_unmarked or figure.nature.of_cells:
        show = button(f"Show vertex {v:,}", ask("select", vertex=v))
        return f'<div class="wg-main"><p>The picture shows no single vertex.</p><p>{show}</p></div>'
    near, edge = graph.store.around(v - 1)[0], graph.edge_weights.edge
    listed = near[: 4 * most].tolist()
    links = " ".join(vertex_link(u + 1, _name(graph, u + 1) + weight_note(edge(u, v - 1))) for u in listed)
    links += more(len(near) - 4 * most)
    main = f'<p class="wg-neighbours"><b>Neighbours</b> {links or "none"}</p>'
    p_column = None
    if basis := figure.basis:
        lines = [expansion(v, columns_of(basis.ideal).column(v - 1), "c", most)]
        quick = not figure.is_large or basis.ideal.is_deodhar
        if quick:
            p_column = basis.standard.p_column(v - 1)
            lines.append(
                Line(None, expansion(v, p_column, "b", most).right, "in the $b$'s: the $p_{y,w}$ of Proposition 7.7")
            )
        lines[0] = Line(lines[0].left, lines[0].right, "in the earlier $c$'s: the $f_{y,w}$, by Lemma 7.2")
        main += equations(lines)
        if not quick:
            main += (
                '<p class="wg-muted">Its expansion in the standard basis needs every column, '
                f"and is left out past {STANDARD_BASIS_VERTICES:,} vertices.</p>"
            )
    main += equations(_action(graph, s, v, near, most) for s in sorted(graph.generators))
    if basis and p_column and basis.ideal.is_deodhar:
        summary, table = _kazhdan_lusztig(graph, basis, v, p_column, most)
        main = summary + main + table
    main = product_box(figure, v, most, is_live) + main
    main += f"<p>{symbols()}</p>" * bool(basis)
    return f'<div class="wg-side">{_facts(figure, v)}</div><div class="wg-main">{main}</div>'


def _name(graph: WGraph, v: int) -> str:
    ideal = graph.labels.ideal
    return math(f"{ideal.letter if ideal else 'w'}_{{{v}}}")


def _portrait(graph: WGraph, v: int) -> str:
    tableau, word = graph.labels.tableau(v - 1), graph.labels.word(v - 1)
    if tableau:
        face = typeset.tableau(tableau)
    elif graph.labels.texts is not None:
        face = f'<span class="wg-word">{markup_text(graph.label(v))}</span>'
    else:
        face = "" if word is None else typeset.word(word)
    return f'<figure data-v="{v}">{face}<figcaption>{_name(graph, v)}</figcaption></figure>'


def _facts(figure: Figure, v: int) -> str:
    graph, word = figure.graph, figure.graph.labels.word(v - 1)
    facts = {}
    if word is not None:
        facts["length"] = str(len(word))
        if graph.labels.tableau(v - 1):
            facts["word"] = typeset.word(word)
    if graph.ideal:
        facts |= {name: chips(kind) for name, kind in graph.ideal.kinds(v)._asdict().items()}
    else:
        facts[term("descent", math(r"\tau"))] = chips(graph.tau(v))
    if graph.origins is not None:
        facts["was"] = f"vertex {graph.origin(v):,}"
    pair = ""
    if word is not None and graph.group.is_symmetric and not graph.labels.tableau(v - 1):
        permutation = graph.group.spelt(word).permutation
        facts["one-line"] = " ".join(map(str, permutation))
        tableaux = zip("PQ", robinson_schensted(permutation))
        shown = "".join(f"<figure>{typeset.tableau(t)}<figcaption>{math(x)}</figcaption></figure>" for x, t in tableaux)
        pair = f'<div class="wg-swap"><span class="wg-muted">Robinson-<br>Schensted</span>{shown}</div>'
    paired = ("SA", "SD", "WA", "WD")
    rows = "".join(
        (f"<dt>{term(name)}</dt>" if name in paired else f"<dt class=wg-wide>{name}</dt>") + f"<dd>{value}</dd>"
        for name, value in facts.items()
    )
    return f'<div class="wg-portrait">{_portrait(graph, v)}<dl>{rows}</dl></div>{pair}'


def _action(graph: WGraph, s: int, v: int, near: np.ndarray, most: int) -> Line:
    image = graph.image(s - 1, v - 1)
    right = fold((Term(a, u + 1, shift=-graph.parameters[s - 1]) for u, a in image.items()), len(image), most)
    if s in graph.tau(v):
        reason = f"{s} is a descent"
    elif graph.labels.ideal and graph.labels.ideal.at_cut[graph.labels.origin(v - 1)]:
        reason = f"{s} is an ascent, but this lacks $c_{{sw}}$ where that is beyond the cut"
    elif (graph.masks[near] >> (s - 1) & 1).sum() > len(image) - 1:
        reason = f"{s} is an ascent: add the neighbours that it acts towards"
    else:
        reason = f"{s} is an ascent: add the neighbours that have it as a descent"
    return Line(Term(1, v, generator=s), right, reason)


def _kazhdan_lusztig(graph: WGraph, basis: Basis, w: int, p_column: Vector, most: int) -> tuple[str, str]:
    """The classical polynomials in one line, and in a table beside the paper's."""
    ideal, K = basis.ideal, basis.ideal.kinds(1).WA | basis.ideal.J
    if ideal.J and ideal.J != K:
        return "", ""  # the mixed case has no classical name
    title = f"Deodhar's polynomials, for $u={'-1' if ideal.J else 'q'}$" if K else "Kazhdan-Lusztig polynomials"
    found = [(y + 1, p, classical(p, ideal.length(w) - ideal.length(y + 1))) for y, p in p_column.items()]
    found.sort(key=lambda row: row[2] == monomial(0))
    rows = "".join(
        f"<tr><td>{vertex_link(y, _name(graph, y))}</td><td>{typeset.word(ideal.word(y))}</td>"
        f"<td>{polynomial(P)}</td><td>{polynomial(p)}</td></tr>"
        for y, p, P in found[:most]
    )
    change = prose("By Proposition 8.2, $p_{y,w}(q)=(-q)^{l(w)-l(y)-1}P_{y,w}(q^{-2})$. Those other than 1 come first.")
    head = f"<tr><th>{math('y')}</th><th>word</th><th>{math('P_{y,w}')}</th><th>{math('p_{y,w}')}</th></tr>"
    sharing: dict[Poly, list[int]] = {}
    for y, _, P in found:
        sharing.setdefault(P, []).append(y)
    groups = (
        f"{polynomial(P)} for "
        + ("".join(vertex_link(y, _name(graph, y)) for y in ys) if len(ys) <= 4 else f"{len(ys):,} elements")
        for P, ys in islice(sharing.items(), 3)
    )
    listed = "; ".join(groups) + "; the rest are below" * (len(sharing) > 3)
    return f'<p class="wg-neighbours"><b>{prose(title)}</b> {math(f"P_{{y,{w}}}")}: {listed}</p>', (
        f'<h2>{prose(title)}</h2><p class="wg-muted">{change}</p>'
        f'<table class="wg-table">{head}{rows}</table>{more(len(found) - most)}'
    )


def edge_details(figure: Figure) -> str:
    assert figure.edge
    graph, (u, v) = figure.drawn_graph, sorted(figure.edge)
    if graph.ideal and graph.ideal.length(u) > graph.ideal.length(v):
        u, v = v, u
    main = edge_facts(graph, u, v)
    if graph is not figure.graph:
        main += '<p class="wg-muted">These are right cells, so the generators act from the right.</p>'
    ends = "".join(
        f'<div class="wg-end">{button(_portrait(graph, x), ask("select", vertex=x), style="wg-link")}'
        f"<div>{chips(graph.tau(x))}</div></div>"
        for x in (u, v)
    )
    return f'<div class="wg-side"><div class="wg-swap">{ends}</div></div><div class="wg-main">{main}</div>'
