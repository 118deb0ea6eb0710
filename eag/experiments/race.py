"""Several algorithms on the same graph and seeds, readable while they run."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from eag.algorithms.parameters import PAPER_BUDGET
from eag.algorithms.run import Result, Run
from eag.experiments.tasks import Task

_POINTS = 200
_FRAMES = 100
_SLICE_SECONDS = 0.02
_FIRST_SLICE_SHARE = 0.03  # small, so that every curve has a beginning at once


class Frame(NamedTuple):
    """The watched run at one moment."""

    share: float  # of the budget
    size: int
    support: list[int] | None  # the vertices whose p shows, if there is a model
    p: list[int] | None  # theirs, in thousandths


class Curve(NamedTuple):
    x: NDArray[np.float64]
    mean: NDArray[np.float64]
    deviation: NDArray[np.float64]


def deviation(sizes: NDArray[np.integer]) -> NDArray[np.float64]:
    """The sample standard deviation along the first axis; 0 for a single run."""
    return sizes.std(axis=0, ddof=min(len(sizes) - 1, 1))


class Race:
    """The first run of the first algorithm is watched: its model and clique are recorded."""

    def __init__(self, task: Task, algorithms: Sequence[str], runs: int) -> None:
        self.task, self.runs = task, runs
        self.budget = task.stop.budget or PAPER_BUDGET
        self.tasks = {key: replace(task, algorithm=key).repeated(runs) for key in algorithms}
        self.watched = self.tasks[algorithms[0]][0]
        self.frames: list[Frame] = []
        self.cliques: dict[int, tuple[int, ...]] = {}  # the watched run's best, by size
        self._latest: dict[Task, Result] = {}
        # Denser at the start, where the curves are steep.
        self._grid = np.unique(np.ceil(np.linspace(0, 1, _POINTS)[1:] ** 1.5 * self.budget))

    def strands(self) -> list[Iterator[None]]:
        return [self._strand(task) for tasks in self.tasks.values() for task in tasks]

    def _strand(self, task: Task) -> Iterator[None]:
        run = task.start()
        steps = math.ceil(self.budget * _FIRST_SLICE_SHARE)
        while not run.done:
            if task is self.watched:
                self._advance_watched(run, run.steps + steps)
            else:
                run.advance(steps, seconds=_SLICE_SECONDS)
            self._latest[task] = run.result()
            steps = min(2 * steps, self.budget)
            yield

    def _advance_watched(self, run: Run, until: int) -> None:
        deadline = run.seconds + _SLICE_SECONDS
        while run.steps < until and run.seconds < deadline and not run.done:
            run.advance(math.ceil(self.budget / _FRAMES))
            self.cliques[run.size] = run.best
            frame = Frame(run.progress, run.size, None, None)
            if (p := run.probabilities) is not None:
                thousandths = np.rint(1000 * p).astype(int)
                support = np.flatnonzero(thousandths)
                frame = frame._replace(support=support.tolist(), p=thousandths[support].tolist())
            self.frames.append(frame)

    @property
    def computed(self) -> float:
        """The share of the budget that every run has passed."""
        latest = list(self._latest.values())
        if len(latest) < self.runs * len(self.tasks):
            return 0.0
        return min(result.steps for result in latest) / self.budget

    def results(self, algorithm: str) -> list[Result]:
        return [self._latest[task] for task in self.tasks[algorithm]]

    def shares(self, until: float) -> NDArray[np.float64]:
        """The shares of the budget at which the curves have points."""
        shares = self._grid / self.budget
        return shares[shares <= until]

    def curves(self, axis: str, until: float) -> dict[str, Curve]:
        """The best size so far against "repairs", "generations" or "seconds"."""
        points = len(self.shares(until))
        return {key: self._curve(self.results(key), axis, points) for key in self.tasks if points}

    def _curve(self, results: list[Result], axis: str, points: int) -> Curve:
        field = {"repairs": "steps", "generations": "generation", "seconds": "seconds"}[axis]
        # The longest run sets the scale, so that the last point holds every run's final size.
        total = max(getattr(result, axis) * self.budget / result.steps for result in results)
        x = np.round(self._grid[:points] / self.budget * total, 9)
        sizes = np.empty((len(results), points), int)
        for row, result in zip(sizes, results, strict=True):
            moments = [getattr(gain, field) for gain in result.improvements]
            reached = np.searchsorted(moments[1:], x + 1e-9, side="right")
            row[:] = np.array([gain.size for gain in result.improvements])[reached]
        return Curve(x, sizes.mean(axis=0), deviation(sizes))
