"""A search over λ, β, α and Δ together, by successive halving; and its winner on fresh seeds."""

import threading
import time
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import combinations_with_replacement
from statistics import mean
from typing import NamedTuple

import numpy as np

from eag.algorithms.formulas.syntax import GUIDED_MUTATION, names_in, parse
from eag.algorithms.parameters import Parameters
from eag.algorithms.registry import ALGORITHMS
from eag.cores import core_count
from eag.experiments.paper.sweep import PARAMETER_AXES
from eag.experiments.running.computation import Computation, megabytes_of
from eag.experiments.running.finished_runs import FinishedRuns
from eag.experiments.running.outcomes import Finished, Outcome
from eag.experiments.running.study import Study
from eag.experiments.running.tasks import Task
from eag.graph import Graph

Candidate = tuple[float, ...]  # a value for each of a search's axes

GRID_CELLS = 121  # the search makes no more runs than a grid with so many
_RUNS_BY_ROUND = (2, 6, 18, 36)  # that a setting has had at the round's end
_KEPT_SHARE, _FEWEST_FRESH = 4, 10  # one in so many goes on; fresh runs for each side
_TWENTIETHS = tuple(step / 20 for step in range(21))
# All of them are positions of the sliders.
_AXES = (
    PARAMETER_AXES["lambda"]._replace(values=_TWENTIETHS),
    PARAMETER_AXES["beta"]._replace(values=_TWENTIETHS),
    PARAMETER_AXES["alpha"]._replace(values=PARAMETER_AXES["alpha"].values[1:]),
    PARAMETER_AXES["delta"],
)
_ROUNDS_END_SECONDS = 0.002


class Trial(NamedTuple):
    candidate: Candidate
    sizes: list[int]  # by seed


class WinnersScores(NamedTuple):
    winner: Candidate
    tuning: list[int]  # the sizes for which it was chosen
    fresh: list[int]  # and on other seeds, as are the next
    paper: list[int]


def _has_effect(field: str, task: Task) -> bool:
    needed = {"lambda_": "p", "beta": "beta"}.get(field)
    if task.algorithm == "formula" and needed:
        return needed in names_in(parse(task.parameters.formula or GUIDED_MUTATION))
    return field in ALGORITHMS[task.algorithm].uses


def _counts(first: int) -> list[int]:
    """Of the settings in each round."""
    counts = (first // _KEPT_SHARE**number for number in range(len(_RUNS_BY_ROUND)))
    return [count for count in counts if count > 1]


def _cost(counts: list[int]) -> int:
    added = np.diff([0, *_RUNS_BY_ROUND])
    return int(sum(count * runs for count, runs in zip(counts, added, strict=False)))


class Tuning(Computation):
    """`runs` sets its size: what a grid of so many runs a cell would cost."""

    def __init__(
        self,
        task: Task,
        runs: int,
        known: Mapping[str, Outcome] | None = None,
        earlier: FinishedRuns | None = None,
    ) -> None:
        self.task, self._known, self._earlier = task, known, earlier
        self.axes = [axis for axis in _AXES if _has_effect(axis.field, task)]
        self.papers = tuple(getattr(Parameters, axis.field) for axis in self.axes)
        self.fresh_runs = max(5 * runs, _FEWEST_FRESH)
        allowed, first = GRID_CELLS * runs - 2 * self.fresh_runs, 2
        while _cost(_counts(2 * first)) <= allowed:
            first *= 2
        self.candidates = self._design(first)
        self.counts = _counts(len(self.candidates)) or [1]
        self.run_count = _cost(self.counts) + 2 * self.fresh_runs
        self.megabytes = core_count() * megabytes_of(task)
        self._contenders = self.candidates
        self._studies = [self._study(self._round_tasks(0))]
        self._lock = threading.Lock()

    def _design(self, count: int) -> list[Candidate]:
        """Spread evenly over the sliders' positions, by a scrambled Sobol sequence."""
        from scipy.stats import qmc  # slow to import

        points = qmc.Sobol(len(self.axes), seed=self.task.seed).random(count)
        chosen = (zip(self.axes, point, strict=True) for point in points)
        candidates = (
            tuple(axis.values[int(at * len(axis.values))] for axis, at in it) for it in chosen
        )
        return [*dict.fromkeys(candidates)]

    def task_at(self, candidate: Candidate) -> Task:
        values = {axis.field: value for axis, value in zip(self.axes, candidate, strict=True)}
        return self.task.with_parameters(**values)

    def candidate_of(self, task: Task) -> Candidate:
        return tuple(getattr(task.parameters, axis.field) for axis in self.axes)

    def title_of(self, candidate: Candidate) -> str:
        return ", ".join(
            f"{it.symbol}\u00a0=\u00a0{value:g}"
            for it, value in zip(self.axes, candidate, strict=True)
        )

    def _study(self, tasks: list[Task]) -> Study:
        return Study(tasks, self._known, self._earlier)

    def _round_tasks(self, number: int) -> list[Task]:
        """All settings have the same seeds."""
        seeds = range(*(0, *_RUNS_BY_ROUND)[number : number + 2])
        tasks = map(self.task_at, self._contenders)
        return [replace(task, seed=task.seed + offset) for task in tasks for offset in seeds]

    def final_tasks(self, winner: Candidate, graph: Graph) -> list[Task]:
        """Of the winner and of the paper's settings, with seeds that the search never used."""
        seed = self.task.seed + _RUNS_BY_ROUND[-1]
        both = (self.task_at(candidate) for candidate in dict.fromkeys([winner, self.papers]))
        return [
            it
            for task in both
            for it in replace(task, graph=graph, seed=seed).repeated(self.fresh_runs)
        ]

    def final_sizes(self, winner: Candidate, finished: Finished) -> list[list[int]]:
        """The winner's, and those of the paper's settings."""
        sizes = [(self.candidate_of(task), outcome.size) for task, outcome in finished]
        return [[size for its, size in sizes if its == it] for it in (winner, self.papers)]

    def parts(self) -> list[Iterator[None]]:
        return [self._part() for _ in range(core_count())]

    def _part(self) -> Iterator[None]:
        while study := self._current_study():
            yield from study.parts()[0]
            if study.progress < 1:  # another part is making the round's last run
                time.sleep(_ROUNDS_END_SECONDS)
                yield

    def _current_study(self) -> Study | None:
        with self._lock:
            number = len(self._studies)
            if self._studies[-1].progress < 1:
                return self._studies[-1]
            if number > len(self.counts):
                return None
            ranked = [trial.candidate for trial in self.trials()]
            if number < len(self.counts):
                self._contenders = ranked[: self.counts[number]]
                tasks = self._round_tasks(number)
            else:
                self._contenders = ranked[:1]
                tasks = self.final_tasks(ranked[0], self.task.graph)
            self._studies.append(self._study(tasks))
            return self._studies[-1]

    @property
    def round(self) -> int:
        """From 0; the one after the last is the race on fresh seeds."""
        return len(self._studies) - 1

    @property
    def progress(self) -> float:
        if self.round == len(self.counts) and self._studies[-1].progress == 1:
            return 1
        return min(sum(it.progress * len(it.tasks) for it in self._studies) / self.run_count, 0.99)

    def finished(self) -> list[tuple[Task, Outcome]]:
        return [pair for study in [*self._studies] for pair in study.finished()]

    def trials(self) -> list[Trial]:
        """Those that got furthest come first, and among them the best."""
        sizes: dict[Candidate, list[int]] = {}
        for study in self._studies[: len(self.counts)]:
            for task, outcome in study.finished():
                sizes.setdefault(self.candidate_of(task), []).append(outcome.size)
        trials = map(Trial._make, sizes.items())
        return sorted(trials, key=lambda it: (len(it.sizes), mean(it.sizes)), reverse=True)

    def winners_scores(self) -> WinnersScores:
        """Once it is complete."""
        winner = self.trials()[0]
        fresh, paper = self.final_sizes(winner.candidate, self._studies[-1].finished())
        return WinnersScores(winner.candidate, winner.sizes, fresh, paper)

    def importance(self) -> list[float] | None:
        """By axis: the share of the first round's variance that a polynomial fit loses without it.

        Only that round counts, as it alone is spread evenly. None until it is over.
        """
        if not self.round:
            return None
        trials = self.trials()
        scores = np.array([mean(trial.sizes[: _RUNS_BY_ROUND[0]]) for trial in trials])
        places = np.array(
            [
                [
                    2 * axis.values.index(value) / (len(axis.values) - 1) - 1
                    for axis, value in zip(self.axes, trial.candidate, strict=True)
                ]
                for trial in trials
            ]
        )
        axes = range(len(self.axes))
        terms: list[tuple[int, ...]] = [()]
        for degree in (1, 2, 3):  # as high as leaves three settings for each term
            more = [*combinations_with_replacement(axes, degree)]
            if degree == 1 or 3 * (len(terms) + len(more)) <= len(trials):
                terms += more

        def unexplained(kept: list[tuple[int, ...]]) -> float:
            design = np.stack([places[:, term].prod(axis=1) for term in kept], axis=1)
            residuals = scores - design @ np.linalg.lstsq(design, scores)[0]
            return float(residuals @ residuals) / max(len(scores) - len(kept), 1)

        total, least = scores.var(ddof=1) if len(scores) > 1 else 0, unexplained(terms)
        losses = (unexplained([it for it in terms if axis not in it]) - least for axis in axes)
        return [min(max(loss / total, 0), 1) if total else 0.0 for loss in losses]
