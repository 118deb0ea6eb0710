"""MIMIC's model (De Bonet, Isbell and Viola, 1997): a chain in which each vertex depends on one.

The chain starts at the variable of least entropy, and goes on to the one of least entropy given
the last. Chances are the parents' plain frequencies, without smoothing, as EA/G's p is. So a
vertex that no parent holds is never drawn, and needs no place in the chain; and vertices that
the same parents hold follow one another with certainty, and share one link.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from eag.algorithms.lowlevel.bitsets import (
    VERTEX_BITS,
    Bits,
    Vertices,
    count_bits,
    insert,
    vertex_list,
)
from eag.algorithms.lowlevel.randomness import Rng, random_bits, stirred
from eag.algorithms.lowlevel.state import Records, records
from eag.algorithms.operators.population import Population, member
from eag.algorithms.operators.repair import Workspace
from eag.compiling.jit import inline

_NOBODY = 0xFFFF
_MOST_COMPARISONS = 3_000_000
_COIN_SIDES = 1 << 32
_ENTROPY_UNIT = 1 << 16  # whole numbers, so that ties are exact


class ChainScalars:
    length: int  # links in use
    placed: int  # links that have found their place


class Chain(NamedTuple):
    scalars: Records[ChainScalars]
    columns: Bits  # row v: the parents that hold vertex v
    links: Vertices  # each link's first vertex, in the chain's order
    twin: Vertices  # the next vertex of the same link
    held: NDArray[np.uint64]  # by link: how many parents hold it
    first_words: Bits  # by link: its column's first word, which is all of it for up to 64 parents
    chances: NDArray[np.int64]  # by link: of being drawn when the one before was not, and was
    entropy: NDArray[np.int32]  # [a, b]: a times the entropy of b ones among a
    drawn: Vertices


def new_chain(vertex_count: int, parents: int) -> Chain:
    counts = np.arange(parents + 1)
    c_log_c = counts * np.log(np.maximum(counts, 1))
    entropy = c_log_c[:, None] - c_log_c - c_log_c[np.abs(counts[:, None] - counts)]
    return Chain(
        records(ChainScalars),
        columns=np.zeros((vertex_count, -(-parents // 64)), np.uint64),
        links=vertex_list(vertex_count),
        twin=vertex_list(vertex_count),
        held=np.zeros(vertex_count, np.uint64),
        first_words=np.zeros(vertex_count, np.uint64),
        chances=np.zeros((vertex_count, 2), np.int64),
        entropy=np.rint(entropy * _ENTROPY_UNIT).astype(np.int32),
        drawn=vertex_list(vertex_count + 1),
    )


@inline
def begin_fit(chain: Chain, population: Population) -> None:
    """For the chain of the parents, the better half."""
    scalars = chain.scalars[0]
    scalars.length = _list_columns(chain, population, len(population.order) // 2)
    scalars.placed = 0


@inline
def is_fitted(chain: Chain) -> bool:
    return bool(chain.scalars[0].placed >= chain.scalars[0].length)


@inline
def go_on_fitting(chain: Chain, parents: int) -> None:
    """For some milliseconds at most: a chain of 20,000 vertices takes a second."""
    length, place, compared = chain.scalars[0].length, chain.scalars[0].placed, 0
    # How many parents hold the last link; nobody holds the one before all.
    before = int(np.int64(chain.held[place - 1])) if place else 0
    while place < length and compared < _MOST_COMPARISONS:
        compared += length - place
        _exchange(chain, place, _least_entropy(chain, place, length, before, parents))
        held = int(np.int64(chain.held[place]))
        both = _together(chain, place - 1, place) if place else 0
        if place and both == held == before:
            length -= 1
            _absorb(chain, place, length)
            continue
        chain.chances[place, 0] = (held - both) * _COIN_SIDES // max(parents - before, 1)
        chain.chances[place, 1] = both * _COIN_SIDES // max(before, 1)
        before, place = held, place + 1
    chain.scalars[0].length, chain.scalars[0].placed = length, place


@inline
def _list_columns(chain: Chain, population: Population, parents: int) -> int:
    columns, length = chain.columns, 0
    for vertex in range(len(columns)):
        for word in range(columns.shape[1]):
            columns[vertex, word] = 0
    for place in range(parents):
        for vertex in member(population, place):
            insert(columns[vertex], place)
    for vertex in range(len(columns)):
        held = 0
        for word in range(columns.shape[1]):
            held += count_bits(columns[vertex, word])
        chain.links[length], chain.twin[vertex] = vertex, _NOBODY
        chain.held[length], chain.first_words[length] = held, columns[vertex, 0]
        length += held > 0
    return length


@inline
def _together(chain: Chain, one: int, other: int) -> int:
    both = 0
    for word in range(chain.columns.shape[1]):
        columns, links = chain.columns, chain.links
        both += count_bits(columns[links[one], word] & columns[links[other], word])
    return both


@inline
def _least_entropy(chain: Chain, start: int, end: int, before: int, parents: int) -> int:
    """The place of the link that is most certain given link start − 1; the first on a tie."""
    if_held, if_not = chain.entropy[before], chain.entropy[parents - before]
    last = chain.first_words[start - 1] if start else np.uint64(0)
    wide, least = start > 0 and parents > 64, 1 << 62
    for place in range(start, end):
        at = np.uint64(place)
        both = np.uint64(
            _together(chain, start - 1, place) if wide else count_bits(chain.first_words[at] & last)
        )
        least = min(least, (if_held[both] + if_not[chain.held[at] - both]) << 16 | place)
    return least & VERTEX_BITS


@inline
def _exchange(chain: Chain, one: int, other: int) -> None:
    links, held, words = chain.links, chain.held, chain.first_words
    links[one], links[other] = links[other], links[one]
    held[one], held[other] = held[other], held[one]
    words[one], words[other] = words[other], words[one]


@inline
def _absorb(chain: Chain, place: int, last: int) -> None:
    """Make the vertex at `place` part of the link before it, and fill the gap from the end."""
    first, vertex = chain.links[place - 1], chain.links[place]
    chain.twin[vertex], chain.twin[first] = chain.twin[first], vertex
    _exchange(chain, place, last)


@inline
def sample(chain: Chain, workspace: Workspace, rng: Rng) -> int:
    """Draft one offspring, and return its size."""
    bits, drawn, links = random_bits(rng), np.uint64(0), np.uint64(0)
    for place in range(chain.scalars[0].length):
        bits = stirred(bits)
        coin = np.int64(bits >> np.uint64(32))
        # Both answers first, so that no load waits for the coin before.
        if_not = np.uint64(coin < chain.chances[place, 0])
        if_drawn = np.uint64(coin < chain.chances[place, 1])
        drawn = if_not ^ ((if_not ^ if_drawn) & drawn)
        chain.drawn[links] = chain.links[place]
        links += drawn
    count = 0
    for at in range(links):
        vertex = chain.drawn[at]
        while vertex != _NOBODY:
            workspace.draft[np.uint64(count)] = vertex
            count += 1
            vertex = chain.twin[vertex]
    return count
