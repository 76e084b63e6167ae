"""Work that shows its progress, and can be cancelled."""

import contextvars
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from enum import Enum, auto

from wgexplorer.core.support.progress import reporting
from wgexplorer.widgets.protocol import Status

_QUICK = 0.25  # work that ends by then is finished on the caller's thread, where observers' output is not lost
_PATIENCE = 0.4  # work that lasts longer shows its progress

Finish = Callable[[object], None]
"""Takes a result or an exception."""


class Running(Enum):
    """How a host runs jobs."""

    THREADED = auto()  # on another thread, while the caller's takes more requests
    AWAITED = auto()  # on another thread, while the caller's waits and does all the sending
    INLINE = auto()  # with no thread. The host is shown the status at each report of progress, and may cancel then


class Cancelled(Exception):
    """The user cancelled the work, or asked for something else in its place."""


@dataclass
class _Job:
    title: str
    finish: Finish
    progress: tuple[str, float | None] = ("", None)
    started: float = field(default_factory=time.monotonic)
    ended: threading.Event = field(default_factory=threading.Event)
    outcome: object = None


def _start(function: Callable[[], None]) -> None:
    """Run on a new thread, in a copy of this one's context: ipykernel 7.0 cannot send from an empty context."""
    threading.Thread(target=contextvars.copy_context().run, args=(function,), daemon=True).start()


def outcome_of(work: Callable[[], object]) -> object:
    """What the work returns, or the exception that it raises."""
    try:
        return work()
    except Exception as error:
        return error


class Jobs:
    """Runs at most one job in each lane: a new one cancels the one before it."""

    def __init__(self, show: Callable[[Status], None], running: Running = Running.THREADED) -> None:
        """``show`` gets the progress of the oldest job several times a second, and {} once there is none."""
        self._show, self._running = show, running
        self._lanes: dict[str, _Job] = {}
        self.lock = threading.RLock()

    def run(self, lane: str, title: str, work: Callable[[], object], finish: Finish, wait: bool = True) -> None:
        """Call ``finish`` exactly once, holding the lock, with what ``work`` returns or raises."""
        job = _Job(title, finish)
        with self.lock:
            self.cancel(lane)
            self._lanes[lane] = job

        def listen(stage: str, fraction: float | None) -> None:
            job.progress = stage, fraction
            if self._running is Running.INLINE:
                self._publish()
            if self._lanes.get(lane) is not job:
                raise Cancelled

        def perform() -> None:
            try:
                with reporting(listen):
                    job.outcome = outcome_of(work)
            except BaseException as error:
                job.outcome = Cancelled() if isinstance(error, KeyboardInterrupt) else RuntimeError(repr(error))
            job.ended.set()

        if self._running is Running.INLINE:
            perform()
        else:
            _start(perform)
        if self._running is not Running.THREADED or (wait and job.ended.wait(_QUICK)):
            self._attend(lane, job)
        else:
            _start(lambda: self._attend(lane, job))

    def cancel(self, lane: str | None = None) -> None:
        """Cancel one lane's job, or all. Its work stops at its next report, and nothing waits for that."""
        with self.lock:
            for name, job in list(self._lanes.items()):
                if lane in (None, name):
                    self._end(name, job, Cancelled())

    def _attend(self, lane: str, job: _Job) -> None:
        """Show the job's progress until it ends. On the kernel's own thread, interrupting the kernel cancels it."""
        try:
            while not job.ended.wait(0.1) and self._lanes.get(lane) is job:
                self._publish()
        except KeyboardInterrupt:
            self._end(lane, job, Cancelled())
        self._end(lane, job, job.outcome)

    def _end(self, lane: str, job: _Job, outcome: object) -> None:
        with self.lock:
            if self._lanes.get(lane) is job:
                del self._lanes[lane]
                self._publish()
                job.finish(outcome)

    def _publish(self) -> None:
        with self.lock:
            status = Status()
            oldest = next(iter(self._lanes.values()), None)
            if oldest and (seconds := time.monotonic() - oldest.started) > _PATIENCE:
                stage, fraction = oldest.progress
                status = Status(title=oldest.title, stage=stage, fraction=fraction, seconds=int(seconds))
            with suppress(Exception):  # progress that cannot be sent must not keep the job from finishing
                self._show(status)
