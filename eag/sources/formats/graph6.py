"""The formats of nauty: graph6, sparse6 and digraph6."""

import re
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from eag.errors import InputError
from eag.graph import MAX_VERTICES, MOST_SPARSE_VERTICES, Graph, check_vertex_count
from eag.sources.formats import messages
from eag.sources.formats.building import Edges, graph_from_pairs, graph_from_rows, with_notes
from eag.sources.formats.source import Source

_LINE = re.compile(
    rb"\s*+(>>(?:graph|sparse|digraph)6<<\s*+)?([:&]?)"
    rb"(?:~~([?-~]{6})|~([?-~]{3})|([?-}]))([?-~]*+)[ \t]*+(?:\n\s*+|\Z)"
)
_ONLY_CODES = re.compile(rb"(?:(?:>>\w+6<<)?[:&;]?[?-~]*+[ \t]*+(?:\n|\Z))++")
_SPARSE, _DIRECTED = b":", b"&"
_ITEMS_PER_PASS = 6 << 16  # a multiple of six, so that every pass starts at a character


def recognises(source: Source) -> bool:
    line = _LINE.match(source.text)
    if not line:
        return False
    if line[1]:
        return True
    if not _ONLY_CODES.fullmatch(source.head):
        return False
    if line[2] == _SPARSE or source.ending in ("g6", "d6", "graph6"):
        return True
    # A plain word may have the right length by chance, but rarely also ends in zero bits.
    spare = 6 * len(line[6]) - _bits_needed(_vertex_count(line), line[2])
    return bool(line[6]) and 0 <= spare < 6 and (line[6][-1] - 63) % (1 << spare) == 0


def read(source: Source) -> Graph:
    line = _LINE.match(source.text)
    assert line
    count, kind, body = _vertex_count(line), line[2], line[6]
    check_vertex_count(count, MOST_SPARSE_VERTICES if kind == _SPARSE else MAX_VERTICES)
    labels = [str(vertex) for vertex in range(count)]
    if kind == _SPARSE:
        graph = graph_from_pairs(count, _sparse_pairs(body, count), labels)
    else:
        needed = -(-_bits_needed(count, kind) // 6)
        if len(body) != needed:
            raise InputError(
                f"The graph6 code has {len(body):,} characters for its edges, "
                f"but {count:,} vertices need {needed:,}."
            )
        graph = graph_from_rows(count, _rows(body, count, kind), labels, kind == _DIRECTED)
    return with_notes(graph, *[messages.FIRST_GRAPH] * (line.end() < len(source.text)))


def _vertex_count(line: re.Match[bytes]) -> int:
    digits = line[3] or line[4] or line[5]
    return sum((digit - 63) << 6 * place for place, digit in enumerate(reversed(digits)))


def _bits_needed(count: int, kind: bytes) -> int:
    return count * count if kind == _DIRECTED else count * (count - 1) // 2


def _bits(body: bytes, start: int, count: int) -> NDArray[np.uint8]:
    codes = np.frombuffer(body[start // 6 : (start + count) // 6 + 1], np.uint8) - np.uint8(63)
    return np.unpackbits(codes).reshape(-1, 8)[:, 2:].ravel()[start % 6 :][:count]


def _rows(body: bytes, count: int, kind: bytes) -> Iterator[NDArray[np.bool_]]:
    start = 0
    for vertex in range(count):
        length = count if kind == _DIRECTED else vertex
        yield _bits(body, start, length).view(bool)
        start += length


def _sparse_pairs(body: bytes, count: int) -> NDArray[np.integer]:
    """Each item steps the current vertex on by 0 or 1, then names a neighbour or jumps ahead."""
    width = max(1, (count - 1).bit_length()) + 1
    edges, current, total = Edges(), 0, 6 * len(body) // width
    for start in range(0, total, _ITEMS_PER_PASS):
        items = _bits(body, start * width, min(_ITEMS_PER_PASS, total - start) * width)
        items = items.reshape(-1, width)
        named = items[:, 1:] @ (1 << np.arange(width - 1)[::-1])
        steps = np.cumsum(items[:, 0], dtype=np.int64)
        jumps = np.maximum.accumulate(np.concatenate([[current], named - steps]))
        vertices = steps + jumps[:-1]
        edges.add(np.stack([named, vertices], axis=1)[(named <= vertices) & (vertices < count)])
        current = steps[-1] + jumps[-1]
    return edges.pairs()
