"""Greedy colouring, which bounds a clique: it has at most one vertex of each colour."""

import threading
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from eag.algorithms.lowlevel.bitsets import Bits, Vertices, copy_bits, lowest_bit
from eag.algorithms.lowlevel.simd import load, store
from eag.compiling.jit import inline
from eag.graph import BLOCK_WORDS, Graph, blank_bitsets

_ROWS_AT_ONCE = 256


class Ordered(NamedTuple):
    """A graph renumbered so that greedy colouring does well: its densest core comes first."""

    rows: Bits
    original: Vertices  # each vertex's index in the graph itself


def _order(graph: Graph) -> Iterator[Ordered | None]:
    n = graph.vertex_count
    degrees, order = graph.degrees.astype(np.int32), np.empty(n, np.uint16)
    for place in reversed(range(n)):
        vertex = order[place] = degrees.argmin()
        degrees -= np.unpackbits(graph.rows[vertex].view(np.uint8), count=n, bitorder="little")
        degrees[vertex] = 2 * n
        if place % _ROWS_AT_ONCE == 0:
            yield None
    rows = blank_bitsets(n, n)
    for start in range(0, n, _ROWS_AT_ONCE):
        some = graph.rows[order[start : start + _ROWS_AT_ONCE]].view(np.uint8)
        bits = np.unpackbits(some, axis=1, bitorder="little").take(order, axis=1)
        packed = np.packbits(bits, axis=1, bitorder="little")
        rows.view(np.uint8)[start : start + _ROWS_AT_ONCE, : packed.shape[1]] = packed
        yield None
    yield Ordered(rows, order)


class Ordering:
    """Seconds of work on a large graph, so it is done in steps, by whichever threads need it."""

    def __init__(self, graph: Graph) -> None:
        self._graph, self._steps, self._lock = graph, _order(graph), threading.Lock()
        self._result: Ordered | None = None

    def step(self) -> Ordered | None:
        with self._lock:
            if self._result is None:
                try:
                    self._result = next(self._steps)
                except BaseException:  # such as Ctrl+C in a notebook, which ends the generator
                    self._steps = _order(self._graph)
                    raise
            return self._result


ordering = lru_cache(maxsize=2)(Ordering)


def ordered(graph: Graph) -> Ordered:
    shared = ordering(graph)
    while (result := shared.step()) is None:
        pass
    return result


@inline
def colour(rows: Bits, uncoloured: Bits, scratch: Bits, most: int) -> int:
    """Take up to `most` greedy colour classes out of `uncoloured`, and return how many."""
    words, first, colours = len(uncoloured), 0, 0
    while colours < most:
        while first < words and uncoloured[first] == 0:
            first += 1
        if first == words:
            break
        colours += 1
        copy_bits(uncoloured, scratch)
        for word in range(first, words):
            rest = scratch[word]
            while rest:
                vertex, bit = np.uint64(64 * word + lowest_bit(rest)), rest & -rest
                uncoloured[word] ^= bit
                rest = (rest ^ bit) & ~rows[vertex, word]
                for later in range(word & -BLOCK_WORDS, words, BLOCK_WORDS):
                    row = np.int64(vertex) * words + later
                    store(scratch, later, load(scratch, later) & ~load(rows, row))
    return colours
