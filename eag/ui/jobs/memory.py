"""The server's memory budget, under which work waits its turn."""

import os
from collections.abc import Callable, Collection
from typing import Generic, Protocol, TypeVar
from weakref import WeakKeyDictionary

from eag.errors import InputError

_DEFAULT_MEGABYTES = 800
_SMALL_MEGABYTES = 30
_SHARE_FOR_LARGE = 0.75  # the rest is kept for small work, which so never waits for large work


class Needy(Protocol):
    megabytes: float
    shed: Callable[[], None]


_J = TypeVar("_J", bound=Needy)


def configured_megabytes() -> int:
    text = os.environ.get("EAG_MEMORY_MB") or str(_DEFAULT_MEGABYTES)
    if not (text.isascii() and text.isdigit() and int(text)):
        raise InputError(f"EAG_MEMORY_MB must be a whole number of megabytes, not “{text[:40]}”.")
    return int(text)


class MemoryBudget(Generic[_J]):
    """Its caller holds a lock."""

    def __init__(self, megabytes: float) -> None:
        self._megabytes = megabytes
        self._holders: WeakKeyDictionary[_J, float] = WeakKeyDictionary()

    def holds(self, job: _J) -> bool:
        return job in self._holders

    def release(self, job: _J) -> None:
        self._holders.pop(job, None)

    def _fits(self, job: _J) -> bool:
        """What is larger than the whole budget fits when it is alone."""
        held = [*self._holders.values()]
        large = [each for each in held if each > _SMALL_MEGABYTES]
        if job.megabytes <= _SMALL_MEGABYTES:
            left = self._megabytes - min(sum(large), _SHARE_FOR_LARGE * self._megabytes)
            return held == large or sum(held) - sum(large) + job.megabytes <= left
        return not large or (
            sum(large) + job.megabytes <= _SHARE_FOR_LARGE * self._megabytes
            and sum(held) + job.megabytes <= self._megabytes
        )

    def admit(self, wanted: Collection[_J], busy: Collection[_J]) -> None:
        """In their order. Holders that are neither wanted nor busy make room, if it is needed."""
        stuck: set[bool] = set()  # small or large: nobody overtakes one of their own kind
        for job in (each for each in wanted if each not in self._holders):
            if (is_small := job.megabytes <= _SMALL_MEGABYTES) in stuck:
                continue
            for idle in [each for each in self._holders if each not in wanted and each not in busy]:
                if not self._fits(job):
                    idle.shed()
                    self.release(idle)
            if self._fits(job):
                self._holders[job] = job.megabytes
            else:
                stuck.add(is_small)
