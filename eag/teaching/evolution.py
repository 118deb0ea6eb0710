"""The search for a hidden picture, as the lesson on evolution and the recap show it."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import islice

import numpy as np

from eag.bitstrings.checks import Bits
from eag.bitstrings.search import Round, rounds
from eag.errors import InputError
from eag.teaching.payloads import (
    Breeding,
    Breedings,
    FirstGuesses,
    Guess,
    PictureRound,
    PictureSearch,
)
from eag.teaching.problems import HEART, Problem, as_pixels, picture

BUDGET = 3_000
_FLIPS = 3  # of a mutation, on average
_RECAP_ROUND, _RECAP_BETA = 20, 0.5  # the picture shows through, and both colours do


def _problem(drawing: str) -> Problem:
    """A visitor's drawing has four pixels in each hexadecimal digit. Without one, it is ours."""
    if not drawing:
        return picture()
    if len(drawing) != len(HEART) // 4 or set(drawing) - set("0123456789abcdef"):
        raise InputError(f"A drawing must have {len(HEART) // 4} hexadecimal digits.")
    return picture(np.unpackbits(np.frombuffer(bytes.fromhex(drawing), np.uint8)).astype(bool))


def _rounds(problem: Problem, seed: int) -> Iterator[Round]:
    """With λ = 1 and β = 1, p is the parents' plain average, and every pixel is drawn from it."""
    return rounds(problem.score, problem.n, budget=BUDGET, seed=seed, lambda_=1, beta=1)


def _guess(problem: Problem, bits: Bits) -> Guess:
    return Guess(pixels=as_pixels(bits), score=problem.score(bits))


def _breedings(problem: Problem, latest: Round, beta: float, seed: list[int]) -> Breedings:
    random, (best, second) = np.random.default_rng(seed), latest.parents[:2]

    def bred(parents: list[Bits], other: Bits, share: float, source: str) -> Breeding:
        """A `share` of the pixels comes from `other`, and the rest from the best parent."""
        is_other = random.random(problem.n) < share
        return Breeding(
            parents=[_guess(problem, parent) for parent in parents],
            p=as_pixels(latest.p) if source == "p" else "",
            offspring=_guess(problem, np.where(is_other, other, best)),
            sources="".join(np.where(is_other, source, "x")),
        )

    return Breedings(
        mutated=bred([best], ~best, _FLIPS / problem.n, "f"),
        crossed=bred([best, second], second, 0.5, "b"),
        drawn=bred([best] * (beta < 1), random.random(problem.n) < latest.p, beta, "p"),
    )


def first_guesses(drawing: str, seed: int, turn: int) -> FirstGuesses:
    """Each `turn` makes other offspring from the same guesses."""
    problem = _problem(drawing)
    first = next(_rounds(problem, seed))
    return FirstGuesses(
        guesses=[_guess(problem, bits) for bits in first.guesses],
        breedings=_breedings(problem, first, 1, [seed, turn]),
    )


@lru_cache(maxsize=32)
def picture_search(drawing: str, seed: int) -> PictureSearch:
    """Until the picture is found, or the budget is used up."""
    problem, shown, used = _problem(drawing), [], 0
    for latest in _rounds(problem, seed):
        used += len(latest.guesses)
        guess, best = (_guess(problem, bits[0]) for bits in (latest.guesses, latest.parents))
        shown.append(PictureRound(guess=guess, best=best, p=as_pixels(latest.p), used=used))
        if best["score"] == problem.optimum:
            break
    return PictureSearch(rounds=shown)


@lru_cache(maxsize=1)
def three_operators() -> Breedings:
    """Mutation, crossover and guided mutation, on the same parents."""
    problem = picture()
    latest = next(islice(_rounds(problem, 1), _RECAP_ROUND, None))
    return _breedings(problem, latest, _RECAP_BETA, [1])
