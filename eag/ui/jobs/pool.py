"""One bounded pool of threads for all visitors' work."""

import math
import os
import sys
import threading
import time
from collections import deque
from collections.abc import Callable, Hashable, Iterable, Iterator

from eag.cores import core_count
from eag.ui.jobs.memory import MemoryBudget, configured_megabytes

ABANDONED_AFTER_SECONDS = 15.0
_HEAD_START_SECONDS = 2.0
_BEGINNING_SECONDS, _RACE_SECONDS = 0.025, 0.7  # of it: for a race's first curves, and for all
_NICENESS = 5  # pages, and a browser on the same machine, come before the computing


class Job:
    """Independent parts of work; each `next` on one does a slice of some milliseconds."""

    def __init__(
        self,
        parts: Iterable[Iterator[None]],
        megabytes: float = 0,
        shed: Callable[[], None] = lambda: None,
        *,
        has_head_start: bool = True,
    ) -> None:
        self.megabytes, self.shed = megabytes, shed
        self.waiting = deque(parts)
        self.unfinished = len(self.waiting)
        self.head_start_used = 0.0 if has_head_start else _HEAD_START_SECONDS
        self.served_at = 0.0
        self.asked_at: dict[Hashable, float] = {}  # by visitor
        self.error: Exception | None = None
        self.ended = threading.Event()


def _precedence(job: Job) -> tuple[int, float]:
    """Once every job has a beginning, the first to come is finished first: if a class's races all
    ended together, a core would stand idle while their pages were drawn."""
    used = job.head_start_used
    if used < _BEGINNING_SECONDS:
        return 0, used
    if used < _HEAD_START_SECONDS:
        return 1, used >= _RACE_SECONDS
    return 2, job.served_at


class Pool:
    """New jobs come first; after their head start, all take turns."""

    def __init__(self, workers: int, megabytes: float = math.inf) -> None:
        self._jobs: dict[Job, None] = {}  # in the order in which they came
        self._busy: list[Job] = []  # once for each slice that is being done
        self._memory = MemoryBudget[Job](megabytes)
        self._changed = threading.Condition()
        for _ in range(workers):
            threading.Thread(target=self._work, daemon=True).start()

    def keep_alive(self, job: Job, visitor: Hashable = None) -> None:
        """Start a job or keep it going: one that nobody asks after is set aside."""
        if job.error:
            raise job.error
        with self._changed:
            if job.unfinished:
                job.asked_at[visitor] = time.monotonic()
                if job not in self._jobs:
                    self._jobs[job] = None
                    self._admit()
                    self._changed.notify_all()
                elif not self._memory.holds(job):  # a holder may have been abandoned by now
                    self._changed.notify()

    def place_in_line(self, job: Job) -> int:
        """Counted from 1 among the jobs that wait for memory; 0 if this one does not."""
        with self._changed:
            line = [each for each in self._jobs if not self._memory.holds(each)]
        return line.index(job) + 1 if job in line else 0

    def cancel(self, job: Job, visitor: Hashable = None) -> None:
        """It goes on only if another visitor wants it too."""
        with self._changed:
            job.asked_at.pop(visitor, None)
            self._changed.notify_all()

    def _work(self) -> None:
        if sys.platform == "linux":  # only there is a thread's priority its own
            os.nice(_NICENESS)
        while True:
            self._serve(*self._take())

    def _admit(self) -> None:
        oldest = time.monotonic() - ABANDONED_AFTER_SECONDS
        self._jobs = {
            job: None for job in self._jobs if max(job.asked_at.values(), default=oldest) > oldest
        }
        self._memory.admit(self._jobs, self._busy)

    def _take(self) -> tuple[Job, Iterator[None]]:
        with self._changed:
            while True:
                self._admit()
                if ready := [job for job in self._jobs if job.waiting and self._memory.holds(job)]:
                    job = min(ready, key=_precedence)
                    job.served_at = time.perf_counter()
                    self._busy.append(job)
                    return job, job.waiting.popleft()
                self._changed.wait()

    def _serve(self, job: Job, part: Iterator[None]) -> None:
        started, goes_on = time.thread_time(), False
        try:
            goes_on = next(part, False) is None
        except Exception as error:  # raised again in the visitor's own thread, by `keep_alive`
            job.error = error
        with self._changed:
            self._busy.remove(job)
            seconds = time.thread_time() - started
            job.head_start_used = min(job.head_start_used + seconds, _HEAD_START_SECONDS)
            if goes_on:
                job.waiting.append(part)
                self._changed.notify()
            else:
                job.unfinished -= 1
            if job.error or not job.unfinished:
                self._jobs.pop(job, None)
                self._memory.release(job)
                self._changed.notify_all()
                job.ended.set()


POOL = Pool(core_count(), configured_megabytes())
