"""Three problems that are not about cliques: each is a score of n bits."""

from collections.abc import Callable, Generator
from functools import cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from eag.algorithms.parameters import Parameters
from eag.bitstrings.checks import Bits, Repair, Score
from eag.bitstrings.search import POPULATION, rounds

SIDE = 12
_HEART = (
    "............",
    "..###..###..",
    ".##########.",
    "############",
    "############",
    "############",
    ".##########.",
    "..########..",
    "...######...",
    "....####....",
    ".....##.....",
    "............",
)
HEART: Bits = np.array([pixel == "#" for row in _HEART for pixel in row])
ITEMS, TRAPS, TRAP_BITS = 60, 10, 4
_ROUNDS_IN_A_SLICE = 50


class Problem(NamedTuple):
    title: str  # as it stands within a sentence
    n: int
    score: Score
    optimum: int  # proved
    measure: str  # what the score counts, for an axis
    repair: Repair | None = None


def picture(hidden: Bits = HEART) -> Problem:
    def right_pixels(bits: Bits) -> int:
        return int(np.count_nonzero(bits == hidden))

    return Problem("the hidden picture", len(hidden), right_pixels, len(hidden), "Right pixels")


class Goods(NamedTuple):
    weights: list[int]
    values: list[int]
    capacity: int


@cache
def goods() -> Goods:
    """A heavier item tends to be worth more, and the knapsack holds a third of the weight."""
    random = np.random.RandomState(1)  # whose numbers no release of NumPy changes
    weights = random.randint(10, 61, ITEMS)
    values = weights + random.randint(-9, 31, ITEMS)
    return Goods(weights.tolist(), values.tolist(), int(weights.sum()) // 3)


def most_valuable_load(weights: list[int], values: list[int], capacity: int) -> int:
    """By dynamic programming: `best[room]` is the most that the items so far give in that room."""
    best = [0] * (capacity + 1)
    for weight, value in zip(weights, values, strict=True):
        for room in range(capacity, weight - 1, -1):
            best[room] = max(best[room], best[room - weight] + value)
    return best[capacity]


@cache
def knapsack() -> Problem:
    weights, values, capacity = goods()
    worth = np.array(values)

    def repack(bits: Bits, random: np.random.Generator) -> Bits:
        """Packs the chosen items in a random order while they fit, and then any others that do."""
        room = capacity
        for item in np.argsort(random.random(ITEMS) - bits).tolist():
            bits[item] = fits = weights[item] <= room
            room -= weights[item] * fits
        return bits

    optimum = most_valuable_load(weights, values, capacity)
    return Problem("the knapsack", ITEMS, worth.dot, optimum, "Value in the knapsack", repack)


@cache
def traps() -> Problem:
    """A row of four earns three points, less one for each 1; but four 1s earn four."""
    points_by_ones = np.array([*range(TRAP_BITS - 1, -1, -1), TRAP_BITS])

    def points(bits: Bits) -> int:
        return int(points_by_ones[bits.reshape(TRAPS, TRAP_BITS).sum(axis=1)].sum())

    return Problem("the traps", TRAPS * TRAP_BITS, points, TRAPS * TRAP_BITS, "Points")


PROBLEMS: dict[str, Callable[[], Problem]] = {
    "picture": picture,
    "knapsack": knapsack,
    "traps": traps,
}


def searched(
    problem: Problem, parameters: Parameters, budget: int, seed: int, margin: float | None = None
) -> Generator[None, None, tuple[NDArray[Any], Bits]]:
    """Does what `maximise` does, in slices for the pool. Returns the history and the best bits."""
    search = rounds(
        problem.score,
        problem.n,
        budget=budget,
        seed=seed,
        repair=problem.repair,
        formula=parameters.formula,
        lambda_=parameters.lambda_,
        beta=parameters.beta,
        population=parameters.population or POPULATION,
        margin=margin,
    )
    scores = []
    for latest in search:
        scores.append(latest.scores)
        if len(scores) % _ROUNDS_IN_A_SLICE == 0:
            yield
    yield
    return np.maximum.accumulate(np.concatenate(scores)), latest.parents[0]


def as_pixels(levels: NDArray[Any]) -> str:
    """Writes bits or chances for a page, each as one digit from 0 to a."""
    return "".join(f"{tenths:x}" for tenths in np.rint(10 * levels).astype(int).tolist())
