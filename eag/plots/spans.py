"""Which part of a race the horizontal axis shows, and where the curves have their points."""

import math
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from eag.experiments.studies.curves import SHARES, Curve

SCALES = {"fitted": "Fitted to the race", "whole": "Whole budget", "log": "Logarithmic"}
_MARGIN = 1.2  # beyond the last thing that happens
_WORTH_FITTING = 0.5  # of the budget
_CORNER, _MOST_RISE_IN_CORNER = 0.02, 0.9  # shares of the axis, and of all that the curves rise
_FEWEST_REPAIRS, _FIRST_SECONDS = 10, 1e-5


class Span(NamedTuple):
    """In repairs, or in seconds if `whole_numbers` is false."""

    end: float
    logarithmic: bool
    whole_numbers: bool

    def points(self) -> NDArray[np.float64]:
        first = 1 if self.whole_numbers else _FIRST_SECONDS
        x = np.geomspace(first, self.end, len(SHARES)) if self.logarithmic else SHARES * self.end
        return np.unique(np.ceil(x.round(6))) if self.whole_numbers else x

    def position(self, x: NDArray[np.float64]) -> NDArray[np.float64]:
        """From 0 at the axis's left end to 1 at its right."""
        if not self.logarithmic:
            return x / self.end
        first = self.points()[0]
        return np.log(x / first) / np.log(self.end / first)


def _round_up(value: float) -> float:
    power = 10.0 ** math.floor(math.log10(value))
    return next(step * power for step in (1, 1.5, 2, 3, 5, 7, 10) if step * power >= value)


def fitted_end(limit: float, whole_numbers: bool, last_event: float) -> float:
    """A round number a little beyond the last event, unless that is most of the limit anyway."""
    least = _FEWEST_REPAIRS if whole_numbers else 10 * _FIRST_SECONDS
    end = _round_up(max(_MARGIN * last_event, least))
    return end if end <= _WORTH_FITTING * limit else limit


def looks_flat(curves: Iterable[Curve]) -> bool:
    """Whether on a linear axis nearly all their rise would be squeezed against its left end."""
    early = whole = 0.0
    for x, mean, *_ in curves:
        early += np.interp(_CORNER * x[-1], x, mean) - mean[0]
        whole += mean[-1] - mean[0]
    return bool(whole > 0 and early > _MOST_RISE_IN_CORNER * whole)
