"""Guided mutation for any score of n bits: EA/G's Steps 3 and 4, written to be read."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from eag.bitstrings.checks import Bits, Repair, Score, check_settings, guarded_repair, guarded_score
from eag.bitstrings.formula import chances_from

POPULATION = 20


class Round(NamedTuple):
    """One turn of the loop. `guesses` and `parents` have a row for each string of bits."""

    guesses: Bits
    scores: NDArray[Any]
    parents: Bits  # the better half of all that are alive, the fittest first
    parent_scores: NDArray[Any]
    p: NDArray[np.float64]  # once it has learnt from these parents


@dataclass(frozen=True, eq=False)
class Maximum:
    """The best that `maximise` has found, which need not be the best that there is.

    Attributes:
        bits: The string with the highest score, as an array of True and False.
        score: Its score.
        history: The highest score so far, after each call of the score.
        probabilities: The model p at the end: each bit's chance to be True.
    """

    bits: Bits
    score: float
    history: NDArray[Any]
    probabilities: NDArray[np.float64]


def rounds(
    score: Score,
    n: int,
    *,
    budget: int,
    seed: int,
    repair: Repair | None = None,
    formula: str | None = None,
    lambda_: float = 0.7,
    beta: float = 0.9,
    population: int = POPULATION,
    margin: float | None = None,
) -> Iterator[Round]:
    """The search itself. `maximise` explains the arguments."""
    check_settings(n, budget, seed, formula, lambda_, beta, population, margin)
    score_all, repair_all = guarded_score(score), guarded_repair(repair, n)
    own_chances = None if formula is None else chances_from(formula, n, beta)
    margin = min(1 / n, 0.5) if margin is None else margin
    random, half = np.random.default_rng(seed), population // 2

    guesses = repair_all(random.random((min(population, budget), n)) < 0.5, random)
    scores = score_all(guesses)
    alive, alive_scores, used = guesses, scores, len(guesses)
    p = alive.mean(axis=0)  # equation (1) of the paper
    while True:
        # Select the better half, and move the model towards their average: equation (2).
        ranking = np.argsort(-alive_scores, kind="stable")[:half]
        parents, parent_scores = alive[ranking], alive_scores[ranking]
        p = (1 - lambda_) * p + lambda_ * parents.mean(axis=0)
        yield Round(guesses, scores, parents, parent_scores, p)
        if used == budget:
            return

        # Guided mutation draws a bit from p with chance β, and else copies it from the best parent.
        count = min(half, budget - used)
        chances = beta * p + (1 - beta) * parents[0]
        if own_chances:
            chances = own_chances(p, parents, used / budget, count, random)
        # A bit whose chance had reached 0 or 1 could never change again.
        chances = chances.clip(margin, 1 - margin)
        guesses = repair_all(random.random((count, n)) < chances, random)
        scores = score_all(guesses)
        used += count

        # The offspring stand first, so that they win ties and the search can cross level ground.
        alive = np.concatenate([guesses, parents])
        alive_scores = np.concatenate([scores, parent_scores])


def maximise(
    score: Callable[[NDArray[np.bool_]], Any],
    n: int,
    *,
    budget: int = 2_000,
    seed: int = 1,
    repair: Callable[..., Any] | None = None,
    formula: str | None = None,
    lambda_: float = 0.7,
    beta: float = 0.9,
    population: int = POPULATION,
    margin: float | None = None,
) -> Maximum:
    """Searches for the string of n bits with the highest score, by guided mutation.

    Args:
        score: A function that takes an array of n times True or False, and returns a number.
        n: The number of bits.
        budget: How often the score is called.
        seed: The same seed gives the same search.
        repair: A function that turns any bits into allowed ones, before they are scored. If it
            takes a second argument, that is the search's NumPy generator.
        formula: In place of guided mutation, a bit's chance to be True, such as "(a+b)/2". Its
            names are p, x, a, b, best, t, n and beta.
        lambda_: λ, the learning rate of the model, from 0 to 1.
        beta: β, the share of an offspring that is drawn from the model, from 0 to 1.
        population: N, an even number. The better half are the parents.
        margin: How far every chance is kept from 0 and from 1; by default 1/n.

    Raises:
        InputError: If an argument is not allowed, or if the score or the repair fails.

    >>> found = maximise(lambda bits: bits.sum(), 30, budget=1000)
    >>> found.score, len(found.history)
    (30, 1000)
    """
    scores = []
    for latest in rounds(
        score,
        n,
        budget=budget,
        seed=seed,
        repair=repair,
        formula=formula,
        lambda_=lambda_,
        beta=beta,
        population=population,
        margin=margin,
    ):
        scores.append(latest.scores)
    history = np.maximum.accumulate(np.concatenate(scores))
    return Maximum(latest.parents[0], latest.parent_scores.item(0), history, latest.p)
