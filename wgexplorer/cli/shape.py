"""The SHAPE of a command line, and the warnings that reading it may give."""

import sys
from collections.abc import Sequence

from wgexplorer.core.coxeter.group import CoxeterGroup
from wgexplorer.core.errors import InputError
from wgexplorer.core.ideals.ideal import Ideal
from wgexplorer.core.ideals.specht import specht
from wgexplorer.core.support.notices import collecting_notices


def ideal_of_shape(words: Sequence[str], advice_for_a_group: str) -> Ideal:
    """The ideal of the shape that these words spell. In the advice, {} stands for the group that they name instead."""
    text = " ".join(words)
    try:
        return specht(text)
    except InputError:
        if not names_a_group(text):
            raise
    raise InputError(f"{text} is a group, not a shape. {advice_for_a_group.format(text)}.")


def names_a_group(text: str) -> bool:
    try:
        with collecting_notices():
            CoxeterGroup(text)
    except InputError:
        return False
    return True


def print_warnings(notices: Sequence[str]) -> None:
    for notice in notices:
        print(f"wgexplorer: warning: {notice}", file=sys.stderr)
