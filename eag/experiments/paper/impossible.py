"""Which cells of the paper's Tables II and III cannot have come from whole clique sizes."""

from functools import cache

from eag.experiments.paper.published import RUNS, paper_figures
from eag.sources.catalogued import BENCHMARKS


def _sums_of_squares(count: int, total: int) -> list[int]:
    """All that `count` whole numbers from 0 can have, if they add up to `total`."""
    reached = [1, *[0] * total]  # by their sum so far: a bit for each sum of squares
    for _ in range(count):
        for whole in range(total, 0, -1):
            for last in range(1, whole + 1):
                reached[whole] |= reached[whole - last] << last**2
    return [squares for squares in range(total**2 + 1) if reached[total] >> squares & 1]


@cache
def is_possible(mean: float, deviation: float, best: int, runs: int = RUNS) -> bool:
    """The deviation may have been rounded or cut to one decimal, and divided by `runs` or by one
    less."""
    shortfall = round(runs * (best - mean))  # of all runs together, one of which has none
    if shortfall < 0:
        return False
    tenths = round(10 * deviation)
    return any(
        (tenths - 0.5) ** 2 * (tenths > 0)
        <= 100 * (runs * squares - shortfall**2) / (runs * divisor)
        < (tenths + 1) ** 2
        for squares in _sums_of_squares(runs - 1, shortfall)
        for divisor in (runs, runs - 1)
    )


@cache
def impossible_cells() -> set[tuple[str, str]]:
    """Each is a benchmark and an algorithm."""
    return {
        (name, key)
        for name in BENCHMARKS
        for figures in [paper_figures(name)]
        for key in ("eag", "hga", "mimic")
        if not is_possible(
            float(figures[f"{key}_mean"]), float(figures[f"{key}_std"]), int(figures[f"{key}_best"])
        )
    }
