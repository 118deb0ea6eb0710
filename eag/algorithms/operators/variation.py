"""Operators that need no model. Each writes a vertex set to the draft and returns its size."""

import numpy as np

from eag.algorithms.lowlevel.bitsets import Vertices
from eag.algorithms.lowlevel.jit import inline
from eag.algorithms.lowlevel.randomness import Rng, below, random_bits
from eag.algorithms.operators.repair import Workspace


@inline
def sample_half(work: Workspace, rng: Rng) -> int:
    """Each vertex with probability 1/2."""
    count = 0
    for vertex in range(len(work.marked)):
        work.draft[count] = vertex
        count += below(rng, 2)
    return count


@inline
def sample_area(work: Workspace, rng: Rng, low: int, delta: int) -> int:
    """A set whose size is uniform on low+1 … low+Δ, or all vertices if there are fewer."""
    n = len(work.marked)
    count = min(low + 1 + below(rng, delta), n)
    for at in range(count):  # Floyd's method: one draw a vertex, however full the set
        newest = n - count + at
        vertex = below(rng, newest + 1)
        work.draft[at] = newest if work.marked[vertex] else vertex
        work.marked[work.draft[at]] = 1
    for at in range(count):
        work.marked[work.draft[at]] = 0
    return count


@inline
def uniform_crossover(work: Workspace, rng: Rng, first: Vertices, second: Vertices) -> int:
    """All that both parents hold, and each vertex of only one with probability 1/2."""
    for vertex in first:
        work.marked[vertex] = 1
    count = np.uint64(0)
    coins = np.uint64(0)
    for at in range(len(second)):
        coins = coins >> np.uint64(1) if at & 63 else random_bits(rng)
        work.draft[count] = second[at]
        count += (coins | np.uint64(work.marked[second[at]])) & np.uint64(1)
        work.marked[second[at]] = 0
    work.now[0].joined = count
    for at in range(len(first)):
        coins = coins >> np.uint64(1) if at & 63 else random_bits(rng)
        work.draft[count] = first[at]
        count += coins & np.uint64(work.marked[first[at]])
        work.marked[first[at]] = 0
    return int(np.int64(count))


@inline
def enlarge(work: Workspace, rng: Rng, count: int, additions: int) -> int:
    """Set `additions` random positions to one; a position that is one already stays so."""
    for _ in range(additions):
        vertex = below(rng, len(work.marked))
        work.draft[count] = vertex
        count += not _holds(work.draft, count, vertex)
    return count


@inline
def swap_two_bits(work: Workspace, rng: Rng, count: int) -> None:
    one, other = below(rng, len(work.marked)), below(rng, len(work.marked))
    work.now[0].joined = 0
    for at in range(count):
        if work.draft[at] == one:
            work.draft[at] = other
        elif work.draft[at] == other:
            work.draft[at] = one


@inline
def _holds(vertices: Vertices, count: int, vertex: int) -> bool:
    found = False
    for at in range(count):  # no early exit, so that it vectorises
        found |= vertices[at] == np.uint16(vertex)
    return found
