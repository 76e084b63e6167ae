"""Answering the page's requests, so that none is left waiting."""

import threading
from collections.abc import Callable, Sequence

from wgexplorer.core.errors import InputError
from wgexplorer.formats import NeedsGroup, NeedsNumber
from wgexplorer.widgets.commands import Attachment
from wgexplorer.widgets.jobs import Cancelled
from wgexplorer.widgets.protocol import Reply

_KEPT = 8

Send = Callable[[Reply, list[bytes] | None], None]
"""Gives the page a reply, and its buffers."""


class Replies:
    """Sends replies, and keeps those of other threads, since a host may refuse or drop what such a thread sends.

    A page that has waited for a while asks again. That request arrives on the kernel's own thread, from which every
    host delivers.
    """

    def __init__(self, send: Send) -> None:
        self._send = send
        self._unanswered: dict[str, int] = {}  # the thread on which each request arrived
        self._kept: dict[str, tuple[Reply, list[bytes] | None]] = {}

    def expect(self, id: str) -> None:
        """Note that a request has arrived."""
        self._unanswered[id] = threading.get_ident()

    def is_under_way(self, id: str) -> bool:
        """Whether this request has arrived, and has no reply yet."""
        return id in self._unanswered

    def send(self, id: str, serial: int, outcome: object, notices: Sequence[str] = ()) -> None:
        """Reply with a handler's result, or with the exception that it raised."""
        reply = _reply(id, serial, outcome)
        if notices:
            reply["notices"] = list(notices)
        message = reply, [outcome.content] if isinstance(outcome, Attachment) else None
        is_doubtful = self._unanswered.pop(id, None) != threading.get_ident()
        try:
            self._send(*message)
        except Exception:
            is_doubtful = True
        if is_doubtful:
            self._kept = dict([*self._kept.items(), (id, message)][-_KEPT:])

    def resend(self, id: str) -> None:
        """Send a reply again. If it is lost or cannot be sent, send an error in its place."""
        cause = "It was lost on its way"
        if message := self._kept.pop(id, None):
            try:
                return self._send(*message)
            except Exception as error:
                cause = repr(error)
        self._send(Reply(id=id, serial=0, error=f"The kernel's answer did not arrive. {cause}. Try again."), None)


def _reply(id: str, serial: int, outcome: object) -> Reply:
    reply = Reply(id=id, serial=serial)
    if isinstance(outcome, Cancelled):
        reply["cancelled"] = True
    elif isinstance(outcome, InputError | OverflowError):
        reply["error"] = str(outcome).replace(" max_length", " max length")
        if isinstance(outcome, NeedsGroup):
            reply["needs"] = "group"
        elif isinstance(outcome, NeedsNumber):
            reply["needs"] = "number"
    elif isinstance(outcome, Exception):
        reply["error"] = f"That did not work, and nothing has changed: {outcome!r}"
    else:
        reply["result"] = outcome.result if isinstance(outcome, Attachment) else outcome
    return reply
