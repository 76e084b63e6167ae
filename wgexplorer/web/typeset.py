"""Mathematics as HTML. It needs no script and no font of its own, so it is instant and works offline."""

import re
from collections.abc import Iterable
from functools import lru_cache

from wgexplorer.core.hecke.equations import Folded, Line, Term
from wgexplorer.core.storage.polynomials import Poly, to_latex
from wgexplorer.core.support.escape import markup_text
from wgexplorer.core.tableaux.tableau import Tableau
from wgexplorer.drawing.palette import generator_colour, ink_on
from wgexplorer.web.controls import more

_TOKEN = re.compile(r"([_^])\{([^{}]*)\}|\\([a-z]+)|(SA|SD|WA|WD)|([A-Za-z])|(.)")
_COMMANDS = {"mu": "<i>μ</i>", "tau": "<i>τ</i>", "ell": "<i>l</i>", "cdots": "⋯", "in": " ∈ ", "to": " → "}


@lru_cache(maxsize=4096)
def inner(latex: str, tight: bool = False) -> str:
    """The same as ``math``, for a place that is set as mathematics already."""

    def piece(match: re.Match[str]) -> str:
        script, inside, command, name, letter, other = match.groups()
        if script:
            tag = "sub" if script == "_" else "sup"
            return f"<{tag}>{inner(inside, tight=True)}</{tag}>"
        if command or name or letter:
            return _COMMANDS[command] if command else name or f"<i>{letter}</i>"
        unary = match.start() == 0 or latex[match.start() - 1] in "(="
        sign = other.replace("-", "−")
        return f" {sign} " if other in "+-=" and not (tight or unary) else markup_text(sign)

    return _TOKEN.sub(piece, latex)


def math(latex: str) -> str:
    """The package's own small LaTeX: letters, signs, braced scripts and a few commands."""
    return f'<span class="wg-math">{inner(latex)}</span>'


def prose(text: str) -> str:
    """One of the package's own sentences, with mathematics between $ signs."""
    return "".join(math(part) if i % 2 else markup_text(part) for i, part in enumerate(text.split("$")))


def term(name: str, shown: str | None = None) -> str:
    """A term of the trade, which the page explains on pointing. Its name is a key of static/ui/terms.js."""
    return f'<span class="wg-gloss" tabindex="0" data-term="{name}">{shown or name}</span>'


def symbols(names: str = "b c f T mu") -> str:
    """A question that explains the letters of the formulas."""
    letters = (term(name, math({"T": "T_{s}", "mu": r"\mu"}.get(name, name))) for name in names.split())
    return f'<span class="wg-symbols">What is {", ".join(letters)}?</span>'


def reason(text: str) -> str:
    """A verdict's sentence, with its T_1 T_2 set as mathematics."""
    return re.sub(r"\bT_(\d+|s)( (?=T_))?", lambda match: math(f"T_{{{match[1]}}}"), markup_text(text))


def polynomial(p: Poly, shift: int = 0) -> str:
    return math(to_latex(p, shift))


def terms(summands: Iterable[Term | Folded], continues: bool = False) -> str:
    """A sum, or the rest of one, in which each term knows its vertex and a line may break before any sign."""
    pieces = []
    for i, one in enumerate(summands, continues):
        if isinstance(one, Folded):
            pieces.append(more(one.count))
            continue
        sign, factor = one.factor
        sign = sign.replace("-", "−") + "\u00a0" if i else "−" * (sign == "-")
        if one.bracket:
            pieces.append(
                f'<span class="wg-head" data-v="{one.vertex}">{sign}{inner(factor)}(</span>{terms(one.bracket)})'
            )
            continue
        body = inner(factor + one.symbol)
        inside = f'{sign}<span class="wg-makes-edge">{body}</span>' if one.mark == "edge" else sign + body
        pieces.append(
            f'<span class="wg-term{" wg-cancels" * (one.mark == "cancels")}" data-v="{one.vertex}">{inside}</span>'
        )
    return " ".join(pieces) or "0"


def equations(lines: Iterable[Line], style: str = "") -> str:
    """Lines that meet at their equals signs, each with its reason."""
    rows = (line(terms([one.left]) if one.left else "", f"=\u00a0{terms(one.right)}", one.reason) for one in lines)
    return f'<div class="wg-equations {style}">{"".join(rows)}</div>'


def line(left: str, right: str, why: str) -> str:
    """One line of the equations, from the HTML of its two sides."""
    return (
        f'<div class="wg-line"><div class="wg-left wg-math">{left}</div><div class="wg-right wg-math">{right}</div>'
        f'<div class="wg-reason">{prose(why)}</div></div>'
    )


def chip(s: int) -> str:
    colour = generator_colour(s)
    return f'<span class="wg-chip" style="background:{colour};color:{ink_on(colour)}">{s}</span>'


def chips(generators: Iterable[int]) -> str:
    return "".join(map(chip, sorted(generators))) or '<span class="wg-none">none</span>'


def word(letters: Iterable[int], first_marked: bool = False) -> str:
    pieces = [math(f"s_{{{s}}}") for s in letters]
    if first_marked:
        pieces[0] = f'<span class="wg-swapped">{pieces[0]}</span>'
    return f'<span class="wg-word">{"<wbr>".join(pieces) or math("e")}</span>'


def tableau(t: Tableau, swapped: int | None = None) -> str:
    """A tableau, with the entries that s_swapped exchanges marked."""
    marked = (swapped, swapped + 1) if swapped else ()
    boxes = (
        f'<span style="grid-area:{r}/{c}"{" class=wg-swapped" * (x in marked)}>{x}</span>'
        for r, row in enumerate(t.rows, 1)
        for c, x in enumerate(row, 1)
        if x
    )
    scale = max(0.72, min(1.0, 6 / len(t.rows[0]), 4.5 / len(t.rows)))
    return (
        f'<span class="wg-tableau" style="font-size:{scale:.2f}em" role="img" aria-label="{t}">{"".join(boxes)}</span>'
    )
