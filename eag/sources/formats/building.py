"""From what a reader found to a graph, with notes on what was dropped."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from eag.errors import InputError
from eag.graph import MAX_VERTICES, MOST_SPARSE_VERTICES, Graph, blank_bitsets, check_vertex_count
from eag.graph.graph import naming
from eag.sources.formats.messages import were

_INDEX = np.int32
_STRIPE_ROWS = 256
_WHOLE_NUMBER = re.compile(r"-?[0-9]{1,30}")


class Edges:
    """Pairs of vertex indices, gathered a block at a time."""

    def __init__(self) -> None:
        self._blocks = [np.empty((0, 2), _INDEX)]

    def add(self, pairs: ArrayLike) -> None:
        self._blocks.append(np.asarray(pairs).astype(_INDEX).reshape(-1, 2))

    def pairs(self) -> NDArray[np.int32]:
        if len(self._blocks) > 1:
            self._blocks = [np.concatenate(self._blocks)]
        return self._blocks[0]


class NamedVertices(dict[str, int]):
    """Gives each name an index when first met, and stops at the first vertex too many."""

    spare = 0

    def __missing__(self, name: str) -> int:
        if len(self) == MOST_SPARSE_VERTICES + self.spare:
            limit = f"{MOST_SPARSE_VERTICES:,}"
            raise InputError(f"The graph has more vertices than the limit of {limit}.")
        self[name] = len(self)
        return self[name]

    def add(self, names: Iterable[str]) -> None:
        for name in names:
            if name not in self:
                self.__missing__(name)


def with_notes(graph: Graph, *notes: str) -> Graph:
    if not notes:  # a copy checks every label again
        return graph
    return replace(graph, notes=tuple(dict.fromkeys((*graph.notes, *notes))))


def graph_from_pairs(
    count: int,
    pairs: NDArray[np.integer],
    labels: Sequence[Any] | None = None,
    both_ways: bool = False,
) -> Graph:
    """`both_ways` says that the format lists an undirected edge once from each end."""
    graph = Graph.from_edges(count, pairs, labels)
    loops = int(np.count_nonzero(pairs[:, 0] == pairs[:, 1]))
    spare = len(pairs) - loops - graph.edge_count * (1 + both_ways)
    notes = _loop_notes(loops)
    if spare > 0:
        notes.append(f"{were(spare, 'repeated or reversed edge')} merged.")
    return with_notes(graph, *notes, *_one_way_notes(-spare))


def graph_from_names(
    labels: Sequence[str], pairs: NDArray[np.integer], nodes: Sequence[Any] | None = None
) -> Graph:
    """Vertices stand in the order they were met, or by number if every name is one."""
    names = labels if nodes is None else nodes
    if all(map(_WHOLE_NUMBER.fullmatch, labels)):
        order = sorted(range(len(labels)), key=[*map(int, labels)].__getitem__)
        names, pairs = [names[at] for at in order], np.argsort(order).astype(_INDEX)[pairs]
    return graph_from_pairs(len(labels), pairs, names)


def graph_from_rows(
    count: int,
    rows: Iterable[NDArray[np.bool_]],
    labels: Sequence[Any] | None = None,
    both_ways: bool = False,
) -> Graph:
    """From the rows of a matrix or of its lower triangle, never holding it unpacked."""
    check_vertex_count(count, MAX_VERTICES)
    bitsets = blank_bitsets(count, count)
    packed = bitsets.view(np.uint8)
    loops = 0
    for vertex, row in enumerate(rows):
        bits = np.packbits(row, bitorder="little")
        packed[vertex, : len(bits)] = bits
        if len(row) > vertex and row[vertex]:
            loops += 1
            packed[vertex, vertex >> 3] ^= 1 << (vertex & 7)
    listed = int(np.bitwise_count(bitsets).sum())
    for top in range(0, count, _STRIPE_ROWS):
        stripe = np.unpackbits(packed[top : top + _STRIPE_ROWS], 1, count, bitorder="little")
        mirrored = np.packbits(np.ascontiguousarray(stripe.T), 1, bitorder="little")
        packed[:, top // 8 : top // 8 + mirrored.shape[1]] |= mirrored
    graph = Graph(bitsets, **naming(count, labels or None))
    one_way = 2 * graph.edge_count - listed if both_ways else 0
    return with_notes(graph, *_loop_notes(loops), *_one_way_notes(one_way))


def has_zero_for_every_pair(pairs: NDArray[np.integer], is_zero: NDArray[np.bool_]) -> bool:
    """Then the values are no weights: a whole column is 0, or it counts a multigraph's edges."""
    codes = pairs[:, 0].astype(np.int64) << 32 | pairs[:, 1]
    return bool(np.isin(codes[~is_zero], codes[is_zero]).all())


def _loop_notes(loops: int) -> list[str]:
    return [f"{were(loops, 'self-loop')} dropped."] if loops else []


def _one_way_notes(count: int) -> list[str]:
    if count <= 0:
        return []
    return [f"{were(count, 'edge')} given in one direction only, and directions were ignored."]
