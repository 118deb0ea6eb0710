"""A lesson's experiment as work for the pool, on graphs or on a problem of bits."""

from collections.abc import Iterator, Mapping

import numpy as np

from eag.algorithms.run import Improvement
from eag.experiments.running.computation import Computation
from eag.experiments.running.finished_runs import FinishedRuns
from eag.experiments.running.outcomes import Outcome
from eag.experiments.running.study import Study
from eag.experiments.running.tasks import Task
from eag.teaching.lesson import Arm, Lesson
from eag.teaching.problems import Problem, searched


class GraphRuns(Study):
    def __init__(
        self,
        lesson: Lesson,
        seed: int,
        known: Mapping[str, Outcome] | None,
        earlier: FinishedRuns | None,
    ) -> None:
        tasks = [task for arm in lesson.tasks(seed).values() for task in arm]
        super().__init__(tasks, known, earlier)
        self._lesson, self._seed = lesson, seed

    def by_arm(self) -> dict[str, list[Outcome]]:
        return self._lesson.outcomes(self._seed, self.finished())


class BitRuns(Computation):
    """Its outcomes have a score in the place of a clique's size."""

    megabytes = 1

    def __init__(self, lesson: Lesson, problem: Problem, seed: int) -> None:
        self._lesson, self._problem, self._seed = lesson, problem, seed
        self._outcomes: dict[str, list[Outcome]] = {name: [] for name in lesson.arms}

    @property
    def progress(self) -> float:
        return sum(map(len, self._outcomes.values())) / (self._lesson.runs * len(self._outcomes))

    def parts(self) -> list[Iterator[None]]:
        return [self._part()]  # only one, as Python's own code cannot use a second core

    def _part(self) -> Iterator[None]:
        for name, arm in self._lesson.arms.items():
            for seed in range(self._seed, self._seed + self._lesson.runs):
                yield from self._run(arm, seed, self._outcomes[name])

    def _run(self, arm: Arm, seed: int, outcomes: list[Outcome]) -> Iterator[None]:
        history, _ = yield from searched(self._problem, arm.parameters, arm.stop.budget or 1, seed)
        scores, firsts = np.unique(history, return_index=True)
        gains = tuple(
            Improvement(steps=first + 1, generation=0, seconds=0.0, size=score)
            for score, first in zip(scores.tolist(), firsts.tolist(), strict=True)
        )
        outcomes.append(Outcome(gains[-1].size, len(history), 0, 0.0, 1, 0, gains, ()))

    def finished(self) -> list[tuple[Task, Outcome]]:
        """It has no runs on a graph to be saved."""
        return []

    def by_arm(self) -> dict[str, list[Outcome]]:
        return self._outcomes


def runs_of(
    lesson: Lesson,
    seed: int,
    known: Mapping[str, Outcome] | None = None,
    earlier: FinishedRuns | None = None,
) -> GraphRuns | BitRuns:
    if problem := lesson.problem:
        return BitRuns(lesson, problem, seed)
    return GraphRuns(lesson, seed, known, earlier)
