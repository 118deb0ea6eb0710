"""Small answers that the pool works out for feeds, once for all visitors."""

import threading
from collections.abc import Generator, Hashable, Iterator
from typing import Any, TypeVar

from cachetools import LRUCache

from eag.ui.jobs.pool import POOL, Job

_T = TypeVar("_T")
_MOST_KEPT = 1_000
_WAIT_SECONDS = 0.1
_ANSWERS: LRUCache[Hashable, tuple[Job, list[Any]]] = LRUCache(_MOST_KEPT)
_LOCK = threading.Lock()


def _into(answer: list[_T], work: Generator[None, None, _T]) -> Iterator[None]:
    answer.append((yield from work))


def worked_out(key: Hashable, work: Generator[None, None, _T]) -> _T | None:
    """None while it is under way. `work` yields between slices, and runs only if `key` is new."""
    with _LOCK:
        if key not in _ANSWERS or _ANSWERS[key][0].error:
            answer: list[_T] = []
            _ANSWERS[key] = Job([_into(answer, work)]), answer
        job, answer = _ANSWERS[key]
    POOL.keep_alive(job)
    job.ended.wait(_WAIT_SECONDS)
    if job.error:
        raise job.error
    return answer[0] if answer else None
