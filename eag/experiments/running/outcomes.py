"""What is kept of a run, and the row in which files and tables hold it."""

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

from eag.algorithms.run import Improvement, Result
from eag.experiments.running.tasks import Task

if TYPE_CHECKING:
    import pandas as pd

_FIGURES = ("size", "steps", "generations", "seconds", "phases", "gain_phases")


class Outcome(NamedTuple):
    size: int
    steps: int
    generations: int
    seconds: float
    phases: int  # executions of Step 2
    gain_phases: int  # those that followed Step 5
    improvements: tuple[Improvement, ...]
    vertices: tuple[int, ...]  # left out of large studies

    @classmethod
    def of(cls, result: Result, *, with_clique: bool = False) -> "Outcome":
        counts = result.phase_counts
        return cls(
            result.size,
            result.steps,
            result.generations,
            result.seconds,
            sum(counts.values()),
            counts.get("improved", 0),
            result.improvements,
            result.vertices if with_clique else (),
        )

    @classmethod
    def from_row(cls, row: Mapping[str, Any]) -> "Outcome":
        """Raises KeyError, TypeError or ValueError for a row that is not one."""
        gains = [(int(a), int(b), float(c), int(d)) for a, b, c, d in row["improvements"]]
        figures: list[Any] = [(float if at == "seconds" else int)(row[at]) for at in _FIGURES]
        numbers = [*figures, *(number for gain in gains for number in gain)]
        if not gains or not all(0 <= number < 2**62 for number in numbers):
            raise ValueError("not the figures of a run")
        clique = tuple(map(int, row["vertices"]))
        return cls._make([*figures, tuple(map(Improvement._make, gains)), clique])


Finished = Iterable[tuple[Task, Outcome]]


def row_of(task: Task, outcome: Outcome) -> dict[str, Any]:
    return task.described() | outcome._asdict()


def runs_table(finished: Finished) -> "pd.DataFrame":
    """One row for each run: what decided it, then its figures."""
    import pandas as pd  # slow to import, and a single search never needs it

    rows = [
        task.described() | {name: getattr(outcome, name) for name in _FIGURES}
        for task, outcome in finished
    ]
    return pd.DataFrame(rows).round({"seconds": 6})
