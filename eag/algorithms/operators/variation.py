"""Operators that need no model. Each writes a vertex set to the draft and returns its size."""

import numpy as np

from eag.algorithms.lowlevel.bitsets import Vertices
from eag.algorithms.lowlevel.randomness import Rng, below, random_bits
from eag.algorithms.operators.repair import Workspace
from eag.compiling.jit import inline


@inline
def sample_half(workspace: Workspace, rng: Rng) -> int:
    """Each vertex with probability 1/2."""
    count = 0
    for vertex in range(len(workspace.marked)):
        workspace.draft[count] = vertex
        count += below(rng, 2)
    return count


@inline
def sample_area(workspace: Workspace, rng: Rng, low: int, delta: int) -> int:
    """A set whose size is uniform on low+1 … low+Δ, or all vertices if there are fewer."""
    n = len(workspace.marked)
    count = min(low + 1 + below(rng, delta), n)
    for at in range(count):  # Floyd's method: one draw a vertex, however full the set
        newest = n - count + at
        vertex = below(rng, newest + 1)
        workspace.draft[at] = newest if workspace.marked[vertex] else vertex
        workspace.marked[workspace.draft[at]] = 1
    for at in range(count):
        workspace.marked[workspace.draft[at]] = 0
    return count


@inline
def uniform_crossover(workspace: Workspace, rng: Rng, first: Vertices, second: Vertices) -> int:
    """All that both parents hold, and each vertex of only one with probability 1/2."""
    for vertex in first:
        workspace.marked[vertex] = 1
    count = np.uint64(0)
    coins = np.uint64(0)
    for at in range(len(second)):
        coins = coins >> np.uint64(1) if at & 63 else random_bits(rng)
        workspace.draft[count] = second[at]
        count += (coins | np.uint64(workspace.marked[second[at]])) & np.uint64(1)
        workspace.marked[second[at]] = 0
    workspace.scalars[0].joined = int(np.int64(count))
    for at in range(len(first)):
        coins = coins >> np.uint64(1) if at & 63 else random_bits(rng)
        workspace.draft[count] = first[at]
        count += coins & np.uint64(workspace.marked[first[at]])
        workspace.marked[first[at]] = 0
    return int(np.int64(count))


@inline
def enlarge(workspace: Workspace, rng: Rng, count: int, additions: int) -> int:
    """Set `additions` random positions to one; a position that is one already stays so."""
    for _ in range(additions):
        vertex = below(rng, len(workspace.marked))
        workspace.draft[count] = vertex
        count += not _holds(workspace.draft, count, vertex)
    return count


@inline
def swap_two_bits(workspace: Workspace, rng: Rng, count: int) -> None:
    one, other = below(rng, len(workspace.marked)), below(rng, len(workspace.marked))
    workspace.scalars[0].joined = 0
    for at in range(count):
        if workspace.draft[at] == one:
            workspace.draft[at] = other
        elif workspace.draft[at] == other:
            workspace.draft[at] = one


@inline
def _holds(vertices: Vertices, count: int, vertex: int) -> bool:
    found = False
    for at in range(count):  # no early exit, so that it vectorises
        found |= vertices[at] == np.uint16(vertex)
    return found
