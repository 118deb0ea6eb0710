"""Marchiori's repair (Section III-C): from any vertex set to a maximal clique."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from eag.algorithms.lowlevel.bitsets import (
    Bits,
    Vertices,
    all_vertices,
    contains,
    copy_bits,
    copy_vertices,
    count_members,
    keep_common_neighbours,
    keep_neighbours,
    list_members,
    member_at,
    vertex_list,
)
from eag.algorithms.lowlevel.randomness import (
    Rng,
    below,
    random_bits,
    scaled,
    stirred,
    tails_before_heads,
)
from eag.algorithms.lowlevel.state import Records, records
from eag.compiling.jit import inline
from eag.graph import blank_bitsets


class WorkspaceScalars:
    joined: int  # how many of the draft's first vertices an operator vouches for as a clique
    until_drop: int  # tails left before the next α coin shows heads; −1 if not yet drawn


class Workspace(NamedTuple):
    scalars: Records[WorkspaceScalars]
    draft: Vertices  # the set to repair, without repeats; every operator writes its result here
    everyone: Bits
    candidates: Bits  # the vertices adjacent to all of the clique so far
    marked: NDArray[np.uint8]  # scratch for operators, all zero between calls


def new_workspace(vertex_count: int) -> Workspace:
    scalars = records(WorkspaceScalars)
    scalars["until_drop"] = -1
    return Workspace(
        scalars,
        draft=vertex_list(vertex_count + 3),  # branch-free appends write ahead
        everyone=all_vertices(vertex_count),
        candidates=blank_bitsets(1, vertex_count)[0],
        marked=np.zeros(vertex_count, np.uint8),
    )


@inline
def repair(
    rows: Bits, workspace: Workspace, rng: Rng, count: int, alpha: float, out: Vertices
) -> int:
    """Repair the draft's first `count` vertices into `out`, and return the clique's size."""
    count = _drop_by_alpha(workspace, rng, count, alpha)
    return _extend(rows, workspace, rng, out, _extract(rows, workspace, rng, count, out))


@inline
def _drop_by_alpha(workspace: Workspace, rng: Rng, count: int, alpha: float) -> int:
    # A vertex whose α coin shows heads removes no other, so the coins can all come first.
    scalars, draft = workspace.scalars[0], workspace.draft
    if scalars.until_drop < 0:
        scalars.until_drop = tails_before_heads(rng, alpha)
    at = scalars.until_drop
    while at < count:
        count -= 1
        hole = at
        if at < scalars.joined:
            scalars.joined -= 1
            draft[at], hole = draft[scalars.joined], scalars.joined
        draft[hole] = draft[count]
        at += tails_before_heads(rng, alpha)
    scalars.until_drop = at - count
    return count


@inline
def _extract(rows: Bits, workspace: Workspace, rng: Rng, count: int, clique: Vertices) -> int:
    # A vertex adjacent to the whole draft is kept in any order, so only the rest are shuffled.
    draft, candidates, joined = workspace.draft, workspace.candidates, workspace.scalars[0].joined
    workspace.scalars[0].joined = 0
    copy_bits(workspace.everyone, candidates)
    safe = joined
    if 0 < joined < count:
        keep_common_neighbours(candidates, rows, draft, joined, count)
        safe = 0
        for at in range(joined):
            vertex = draft[at]
            draft[at], draft[np.uint64(safe)] = draft[np.uint64(safe)], vertex
            safe += contains(candidates, vertex)
        copy_bits(workspace.everyone, candidates)
    copy_vertices(draft, clique, safe)
    keep_common_neighbours(candidates, rows, draft, 0, safe)
    return _keep_in_random_order(rows, workspace, rng, safe, count, clique, safe)


@inline
def _keep_in_random_order(
    rows: Bits, workspace: Workspace, rng: Rng, start: int, end: int, clique: Vertices, size: int
) -> int:
    draft, bits = workspace.draft, random_bits(rng)
    for done in range(1, end - start):  # a loop of its own, so that the next never waits for a draw
        bits = stirred(bits)
        at = np.uint64(start + scaled(bits, done + 1))
        last = np.uint64(start + done)
        draft[at], draft[last] = draft[last], draft[at]
    for place in range(start, end):
        vertex = draft[np.uint64(place)]
        if contains(workspace.candidates, vertex):
            keep_neighbours(workspace.candidates, rows, vertex)
            clique[np.uint64(size)] = vertex
            size += 1
    return size


@inline
def _extend(rows: Bits, workspace: Workspace, rng: Rng, clique: Vertices, size: int) -> int:
    count = count_members(workspace.candidates)
    while count > 2 * len(workspace.candidates):  # too many to list for what one pick costs
        clique[size] = member_at(workspace.candidates, below(rng, count))
        keep_neighbours(workspace.candidates, rows, clique[size])
        size += 1
        count = count_members(workspace.candidates)
    if count == 0:
        return size
    list_members(workspace.candidates, workspace.draft)
    return _keep_in_random_order(rows, workspace, rng, 0, count, clique, size)
