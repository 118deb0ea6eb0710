"""A grid over two parameters, as in the paper's Table I."""

from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from eag.algorithms.parameters import READINGS, Parameters, Stop
from eag.experiments.paper import published
from eag.experiments.running.outcomes import Finished
from eag.experiments.running.tasks import Task, with_population
from eag.experiments.statistics.inference import margin_of

_TENTHS = tuple(step / 10 for step in range(11))


class Axis(NamedTuple):
    field: str  # of Parameters
    symbol: str
    meaning: str
    values: tuple[float, ...]

    @property
    def title(self) -> str:
        return f"{self.symbol}: {self.meaning}"


PARAMETER_AXES = {
    "lambda": Axis("lambda_", "λ", "learning rate of the model", _TENTHS),
    "beta": Axis("beta", "β", "share drawn from the model", _TENTHS),
    "alpha": Axis(
        "alpha",
        "α",
        "chance to drop a vertex",
        (0.0, 0.0005, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5),
    ),
    "delta": Axis("delta", "Δ", "width of the search area", (1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 20)),
    "population": Axis(
        "population", "N", "population size", (4, 6, 8, 10, 14, 20, 30, 50, 70, 100, 200)
    ),
}
# The ends and the middle of an axis first, then the quarters, then the rest.
_FINENESS = (0, 2, 1, 2, 2, 0, 2, 1, 2, 1, 0)

ABOUT_LUCK = (
    "Every cell uses the same seeds. Luck alone gives two equally good cells a larger difference "
    "than the stated one only about once in 20 times."
)


class Grid(NamedTuple):
    """NaN marks a cell without runs."""

    means: NDArray[np.float64]
    counts: NDArray[np.int64]
    noise: float | None  # two cells' means differ by less than this 95 times in 100, by chance

    def noise_sentence(self) -> str:
        if self.noise is None:
            return "Until a cell has two runs, any difference may be luck."
        if self.noise == 0:
            return "Within each cell, all runs ended at the same size."
        return f"A difference of less than {self.noise:.1f} between two cells may be luck."

    def best_sentence(self, rows: Axis, columns: Axis) -> str:
        if not self.counts.any():
            return "The first runs are under way."
        best = np.nanmax(self.means)
        (row, column), *others = np.argwhere(self.means == best)
        if others:
            return f"{len(others) + 1} cells share the best mean, {best:.1f}."
        return (
            f"The best mean is {best:.1f}, at {rows.symbol} = {rows.values[row]:g} and "
            f"{columns.symbol} = {columns.values[column]:g}."
        )


@dataclass(frozen=True)
class Sweep:
    task: Task
    rows: Axis
    columns: Axis
    runs: int

    def tasks(self) -> list[Task]:
        """Coarse cells first, and a first run in every cell before any has a second."""
        places = sorted(
            product(range(len(self.rows.values)), range(len(self.columns.values))),
            key=lambda place: max(_FINENESS[at] for at in place),
        )
        cells = [
            self.task.with_parameters(
                **{
                    self.rows.field: self.rows.values[row],
                    self.columns.field: self.columns.values[column],
                }
            ).repeated(self.runs)
            for row, column in places
        ]
        return [task for turn in zip(*cells, strict=True) for task in turn]

    def grid(self, finished: Finished) -> Grid:
        counts, sums, squares = np.zeros((3, len(self.rows.values), len(self.columns.values)))
        for task, outcome in finished:
            place = tuple(
                axis.values.index(getattr(task.parameters, axis.field))
                for axis in (self.rows, self.columns)
            )
            counts[place] += 1
            sums[place] += outcome.size
            squares[place] += outcome.size**2
        filled = counts > 0
        means = np.divide(sums, counts, out=np.full_like(sums, np.nan), where=filled)
        noise, freedom = None, counts.sum() - filled.sum()
        if freedom:
            variance = max((squares - sums * means)[filled].sum() / freedom, 0)
            noise = margin_of(np.sqrt(2 * variance * np.mean(1 / counts[filled])), freedom)
        return Grid(means, counts.astype(np.int64), noise)

    def papers(self) -> NDArray[np.float64] | None:
        """Table I in this grid's shape, if this is the paper's graph, algorithm and axes."""
        graph, fields = self.task.graph, (self.rows.field, self.columns.field)
        is_studied = graph.name == published.STUDIED_GRAPH and published.is_the_papers(graph.origin)
        if not is_studied or self.task.algorithm != "eag":
            return None
        table = published.table_one()
        means = np.array([[table[lambda_, beta] for beta in _TENTHS] for lambda_ in _TENTHS])
        return {("lambda_", "beta"): means, ("beta", "lambda_"): means.T}.get(fields)

    def has_papers_settings(self) -> bool:
        ours, theirs = with_population(self.task.parameters, "eag"), Parameters(population=10)
        follows_reading = ours.switches == READINGS[ours.reading]
        return (
            follows_reading
            and self.task.stop == Stop()
            and all(
                getattr(ours, axis.field) == getattr(theirs, axis.field)
                for axis in PARAMETER_AXES.values()
                if axis not in (self.rows, self.columns)
            )
        )
