"""Several algorithms on the same graph and seeds, readable while they run."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from eag.algorithms.run import Run
from eag.experiments.curves import SHARES, Curve, mean_curve, repair_grid
from eag.experiments.outcomes import Outcome
from eag.experiments.study import SLICE_SECONDS
from eag.experiments.tasks import Task

_FRAMES = 100
_FIRST_SHARE = 0.005  # small, so that every curve has a beginning at once
_GROWTH = 4


class Frame(NamedTuple):
    """The watched run at one moment."""

    share: float  # of the budget
    size: int
    support: NDArray[np.uint16] | None  # the vertices whose p shows, if there is a model
    p: NDArray[np.uint16] | None  # theirs, in thousandths


class Race:
    """`racers` has a task for each algorithm, all with one budget or all with one time limit.

    The first run of the first algorithm is watched: its model and clique are recorded.
    `known` holds outcomes by task key, for runs that need not be made again.
    """

    def __init__(
        self, racers: Sequence[Task], runs: int, known: Mapping[str, Outcome] | None = None
    ) -> None:
        self.runs = runs
        self.tasks = {racer.algorithm: racer.repeated(runs) for racer in racers}
        self.watched = self.tasks[racers[0].algorithm][0]
        self.graph, self.budget = self.watched.graph, self.watched.stop.budget
        self.limit = self.budget or self.watched.stop.seconds or 0
        self.frames: list[Frame] = []
        self.cliques: dict[int, tuple[int, ...]] = {}  # the watched run's best, by size
        everyone = [task for tasks in self.tasks.values() for task in tasks]
        saved = ((task, known[task.key]) for task in everyone if known and task.key in known)
        self._known = {task: it for task, it in saved if it.vertices}  # a study keeps no cliques
        self._latest = dict(self._known)
        self._progress = {
            task: float(task in self._known and task is not self.watched) for task in everyone
        }
        self._shares = repair_grid(self.budget) / self.budget if self.budget else SHARES

    def parts(self) -> list[Iterator[None]]:
        return [self._part(task) for task, share in self._progress.items() if share < 1]

    def _part(self, task: Task) -> Iterator[None]:
        run, goal = task.start(), _FIRST_SHARE
        while not run.done:
            deadline = run.seconds + SLICE_SECONDS
            while run.progress < goal and run.seconds < deadline and not run.done:
                self._advance(run, goal - run.progress, deadline - run.seconds, task)
            if task not in self._known:
                self._latest[task] = Outcome.of(run.result(), with_clique=True)
            self._progress[task] = run.progress
            goal = min(_GROWTH * run.progress, 1)
            yield

    def _advance(self, run: Run, share: float, seconds: float, task: Task) -> None:
        if task is self.watched:
            share, seconds = 1 / _FRAMES, math.inf
        if self.budget:
            run.advance(math.ceil(share * self.budget), seconds=seconds)
        else:
            run.advance(seconds=min(max(share * self.limit, 1e-4), seconds))
        if task is self.watched:
            self.cliques[run.size] = run.best
            frame = Frame(run.progress, run.size, None, None)
            if (p := run.probabilities) is not None:
                thousandths = np.rint(1000 * p).astype(np.uint16)
                support = np.flatnonzero(thousandths).astype(np.uint16)
                frame = frame._replace(support=support, p=thousandths[support])
            self.frames.append(frame)

    @property
    def progress(self) -> float:
        """The share of the budget that every run has passed."""
        return min(self._progress.values())

    def outcomes(self, algorithm: str) -> list[Outcome]:
        return [self._latest[task] for task in self.tasks[algorithm]]

    def finished(self) -> list[tuple[Task, Outcome]]:
        return [(task, self._latest[task]) for task, at in self._progress.items() if at == 1]

    def shares(self, until: float) -> NDArray[np.float64]:
        """The shares of the budget at which the curves have points."""
        return self._shares[self._shares <= until]

    def curves(self, axis: str, until: float) -> dict[str, Curve]:
        """The best size so far against "repairs", "generations" or "seconds"."""
        shares = self.shares(until)
        return {
            key: mean_curve(self.outcomes(key), axis, np.round(shares * self._end(key, axis), 9))
            for key in self.tasks
            if len(shares)
        }

    def _end(self, algorithm: str, axis: str) -> float:
        # The longest run sets the scale, so that the last point holds every run's final size.
        if axis == "repairs":
            return self.limit
        outcomes = self.outcomes(algorithm)
        if not self.budget:
            return max(self.limit, *(each.improvements[-1].seconds for each in outcomes))
        return max(getattr(each, axis) * self.budget / max(each.steps, 1) for each in outcomes)
