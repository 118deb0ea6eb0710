"""What `eag.maximise` costs beyond the calls of its score."""

import time
from collections.abc import Iterator
from statistics import mean, median

import numpy as np

import eag
from benchmarks.common import heading, row
from eag.teaching.problems import PROBLEMS, Problem

_SCORES, _TURNS = 2_000, 15


def _scoring_alone(problem: Problem) -> float:
    """Returns the seconds for as many blind guesses, each repaired and scored."""
    random, start = np.random.default_rng(1), time.perf_counter()
    for _ in range(_SCORES):
        bits = random.random(problem.n) < 0.5
        problem.score(problem.repair(bits, random) if problem.repair else bits)
    return time.perf_counter() - start


def two_thousand_scores() -> Iterator[str]:
    yield heading("Problem", "Mean score", "Proved best", "Time a run", "÷ a loop of blind guesses")
    for name, make in PROBLEMS.items():
        problem, scores, seconds, ratios = make(), [], [], []
        maximise = eag.maximise  # which imports it
        for seed in range(1, _TURNS + 1):
            start = time.perf_counter()
            found = maximise(
                problem.score, problem.n, budget=_SCORES, seed=seed, repair=problem.repair
            )
            seconds.append(time.perf_counter() - start)
            scores.append(found.score)
            ratios.append(seconds[-1] / _scoring_alone(problem))
        milliseconds = f"{1000 * median(seconds):.0f} ms"
        yield row(
            name, f"{mean(scores):.1f}", problem.optimum, milliseconds, f"{median(ratios):.1f}"
        )
