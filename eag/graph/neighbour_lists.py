"""Edges as lists of neighbours, for a graph that is too large to be held as bits."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from eag.errors import InputError
from eag.graph.limits import MAX_VERTICES, MOST_SPARSE_EDGES, check_vertex_count

Vertices = NDArray[np.int32]
Mask = NDArray[np.bool_]

_EDGES_PER_PASS = 1 << 20  # bounds the temporary arrays


class NeighbourLists(NamedTuple):
    """Vertex v's neighbours, ascending, fill the slots from `starts[v]` to `starts[v + 1]`."""

    starts: Vertices
    adjacent: Vertices

    @classmethod
    def from_pairs(cls, vertex_count: int, pairs: NDArray[np.integer]) -> "NeighbourLists":
        """Sorts each edge, from both of its ends, as one number."""
        keys, filled = np.empty(2 * len(pairs), np.int64), 0
        for start in range(0, len(pairs), _EDGES_PER_PASS):
            u, v = pairs[start : start + _EDGES_PER_PASS].astype(np.int64).T
            both = np.concatenate([(u << 32 | v)[u != v], (v << 32 | u)[u != v]])
            keys[filled : filled + len(both)] = both
            filled += len(both)
        keys = keys[:filled]
        keys.sort()
        if (is_repeat := keys[1:] == keys[:-1]).any():
            keys = keys[np.concatenate([[True], ~is_repeat])]
        if len(keys) > 2 * MOST_SPARSE_EDGES:
            raise InputError(
                f"The graph has {len(keys) // 2:,} edges, and the limit is {MOST_SPARSE_EDGES:,}."
            )
        starts = np.searchsorted(keys, np.arange(vertex_count + 1, dtype=np.int64) << 32)
        return cls(starts.astype(np.int32), keys.astype(np.int32))  # which keeps the lower half

    @property
    def vertex_count(self) -> int:
        return len(self.starts) - 1

    def of(self, vertex: int) -> Vertices:
        return self.adjacent[self.starts[vertex] : self.starts[vertex + 1]]

    def among(self, chosen: Mask) -> "NeighbourLists":
        """Only the edges between those vertices, which keep their indices."""
        slots = np.repeat(chosen, np.diff(self.starts)) & chosen[self.adjacent]
        before = np.zeros(len(slots) + 1, np.int32)
        np.cumsum(slots, out=before[1:])
        return NeighbourLists(before[self.starts], self.adjacent[slots])

    def common_to(self, vertices: NDArray[np.integer]) -> Vertices:
        """The neighbours that all of some vertices share."""
        common = self.of(vertices[0])
        for vertex in vertices[1:]:
            common = common[np.isin(common, self.of(vertex), assume_unique=True)]
        return common

    def degrees(self) -> NDArray[np.int64]:
        return np.diff(self.starts).astype(np.int64)

    def has_edge(self, u: int, v: int) -> bool:
        return bool(v in self.of(u))

    def neighbours(self, vertex: int) -> NDArray[np.intp]:
        return self.of(vertex).astype(np.intp)

    def edges(self) -> NDArray[np.int32]:
        owners = np.repeat(np.arange(self.vertex_count, dtype=np.int32), np.diff(self.starts))
        forward = owners < self.adjacent
        return np.stack([owners[forward], self.adjacent[forward]], axis=1)

    def matrix(self, chosen: NDArray[np.intp]) -> NDArray[np.bool_]:
        check_vertex_count(max(len(chosen), 1), MAX_VERTICES)
        rows = [np.isin(chosen, self.of(vertex)) for vertex in chosen]
        return np.array(rows, bool).reshape(len(chosen), len(chosen))

    def is_clique(self, chosen: NDArray[np.intp]) -> bool:
        return all(np.isin(self.of(vertex), chosen).sum() == len(chosen) - 1 for vertex in chosen)

    def have_common_neighbour(self, chosen: NDArray[np.intp]) -> bool:
        return not len(chosen) or bool(self.common_to(chosen).size)
