"""Records, in which kernels keep named values; and the state in which every kernel reports."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from eag.algorithms.lowlevel.bitsets import Vertices, copy_vertices
from eag.algorithms.lowlevel.jit import inline
from eag.algorithms.lowlevel.randomness import Rng

Records = NDArray[Any]  # a structured array; one of length 1 holds a kernel's named scalars


def records(length: int, /, **fields: type) -> Records:
    return np.zeros(length, np.dtype(list(fields.items()), align=True))


class RunState(NamedTuple):
    totals: Records
    best: Vertices
    gains: Records  # one row for each time the best size grew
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
