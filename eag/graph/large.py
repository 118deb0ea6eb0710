"""A graph too large to be held as bits, and the part of it that is searched."""

import hashlib
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NoReturn

import numpy as np
from numpy.typing import ArrayLike, NDArray

from eag.errors import InputError
from eag.graph.bitset import (
    MAX_VERTICES,
    MOST_SPARSE_EDGES,
    Graph,
    Reduction,
    check_vertex_count,
)
from eag.graph.reduction import Lists, promising

_EDGES_PER_PASS = 1 << 20  # bounds the temporary arrays


def _refuse_complement(vertex_count: int) -> NoReturn:
    raise InputError(
        f"The complement of a graph of {vertex_count:,} vertices is too dense to be reduced: "
        f"a complement needs a graph of at most {MAX_VERTICES:,}."
    )


@dataclass(frozen=True, eq=False, kw_only=True)
class Remainder(Graph):
    """What is left of a large graph, with all its edges. Runs start from the greedy clique."""

    reduction: Reduction = field(repr=False)

    @property
    def _reduction(self) -> Reduction:
        return self.reduction

    @cached_property
    def fingerprint(self) -> str:
        """Unlike that of the same edges uploaded by themselves, whose runs start from nothing."""
        text = f"{Graph(self.rows, self.labels).fingerprint} {self.reduction.clique}"
        return hashlib.sha256(text.encode()).hexdigest()[:24]

    def complement(self) -> Graph:
        _refuse_complement(self.reduction.vertex_count)


@dataclass(frozen=True, eq=False, kw_only=True)
class LargeGraph(Graph):
    """All that it answers is about the whole. Only `rows` is the remainder's."""

    _lists: Lists = field(repr=False)
    _left: Reduction = field(repr=False)

    @property
    def vertex_count(self) -> int:
        return self._left.vertex_count

    @cached_property
    def degrees(self) -> NDArray[np.int64]:
        degrees = np.diff(self._lists.starts).astype(np.int64)
        degrees.flags.writeable = False
        return degrees

    @cached_property
    def fingerprint(self) -> str:
        digest = hashlib.sha256(self._lists.starts.data)
        digest.update(self._lists.adjacent.data)
        digest.update(ascii(self.labels).encode())
        return digest.hexdigest()[:24]

    @cached_property
    def _searched(self) -> Remainder:
        labels = tuple(self.labels[vertex] for vertex in self._left.kept.tolist())
        about = self.name, self.origin, self.notes, self.best_known
        return Remainder(self.rows, labels, *about, reduction=self._left)

    def has_edge(self, u: int, v: int) -> bool:
        return bool(v in self._lists.of(u))

    def neighbours(self, vertex: int) -> NDArray[np.intp]:
        return self._lists.of(vertex).astype(np.intp)

    def edges(self) -> NDArray[np.int32]:
        return _edges(self._lists)

    def matrix(self, vertices: ArrayLike | None = None) -> NDArray[np.bool_]:
        chosen = np.arange(self.vertex_count) if vertices is None else np.asarray(vertices, np.intp)
        check_vertex_count(max(len(chosen), 1), MAX_VERTICES)
        rows = [np.isin(chosen, self._lists.of(vertex)) for vertex in chosen]
        return np.array(rows, bool).reshape(len(chosen), len(chosen))

    def is_clique(self, vertices: Iterable[int | str]) -> bool:
        chosen = self._indices(vertices)
        others = len(chosen) - 1
        return all(np.isin(self._lists.of(vertex), chosen).sum() == others for vertex in chosen)

    def is_maximal_clique(self, vertices: Iterable[int | str]) -> bool:
        chosen = self._indices(vertices)
        return len(chosen) > 0 and self.is_clique(chosen) and not self._lists.common_to(chosen).size

    def complement(self) -> Graph:
        _refuse_complement(self.vertex_count)


def _edges(lists: Lists) -> NDArray[np.int32]:
    owners = np.repeat(np.arange(len(lists.starts) - 1, dtype=np.int32), np.diff(lists.starts))
    forward = owners < lists.adjacent
    return np.stack([owners[forward], lists.adjacent[forward]], axis=1)


def lists_of(vertex_count: int, pairs: NDArray[np.integer]) -> Lists:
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
    return Lists(starts.astype(np.int32), keys.astype(np.int32))  # which keeps the lower half


def _note(vertex_count: int, kept: int, size: int) -> str:
    outcome = (
        f"The search runs on the other {kept:,}, starts from that clique, and what it proves holds "
        "for the whole graph."
        if kept > size
        else "Only that clique is left, so none is larger."
    )
    return (
        f"The graph has over {MAX_VERTICES:,} vertices, so it was reduced. A greedy search found "
        f"a clique of {size:,}. In a larger one, each vertex has {size:,} or more neighbours and "
        f"each edge {size - 1:,} or more common ones, so it is safe to remove the "
        f"{vertex_count - kept:,} vertices that cannot meet this. {outcome}"
    )


def large_graph(vertex_count: int, pairs: NDArray[np.integer], about: dict[str, Any]) -> Graph:
    """`about` has the labels, and any other attributes."""
    lists = lists_of(vertex_count, pairs)
    stays, clique = promising(lists)
    stays[clique] = True
    kept = np.flatnonzero(stays)
    if len(kept) > MAX_VERTICES:
        raise InputError(
            f"Of the graph's {vertex_count:,} vertices, {len(kept):,} may lie in a larger clique "
            f"than the {len(clique):,} that a greedy search found, and the limit of a search is "
            f"{MAX_VERTICES:,}: choose a part of the graph."
        )
    new_index = np.cumsum(stays, dtype=np.int32) - 1
    left = Graph.from_edges(len(kept), new_index[_edges(lists.among(stays))])
    start = tuple(sorted(new_index[clique].tolist()))
    reduction = Reduction(vertex_count, len(lists.adjacent) // 2, kept, start)
    about["notes"] = (*about.get("notes", ()), _note(vertex_count, len(kept), len(clique)))
    return LargeGraph(left.rows, **about, _lists=lists, _left=reduction)
