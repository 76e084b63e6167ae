"""What is written on an edge. A weight of 1 is not written."""

from wgexplorer.core.storage.weights import ONE, Weight, is_number, is_one, laurent_latex, weight_text
from wgexplorer.drawing.cards import short_text
from wgexplorer.drawing.marks import Mark, label


def weight_label(weight: Weight) -> str:
    """Its numbers, or the generators whose polynomial is not 1, each with that polynomial.

    >>> import wgexplorer as wg
    >>> edge = wg.wgraph(wg.regular("B2"), parameters=(1, 2)).edge_weights.edge
    >>> weight_label(edge(2, 3)), weight_label(edge(0, 1))
    ('s_{2}: q+q⁻¹', '')
    """
    if is_one(weight):
        return ""
    if is_number(weight):
        return weight_text(weight)
    return "; ".join(f"s_{{{s + 1}}}: {short_text(laurent_latex(p))}" for s, p in weight if p != ONE)


def is_polynomial(text: str) -> bool:
    """Whether such a text names a generator. Then it is too long to be shown at every zoom."""
    return text.startswith("s_")


def weight_marks(text: str, size: float) -> list[Mark]:
    return label((0, 0), text, size, "math" if is_polynomial(text) else "bold")
