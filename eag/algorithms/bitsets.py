"""Vertex sets as bits, and as lists, for compiled code."""

from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic
from numpy.typing import NDArray

from eag.algorithms.compiling import inline
from eag.graph import BLOCK_WORDS

Bits = NDArray[np.uint64]
# Unsigned, so that indexing by a vertex needs no test for a negative index.
Vertices = NDArray[np.uint16]


def vertex_list(length: int) -> Vertices:
    return np.zeros(length, np.uint16)


@intrinsic
def count_bits(_typing: Any, _word: Any) -> Any:
    return types.int64(types.uint64), lambda _c, builder, _s, args: builder.ctpop(args[0])


@intrinsic
def lowest_bit(_typing: Any, _word: Any) -> Any:
    def generate(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        return builder.cttz(args[0], cgutils.true_bit)

    return types.int64(types.uint64), generate


@intrinsic
def keep_neighbours(_typing: Any, bits: Any, rows: Any, _vertex: Any) -> Any:
    """bits &= rows[vertex], as explicit vectors: LLVM leaves loops this short scalar."""

    def generate(context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        block = ir.VectorType(ir.IntType(64), BLOCK_WORDS)
        target = context.make_array(bits)(context, builder, args[0])
        matrix = context.make_array(rows)(context, builder, args[1])
        words = builder.extract_value(matrix.shape, 1)
        row = builder.gep(matrix.data, [builder.mul(args[2], words)])
        with cgutils.for_range(builder, builder.udiv(words, words.type(BLOCK_WORDS))) as loop:
            ours, theirs = (
                builder.gep(builder.bitcast(data, block.as_pointer()), [loop.index])
                for data in (target.data, row)
            )
            both = builder.and_(
                builder.load(ours, align=8, typ=block), builder.load(theirs, align=8, typ=block)
            )
            builder.store(both, ours, align=8)

    return types.void(bits, rows, types.int64), generate


@inline
def contains(bits: Bits, vertex: int) -> bool:
    at = np.uint64(vertex)
    return bool(bits[at >> np.uint64(6)] >> (at & np.uint64(63)) & np.uint64(1))


@inline
def fill(bits: Bits, vertex_count: int) -> None:
    """Make `bits` the set of all vertices."""
    for word in range(len(bits)):
        bits[word] = ~np.uint64(0)
    for word in range(vertex_count >> 6, len(bits)):
        bits[word] = (np.uint64(1) << np.uint64(max(vertex_count - 64 * word, 0))) - np.uint64(1)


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
    count = 0
    for word in range(len(bits)):
        rest = bits[word]
        while rest:
            members[np.uint64(count)] = 64 * word + lowest_bit(rest)
            rest &= rest - np.uint64(1)
            count += 1
    return count


@inline
def copy_vertices(source: Vertices, target: Vertices, count: int) -> None:
    for at in range(count):
        target[at] = source[at]
