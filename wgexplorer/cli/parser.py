"""The argument parser that every subcommand uses."""

import argparse
import re
from collections.abc import Sequence
from itertools import takewhile
from typing import Any, NoReturn

from wgexplorer.core.errors import InputError

_MAY_HAVE_SPACES = ("--parameters", "--element", "--K", "--J", "--group")
_LIKE_A_FILE = re.compile(r"-|.*\.[A-Za-z]\w*")


class Parser(argparse.ArgumentParser):
    """A parser that raises an InputError, so that a mistake in the arguments is reported like any other."""

    _words: Sequence[str] = ()

    def parse_intermixed_args(self, args: Any = None, namespace: Any = None) -> Any:
        self._words = args or ()
        given, left_over = self.parse_known_intermixed_args(args, namespace)
        if left_over:
            cause = f"unrecognized arguments: {' '.join(left_over)}"
            if any(word.startswith("--") for word in left_over):
                self.error(cause)
            self.error(f"{cause}. {self.advice_on_quotes() or 'Put quotes round an argument that has spaces'}")
        return given

    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message}. See {self.prog} --help.")

    def advice_on_quotes(self) -> str | None:
        """How to write an option whose value the shell seems to have split at its spaces, if there is one."""
        words = [part for word in self._words for part in (word.split("=", 1) if word.startswith("--") else [word])]
        if not any(map(_LIKE_A_FILE.fullmatch, words)):
            words.pop()  # the file, whose name has no suffix
        for option in _MAY_HAVE_SPACES:
            if option in words:
                value = list(takewhile(_is_part_of_a_value, words[words.index(option) + 1 :]))
                if len(value) > 1:
                    return f'A value with spaces needs quotes: {option} "{" ".join(value)}"'
        return None


def _is_part_of_a_value(word: str) -> bool:
    return not word.startswith("--") and not _LIKE_A_FILE.fullmatch(word)
