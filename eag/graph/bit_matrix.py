"""Edges as a matrix of bits, which is what the searches run on."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

BLOCK_WORDS = 4  # rows are whole 256-bit blocks, so that vector loops need no tail
_CACHE_LINE_BYTES = 64
_EDGES_PER_PASS = 1 << 19  # bounds the temporary arrays


def blank_bitsets(count: int, vertex_count: int) -> NDArray[np.uint64]:
    """`count` empty vertex sets, one to a row, aligned to a cache line."""
    words = -(-vertex_count // (64 * BLOCK_WORDS)) * BLOCK_WORDS
    room = np.zeros(count * words + _CACHE_LINE_BYTES // 8, np.uint64)
    start = -room.ctypes.data % _CACHE_LINE_BYTES // 8
    return room[start : start + count * words].reshape(count, words)


def _bit(vertices: NDArray[np.integer]) -> NDArray[np.uint64]:
    return np.uint64(1) << (vertices & 63).astype(np.uint64)


def _clear_diagonal(rows: NDArray[np.uint64]) -> None:
    vertices = np.arange(len(rows))
    rows[vertices, vertices >> 6] &= ~_bit(vertices)


class BitMatrix(NamedTuple):
    """Bit v of row u says that u and v are joined. `NeighbourLists` answers the same questions."""

    rows: NDArray[np.uint64]

    @classmethod
    def from_pairs(cls, vertex_count: int, pairs: NDArray[np.integer]) -> "BitMatrix":
        rows = blank_bitsets(vertex_count, vertex_count)
        for start in range(0, len(pairs), _EDGES_PER_PASS):
            u, v = pairs[start : start + _EDGES_PER_PASS].astype(np.int64).T
            for row, column in ((u, v), (v, u)):
                word = row * rows.shape[1] + (column >> 6)
                np.bitwise_or.at(rows.reshape(-1), word, _bit(column))
        _clear_diagonal(rows)
        return cls(rows)

    @classmethod
    def from_booleans(cls, adjacent: NDArray[np.bool_]) -> "BitMatrix":
        packed = np.packbits(adjacent | adjacent.T, axis=1, bitorder="little")
        rows = blank_bitsets(len(adjacent), len(adjacent))
        rows.view(np.uint8)[:, : packed.shape[1]] = packed
        _clear_diagonal(rows)
        return cls(rows)

    @property
    def vertex_count(self) -> int:
        return len(self.rows)

    def degrees(self) -> NDArray[np.int64]:
        return np.bitwise_count(self.rows).sum(axis=1, dtype=np.int64)

    def has_edge(self, u: int, v: int) -> bool:
        return bool(int(self.rows[u, v >> 6]) >> (int(v) & 63) & 1)

    def neighbours(self, vertex: int) -> NDArray[np.intp]:
        return np.flatnonzero(np.unpackbits(self.rows[vertex].view(np.uint8), bitorder="little"))

    def edges(self) -> NDArray[np.int32]:
        edges = np.empty((int(self.degrees().sum()) // 2, 2), np.int32)
        filled = 0
        for u in range(self.vertex_count):
            later = self.neighbours(u)
            later = later[later > u]
            edges[filled : filled + len(later), 0] = u
            edges[filled : filled + len(later), 1] = later
            filled += len(later)
        return edges

    def matrix(self, chosen: NDArray[np.intp]) -> NDArray[np.bool_]:
        bits = np.unpackbits(self.rows[chosen].view(np.uint8), axis=1, bitorder="little")
        return bits.take(chosen, axis=1).view(np.bool_)

    def is_clique(self, chosen: NDArray[np.intp]) -> bool:
        members = np.zeros(self.rows.shape[1], np.uint64)
        np.bitwise_or.at(members, chosen >> 6, _bit(chosen))
        inside = np.bitwise_count(self.rows[chosen] & members).sum(axis=1)
        return bool((inside == len(chosen) - 1).all())

    def have_common_neighbour(self, chosen: NDArray[np.intp]) -> bool:
        return bool(np.bitwise_and.reduce(self.rows[chosen]).any())

    def complement(self) -> "BitMatrix":
        everyone = np.arange(self.rows.shape[1] * 64) < self.vertex_count
        rows = blank_bitsets(self.vertex_count, self.vertex_count)
        np.bitwise_xor(self.rows, np.packbits(everyone, bitorder="little").view(np.uint64), rows)
        _clear_diagonal(rows)
        return BitMatrix(rows)
