"""A race at other values of its parameters, of which the first few runs are soon there."""

from collections.abc import Mapping
from itertools import takewhile

from eag.experiments.running.finished_runs import FinishedRuns
from eag.experiments.running.outcomes import Outcome
from eag.experiments.running.study import Study
from eag.experiments.studies.race import Race


class RacePreview(Study):
    """It runs only the racers that the values affect, seed by seed, and leaves its runs in
    `earlier` for the race itself."""

    def __init__(self, race: Race, values: Mapping[str, float], earlier: FinishedRuns) -> None:
        moved = {key: task.with_parameters(**values) for key, task in race.racers.items()}
        self.affected = {
            key: task.repeated(race.runs)
            for key, task in moved.items()
            if task.run_key != race.racers[key].run_key
        }
        self._by_seed = [*zip(*self.affected.values(), strict=True)]
        tasks = [task for of_one_seed in self._by_seed for task in of_one_seed]
        super().__init__(tasks, earlier=earlier, with_cliques=True)

    def outcomes(self) -> dict[str, list[Outcome]]:
        """Each racer gets the same first seeds, so a run that ends sooner gains nothing by it."""
        finished = dict(self.finished())
        count = len([*takewhile(lambda tasks: set(tasks) <= finished.keys(), self._by_seed)])
        return {
            key: [finished[task] for task in tasks[:count]] for key, tasks in self.affected.items()
        }
