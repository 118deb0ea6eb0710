"""What the benchmarks share."""

from collections.abc import Sequence
from statistics import mean

import eag
from eag.sources import catalogue


def originals(names: Sequence[str] = ()) -> list[eag.Graph]:
    """Return the named benchmarks, or all 37."""
    return [catalogue.get(name) for name in names or catalogue.BENCHMARKS]


def row(*cells: object) -> str:
    return f"| {' | '.join(map(str, cells))} |"


def heading(*titles: str) -> str:
    return f"{row(*titles)}\n|{'---|' * len(titles)}"


def mean_size(runs: Sequence[eag.Result]) -> float:
    return mean(run.size for run in runs)


def mean_seconds(runs: Sequence[eag.Result]) -> float:
    return mean(run.seconds for run in runs)
