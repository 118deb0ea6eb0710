"""Records, in which kernels keep named values; and the state in which every kernel reports."""

from functools import cache
from inspect import get_annotations
from typing import Any, NamedTuple, Protocol, TypeVar, cast, overload

import numpy as np
from numpy.typing import NDArray

from eag.algorithms.lowlevel.bitsets import Vertices, copy_vertices
from eag.algorithms.lowlevel.randomness import Rng
from eag.compiling.jit import inline

_Record = TypeVar("_Record")


class Records(Protocol[_Record]):
    """A structured array with the fields that a class declares. Kernels cannot change a tuple's
    numbers, so they keep their *scalars* in such an array of length 1.

    Compiled code reads `records[0].name`, and Python reads `records["name"][0]`.
    """

    @overload
    def __getitem__(self, place: int, /) -> _Record: ...
    @overload
    def __getitem__(self, part: str | slice | list[int], /) -> NDArray[Any]: ...
    def __setitem__(
        self, part: int | str, value: _Record | float | tuple[float, ...], /
    ) -> None: ...


def records(kind: type[_Record], length: int = 1) -> Records[_Record]:
    """Zeros, with a field for each annotation of `kind`."""
    return cast(Records[_Record], np.zeros(length, _layout(cast(type, kind))))


@cache
def _layout(kind: type) -> np.dtype[Any]:
    return np.dtype(list(get_annotations(kind).items()), align=True)


class Totals:
    steps: int  # repairs, moves or nodes so far
    generation: int  # generations of offspring begun
    best_size: int  # of the largest clique so far
    gain_count: int  # rows of `gains` in use
    target: int  # the size that ends the run


class Gain:
    steps: int  # made when the best size grew, this one included
    generation: int  # in which it grew
    size: int  # to which it grew


class RunState(NamedTuple):
    totals: Records[Totals]
    best: Vertices  # the largest clique so far, in its first `best_size` places
    gains: Records[Gain]
    rng: Rng


@inline
def record_clique(run: RunState, clique: Vertices, size: int) -> None:
    """Remember a maximal clique if it is the largest so far."""
    totals = run.totals[0]
    if size > totals.best_size:
        totals.best_size = size
        copy_vertices(clique, run.best, size)
        gain = run.gains[totals.gain_count]
        gain.steps, gain.generation, gain.size = totals.steps, totals.generation, size
        totals.gain_count += 1


@inline
def may_continue(run: RunState, until: int) -> bool:
    totals = run.totals[0]
    return bool(totals.steps < until and totals.best_size < totals.target)
