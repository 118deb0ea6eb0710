"""A recipe is a generated graph as a short text for links.

It has the family and then a letter and a value for each parameter: `random-n200-p0.5-s1`.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from eag.errors import InputError
from eag.sources.formats.messages import quoted

_DECIMALS = 4
LETTERED_NUMBERS = r"(?:-[a-z][0-9]{1,12}(?:\.[0-9]{1,20})?)+"


@dataclass(frozen=True)
class Parameter:
    """Its figures are all `int` or all `float`. With `choices`, only those are allowed."""

    name: str
    letter: str
    label: str
    low: float
    high: float
    step: float
    default: float
    choices: tuple[int, ...] = ()

    def checked(self, value: object) -> float:
        whole = isinstance(self.step, int)
        value = value.item() if isinstance(value, np.generic) else value
        if isinstance(value, int | float) and abs(value) < 1e15:  # which rules out NaN too
            number = round(float(value), _DECIMALS)
            allowed = number in self.choices if self.choices else self.low <= number <= self.high
            if allowed and (number.is_integer() or not whole):
                return int(number) if whole else abs(number)  # never "-0"
        wanted = f"a {'whole ' * whole}number from {self.low:,} to {self.high:,}"
        if self.choices:
            wanted = f"one of {', '.join(map(str, self.choices))}"
        raise InputError(f"“{self.label}” must be {wanted}.")


SEED = Parameter("seed", "s", "Seed", 0, 999_999, 1, 1)


def checked_values(
    family: str, parameters: Sequence[Parameter], values: Mapping[str, float]
) -> dict[str, float]:
    """By name, with the defaults filled in."""
    if unknown := values.keys() - {each.name for each in parameters}:
        raise InputError(f"The {family} family has no parameter {quoted(min(unknown))}.")
    return {each.name: each.checked(values.get(each.name, each.default)) for each in parameters}


def written(family: str, parameters: Sequence[Parameter], values: Mapping[str, float]) -> str:
    checked = checked_values(family, parameters, values)
    return "-".join([family, *(f"{each.letter}{checked[each.name]:g}" for each in parameters)])


def values_in(text: str, parameters: Sequence[Parameter]) -> dict[str, float]:
    """`text` is a family followed by LETTERED_NUMBERS."""
    family, *parts = text.split("-")
    names = {each.letter: each.name for each in parameters}
    values = {names[part[0]]: float(part[1:]) for part in parts if part[0] in names}
    if len(values) < len(parts):
        example = written(family, parameters, {})
        raise InputError(f"{quoted(text)} has a repeated or unknown letter, unlike {example}.")
    return checked_values(family, parameters, values)
