"""What may be concluded from final sizes, which are whole numbers and often all the same."""

import math
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from eag.experiments.statistics.ranks import mann_whitney

LEVEL = 0.05
ONE_TAIL = LEVEL / 2  # a verdict can go either way, so each way gets half
Verdict = Literal["better", "worse", "unclear", "same", "too few"]


class Summary(NamedTuple):
    runs: int
    mean: float
    deviation: float | None  # None for a single run, as is the margin
    margin: float | None  # of the mean's 95% confidence interval
    best: int


class Comparison(NamedTuple):
    """The p-values are one-tailed, for "the first finds larger cliques"; None where undefined."""

    difference: float
    margin: float | None  # of the difference's 95% confidence interval
    wins: float  # Vargha and Delaney's A: the chance that a run of the first wins, ties half
    welch: float | None
    mann_whitney: float | None
    holm_welch: float | None
    holm_mann_whitney: float | None
    reversed_holm_welch: float | None  # for "the first finds smaller cliques", as is the next
    reversed_holm_mann_whitney: float | None
    verdict: Verdict

    def leaders_p_values(self) -> tuple[float | None, float | None]:
        """Welch's and Mann-Whitney's, corrected, for the side with the larger mean."""
        if self.difference < 0:
            return self.reversed_holm_welch, self.reversed_holm_mann_whitney
        return self.holm_welch, self.holm_mann_whitney


def margin_of(error: float, freedom: float) -> float:
    return float(special.stdtrit(freedom, 1 - ONE_TAIL) * error)


def summarise(sizes: ArrayLike) -> Summary:
    values = np.asarray(sizes)
    runs, deviation, margin = len(values), None, None
    if runs > 1:
        deviation = float(values.std(ddof=1))
        margin = margin_of(deviation / math.sqrt(runs), runs - 1)
    return Summary(runs, float(values.mean()), deviation, margin, int(values.max()))


def holm(p_values: Sequence[float | None]) -> list[float | None]:
    """Holm's step-down correction, over those tests that could be made."""
    made = sorted((p, at) for at, p in enumerate(p_values) if p is not None)
    corrected, floor = list(p_values), 0.0
    for rank, (p, at) in enumerate(made):
        corrected[at] = floor = min(max(floor, (len(made) - rank) * p), 1.0)
    return corrected


class _Tests(NamedTuple):
    margin: float | None = None
    welch: float | None = None
    mann_whitney: float | None = None


@lru_cache(maxsize=1_024)  # a table that fills row by row asks again and again
def _tests(ours: tuple[int, ...], theirs: tuple[int, ...]) -> tuple[_Tests, _Tests]:
    """For "ours are larger", and for "ours are smaller"."""
    first, second = np.array(ours), np.array(theirs)
    if min(len(first), len(second)) < 2 or len({*ours, *theirs}) == 1:
        return _Tests(), _Tests()
    larger, smaller = mann_whitney(ours, theirs)
    shares = [each.var(ddof=1) / len(each) for each in (first, second)]
    if not any(shares):
        return _Tests(mann_whitney=larger), _Tests(mann_whitney=smaller)
    # SciPy's own Welch test warns whenever one side is constant, which is common here.
    error = math.sqrt(sum(shares))
    freedom = error**4 / (shares[0] ** 2 / (len(first) - 1) + shares[1] ** 2 / (len(second) - 1))
    margin, t = margin_of(error, freedom), (first.mean() - second.mean()) / error
    return (
        _Tests(margin, float(special.stdtr(freedom, -t)), larger),
        _Tests(margin, float(special.stdtr(freedom, t)), smaller),
    )


def _corrected(tests: Sequence[_Tests], pending: int) -> list[tuple[float | None, float | None]]:
    family = [*tests, *[_Tests(None, 1, 1)] * pending]
    columns = holm([each.welch for each in family]), holm([each.mann_whitney for each in family])
    return list(zip(*columns, strict=True))


def _passes(p_values: Sequence[float | None]) -> bool:
    return max((p for p in p_values if p is not None), default=1) < ONE_TAIL


def compare(
    pairs: Mapping[str, tuple[ArrayLike, ArrayLike]], pending: int = 0
) -> dict[str, Comparison]:
    """One family of comparisons. A verdict needs both tests to pass after Holm's correction.

    The family may have `pending` members more. No verdict is then taken back when they come.
    """
    arrays = [(np.asarray(first), np.asarray(second)) for first, second in pairs.values()]
    both = [_tests(tuple(first.tolist()), tuple(second.tolist())) for first, second in arrays]
    tests = [larger for larger, _ in both]
    forward, backward = (
        _corrected(tests, pending),
        _corrected([smaller for _, smaller in both], pending),
    )
    comparisons = {}
    for at, (name, (first, second)) in enumerate(zip(pairs, arrays, strict=True)):
        verdict: Verdict = "unclear"
        if min(len(first), len(second)) < 2:
            verdict = "too few"
        elif tests[at].mann_whitney is None:
            verdict = "same"
        elif _passes(forward[at]):
            verdict = "better"
        elif _passes(backward[at]):
            verdict = "worse"
        wins = float(np.sign(first[:, None] - second).mean() + 1) / 2
        margin, welch, ranked = tests[at]
        difference = float(first.mean() - second.mean())
        comparisons[name] = Comparison(
            difference, margin, wins, welch, ranked, *forward[at], *backward[at], verdict
        )
    return comparisons
