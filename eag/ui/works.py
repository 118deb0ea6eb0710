"""A visitor's computations, one to a slot. Visitors who ask for the same one share it."""

import hashlib
import threading
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, Generic, Protocol, TypeVar
from weakref import WeakValueDictionary

import streamlit as st
from cachetools import LRUCache

from eag.algorithms.run import compile_algorithm
from eag.experiments.outcomes import Outcome
from eag.experiments.tasks import Task
from eag.ui.pool import POOL, Job

_MOST_KEPT = 24  # finished works that nobody is looking at
_LARGEST_KEPT_GRAPH = 4_000


class Work(Protocol):
    @property
    def progress(self) -> float: ...

    def strands(self) -> list[Iterator[None]]: ...


_W = TypeVar("_W", bound=Work)
Known = Mapping[str, Outcome]


@dataclass(eq=False)
class _Shared:
    work: Any
    job: Job


_IN_USE: WeakValueDictionary[str, _Shared] = WeakValueDictionary()
_KEPT: LRUCache[str, _Shared] = LRUCache(_MOST_KEPT)
_LOCK = threading.Lock()


@dataclass(eq=False)
class Claim(Generic[_W]):
    """One visitor's hold on a work."""

    id: str
    _shared: _Shared
    _keep: bool
    cancelled: bool = False
    _visitor: object = field(default_factory=object)

    @property
    def work(self) -> _W:
        return self._shared.work

    @property
    def complete(self) -> bool:
        return self.work.progress == 1

    def want(self) -> None:
        if not self.cancelled:
            POOL.want(self._shared.job, self._visitor)
        if self._keep and self.complete:
            with _LOCK:
                _KEPT[self.id] = self._shared

    def cancel(self) -> None:
        self.cancelled = True
        POOL.cancel(self._shared.job, self._visitor)

    def resume(self) -> None:
        self.cancelled = False
        self.want()

    def wait(self, seconds: float) -> None:
        self._shared.job.ended.wait(seconds)


def claims() -> dict[str, Claim[Any]]:
    return st.session_state.setdefault("claims", {})


def release(slot: str) -> None:
    if slot in claims():
        claims().pop(slot).cancel()


def adopt(known: Known) -> None:
    """Use a saved experiment's runs in place of new ones, for this visitor alone."""
    st.session_state["known_runs"] = known
    for slot in [*claims()]:
        release(slot)


def _made(work: Work) -> _Shared:
    return _Shared(work, Job(work.strands()))


def _shared(identity: str, make: Callable[[Known], Work]) -> _Shared:
    found = _IN_USE.get(identity)
    if found and not found.job.error:
        return found
    new = _made(make({}))  # outside the lock, as a large study takes a moment to lay out
    with _LOCK:
        if _IN_USE.get(identity) is found:
            _IN_USE[identity] = new
        return _IN_USE.get(identity, new)


def claim(
    slot: str, tasks: Iterable[Task], more: object, make: Callable[[Known], _W], keep: bool = True
) -> Claim[_W]:
    """The work that `make` gives, started; `tasks` and `more` must tell it from any other."""
    tasks = list(tasks)
    request = (slot, [(task.key, task.graph.name, task.graph.origin) for task in tasks], more)
    identity = hashlib.sha256(ascii(request).encode()).hexdigest()[:16]
    spinner_place = st.container(key=f"compiling_{slot}")  # always there, so nothing below moves
    if slot not in claims() or claims()[slot].id != identity:
        release(slot)
        with spinner_place, st.spinner("Compiling the algorithm, on its first use only…"):
            for algorithm in {task.algorithm for task in tasks}:
                compile_algorithm(algorithm)
        known = st.session_state.get("known_runs")  # a visitor's file never reaches another
        shared = _made(make(known)) if known else _shared(identity, make)
        small = all(task.graph.vertex_count <= _LARGEST_KEPT_GRAPH for task in tasks)
        claims()[slot] = Claim(identity, shared, keep and small and not known)
    claims()[slot].want()
    return claims()[slot]
