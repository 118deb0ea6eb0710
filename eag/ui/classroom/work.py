"""Keeps the pool at the runs that classes wait for, whether or not anyone has a page open."""

import logging
import threading
import time

from eag.classes.queue import WorkQueue
from eag.classes.school import School
from eag.cores import core_count
from eag.errors import InputError
from eag.experiments.running.computation import in_slices
from eag.ui.jobs.pool import ABANDONED_AFTER_SECONDS, POOL, Job

_MEGABYTES = 10  # of a few runs with N = 10, on the largest benchmark
_ROUND_SECONDS = 0.15  # the scores of a round are saved together


class ClassWork:
    """However many entries wait, a class has at most one job for each core, and no head start."""

    def __init__(self, school: School) -> None:
        self._school = school
        self._classes: dict[str, tuple[WorkQueue, list[Job]]] = {}  # the tending thread's own
        self._nudged: set[str] = set()
        self._woken = threading.Event()

    def start(self) -> None:
        threading.Thread(target=self._tend, daemon=True).start()

    def nudge(self, code: str) -> None:
        """That class may have new work."""
        self._nudged.add(code)
        self._woken.set()

    def _tend(self) -> None:
        while True:
            self._woken.wait(ABANDONED_AFTER_SECONDS / 5)
            self._woken.clear()
            self.do_round()
            time.sleep(_ROUND_SECONDS)

    def do_round(self) -> None:
        while self._nudged:
            self._classes.setdefault(self._nudged.pop(), (WorkQueue(self._woken.set), []))
        for code in [*self._classes]:
            try:
                self._serve(code)
            except InputError:  # the disk has failed; the next round tries again
                continue
            except Exception:  # one class's fault must not stop the others' runs
                logging.getLogger(__name__).exception("A class's runs have failed.")
                self._classes.pop(code)[0].update([])

    def _serve(self, code: str) -> None:
        queue, jobs = self._classes[code]
        queue.save_with(lambda results: self._school.keep_results(code, results))
        count = queue.update(self._school.waiting_work(code))
        if not count:
            del self._classes[code]
            return
        if error := next((job.error for job in jobs if job.error), None):
            raise RuntimeError("A job of the class has failed.") from error
        jobs[:] = [job for job in jobs if not job.ended.is_set()]
        for _ in range(queue.workers_wanted(core_count()) - len(jobs)):
            jobs.append(Job([in_slices(queue.worker())], _MEGABYTES, has_head_start=False))
        for job in jobs:
            POOL.keep_alive(job)
