"""Many runs in a chosen order, readable while they are made."""

from collections import deque
from collections.abc import Iterator, Mapping, Sequence

from eag.cores import core_count
from eag.experiments.running.computation import SLICE_SECONDS, Computation, megabytes_of
from eag.experiments.running.finished_runs import FinishedRuns
from eag.experiments.running.outcomes import Outcome
from eag.experiments.running.tasks import Task


class Study(Computation):
    """Runs are not made again if `known` has them by task key, or if `earlier` has them."""

    def __init__(
        self,
        tasks: Sequence[Task],
        known: Mapping[str, Outcome] | None = None,
        earlier: FinishedRuns | None = None,
        *,
        with_cliques: bool = False,
    ) -> None:
        self._with_cliques = with_cliques
        self._earlier = earlier or FinishedRuns(0)
        self.tasks = tasks = list(dict.fromkeys(tasks))
        self._outcomes = {task: known[task.key] for task in tasks if known and task.key in known}
        self._waiting = deque(task for task in tasks if task not in self._outcomes)
        kinds = {(task.graph, task.algorithm, task.parameters.population): task for task in tasks}
        self.megabytes = core_count() * max(map(megabytes_of, kinds.values()), default=0)

    def parts(self) -> list[Iterator[None]]:
        return [self._part() for _ in range(core_count())]

    def _part(self) -> Iterator[None]:
        while True:
            try:
                task = self._waiting.popleft()
            except IndexError:
                return
            if (outcome := self._earlier.find(task)) is None:
                run = task.start()
                while not run.advance(seconds=SLICE_SECONDS).done:
                    yield
                outcome = Outcome.of(run.result(), with_clique=self._with_cliques)
                self._earlier.keep(task, outcome)
            self._outcomes[task] = outcome
            yield

    def finished(self) -> list[tuple[Task, Outcome]]:
        outcomes = self._outcomes.copy()
        return [(task, outcomes[task]) for task in self.tasks if task in outcomes]

    @property
    def progress(self) -> float:
        return len(self._outcomes) / len(self.tasks)
