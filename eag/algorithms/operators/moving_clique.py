"""A clique that changes one vertex at a time, and always knows which vertices could come in.

For each vertex it counts the members that are not its neighbours. The counts are stored as bit
planes, so that one move updates 256 of them with a few instructions.
"""

from typing import NamedTuple

import numpy as np

from eag.algorithms.lowlevel.bitsets import Bits, all_vertices, flip, lowest_bit
from eag.algorithms.lowlevel.simd import load, store
from eag.algorithms.lowlevel.state import Records, records
from eag.compiling.jit import inline
from eag.graph import BLOCK_WORDS, Graph, blank_bitsets


class CliqueScalars:
    size: int  # of the clique
    planes: int  # in use: as many as the largest count has needed bits


class MovingClique(NamedTuple):
    scalars: Records[CliqueScalars]
    members: Bits
    addable: Bits  # adjacent to every member
    swappable: Bits  # outside, and adjacent to every member but one
    planes: Bits  # row b holds bit b of each count
    everyone: Bits


def new_moving_clique(graph: Graph) -> MovingClique:
    n = graph.vertex_count
    members, swappable = blank_bitsets(2, n)
    planes = blank_bitsets((n - int(graph.degrees.min())).bit_length(), n)
    scalars = records(CliqueScalars)
    scalars["planes"] = 1
    return MovingClique(scalars, members, all_vertices(n), swappable, planes, all_vertices(n))


@inline
def add(clique: MovingClique, rows: Bits, vertex: int) -> None:
    scalars = clique.scalars[0]
    scalars.size += 1
    # No count exceeds the size.
    if scalars.size >> scalars.planes and scalars.planes < len(clique.planes):
        scalars.planes += 1
    flip(clique.members, vertex)
    _recount(clique, rows, vertex, clique.everyone, 0)


@inline
def remove(clique: MovingClique, rows: Bits, vertex: int) -> None:
    clique.scalars[0].size -= 1
    flip(clique.members, vertex)
    _recount(clique, clique.everyone, 0, rows, vertex)


@inline
def swap(clique: MovingClique, rows: Bits, entering: int, leaving: int) -> None:
    flip(clique.members, entering)
    flip(clique.members, leaving)
    _recount(clique, rows, entering, rows, leaving)


@inline
def _recount(
    clique: MovingClique, entering_rows: Bits, entering: int, leaving_rows: Bits, leaving: int
) -> None:
    words, planes = len(clique.members), clique.planes
    for word in range(0, words, BLOCK_WORDS):
        falls = load(entering_rows, np.int64(entering) * words + word)
        carry = falls ^ load(leaving_rows, np.int64(leaving) * words + word)
        old = load(planes, word)
        odd = old ^ carry
        store(planes, word, odd)
        two_or_more = ~load(clique.everyone, word)
        for plane in range(1, clique.scalars[0].planes):
            carry &= old ^ falls
            old = load(planes, plane * words + word)
            store(planes, plane * words + word, old ^ carry)
            two_or_more |= old ^ carry
        store(clique.addable, word, ~(two_or_more | odd))
        store(clique.swappable, word, odd & ~(two_or_more | load(clique.members, word)))


@inline
def blocker(clique: MovingClique, rows: Bits, vertex: int) -> int:
    """A member that is not adjacent to `vertex`, or −1."""
    for word in range(len(clique.members)):
        strangers = clique.members[word] & ~rows[np.uint64(vertex), word]
        if strangers:
            return 64 * word + lowest_bit(strangers)
    return -1


@inline
def become(clique: MovingClique, rows: Bits, wanted: Bits) -> None:
    """Turn into the clique `wanted`, by as few moves as that takes."""
    for adding in (False, True):
        for word in range(len(wanted)):
            rest = (wanted[word] ^ clique.members[word]) & (
                wanted[word] if adding else clique.members[word]
            )
            while rest:
                vertex = 64 * word + lowest_bit(rest)
                rest &= rest - np.uint64(1)
                if adding:
                    add(clique, rows, vertex)
                else:
                    remove(clique, rows, vertex)
