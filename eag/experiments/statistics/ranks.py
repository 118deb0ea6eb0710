"""Mann-Whitney's test with ties. Clique sizes are nearly all ties, and the usual normal
approximation then gives p-values that are several times too small."""

from collections import Counter
from collections.abc import Sequence
from math import comb

import numpy as np
from numpy.typing import NDArray

MOST_EXACT_PAIRS = 150 * 150
_DEALS = 200_000  # the standard error of a p of 0.025 is then 0.00035, however many ties there are
_DEALS_AT_ONCE = 10_000


def _twice_u(taken: NDArray[np.int64], groups: NDArray[np.int64]) -> NDArray[np.int64]:
    """The pairs that the first side wins, doubled so that a tie counts 1, if it has `taken` of
    each group of equal sizes."""
    others = groups - taken
    return np.asarray((taken * (2 * others.cumsum(axis=-1) - others)).sum(axis=-1))


def _exact(groups: Sequence[int], ours: int, theirs: int) -> NDArray[np.float64]:
    """In how many ways the runs can be dealt to the two sides, for each doubled U."""
    ways, dealt = {0: np.ones(1)}, 0  # by the number of runs that the first side has so far
    for group in groups:
        following: dict[int, NDArray[np.float64]] = {}
        for held, counts in ways.items():
            beaten = dealt - held
            for taken in range(max(beaten + group - theirs, 0), min(group, ours - held) + 1):
                now, gained = held + taken, taken * (2 * beaten + group - taken)
                if now not in following:
                    following[now] = np.zeros(2 * now * (dealt + group - now) + 1)
                following[now][gained : gained + len(counts)] += float(comb(group, taken)) * counts
        ways, dealt = following, dealt + group
    return ways[ours]


def _sampled(groups: NDArray[np.int64], ours: int, seen: int) -> tuple[float, float]:
    """From random deals. The one that was seen counts too, so the test keeps its level."""
    random, above, below = np.random.default_rng(0), 1, 1
    for _ in range(_DEALS // _DEALS_AT_ONCE):
        dealt = _twice_u(random.multivariate_hypergeometric(groups, ours, _DEALS_AT_ONCE), groups)
        above, below = above + int((dealt >= seen).sum()), below + int((dealt <= seen).sum())
    return above / (_DEALS + 1), below / (_DEALS + 1)


def mann_whitney(first: Sequence[int], second: Sequence[int]) -> tuple[float, float]:
    """The one-tailed p-values for "the first is larger" and for "the first is smaller"."""
    own, together = Counter(first), Counter([*first, *second])
    taken, groups = np.array([(own[size], together[size]) for size in sorted(together)]).T
    seen = int(_twice_u(taken, groups))
    if len(first) * len(second) > MOST_EXACT_PAIRS:
        return _sampled(groups, len(first), seen)
    ways = _exact(groups.tolist(), len(first), len(second))
    return float(ways[seen:].sum() / ways.sum()), float(ways[: seen + 1].sum() / ways.sum())
