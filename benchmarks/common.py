"""What the benchmarks share."""

import sys
from collections.abc import Sequence
from statistics import mean

import eag
from eag.sources import catalogue


def originals(names: Sequence[str] = ()) -> list[eag.Graph]:
    """The named benchmarks, as files or constructed; or all whose files are present."""
    origins = {name: catalogue.origin_of(name) for name in names or catalogue.BENCHMARKS}
    chosen = [name for name, origin in origins.items() if names or origin == "original"]
    if not chosen or any(origins[name] == "look-alike" for name in chosen):
        sys.exit("This needs the original benchmarks: run `eag fetch --all`, or set EAG_GRAPH_DIR.")
    return [catalogue.get(name) for name in chosen]


def row(*cells: object) -> str:
    return f"| {' | '.join(map(str, cells))} |"


def heading(*titles: str) -> str:
    return f"{row(*titles)}\n|{'---|' * len(titles)}"


def mean_size(runs: Sequence[eag.Result]) -> float:
    return mean(run.size for run in runs)


def mean_seconds(runs: Sequence[eag.Result]) -> float:
    return mean(run.seconds for run in runs)
