"""A learner's formula on the three problems that are not about cliques, beside guided mutation."""

from collections.abc import Generator

import numpy as np

from eag.algorithms.formulas.syntax import FormulaError
from eag.algorithms.parameters import Parameters
from eag.teaching.payloads import Mistake, ProblemResult, ProblemResults
from eag.teaching.problems import PROBLEMS, Problem, as_pixels, goods, searched

BUDGET, RUNS = 1_000, 5
_GUESSES_A_POINT = 20
_Scored = tuple[list[float], str]  # the mean curve, and the first run's best answer
_GUIDED: dict[tuple[str, bool], _Scored] = {}


def _scored(
    problem: Problem, parameters: Parameters, margin: float | None
) -> Generator[None, None, _Scored]:
    runs = []
    for seed in range(1, RUNS + 1):
        runs.append((yield from searched(problem, parameters, BUDGET, seed, margin)))
    means = np.mean([history for history, _ in runs], axis=0)
    points = means[_GUESSES_A_POINT - 1 :: _GUESSES_A_POINT]
    return points.round(1).tolist(), as_pixels(runs[0][1])


def _sizes(name: str, problem: Problem) -> list[float]:
    """An item's square has the area of its weight."""
    weights = np.array(goods().weights) if name == "knapsack" else np.ones(problem.n)
    return np.sqrt(weights / weights.max()).round(2).tolist()


def results_of(
    formula: str, *, has_margin: bool
) -> Generator[None, None, ProblemResults | Mistake]:
    results, margin = [], None if has_margin else 0
    for name, make in PROBLEMS.items():
        problem = make()
        try:
            own, pixels = yield from _scored(problem, Parameters(formula=formula), margin)
        except FormulaError as error:
            return Mistake(mistake=str(error), place=error.place)
        if (name, has_margin) not in _GUIDED:
            _GUIDED[name, has_margin] = yield from _scored(problem, Parameters(), margin)
        results.append(
            ProblemResult(
                name=name,
                optimum=problem.optimum,
                pixels=pixels,
                sizes=_sizes(name, problem),
                own=own,
                guided=_GUIDED[name, has_margin][0],
            )
        )
    source = (
        f"A curve is the best score as {BUDGET:,} guesses go by, in the mean of {RUNS} runs. A "
        "picture is your formula's answer."
    )
    return ProblemResults(results=results, source=source)
