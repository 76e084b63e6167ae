"""The explorer in any host: it holds the state, tells the page of it, and carries out what the page asks."""

import json
import logging
from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple, TypeGuard, cast

from wgexplorer.core.errors import InputError
from wgexplorer.core.support.memory import collector_paused
from wgexplorer.core.support.notices import collecting_notices
from wgexplorer.core.support.wording import quoted
from wgexplorer.widgets import atlas_parts, parts
from wgexplorer.widgets.atlas_state import AnyState, AtlasState
from wgexplorer.widgets.commands import COMMANDS, Call, Lane
from wgexplorer.widgets.jobs import Finish, Jobs, Running, outcome_of
from wgexplorer.widgets.protocol import Ahead, Request, View
from wgexplorer.widgets.replies import Replies, Send
from wgexplorer.widgets.state import State

Values = dict[str, object]
"""What the page holds, by name: a ``serial`` number, and the JSON of each message, the view, status and menus."""

Changes = dict[str, tuple[object, str]]
"""The key and the JSON of each message that has changed."""


class Host(NamedTuple):
    """What joins a controller to its page."""

    show: Callable[[Values], None]  # gives the page these values, all at once
    repeat: Callable[[Sequence[str]], None]  # gives it the values with these names again
    send: Send
    running: Running


def _is_slow(state: AnyState) -> TypeGuard[State]:
    """Whether the step needs a long column of polynomials. A close-up needs only edges."""
    return isinstance(state, State) and state.figure.is_large and not state.figure.nature.close_up


class Controller:
    """A host gives its page the ``opening`` values, and then passes each of its requests to ``receive``."""

    def __init__(self, host: Host, state: AnyState) -> None:
        self.state, self._host, self._serial = state, host, 0
        self.jobs = Jobs(lambda status: host.show({"status": json.dumps(status)}), host.running)
        self._replies = Replies(host.send)
        self._uploads: defaultdict[str, bytearray] = defaultdict(bytearray)
        self._keys: dict[str, object] = {}
        self._previewed: Changes = {}  # the step that the page has fetched ahead, which it will soon go to

    def opening(
        self, app: bool = False, complaint: str | None = None, notices: Sequence[str] = (), pending: str | None = None
    ) -> Values:
        """All the page's values. The arguments are as in ``protocol.Menus``."""
        view, menus = json.dumps(self.state.view), json.dumps(parts.menus(app, complaint, notices, pending))
        return self._adopt(self._changes(self.state)) | {"view": view, "status": "{}", "menus": menus}

    def change(self, make: Callable[[AnyState], AnyState]) -> None:
        """Show the next state at once, with no job."""
        with self.jobs.lock:
            state = make(self.state)
            self._commit(state, self._changes(state))

    def receive(self, request: Request, buffers: Sequence[bytes] = ()) -> None:
        """Carry out a request. It gets exactly one reply, now or when its job ends."""
        name, view = request["command"], request["id"].partition(":")[0]
        command, notices = COMMANDS.get(name), list[str]()
        self._replies.expect(request["id"])

        def answer(outcome: object) -> None:
            self._replies.send(request["id"], self._serial, outcome, notices)

        if command is None:
            return answer(InputError(f"The kernel has no command {quoted(name)}. Run the cell again."))
        preview = partial(self._preview, self._serial)
        call = Call(self.state, buffers, self._uploads[view], self._remember, self.jobs.cancel, self._resend, preview)

        def work() -> object:
            with collecting_notices() as collected:
                result = command.handler(call, **request["arguments"])
            notices.extend(collected)
            return result

        if command.lane is Lane.AT_ONCE:
            answer(outcome_of(work))
        elif command.lane is Lane.ANSWER:
            self.jobs.run(f"{name} {view}", command.title, work, answer)
        else:
            self._change_in_job(command.lane, command.title, cast(Callable[[], AnyState], work), answer)

    def _change_in_job(self, lane: Lane, title: str, make: Callable[[], AnyState], answer: Finish) -> None:
        """Show a new state, or change nothing if it cannot be made. A large graph's step follows its picture."""

        def work() -> tuple[AnyState, Changes]:
            state = make()
            return state, self._changes(state, with_step=False)

        def finish(outcome: object) -> None:
            if isinstance(outcome, Exception):
                return answer(outcome)
            state, changes = cast(tuple[AnyState, Changes], outcome)
            self._commit_from_job(state, changes)
            if _is_slow(state) and "step" in changes:
                self._derive_step(state, answer)
            else:
                answer(None)

        self.jobs.run(lane.value, title, work, finish)

    def _derive_step(self, state: State, answer: Finish) -> None:
        def finish(outcome: object) -> None:
            failed = isinstance(outcome, Exception)
            if state is self.state:
                stopped = {"step": (object(), json.dumps(parts.unfinished(state, True)))}
                self._commit_from_job(state, stopped if failed else cast(Changes, outcome))
            answer(outcome if failed else None)

        self.jobs.run("step", "Deriving this vertex", lambda: self._changes(state), finish, wait=False)

    @collector_paused()
    def _changes(self, state: AnyState, with_step: bool = True) -> Changes:
        every = atlas_parts.messages_of(state) if isinstance(state, AtlasState) else parts.messages_of(state)
        if not with_step and _is_slow(state) and every["step"].key != self._keys.get("step"):
            every["step"] = parts.Message(object(), lambda: parts.unfinished(state, False))
        changes, previewed = {}, self._previewed
        for name, (key, make) in every.items():
            if key != self._keys.get(name):
                is_known = name in previewed and previewed[name][0] == key
                changes[name] = previewed[name] if is_known else (key, json.dumps(make(), separators=(",", ":")))
        return changes

    def _preview(self, serial: int, state: State) -> Ahead | None:
        if _is_slow(state):
            return None
        self._previewed = changes = self._changes(state)
        return Ahead(serial=serial, messages={name: text for name, (_, text) in changes.items()})

    def _adopt(self, changes: Changes) -> Values:
        self._keys |= {name: key for name, (key, _) in changes.items()}
        self._serial += 1
        return {name: text for name, (_, text) in changes.items()} | {"serial": self._serial}

    def _commit(self, state: AnyState, changes: Changes) -> None:
        if state is not self.state:
            self.jobs.cancel(Lane.CHANGE.value)
        values = self._adopt(changes)
        if state.token != self.state.token:
            values["view"] = json.dumps(state.view)
        self.state = state
        self._host.show(values)

    def _commit_from_job(self, state: AnyState, changes: Changes) -> None:
        """The reply must follow even if a user's observer fails, or the host cannot send from this thread."""
        try:
            self._commit(state, changes)
        except Exception:
            logging.getLogger(__name__).exception("The explorer has changed, but telling of that failed.")

    def _remember(self, view: View) -> None:
        with self.jobs.lock:
            self._host.show({"view": json.dumps(view)})

    def _resend(self, waiting: Sequence[str]) -> None:
        with self.jobs.lock:
            lost = [id for id in waiting if not self._replies.is_under_way(id)]
            self._host.repeat([*self._keys, "view", "status", "serial"] if lost else ["status"])
            for id in lost:
                self._replies.resend(id)
