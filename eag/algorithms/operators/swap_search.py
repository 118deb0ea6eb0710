"""The stronger repair of EA/G+: a walk from clique to clique that never shrinks."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from eag.algorithms.lowlevel.bitsets import (
    VERTEX_BITS,
    Bits,
    Vertices,
    clear,
    contains,
    count_members,
    insert,
    is_empty,
    list_members,
    lowest_bit,
    member_at,
    subtract,
    vertex_list,
)
from eag.algorithms.lowlevel.randomness import Rng, below
from eag.algorithms.operators.moving_clique import (
    MovingClique,
    add,
    become,
    blocker,
    new_moving_clique,
    remove,
    swap,
)
from eag.compiling.jit import inline
from eag.graph import Graph, blank_bitsets

_COMPARED = 24  # candidates looked at in the search for a little-used one


class Walk(NamedTuple):
    clique: MovingClique
    left: Bits  # the vertices that this walk has put out
    scratch: Bits
    listed: Vertices
    uses: NDArray[np.int64]  # how many walks ended with each vertex


def new_walk(graph: Graph) -> Walk:
    n = graph.vertex_count
    left, scratch = blank_bitsets(2, n)
    return Walk(new_moving_clique(graph), left, scratch, vertex_list(n + 3), np.zeros(n, np.int64))


@inline
def start_at(walk: Walk, rows: Bits, vertices: Vertices) -> None:
    clear(walk.left)
    clear(walk.scratch)
    for at in range(len(vertices)):
        insert(walk.scratch, vertices[at])
    become(walk.clique, rows, walk.scratch)


@inline
def kick(walk: Walk, rows: Bits, rng: Rng, tries: int) -> None:
    """Force in the least used of some random outsiders, and put out all it is not joined to."""
    chosen = -1
    for _ in range(tries):
        vertex = below(rng, len(rows))
        if not contains(walk.clique.members, vertex) and (
            chosen < 0 or walk.uses[vertex] < walk.uses[chosen]
        ):
            chosen = vertex
    if chosen >= 0:
        stranger = blocker(walk.clique, rows, chosen)
        while stranger >= 0:
            remove(walk.clique, rows, stranger)
            insert(walk.left, stranger)
            stranger = blocker(walk.clique, rows, chosen)
        add(walk.clique, rows, chosen)


@inline
def climb(walk: Walk, rows: Bits, rng: Rng, patience: int, scouting: bool) -> None:
    """Add a vertex when one fits, else swap one in, until `patience` swaps bring no gain.

    A scout takes little-used vertices, and any other walk takes random ones.
    """
    clique, idle = walk.clique, 0
    while True:
        if not is_empty(clique.addable):
            add(clique, rows, _choose(walk, clique.addable, rng, scouting))
            idle = 0
            continue
        subtract(clique.swappable, walk.left, walk.scratch)
        if idle == patience or is_empty(walk.scratch):
            return
        entering = _choose(walk, walk.scratch, rng, scouting)
        leaving = blocker(clique, rows, entering)
        swap(clique, rows, entering, leaving)
        insert(walk.left, leaving)
        idle += 1


@inline
def _choose(walk: Walk, candidates: Bits, rng: Rng, scouting: bool) -> int:
    if not scouting:
        return member_at(candidates, below(rng, count_members(candidates)))
    word, seen, least = below(rng, len(candidates)), 0, 1 << 62
    for _ in range(len(candidates)):
        rest = candidates[np.uint64(word)]
        while rest:
            vertex = 64 * word + lowest_bit(rest)
            rest &= rest - np.uint64(1)
            least = min(least, walk.uses[np.uint64(vertex)] << 16 | vertex)
            seen += 1
        if seen >= _COMPARED:
            break
        word = word + 1 if word + 1 < len(candidates) else 0
    return least & VERTEX_BITS


@inline
def finish(walk: Walk) -> int:
    """List the clique in `walk.listed`, count its vertices as used, and return its size."""
    size = list_members(walk.clique.members, walk.listed)
    for at in range(size):
        walk.uses[walk.listed[at]] += 1
    return size
