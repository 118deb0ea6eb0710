"""Marchiori's repair (Section III-C): from any vertex set to a maximal clique."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from eag.algorithms.bitsets import (
    Bits,
    Vertices,
    contains,
    count_members,
    fill,
    keep_neighbours,
    list_members,
    member_at,
    vertex_list,
)
from eag.algorithms.compiling import inline
from eag.algorithms.randomness import Rng, below, reserve, reserved_bits, scaled, tails_before_heads
from eag.graph import blank_bitsets


class Workspace(NamedTuple):
    draft: Vertices  # the set to repair, without repeats; every operator writes its result here
    candidates: Bits  # the vertices adjacent to all of the clique so far
    marked: NDArray[np.uint8]  # scratch for operators, all zero between calls
    until_drop: NDArray[np.int64]  # tails left before the next α coin shows heads; −1: not drawn


def new_workspace(vertex_count: int) -> Workspace:
    return Workspace(
        draft=vertex_list(vertex_count + 1),  # branch-free appends write one place ahead
        candidates=blank_bitsets(1, vertex_count)[0],
        marked=np.zeros(vertex_count, np.uint8),
        until_drop=np.full(1, -1, np.int64),
    )


@inline
def repair(rows: Bits, work: Workspace, rng: Rng, count: int, alpha: float, out: Vertices) -> int:
    """Repair the draft's first `count` vertices into `out`, and return the clique's size."""
    fill(work.candidates, len(rows))
    count = _drop_by_alpha(work, rng, count, alpha)
    size = _keep_in_random_order(rows, work, rng, count, out, 0)  # extraction
    return _extend(rows, work, rng, out, size)


@inline
def _drop_by_alpha(work: Workspace, rng: Rng, count: int, alpha: float) -> int:
    # A vertex whose α coin shows heads removes no other, so the coins can all come first.
    if work.until_drop[0] < 0:
        work.until_drop[0] = tails_before_heads(rng, alpha)
    at = work.until_drop[0]
    while at < count:
        count -= 1
        work.draft[at] = work.draft[count]
        at += tails_before_heads(rng, alpha)
    work.until_drop[0] = at - count
    return count


@inline
def _keep_in_random_order(
    rows: Bits, work: Workspace, rng: Rng, count: int, clique: Vertices, size: int
) -> int:
    draft, draws = work.draft, reserve(rng, count)
    for last in range(count):  # a loop of its own, so that the next never waits for a draw
        at = np.uint64(scaled(reserved_bits(draws, last), last + 1))
        draft[at], draft[last] = draft[last], draft[at]
    for place in range(count):
        vertex = draft[place]
        if contains(work.candidates, vertex):
            keep_neighbours(work.candidates, rows, vertex)
            clique[np.uint64(size)] = vertex
            size += 1
    return size


@inline
def _extend(rows: Bits, work: Workspace, rng: Rng, clique: Vertices, size: int) -> int:
    count = count_members(work.candidates)
    while count > 2 * len(work.candidates):  # too many to list for what one pick costs
        clique[size] = member_at(work.candidates, below(rng, count))
        keep_neighbours(work.candidates, rows, clique[size])
        size += 1
        count = count_members(work.candidates)
    if count == 0:
        return size
    list_members(work.candidates, work.draft)
    return _keep_in_random_order(rows, work, rng, count, clique, size)
