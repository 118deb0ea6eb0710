"""Several algorithms on the same graph and seeds, readable while they run."""

import math
import threading
from collections import deque
from collections.abc import Iterator, Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from eag.algorithms.registry import ALGORITHMS
from eag.algorithms.run import Run
from eag.experiments.replay.film import MOST_UNSEEN_REPAIRS, Film, Moment
from eag.experiments.running.computation import SLICE_SECONDS, Computation, in_slices, megabytes_of
from eag.experiments.running.finished_runs import FinishedRuns
from eag.experiments.running.outcomes import Outcome
from eag.experiments.running.tasks import Task
from eag.experiments.studies.curves import Curve, mean_curve

_FIRST_SHARE = 0.005  # small, so that every curve has a beginning at once
_GROWTH = 15
MOST_MEGABYTES = 200  # beyond this, its runs are made in batches and not all side by side


class Race(Computation):
    """`racers` has a task for each, all with one budget or all with one time limit.

    The first run of the first algorithm is watched, for the `film`, and the best runs are filmed
    at the end. No other is made again if `known` has it by task key, or if `earlier` has it.
    """

    def __init__(
        self,
        racers: Sequence[Task],
        runs: int,
        known: Mapping[str, Outcome] | None = None,
        earlier: FinishedRuns | None = None,
    ) -> None:
        self.runs = runs
        self.tasks = {racer.racer: racer.repeated(runs) for racer in racers}
        self.watched = self.tasks[racers[0].racer][0]
        self.graph, self.budget = self.watched.graph, self.watched.stop.budget
        self.limit = self.budget or self.watched.stop.seconds or 0
        self.film = Film(self.watched)
        self.leading_film: Film | None = None  # of the first racer's best run
        self.winning_film: Film | None = None  # of the best run of all
        self._turn_to_film = threading.Lock()  # which one part takes, for good
        self._earlier = earlier or FinishedRuns(0)
        everyone = [task for tasks in self.tasks.values() for task in tasks]
        saved = ((task, known[task.key]) for task in everyone if known and task.key in known)
        self._saved = {task: it for task, it in saved if it.vertices}  # a study keeps no cliques
        found = ((task, self._earlier.find(task)) for task in everyone)
        self._latest = {task: it for task, it in found if it} | self._saved
        self._progress = {
            task: float(task in self._latest and task is not self.watched) for task in everyone
        }
        self._runs: dict[int, Run] = {}  # by the number of the part that is making it
        sizes = {racer.racer: megabytes_of(racer) for racer in racers}
        needs = [sizes[task.racer] for task, share in self._progress.items() if share < 1]
        fitting = max(int(MOST_MEGABYTES / max(needs)), 1)
        self._side_by_side = len(needs) if sum(needs) <= MOST_MEGABYTES else fitting
        self.megabytes = min(sum(needs), self._side_by_side * max(needs))

    def parts(self) -> list[Iterator[None]]:
        tasks = [task for task, share in self._progress.items() if share < 1]
        queue = deque((task, 1.0) for task in tasks)
        if len(tasks) > self._side_by_side:  # even so, every curve gets its beginning first
            queue.extendleft((task, _FIRST_SHARE) for task in tasks if task is not self.watched)
            queue.remove((self.watched, 1.0))
            queue.appendleft((self.watched, 1.0))
        firsts = [queue.popleft() for _ in range(self._side_by_side)]
        return [self._part(number, first, queue) for number, first in enumerate(firsts)]

    def shed(self) -> None:
        self._runs = {0: self._runs[0]} if 0 in self._runs else {}  # the film needs the first

    def _part(
        self, number: int, first: tuple[Task, float], queue: deque[tuple[Task, float]]
    ) -> Iterator[None]:
        task, until = first
        while True:
            yield from in_slices(ALGORITHMS[task.algorithm].prepare(self.graph))
            goes_on = True
            while goes_on:
                goes_on = self._slice(number, task, until)
                yield
                if task is self.watched:
                    yield from in_slices(self.film.shoot(self._runs[number]))
            self._runs.pop(number, None)
            try:
                task, until = queue.popleft()
            except IndexError:
                break
        if self.computed == 1 and self._turn_to_film.acquire(blocking=False):
            yield from in_slices(self._film_best_runs())

    def _film_best_runs(self) -> Iterator[None]:
        leading, _ = self.best_run(self.watched.racer)
        winning, _ = self.best_run()
        films = {self.watched: self.film}
        for task in (leading, winning):
            if task not in films:
                films[task] = Film(task)
                yield from films[task].shoot_again(self._latest[task])
        self.leading_film = films[leading]
        self.winning_film = films[winning]

    def _slice(self, number: int, task: Task, until: float) -> bool:
        """Returns whether the run is still short of that share of the budget."""
        run = self._runs[number] = self._runs.get(number) or task.start()
        goal = min(max(_GROWTH * self._progress[task], _FIRST_SHARE), until)
        deadline = run.seconds + SLICE_SECONDS
        while run.progress < goal and run.seconds < deadline and not run.done:
            self._advance(run, goal - run.progress, deadline - run.seconds, task)
        if run.progress > self._progress[task]:  # and not still catching up, by replay
            if task not in self._saved:
                self._latest[task] = Outcome.of(run.result(), with_clique=True)
                if run.done:
                    self._earlier.keep(task, self._latest[task])
            self._progress[task] = run.progress
        return run.progress < until

    def _advance(self, run: Run, share: float, seconds: float, task: Task) -> None:
        steps = math.ceil(share * self.budget) if self.budget else None
        if not self.budget:
            seconds = min(max(share * self.limit, 1e-4), seconds)
        if task is self.watched and run.low is not None:
            steps = min(steps or MOST_UNSEEN_REPAIRS, MOST_UNSEEN_REPAIRS)
        run.advance(steps, seconds=seconds)
        if task is self.watched:
            self.film.watch(run)

    @property
    def computed(self) -> float:
        """The share of the budget that every run has passed."""
        return min(self._progress.values())

    @property
    def progress(self) -> float:
        """It is below 1 until the films are there too."""
        if self.winning_film and self.film.record:
            return 1
        return min(sum(self._progress.values()) / len(self._progress), 0.99)

    @property
    def racers(self) -> dict[str, Task]:
        """Each one's first task."""
        return {key: tasks[0] for key, tasks in self.tasks.items()}

    def outcomes(self, racer: str) -> list[Outcome]:
        return [self._latest[task] for task in self.tasks[racer]]

    def finished(self) -> list[tuple[Task, Outcome]]:
        return [(task, self._latest[task]) for task, at in self._progress.items() if at == 1]

    def best_run(self, racer: str | None = None) -> tuple[Task, Outcome]:
        """Of that racer, or of all. Among equals it is the earlier racer's, with the lower seed."""
        runs = [run for run in self.finished() if racer in (None, run[0].racer)]
        return max(runs, key=lambda run: run[1].size)

    def has_runs_of(self, other: "Race", racer: str) -> bool:
        """Whether the two make the very same runs of that racer."""
        ours, theirs = self.tasks[racer], other.tasks[racer]
        return len(ours) == len(theirs) and ours[0].run_key == theirs[0].run_key

    def last_gain(self) -> float:
        """The repairs, or in a timed race the seconds, after which no run has improved."""
        gains = [outcome.improvements[-1] for _, outcome in self.finished()]
        return max(gain.steps if self.budget else gain.seconds for gain in gains)

    def curves(self, axis: str, shares: NDArray[np.float64]) -> dict[str, Curve]:
        """The best size so far against "repairs", "generations" or "seconds", at these shares of
        the budget."""
        return {
            key: self.curve(self.outcomes(key), axis, shares) for key in self.tasks if len(shares)
        }

    def curve(self, outcomes: Sequence[Outcome], axis: str, shares: NDArray[np.float64]) -> Curve:
        """The same for any runs that have this race's budget."""
        return mean_curve(outcomes, axis, np.round(shares * self._end(outcomes, axis), 9))

    def place_of(self, task: Task, moment: Moment, axis: str) -> float:
        """Where on that axis a moment of that run's film lies."""
        if axis != "seconds":
            return moment.steps if axis == "repairs" else moment.generation
        filmed = self._latest[task]
        known = [(0, 0.0), *((at.steps, at.seconds) for at in filmed.improvements)]
        steps, seconds = zip(*known, (filmed.steps, filmed.seconds), strict=True)
        return float(np.interp(moment.steps, steps, seconds))

    def _end(self, outcomes: Sequence[Outcome], axis: str) -> float:
        # The longest run sets the scale, so that the last point holds every run's final size.
        if axis == "repairs":
            return self.limit
        if not self.budget:
            return max(self.limit, *(each.improvements[-1].seconds for each in outcomes))
        return max(getattr(each, axis) * self.budget / max(each.steps, 1) for each in outcomes)
