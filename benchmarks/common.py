"""What the benchmarks share."""

import sys
from collections.abc import Iterable, Sequence
from statistics import mean

import eag
from eag.graphs import catalogue


def originals(names: Iterable[str] = ()) -> list[eag.Graph]:
    """The named benchmarks, or all that are present."""
    present = [name for name in catalogue.BENCHMARKS if catalogue.origin_of(name) == "original"]
    if not present or set(names) - set(present):
        sys.exit("This needs the original benchmarks: run `eag fetch --all`, or set EAG_GRAPH_DIR.")
    return [catalogue.get(name) for name in names or present]


def row(*cells: object) -> str:
    return f"| {' | '.join(map(str, cells))} |"


def heading(*titles: str) -> str:
    return f"{row(*titles)}\n|{'---|' * len(titles)}"


def mean_size(runs: Sequence[eag.Result]) -> float:
    return mean(run.size for run in runs)


def mean_seconds(runs: Sequence[eag.Result]) -> float:
    return mean(run.seconds for run in runs)
