"""Finished or running runs as curves: by fixed budget, and by fixed target."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from eag.experiments.running.outcomes import Outcome

# The shares of a budget at which curves have points: denser at the start, where they are steep.
SHARES = np.linspace(0, 1, 200)[1:] ** 1.5
_FIELDS = {"repairs": "steps", "generations": "generation", "seconds": "seconds"}


class Curve(NamedTuple):
    x: NDArray[np.float64]
    mean: NDArray[np.float64]
    deviation: NDArray[np.float64]
    worst: NDArray[np.int64]
    best: NDArray[np.int64]

    def band(self) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
        """A standard deviation to either side of the mean, but never beyond what a run reached."""
        low, high = self.mean - self.deviation, self.mean + self.deviation
        return np.maximum(low, self.worst), np.minimum(high, self.best)


def repair_grid(budget: int) -> NDArray[np.float64]:
    return np.unique(np.ceil(SHARES * budget))


def sizes_at(outcomes: Sequence[Outcome], axis: str, x: NDArray[np.float64]) -> NDArray[np.int64]:
    """A row for each run: its best size at each x, and before its first clique, that one's."""
    sizes = np.empty((len(outcomes), len(x)), np.int64)
    for row, outcome in zip(sizes, outcomes, strict=True):
        moments = [getattr(gain, _FIELDS[axis]) for gain in outcome.improvements]
        reached = np.searchsorted(moments[1:], x + 1e-9, side="right")
        row[:] = np.array([gain.size for gain in outcome.improvements])[reached]
    return sizes


def mean_curve(outcomes: Sequence[Outcome], axis: str, x: NDArray[np.float64]) -> Curve:
    sizes = sizes_at(outcomes, axis, x)
    deviation = sizes.std(axis=0, ddof=min(len(sizes) - 1, 1))
    return Curve(x, sizes.mean(axis=0), deviation, sizes.min(axis=0), sizes.max(axis=0))


def reaching(outcomes: Sequence[Outcome], axis: str, target: int) -> list[float]:
    """When each run that reached the target did so, earliest first."""
    return sorted(
        next(getattr(gain, _FIELDS[axis]) for gain in outcome.improvements if gain.size >= target)
        for outcome in outcomes
        if outcome.improvements[-1].size >= target
    )
