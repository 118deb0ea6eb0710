"""What a formula costs beside EA/G, and what the search over four parameters finds."""

import time
from collections.abc import Iterator
from statistics import median
from typing import Any

import eag
from benchmarks.common import heading, mean_seconds, mean_size, row
from eag.algorithms.formulas.syntax import GUIDED_MUTATION
from eag.algorithms.own_operators import guided_mutation
from eag.experiments.running.tasks import Task
from eag.experiments.studies.tuning import Tuning

_GRAPH, _TURNS, _RUNS = "C1000.9", 5, 10
_FORMULAS = (
    GUIDED_MUTATION,
    "p",
    "x + (1-2*x)/n",
    "min(1, sqrt(p) * exp(degree - 1) + t*best/2)",
    "(a+b)/2",
    "beta*p + (1-beta)*max(a, b)",
)


def _runs(graph: eag.Graph, turn: int, **chosen: Any) -> tuple[eag.Result, ...]:
    return eag.solve(graph, runs=_RUNS, seed=1 + turn * _RUNS, jobs=1, **chosen).runs


def formulas() -> Iterator[str]:
    graph = eag.load(_GRAPH)
    yield heading("Operator", "Mean size", "Time a run", "÷ EA/G's")
    rivals: dict[str, dict[str, Any]] = {f"`{text}`": {"formula": text} for text in _FORMULAS}
    rivals["Guided mutation in Python"] = {"operator": guided_mutation}
    for title, chosen in rivals.items():
        turns = [(_runs(graph, turn, **chosen), _runs(graph, turn)) for turn in range(_TURNS)]
        ours = [run for own, _ in turns for run in own]
        ratio = median(mean_seconds(own) / mean_seconds(usual) for own, usual in turns)
        milliseconds = f"{1000 * mean_seconds(ours):.0f} ms"
        yield row(title, f"{mean_size(ours):.1f}", milliseconds, f"{ratio:.1f}")


def tuning() -> Iterator[str]:
    yield heading(
        "Seed", "Winner", "Tuning score", "Fresh seeds", "The paper's settings", "Runs", "CPU"
    )
    for seed in range(1, 5_001, 1_000):
        search, start = Tuning(Task(eag.load(_GRAPH), seed=seed), _RUNS), time.process_time()
        for _ in search.parts()[0]:
            pass
        seconds, scores = time.process_time() - start, search.winners_scores()
        means = (f"{sum(it) / len(it):.1f}" for it in (scores.tuning, scores.fresh, scores.paper))
        yield row(
            seed,
            search.title_of(scores.winner),
            *means,
            len(search.finished()),
            f"{seconds:.0f} s",
        )
