"""What a run is told: the algorithm's parameters, and when to stop."""

import math
from dataclasses import dataclass, replace
from numbers import Integral, Real
from typing import Any

from eag.algorithms.formulas.syntax import parse
from eag.algorithms.own_operators import Operator, name_of
from eag.errors import InputError
from eag.graph import MAX_VERTICES

PAPER_BUDGET = 20_000
MAX_POPULATION = 1_000
TIES = ("offspring", "parents")
ADDITIONS = {
    "swaps": "after each repair, swap one vertex for another in search of room for more",
    "kicks": "some offspring are the fittest clique with a little-used vertex forced in",
    "scouts": "a restart also tries cliques built from the least used vertices",
    "restarts": "a phase keeps a clique just found, and ends when it has long brought no gain",
}  # what EA/G+ adds to EA/G


def check_number(name: str, value: Any, low: float, high: float, *, whole: bool = False) -> None:
    kind: Any = Integral if whole else Real
    if isinstance(value, bool) or not isinstance(value, kind) or not low <= value <= high:
        span = f"of at least {low:,}" if high == math.inf else f"from {low:,} to {high:,}"
        raise InputError(f"{name} must be a {'whole ' * whole}number {span}, not {value!r}.")


def check_choice(name: str, value: Any, choices: Any) -> None:
    if value not in tuple(choices):
        raise InputError(f"{name} must be one of {', '.join(map(str, choices))}, not {value!r}.")


@dataclass(frozen=True)
class Switches:
    """Answers to what the paper leaves open. A reading is a named set of them."""

    enlarge: int  # random vertices added to each offspring before repair
    keep_best: bool  # after Step 5, the clique just found is one of the N new members
    ties: str  # who ranks first among equal sizes


READINGS = {
    "printed": Switches(enlarge=0, keep_best=False, ties="offspring"),
    "reconstructed": Switches(enlarge=3, keep_best=True, ties="offspring"),
}


@dataclass(frozen=True, kw_only=True)
class Parameters:
    """An algorithm's settings. The defaults are the paper's.

    Attributes:
        lambda_: λ, the learning rate of the probability vector, from 0 to 1.
        beta: β, the share of an offspring that is drawn from that vector, from 0 to 1.
        alpha: α, the chance that repair drops a vertex.
        delta: Δ: a phase starts from sets that are 1 to Δ larger than the best clique.
        population: N, an even number; None for the algorithm's own.
        reading: "printed" or "reconstructed": a set of values for the next three switches,
            which follow it if left at None.
        enlarge: Random vertices added to each offspring before repair.
        keep_best: Whether a phase that follows a record keeps that clique.
        ties: Who ranks first among equal sizes: "offspring" or "parents".
        without: What EA/G+ leaves out: any of "swaps", "kicks", "scouts" and "restarts".
        formula: In place of guided mutation, a vertex's chance to be in the offspring, such as
            "(a+b)/2". Its names are p, x, a, b, best, degree, t, n and beta.
        operator: In its place, a function of a `Generation` and a NumPy generator that returns
            the offspring: True or False for each vertex, or the indices of some.

    >>> Parameters(reading="reconstructed", keep_best=False).switches
    Switches(enlarge=3, keep_best=False, ties='offspring')
    """

    lambda_: float = 0.7
    beta: float = 0.9
    alpha: float = 0.001
    delta: int = 3
    population: int | None = None
    reading: str = "printed"
    enlarge: int | None = None
    keep_best: bool | None = None
    ties: str | None = None
    without: tuple[str, ...] = ()
    formula: str | None = None
    operator: Operator | None = None

    def __post_init__(self) -> None:
        check_number("λ (lambda)", self.lambda_, 0, 1)
        check_number("β (beta)", self.beta, 0, 1)
        check_number("α (alpha)", self.alpha, 0, 1)
        check_number("Δ (delta)", self.delta, 1, MAX_VERTICES, whole=True)
        if self.population is not None:
            check_number("The population", self.population, 4, MAX_POPULATION, whole=True)
            if self.population % 2:
                raise InputError(f"The population must be even, not {self.population}.")
        check_choice("The reading", self.reading, READINGS)
        check_number("enlarge", self.switches.enlarge, 0, MAX_VERTICES, whole=True)
        check_choice("keep_best", self.switches.keep_best, (True, False))
        check_choice("ties", self.switches.ties, TIES)
        given = self.without if isinstance(self.without, list | tuple | set) else [self.without]
        for addition in given:
            check_choice("An addition to leave out", addition, ADDITIONS)
        object.__setattr__(self, "without", tuple(name for name in ADDITIONS if name in given))
        if self.formula is not None:
            if not isinstance(self.formula, str):
                raise InputError(f"The formula must be text, not {type(self.formula).__name__}.")
            parse(self.formula)
        if self.operator is not None and not callable(self.operator):
            raise InputError(
                f"The operator must be a function, not {type(self.operator).__name__}."
            )
        if self.formula is not None and self.operator is not None:
            raise InputError("A run can have a formula or an operator, but not both.")

    @property
    def switches(self) -> Switches:
        """The reading's switches, with those that were set here in their place."""
        reading = READINGS[self.reading]
        own = {name: getattr(self, name) for name in vars(reading)}
        return replace(reading, **{name: value for name, value in own.items() if value is not None})

    def spelled_out(self) -> dict[str, Any]:
        """Every value in force, under the names of the command line's JSON."""
        values = vars(self) | vars(self.switches)
        values["operator"] = self.operator and name_of(self.operator)
        for name in ("without", "formula", "operator"):
            if not values[name]:
                del values[name]
        return {name.rstrip("_"): value for name, value in values.items()}


@dataclass(frozen=True, kw_only=True)
class Stop:
    """A run ends at whichever limit it meets first. It needs a budget or a time limit.

    Attributes:
        budget: Repair calls; by default the paper's 20,000.
        seconds: Search time, without loading and compiling.
        target: A clique size.
    """

    budget: int | None = PAPER_BUDGET
    seconds: float | None = None
    target: int | None = None

    def __post_init__(self) -> None:
        if self.budget is not None:
            check_number("The budget", self.budget, 1, 10**15, whole=True)
        if self.seconds is not None:
            check_number("The time limit in seconds", self.seconds, 0.001, 10**7)
        if self.target is not None:
            check_number("The target", self.target, 1, MAX_VERTICES, whole=True)
        if self.budget is None and self.seconds is None:
            raise InputError("A run needs a budget or a time limit, or it might never end.")
