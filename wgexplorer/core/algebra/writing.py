"""An element of the Hecke algebra as text and as LaTeX."""

from collections.abc import Callable, Iterable

from wgexplorer.core.algebra.acting import Sum
from wgexplorer.core.storage.polynomials import terms_code, terms_latex
from wgexplorer.core.storage.weights import Laurent
from wgexplorer.core.support.wording import Word, word_text

_PRINTED_TERMS = 200


def in_order(terms: Sum) -> list[tuple[Word, Laurent]]:
    """The longest first."""
    return sorted(terms.items(), key=lambda term: (-len(term[0]), term[0]))


def latex_terms(terms: Sum, basis: str, most: int) -> list[str]:
    """The first terms, each with its sign, and then a count of the rest."""

    def name(w: Word) -> str:
        return basis.replace("p", "'") + "_{" + "".join(f"s_{{{s}}}" for s in w) + "}"

    found = _written(terms, terms_latex, name, "", most)
    rest = len(terms) - len(found)
    return found + [rf"+ \cdots\ (\text{{{rest:,} more}})"] * (rest > 0)


def plain_text(terms: Sum, basis: str) -> str:
    found = _written(terms, terms_code, lambda w: f"{basis}({word_text(w)})", "*", _PRINTED_TERMS)
    rest = len(terms) - len(found)
    return " ".join(found) + f" + ... ({rest:,} more)" * (rest > 0)


def _written(
    terms: Sum, spell: Callable[[Iterable[tuple[int, int]]], str], name: Callable[[Word], str], times: str, most: int
) -> list[str]:
    found: list[str] = []
    for w, p in in_order(terms)[: max(most, 1)]:
        sign = 1 if p[-1][1] > 0 else -1
        factor = spell((power, sign * a) for power, a in p)
        factor = f"({factor})" if len(p) > 1 and (w or sign < 0) else factor
        term = factor if not w else name(w) if factor == "1" else f"{factor}{times}{name(w)}"
        found.append(("+ " if sign > 0 else "- ") + term if found else "-" * (sign < 0) + term)
    return found or ["0"]
