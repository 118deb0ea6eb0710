"""A visitor's computations, one under each name. Visitors who ask for the same one share it."""

import hashlib
import math
import threading
import time
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar
from weakref import WeakKeyDictionary, WeakValueDictionary

import streamlit as st
from cachetools import LRUCache

from eag.algorithms.run import compile_algorithm
from eag.experiments.running.computation import Computation
from eag.experiments.running.finished_runs import FinishedRuns
from eag.experiments.running.outcomes import Outcome
from eag.experiments.running.tasks import Task
from eag.ui import private_streamlit
from eag.ui.jobs import compilers
from eag.ui.jobs.pool import ABANDONED_AFTER_SECONDS, POOL, Job
from eag.ui.state.sitemap import current_page

_MOST_KEPT = 24  # finished computations that nobody is looking at
_LARGEST_KEPT_GRAPH = 4_000


_C = TypeVar("_C", bound=Computation)
Known = Mapping[str, Outcome]


@dataclass(eq=False)
class _Shared:
    computation: Any
    job: Job


class _Consulted(dict[str, Outcome]):
    used = False

    def __getitem__(self, key: str) -> Outcome:
        self.used = True
        return super().__getitem__(key)


_IN_USE: WeakValueDictionary[str, _Shared] = WeakValueDictionary()
_KEPT: LRUCache[str, _Shared] = LRUCache(_MOST_KEPT)
_LOCK = threading.Lock()
_COMPILED: set[str] = set()
# Apart, so that one large grid does not push out a whole class's races.
RACED, STUDIED = FinishedRuns(megabytes=24), FinishedRuns(megabytes=24)


@dataclass(eq=False)
class JobHandle(Generic[_C]):
    """One visitor's handle on a computation, which others may share."""

    id: str
    page: str  # the path of the page that shows it
    _shared: _Shared
    _keep: bool
    cancelled: bool = False
    _visitor: object = field(default_factory=object)
    _asked_at: float = -math.inf
    _pace_from: tuple[float, float] = (0, 0)  # a time, and the progress then

    @property
    def computation(self) -> _C:
        return self._shared.computation

    @property
    def complete(self) -> bool:
        return self.computation.progress == 1

    @property
    def has_failed(self) -> bool:
        return self._shared.job.error is not None

    @property
    def seconds_left(self) -> float | None:
        """At the pace since it was started or resumed; None until there is one."""
        (since, before), progress = self._pace_from, self.computation.progress
        gained = progress - before
        return (time.monotonic() - since) * (1 - progress) / gained if gained > 0 else None

    @property
    def waiting(self) -> str:
        """A sentence while it waits for memory, and otherwise empty."""
        if not (place := POOL.place_in_line(self._shared.job)):
            return ""
        return (
            f"The server's memory is taken by other large work, so this waits its turn: it is "
            f"number {place} in line. Fewer runs, or a smaller N, would start sooner."
        )

    def keep_alive(self) -> None:
        if not self.cancelled:
            now = time.monotonic()
            if now - self._asked_at > ABANDONED_AFTER_SECONDS:
                self._pace_from = now, self.computation.progress
            self._asked_at = now
            POOL.keep_alive(self._shared.job, self._visitor)
        if self._keep and self.complete:
            with _LOCK:
                _KEPT[self.id] = self._shared

    def cancel(self) -> None:
        self.cancelled, self._asked_at = True, -math.inf
        POOL.cancel(self._shared.job, self._visitor)

    def resume(self) -> None:
        self.cancelled = False
        self.keep_alive()

    def wait(self, seconds: float) -> None:
        self._shared.job.ended.wait(seconds)


_SESSIONS: WeakKeyDictionary[JobHandle[Any], str] = WeakKeyDictionary()


def _keep_the_connected_alive() -> None:
    with _LOCK:
        unfinished = [(it, session) for it, session in _SESSIONS.items() if not it.complete]
    for handle, session in unfinished:
        if private_streamlit.is_connected(session):
            with suppress(Exception):  # a job's error is for its page to show
                handle.keep_alive()


def _tend() -> None:
    """Work goes on while its visitor is connected: a tab in the background asks too seldom."""
    while True:
        time.sleep(ABANDONED_AFTER_SECONDS / 5)
        _keep_the_connected_alive()


threading.Thread(target=_tend, daemon=True).start()


def by_name() -> dict[str, JobHandle[Any]]:
    return st.session_state.setdefault("job_handles", {})


def release(name: str) -> None:
    if name in by_name():
        by_name().pop(name).cancel()


def use_saved_runs(known: Known) -> None:
    """Use a saved experiment's runs in place of new ones, for this visitor alone."""
    st.session_state["known_runs"] = known
    for name in [*by_name()]:
        release(name)


def _made(computation: Computation) -> _Shared:
    return _Shared(computation, Job(computation.parts(), computation.megabytes, computation.shed))


def _shared(identity: str, make: Callable[[Known], Computation]) -> _Shared:
    found = _IN_USE.get(identity)
    if found and not found.job.error:
        return found
    new = _made(make({}))  # outside the lock, as a large study takes a moment to lay out
    with _LOCK:
        if _IN_USE.get(identity) is found:
            _IN_USE[identity] = new
        return _IN_USE.get(identity, new)


def _started(
    name: str, tasks: Iterable[Task], more: object, make: Callable[[Known], _C], keep: bool = True
) -> JobHandle[_C]:
    tasks = list(tasks)
    named = [(task.key, task.name, task.graph.name, task.graph.origin) for task in tasks]
    request = (name, named, more)
    identity = hashlib.sha256(ascii(request).encode()).hexdigest()[:16]
    if name not in by_name() or by_name()[name].id != identity:
        release(name)
        # What comes from a visitor's file never reaches another visitor.
        known = _Consulted(st.session_state.get("known_runs", {}))
        own = _made(make(known)) if known else None
        shared = own if own and known.used else _shared(identity, make)
        small = all(task.graph.vertex_count <= _LARGEST_KEPT_GRAPH for task in tasks)
        by_name()[name] = JobHandle(
            identity, current_page(), shared, keep and small and shared is not own
        )
        if session := private_streamlit.session_id():
            with _LOCK:
                _SESSIONS[by_name()[name]] = session
    by_name()[name].keep_alive()
    return by_name()[name]


def compile_for(name: str, tasks: Iterable[Task]) -> None:
    spinner_place = st.container(key=f"compiling_{name}")  # always there, so nothing below moves
    for algorithm in {task.algorithm for task in tasks} - _COMPILED:
        with spinner_place, st.spinner("Compiling the algorithm, at the first start only…"):
            while compilers.is_pending(algorithm):
                time.sleep(0.05)
            compile_algorithm(algorithm)
        _COMPILED.add(algorithm)


def start(
    name: str, tasks: Sequence[Task], more: object, make: Callable[[Known], _C], keep: bool = True
) -> JobHandle[_C]:
    """The computation that `make` gives, started; `tasks` and `more` tell it from any other.

    `name` is what other pages call it. It replaces this visitor's last one of that name.
    """
    compile_for(name, tasks)
    return _started(name, tasks, more, make, keep)
