"""Buttons for the panels' HTML. The page gives them their behaviour, by their data attributes."""

import json
from typing import Any

from wgexplorer.core.support.escape import markup_text


def data(name: str, **fields: Any) -> str:
    return f'data-{name}="{markup_text(json.dumps(fields))}"'


def button(content: str, action: str, pressed: bool | None = None, style: str = "wg-small") -> str:
    state = "" if pressed is None else f' aria-pressed="{str(pressed).lower()}"'
    return f'<button type="button" class="{style}" {action}{state}>{content}</button>'


def ask(command: str, **arguments: Any) -> str:
    """The action that sends a command to the explorer."""
    return data("ask", command=command, **arguments)


def option(**options: Any) -> str:
    """The action that shows this panel again with other options."""
    return data("option", **options)


def text_box(label: str, text: str, example: str, action: str, field: str) -> str:
    """A box in which Enter does an action, with the text as one more of its fields."""
    return (
        f'<input type="text" aria-label="{label}" value="{markup_text(text)}" placeholder="{example}" {action} '
        f'data-field="{field}" spellcheck="false" autocapitalize="off" autocomplete="off">'
    )


def vertex_link(v: int, content: str) -> str:
    return button(content, f'{ask("select", vertex=v)} data-v="{v}"', style="wg-link")


def scroller(content: str, name: str, style: str = "") -> str:
    """A part of a panel that scrolls by itself, and that the keyboard can reach."""
    return f'<div class="wg-scroll {style}" tabindex="0" role="group" aria-label="{name}">{content}</div>'


def more(count: int) -> str:
    """What stands for the rest of a folded list, and unfolds it."""
    return button(f"+ {count:,} more", "data-more", style="wg-folded") if count > 0 else ""
