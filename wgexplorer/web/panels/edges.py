"""The Edges tab: the edges by weight, heaviest first, under the one that is chosen."""

from wgexplorer.drawing.figure import Figure
from wgexplorer.drawing.style import TERMS
from wgexplorer.web.controls import ask, button, more, scroller
from wgexplorer.web.panels.vertex import edge_details
from wgexplorer.web.panels.weights import weight_counts, weight_html


def edges_panel(figure: Figure, most: int = TERMS) -> str:
    graph, chosen = figure.drawn_graph, set(figure.edge or ())
    listed = graph.edge_weights.heaviest(most)
    rows = "".join(
        f"<tr {ask('select', edge=(u, v))}{' class=wg-chosen' * ({u, v} == chosen)}>"
        f"<td><b>{weight_html(weight)}</b></td>"
        f"<td>{button(f'{u}–{v}', ask('select', edge=(u, v)), style='wg-link')}</td></tr>"
        for u, v, weight in listed
    )
    table = f'<table class="wg-table"><thead><tr><th>Weight</th><th>Edge</th></tr></thead><tbody>{rows}</tbody></table>'
    if figure.edge:
        details = edge_details(figure)
    else:
        counts = weight_counts(figure.remembered("weights", graph.edge_weights.counts))
        advice = '<p class="wg-muted">Click an edge in the list to go there.</p>' * bool(listed)
        details = f'<div class="wg-main"><p>{counts or "There are no edges"}.</p>{advice}</div>'
    return details + scroller(table + more(len(graph.store) - len(listed)), "The edges")
