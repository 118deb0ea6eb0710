"""Vertex sets as bits, and as lists, for compiled code."""

import numpy as np
from numpy.typing import NDArray

from eag.algorithms.lowlevel.simd import load, store
from eag.algorithms.lowlevel.words import count_bits, leading_zeros, lowest_bit
from eag.compiling.jit import inline
from eag.graph import BLOCK_WORDS, blank_bitsets

Bits = NDArray[np.uint64]
# Unsigned, so that indexing by a vertex needs no test for a negative index.
Vertices = NDArray[np.uint16]
VERTEX_BITS = 0xFFFF  # the low bits of a number that has a merit above and a vertex below


def vertex_list(length: int) -> Vertices:
    return np.zeros(length, np.uint16)


def all_vertices(vertex_count: int) -> Bits:
    bits = blank_bitsets(1, vertex_count)[0]
    present = np.arange(64 * len(bits)) < vertex_count
    bits[:] = np.packbits(present, bitorder="little").view(np.uint64)
    return bits


@inline
def keep_neighbours(bits: Bits, rows: Bits, vertex: int) -> None:
    """bits &= rows[vertex]"""
    row, word = np.int64(vertex) * len(bits), 0
    while word + 16 <= len(bits):
        for at in (word, word + 4, word + 8, word + 12):
            store(bits, at, load(bits, at) & load(rows, row + at))
        word += 16
    while word < len(bits):
        store(bits, word, load(bits, word) & load(rows, row + word))
        word += BLOCK_WORDS


@inline
def keep_common_neighbours(
    bits: Bits, rows: Bits, vertices: Vertices, start: int, end: int
) -> None:
    """`keep_neighbours` for vertices[start:end], four blocks at a time held in registers."""
    words, word = len(bits), 0
    while word + 16 <= words:
        a, b = load(bits, word), load(bits, word + 4)
        c, d = load(bits, word + 8), load(bits, word + 12)
        for at in range(start, end):
            row = np.int64(vertices[np.uint64(at)]) * words + word
            a, b = a & load(rows, row), b & load(rows, row + 4)
            c, d = c & load(rows, row + 8), d & load(rows, row + 12)
        store(bits, word, a)
        store(bits, word + 4, b)
        store(bits, word + 8, c)
        store(bits, word + 12, d)
        word += 16
    while word < words:
        a = load(bits, word)
        for at in range(start, end):
            a &= load(rows, np.int64(vertices[np.uint64(at)]) * words + word)
        store(bits, word, a)
        word += BLOCK_WORDS


@inline
def contains(bits: Bits, vertex: int) -> bool:
    at = np.uint64(vertex)
    return bool(bits[at >> np.uint64(6)] >> (at & np.uint64(63)) & np.uint64(1))


@inline
def flip(bits: Bits, vertex: int) -> None:
    at = np.uint64(vertex)
    bits[at >> np.uint64(6)] ^= np.uint64(1) << (at & np.uint64(63))


@inline
def copy_bits(source: Bits, target: Bits) -> None:
    for word in range(0, len(target), BLOCK_WORDS):
        store(target, word, load(source, word))


@inline
def count_members(bits: Bits) -> int:
    count = 0
    for word in range(len(bits)):
        count += count_bits(bits[word])
    return count


@inline
def member_at(bits: Bits, rank: int) -> int:
    """The member that has `rank` smaller ones."""
    word = 0
    while rank >= count_bits(bits[word]):
        rank -= count_bits(bits[word])
        word += 1
    rest = bits[word]
    for _ in range(rank):
        rest &= rest - np.uint64(1)
    return 64 * word + lowest_bit(rest)


@inline
def list_members(bits: Bits, members: Vertices) -> int:
    """List the set and return its size. Up to three places beyond the list are overwritten."""
    count = 0
    for word in range(len(bits)):
        rest, at = bits[word], np.uint64(count)
        count += count_bits(rest)
        while True:  # in threes, as a loop that seldom repeats is one that the processor predicts
            for _ in range(3):
                members[at] = 64 * word + lowest_bit(rest)
                rest &= rest - np.uint64(1)
                at += np.uint64(1)
            if not rest:
                break
    return count


@inline
def copy_vertices(source: Vertices, target: Vertices, count: int) -> None:
    for at in range(count):
        target[at] = source[at]


@inline
def clear(bits: NDArray[np.integer]) -> None:
    for word in range(len(bits)):
        bits[word] = 0


@inline
def is_empty(bits: Bits) -> bool:
    union = np.uint64(0)
    for word in range(len(bits)):
        union |= bits[word]
    return bool(union == 0)


@inline
def insert(bits: Bits, vertex: int) -> None:
    at = np.uint64(vertex)
    bits[at >> np.uint64(6)] |= np.uint64(1) << (at & np.uint64(63))


@inline
def subtract(bits: Bits, unwanted: Bits, out: Bits) -> None:
    for word in range(0, len(out), BLOCK_WORDS):
        store(out, word, load(bits, word) & ~load(unwanted, word))


@inline
def count_common(one: Bits, other: Bits) -> int:
    count = 0
    for word in range(len(one)):
        count += count_bits(one[word] & other[word])
    return count


@inline
def highest_member(bits: Bits) -> int:
    """The largest vertex of the set, or −1."""
    for word in range(len(bits) - 1, -1, -1):
        if bits[word]:
            return 64 * word + 63 - leading_zeros(bits[word])
    return -1
