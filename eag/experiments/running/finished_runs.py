"""Runs that have been made, kept for whoever needs the same one again."""

import threading

from cachetools import LRUCache

from eag.experiments.running.outcomes import Outcome
from eag.experiments.running.tasks import Task


def _bytes_of(outcome: Outcome) -> int:
    return 700 + 170 * len(outcome.improvements) + 36 * len(outcome.vertices)


class FinishedRuns:
    """Up to about `megabytes` of them; the least lately used go first."""

    def __init__(self, megabytes: float) -> None:
        self._outcomes: LRUCache[object, Outcome] = LRUCache(megabytes * 1e6, _bytes_of)
        self._lock = threading.Lock()

    def find(self, task: Task) -> Outcome | None:
        with self._lock:
            return self._outcomes.get(task.run_key)

    def keep(self, task: Task, outcome: Outcome) -> None:
        if _bytes_of(outcome) <= self._outcomes.maxsize:
            with self._lock:
                self._outcomes[task.run_key] = outcome
