"""An operator written in Python: what it is shown, what it may return, and files that hold one."""

import hashlib
import inspect
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from types import ModuleType
from typing import Any

import numpy as np
from numpy.typing import NDArray

from eag.algorithms.own_code import failure_in, failure_of, place_of
from eag.errors import InputError, cause_of
from eag.graph import Graph


@dataclass(frozen=True, eq=False)
class Generation:
    """What an operator of your own sees. Each array has a place for each vertex, and is read-only.

    Attributes:
        p: The model: each vertex's chance, once it has learnt from these parents.
        x: Whether the fittest parent has the vertex.
        parents: The same for every parent, a row each, the fittest first.
        best: Whether the largest clique so far has the vertex.
        degree: Its number of neighbours, scaled from 0 for the fewest to 1 for the most.
        t: The share of the budget that is used.
        n: The number of vertices.
        beta: The run's β.
        graph: The graph that is searched. Of a large network this is what is left after its
            reduction, numbered anew, and all the other attributes are about that.
    """

    p: NDArray[np.float64]
    x: NDArray[np.bool_]
    parents: NDArray[np.bool_]
    best: NDArray[np.bool_]
    degree: NDArray[np.float64]
    t: float
    n: int
    beta: float
    graph: Graph

    @property
    def whole_indices(self) -> NDArray[np.integer]:
        """Each vertex's index in the whole network, which differs only if that was reduced."""
        return self.graph.reduction.kept.copy() if self.graph.reduction else np.arange(self.n)


Operator = Callable[[Generation, np.random.Generator], Any]


def guided_mutation(generation: Generation, random: np.random.Generator) -> NDArray[np.bool_]:
    """The paper's operator, as one would write it."""
    is_drawn = random.random(generation.n) < generation.beta
    return np.where(is_drawn, random.random(generation.n) < generation.p, generation.x)


@dataclass(frozen=True)
class OperatorFile:
    """It is equal to another of the same name and text, so that their runs can be shared."""

    name: str
    digest: str
    function: Operator = field(compare=False, repr=False)

    def __call__(self, generation: Generation, random: np.random.Generator) -> Any:
        return self.function(generation, random)


def name_of(operator: Operator) -> str:
    if isinstance(operator, OperatorFile):
        return f"{operator.name} {operator.digest}"
    return getattr(operator, "__name__", type(operator).__name__)


def offspring_of(
    operator: Operator, generation: Generation, random: np.random.Generator
) -> NDArray[np.intp]:
    """The indices of the set that it returns."""
    try:
        returned = operator(generation, random)
        if isinstance(returned, set | frozenset | Iterator):
            returned = [*returned]
    except (Exception, SystemExit) as error:
        raise InputError(failure_of(operator, error)) from error
    try:
        return _indices(np.asarray(returned), generation)
    except ValueError as error:
        cause = "a ragged list" if "inhomogeneous" in str(error) else error
        raise InputError(
            f"{place_of(operator)}: the operator must return True or False for each of the "
            f"{generation.n:,} vertices, or the indices of some, but it returned {cause}."
        ) from None


def _indices(values: NDArray[Any], generation: Generation) -> NDArray[np.intp]:
    n = generation.n
    if values.ndim != 1 or values.dtype.kind not in "biuf":
        what = (
            repr(values.item())[:30]
            if not values.ndim
            else f"{values.dtype} in shape {values.shape}"
        )
        raise ValueError(what)
    if len(values) == n and (values.dtype.kind == "b" or (n > 2 and np.isin(values, (0, 1)).all())):
        return np.flatnonzero(values)
    if values.dtype.kind == "b":
        raise ValueError(f"{len(values):,} of them")
    if values.dtype.kind == "f" and len(values):
        raise ValueError("fractions; for chances, return random.random(n) < chances")
    if _are_counts(values, generation):
        found = ", ".join(map(str, np.unique(values)[:4].tolist()))
        raise ValueError(
            f"{len(values):,} numbers such as {found}, which look like flags or counts; "
            f"compare them, as in counts > 0, and give all {n:,}"
        )
    if len(values) and not 0 <= values.min() <= values.max() < n:
        raise ValueError(f"the index {values.min() if values.min() < 0 else values.max()}")
    return np.unique(values).astype(np.intp)


def _are_counts(values: NDArray[Any], generation: Generation) -> bool:
    """Indices may repeat, but flags and sums of parents are a few small numbers, over and over."""
    if len(values) < 3:
        return False
    if abs(len(values) - generation.n) > 1:
        return bool(len(values) > 4 and values.max() <= 1 and values.min() >= 0)
    is_mostly_zero = 2 * np.count_nonzero(values) < len(values)
    are_small = values.max() <= max(len(generation.parents), 2)
    repeats = np.unique(values, return_counts=True)[1].max()
    return bool(values.max() <= 1 or is_mostly_zero or (are_small and repeats > 2))


def load_operator(path: str) -> OperatorFile:
    """Runs the file, so it must come from whoever started the program, and never from a visitor."""
    file = Path(path).expanduser()
    try:
        source = file.read_bytes()
    except (OSError, ValueError) as error:
        cause = cause_of(error)
        raise InputError(f"The operator “{path}” cannot be read: {cause}.") from None
    digest = hashlib.sha256(source).hexdigest()[:8]
    module = sys.modules[f"eag_operator_{digest}"] = ModuleType(f"eag_operator_{digest}")
    module.__file__ = str(file)
    members = vars(module)
    try:
        exec(compile(source, file, "exec"), members)
    except (Exception, SystemExit) as error:
        raise InputError(failure_in(str(file), file.name, error)) from error
    own = [
        value
        for name, value in members.items()
        if inspect.isfunction(value) and value.__globals__ is members and not name.startswith("_")
    ]
    function = members.get("operator") if callable(members.get("operator")) else None
    if function is None and len(own) != 1:
        raise InputError(f"{file.name} must define a function operator(generation, random).")
    return OperatorFile(file.stem, digest, function or own[0])
