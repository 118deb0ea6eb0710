"""What every puzzle offers. docs/puzzles.md says how to add one."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from typing import Any, ClassVar, NamedTuple

import numpy as np
from numpy.typing import NDArray

from eag.errors import InputError
from eag.sources.recipes import LETTERED_NUMBERS, Parameter, values_in, written


class Check(NamedTuple):
    follows_rules: bool
    is_solved: bool  # never for a puzzle that only asks for as many as possible
    sentence: str


class Touch(NamedTuple):
    """Where somebody has pressed a puzzle's picture to change it."""

    spot: int  # the cell or site there, by its place in the script's `spots`; −1 for none
    x: float  # from 0 at the left to 1 at the right
    y: float  # from 0 at the top to 1 at the bottom
    key: str  # that was typed, if any


class Puzzle(ABC):
    kind: ClassVar[str]  # begins its recipes, and names its script in eag/ui/puzzles
    heading: ClassVar[str]
    task: str  # a sentence, as are the next three
    rule: ClassVar[str]  # that a clash breaks
    use: ClassVar[str]  # why people care
    how_to_play: ClassVar[str]
    choice: ClassVar[str]  # completes "Each dot is …"
    fit: ClassVar[str]  # completes "A line joins two that …"
    units: ClassVar[tuple[str, str]]  # what a clique counts, in the singular and the plural
    examples: ClassVar[Mapping[str, str]]  # recipes by title; the first is the default
    tiny: ClassVar[str]  # a recipe whose whole graph can be read
    form: ClassVar[str] = LETTERED_NUMBERS  # of a recipe, after the kind
    parameters: ClassVar[tuple[Parameter, ...]] = ()
    how_to_change: ClassVar[str] = ""  # a sentence, if it has a `touched` of its own

    title: str
    goal: int | None = None  # the size of a solution, if it has one of a known size
    goal_is_most: ClassVar[bool] = True  # no clique is larger, and each of that size is a solution
    best_known: int | None = None
    notes: tuple[str, ...] = ()

    def __init__(self, recipe: str) -> None:
        self.values: dict[str, Any] = values_in(recipe, self.parameters)
        self.recipe = written(self.kind, self.parameters, self.values)

    @abstractmethod
    def labels(self) -> list[str]:
        """Names each choice, in the order of the graph's vertices."""

    @abstractmethod
    def fits(self) -> NDArray[np.bool_]:
        """Says of every two choices whether they fit together. The diagonal does not matter."""

    @abstractmethod
    def check(self, labels: Sequence[str]) -> Check:
        """Judges an answer by the puzzle's own rules, without `fits` or the graph."""

    @abstractmethod
    def picture(self) -> dict[str, Any]:
        """Returns what its script needs, as JSON's types."""

    def with_value(self, name: str, value: float) -> str:
        """Returns the recipe with another value of one parameter."""
        return written(self.kind, self.parameters, self.values | {name: value})

    def touched(self, touch: Touch) -> str:
        """Returns the recipe after a change on the picture."""
        raise InputError("This puzzle cannot be changed on its picture.")

    def typed(self, text: str) -> str:
        """Returns the recipe of a puzzle that somebody has typed or pasted."""
        raise InputError("This puzzle cannot be typed.")

    def counted(self, count: int) -> str:
        return f"{count:,} {self.units[count != 1]}"


def broken(cause: str) -> Check:
    return Check(False, False, f"This breaks the rules: {cause}.")
