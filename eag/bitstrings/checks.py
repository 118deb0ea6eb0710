"""What a search of bits is given, checked: its settings, and its caller's own two functions."""

import inspect
import math
from collections.abc import Callable
from decimal import Decimal
from itertools import count
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import NDArray

from eag.algorithms.own_code import failure_of, place_of
from eag.algorithms.parameters import Parameters, check_number
from eag.errors import InputError

Bits = NDArray[np.bool_]
Score = Callable[[Bits], Any]
Repair = Callable[..., Any]

MOST_BITS, MOST_SCORES = 1_000_000, 100_000_000
_SHOWN_BITS, _SHOWN_CHARACTERS = 24, 40


def check_settings(
    n: int,
    budget: int,
    seed: int,
    formula: str | None,
    lambda_: float,
    beta: float,
    population: int,
    margin: float | None,
) -> None:
    check_number("The number of bits", n, 1, MOST_BITS, whole=True)
    check_number("The budget", budget, 1, MOST_SCORES, whole=True)
    check_number("The seed", seed, 0, math.inf, whole=True)
    check_number("The population", population, 4, math.inf, whole=True)
    Parameters(lambda_=lambda_, beta=beta, population=population, formula=formula)
    if margin is not None:
        check_number("The margin", margin, 0, 0.5)


def _require_function(role: str, function: object) -> None:
    if not callable(function):
        raise InputError(f"The {role} must be a function, not {type(function).__name__}.")


def _occasion(call: int, bits: Bits) -> str:
    digits = "".join("01"[bit] for bit in bits[:_SHOWN_BITS].tolist())
    return f"in call {call:,}, on the bits {digits}{'…' * (len(bits) > _SHOWN_BITS)}"


def _described(value: object) -> str:
    if isinstance(value, np.ndarray) and value.ndim:
        return f"an array of shape {value.shape}"
    return " ".join(repr(value).split())[:_SHOWN_CHARACTERS]


def _number(value: Any) -> Any:
    """Returns it as one of Python's own numbers, or None if it is no number."""
    if isinstance(value, np.generic | np.ndarray) and not value.ndim:
        value = value.item()
    if isinstance(value, bool):
        return int(value)
    if isinstance(value, Decimal):
        value = float(value)
    return value if isinstance(value, int | float | Real) and value == value else None


def guarded_score(score: Score) -> Callable[[Bits], NDArray[Any]]:
    """Returns a function that scores every row. Each call gets a copy, which it may change."""
    _require_function("score", score)
    calls = count(1)

    def score_one(bits: Bits) -> Any:
        call = next(calls)
        try:
            returned = score(bits.copy())
        except Exception as error:
            failure = failure_of(score, error)
            raise InputError(f"The score failed {_occasion(call, bits)}: {failure}") from error
        if (number := _number(returned)) is None:
            raise InputError(
                f"The score ({place_of(score)}) must return one number, but "
                f"{_occasion(call, bits)} it returned {_described(returned)}."
            )
        return number

    return lambda rows: _exactly([score_one(bits) for bits in rows])


def _exactly(numbers: list[Any]) -> NDArray[Any]:
    """NumPy would round a whole number beyond 63 bits, or store it so that its minus wraps."""
    is_huge = any(isinstance(number, int) and abs(number) >= 2**63 for number in numbers)
    return np.array(numbers, object if is_huge else None)


def _takes_generator(repair: Repair) -> bool:
    """A second argument with a default of its own, as in `lambda bits, limit=5`, is left alone."""
    try:
        signature = inspect.signature(repair)
    except (TypeError, ValueError):  # a built-in function that does not say
        return False
    try:
        signature.bind(None)
    except TypeError:
        return True
    return False


def _as_bits(returned: object, n: int) -> Bits | None:
    try:
        values = np.array(returned)
    except ValueError:  # a ragged list
        return None
    if values.shape != (n,) or values.dtype.kind not in "biuf":
        return None
    bits = values.astype(bool, copy=False)
    return bits if bits is values or (bits == values).all() else None


def guarded_repair(repair: Repair | None, n: int) -> Callable[[Bits, np.random.Generator], Bits]:
    """Returns a function that repairs every row."""
    if repair is None:
        return lambda rows, _: rows
    _require_function("repair", repair)
    calls, takes_generator = count(1), _takes_generator(repair)

    def repair_one(bits: Bits, random: np.random.Generator) -> Bits:
        call = next(calls)
        try:
            returned = repair(bits.copy(), random) if takes_generator else repair(bits.copy())
        except Exception as error:
            failure = failure_of(repair, error)
            raise InputError(f"The repair failed {_occasion(call, bits)}: {failure}") from error
        if (repaired := _as_bits(returned, n)) is None:
            raise InputError(
                f"The repair ({place_of(repair)}) must return True or False for each of the {n:,} "
                f"bits, but {_occasion(call, bits)} it returned {_described(returned)}."
            )
        return repaired

    return lambda rows, random: np.array([repair_one(bits, random) for bits in rows])
