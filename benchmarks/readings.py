"""How far some readings of the paper are from its Tables I and II, at its own parameters."""

from collections.abc import Iterator
from statistics import mean
from typing import Any

import numpy as np

import eag
from benchmarks.common import heading, mean_size, originals, row
from eag.experiments.paper.published import STUDIED_GRAPH, paper_means
from eag.experiments.paper.sweep import PARAMETER_AXES, Sweep
from eag.experiments.running.outcomes import Outcome
from eag.experiments.running.tasks import Task, run_all

_SWITCHES: dict[str, dict[str, Any]] = {
    "printed": {"reading": "printed"},
    "reconstructed": {"reading": "reconstructed"},
    "reconstructed, enlarge 5": {"reading": "reconstructed", "enlarge": 5},
}
# A program might have used 1 − λ or 1 − β: the axis of Table I that this mirrors, and the values.
_MIRRORS: dict[str, tuple[tuple[int, ...], dict[str, Any]]] = {
    "": ((), {}),
    ", 1 − λ": ((0,), {"lambda_": 0.3}),
    ", 1 − β": ((1,), {"beta": 0.1}),
}


def distances() -> Iterator[str]:
    """Mean absolute differences: of 10 runs in a cell of Table I, and 20 in a row of Table II."""
    (studied,) = originals([STUDIED_GRAPH])
    yield heading(
        "Reading", "From Table I", "From Table II", "λ = 0, β = 0.9", "MANN_a45", "Phases"
    )
    for title, switches in _SWITCHES.items():
        task = Task(studied, parameters=eag.Parameters(**switches))
        sweep = Sweep(task, PARAMETER_AXES["lambda"], PARAMETER_AXES["beta"], 10)
        tasks = sweep.tasks()
        grid = sweep.grid(zip(tasks, map(Outcome.of, run_all(tasks)), strict=True)).means
        for suffix, (axes, values) in _MIRRORS.items():
            runs = {
                each: eag.solve(each, runs=20, **switches, **values).runs for each in originals()
            }
            gaps = [abs(mean_size(them) - paper_means(each)["eag"]) for each, them in runs.items()]
            means = np.flip(grid, axes)
            yield row(
                title + suffix,
                f"{np.abs(means - np.asarray(sweep.papers())).mean():.2f}",
                f"{mean(gaps):.2f}",
                f"{means[0, 9]:.1f}",
                f"{mean_size(runs[originals(['MANN_a45'])[0]]):.1f}",
                f"{mean(sum(run.phase_counts.values()) for run in runs[studied]):.0f}",
            )
