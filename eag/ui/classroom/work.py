"""Keeps the pool at the runs that classes wait for, whether or not anyone has a page open."""

import logging
import threading
from collections.abc import Iterator

from eag.classes.school import School
from eag.classes.scoring import Work
from eag.errors import InputError
from eag.ui.jobs.pool import ABANDONED_AFTER_SECONDS, POOL, Job

_MEGABYTES = 2  # of one run with N = 10, on the largest benchmark
_MOST_AT_ONCE = 8  # of a class's jobs, so that other visitors' work need not queue behind them all


class ClassWork:
    def __init__(self, school: School) -> None:
        self._school = school
        self._jobs: dict[str, dict[tuple[str, int], Job]] = {}  # by class; the tending thread's own
        self._nudged: set[str] = set()
        self._woken = threading.Event()
        threading.Thread(target=self._tend, daemon=True).start()

    def nudge(self, code: str) -> None:
        """That class may have new work."""
        self._nudged.add(code)
        self._woken.set()

    def _tend(self) -> None:
        while True:
            self._woken.wait(ABANDONED_AFTER_SECONDS / 5)
            self._woken.clear()
            while self._nudged:
                self._jobs.setdefault(self._nudged.pop(), {})
            for code in [*self._jobs]:
                try:
                    self._serve(code)
                except InputError:  # the disk has failed; the next round tries again
                    continue
                except Exception:  # one class's fault must not stop the others' runs
                    logging.getLogger(__name__).exception("A class's runs have failed.")
                    del self._jobs[code]

    def _serve(self, code: str) -> None:
        earlier, jobs = self._jobs[code], {}
        for work in self._school.waiting_work(code)[:_MOST_AT_ONCE]:
            job = earlier.get(work.key)
            if job is None or isinstance(job.error, InputError):  # its result could not be saved
                job = Job([self._part(code, work)], _MEGABYTES)
            jobs[work.key] = job
        for key in earlier.keys() - jobs.keys():
            POOL.cancel(earlier[key])
        self._jobs[code] = jobs
        for job in jobs.values():
            POOL.keep_alive(job)
        if not jobs:
            del self._jobs[code]

    def _part(self, code: str, work: Work) -> Iterator[None]:
        self._school.keep_result(code, (yield from work.do()))
        self.nudge(code)
