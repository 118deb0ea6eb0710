"""The server's memory budget, under which work waits its turn."""

import os
import re
from collections.abc import Callable, Collection, Iterator
from pathlib import Path, PurePosixPath
from typing import Generic, Protocol, TypeVar
from weakref import WeakKeyDictionary

from eag.errors import InputError

_MOST_DEFAULT_MEGABYTES = 800
_LEAST_DEFAULT_MEGABYTES = 120  # of which the quarter for small work still holds any one job
_SERVER_MEGABYTES = 450  # about 350 at rest, and room for finished runs and visitors
_OWN_GROUPS = Path("/proc/self/cgroup")
_ALL_GROUPS = Path("/sys/fs/cgroup")
_SMALL_MEGABYTES = 30
_SHARE_FOR_LARGE = 0.75  # the rest is kept for small work, which so never waits for large work


class Needy(Protocol):
    megabytes: float
    shed: Callable[[], None]


_J = TypeVar("_J", bound=Needy)


def _text_of(file: Path) -> str:
    try:
        return file.read_text(encoding="utf-8", errors="replace")
    except OSError:
        return ""


def _limits_in_bytes() -> Iterator[int]:
    """Yield the limits of this process's control groups, and of all groups around them."""
    for controllers, path in re.findall(r"^\d+:(.*?):/(.*)$", _text_of(_OWN_GROUPS), re.MULTILINE):
        # A container may see its own group as the root, whatever the path says.
        for group in (PurePosixPath(path), *PurePosixPath(path).parents):
            if not controllers:  # cgroup v2
                texts = [_text_of(_ALL_GROUPS / group / "memory.max")]
            elif "memory" in controllers.split(","):
                folder = _ALL_GROUPS / "memory" / group
                statistics = _text_of(folder / "memory.stat")  # which knows of hidden groups too
                texts = re.findall(r"hierarchical_memory_limit (\d+)", statistics)
                texts.append(_text_of(folder / "memory.limit_in_bytes"))
            else:
                break
            yield from (int(text) for text in texts if text.strip().isdecimal())


def _default_megabytes() -> int:
    spare = [limit // 2**20 - _SERVER_MEGABYTES for limit in _limits_in_bytes()]
    return max(min([_MOST_DEFAULT_MEGABYTES, *spare]), _LEAST_DEFAULT_MEGABYTES)


def configured_megabytes() -> int:
    """Return EAG_MEMORY_MB, or else a default that fits into the container's limit."""
    text = os.environ.get("EAG_MEMORY_MB") or str(_default_megabytes())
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
