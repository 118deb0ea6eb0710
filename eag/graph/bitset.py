"""The immutable bitset graph."""

import hashlib
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, fields, replace
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from eag.errors import InputError

if TYPE_CHECKING:
    import networkx as nx

Origin = Literal["original", "constructed", "look-alike", "generated", "file"]

MAX_VERTICES = 20_000  # as bits, which is how a graph is searched
MOST_SPARSE_VERTICES, MOST_SPARSE_EDGES = 2_000_000, 20_000_000
BLOCK_WORDS = 4  # rows are whole 256-bit blocks, so that vector loops need no tail
_CACHE_LINE_BYTES = 64
_EDGES_PER_PASS = 1 << 19  # bounds the temporary arrays


def check_vertex_count(count: int, limit: int = MOST_SPARSE_VERTICES) -> None:
    """Refuse a size before anything is allocated for it."""
    if count < 1:
        raise InputError("The graph has no vertices.")
    if count > limit:
        raise InputError(f"The graph has {count:,} vertices, and the limit is {limit:,}.")


def labels_for(nodes: Sequence[Any]) -> tuple[str, ...]:
    """A string for each of a caller's objects."""
    labels = tuple(map(str, nodes))
    if isinstance(nodes, range) or len(set(labels)) == len(labels):
        return labels
    return tuple(map(repr, nodes))  # such as 1 and "1"


def _naming(count: int, names: Sequence[Any] | None) -> dict[str, Any]:
    if names is None:
        return {"labels": labels_for(range(1, count + 1))}
    if all(type(name) is str for name in names):
        return {"labels": tuple(names)}
    nodes = names if isinstance(names, range) else tuple(names)
    return {"labels": labels_for(nodes), "_nodes": nodes}


def _adjacent(matrix: ArrayLike) -> tuple[NDArray[np.bool_], tuple[str, ...]]:
    """Where it is neither zero nor missing; and a note if anything is missing."""
    try:
        values = np.ma.filled(matrix, 0) if np.ma.isMaskedArray(matrix) else np.asarray(matrix)
        if values.dtype.kind == "O":
            import pandas as pd  # which knows every spelling of a missing value

            values = np.where(pd.isna(values), np.nan, values)
        if values.dtype.kind not in "biufc":
            values = values.astype(float)
    except (TypeError, ValueError):
        raise InputError("An adjacency matrix must hold numbers, in rows of one length.") from None
    if values.ndim != 2 or values.shape[0] != values.shape[1]:
        raise InputError("An adjacency matrix must be square.")
    if values.dtype.kind not in "fc" or not (missing := np.isnan(values)).any():
        return values.astype(bool, copy=False), ()
    return (values != 0) & ~missing, ("NaN was read as no edge.",)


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


class Reduction(NamedTuple):
    vertex_count: int  # of the whole graph, as is the next
    edge_count: int
    kept: NDArray[np.intp]  # each remaining vertex's index in the whole, ascending
    clique: tuple[int, ...]  # the greedy one, as indices of what remains


@dataclass(frozen=True, eq=False)
class Graph:
    """An undirected graph without loops. Build one with `eag.load` or a `from_` method.

    Vertices are the indices 0 … n−1. A graph of more than 20,000 is searched only where a clique
    larger than a greedy one can lie, as its `notes` say.

    Attributes:
        rows: The adjacency matrix as bits: bit v of row u says that u and v are adjacent. Of a
            graph that large, it covers only the vertices that are searched.
        labels: The user's distinct name for each vertex.
        name: What pages and tables call the graph.
        origin: "original", "constructed", "look-alike", "generated" or "file".
        notes: What was dropped or assumed on the way in.
        best_known: The size of the largest clique known in this very graph, if there is one.
        _nodes: Private; see `nodes`.

    >>> kite = Graph.from_edges(4, [(0, 1), (1, 2), (0, 2), (2, 3)], labels="abcd")
    >>> kite.edge_count, kite.is_maximal_clique([0, 1, 2])
    (4, True)
    """

    rows: NDArray[np.uint64] = field(repr=False)
    labels: tuple[str, ...] = field(repr=False)
    name: str = "graph"
    origin: Origin = "generated"
    notes: tuple[str, ...] = ()
    best_known: int | None = None
    _nodes: Sequence[Any] = field(default=(), repr=False)

    def __post_init__(self) -> None:
        if not len(self.labels) == len(set(self.labels)) == self.vertex_count:
            raise InputError("Every vertex needs one label that no other vertex has.")
        self.rows.flags.writeable = False

    def __reduce__(self) -> tuple[Any, ...]:
        # Through __init__, so that the rows are read-only in another process too.
        return partial(type(self), **{it.name: getattr(self, it.name) for it in fields(self)}), ()

    @classmethod
    def from_edges(
        cls, vertex_count: int, edges: ArrayLike, labels: Sequence[Any] | None = None, **about: Any
    ) -> "Graph":
        """From a list of edges.

        Args:
            vertex_count: The number of vertices, n.
            edges: Pairs of indices from 0 to n−1. Loops and repeats vanish.
            labels: A distinct name for each vertex; by default 1 … n.
            about: Any of the attributes `name`, `origin`, `notes` and `best_known`.
        """
        check_vertex_count(vertex_count)
        pairs = np.asarray(edges).reshape(-1, 2)
        if pairs.size and (
            pairs.dtype.kind not in "iu" or pairs.min() < 0 or pairs.max() >= vertex_count
        ):
            raise InputError(f"Edges must join whole numbers from 0 to {vertex_count - 1}.")
        about |= _naming(vertex_count, labels)
        if vertex_count > MAX_VERTICES:
            from eag.graph.large import large_graph  # which needs numba, slow to import

            return large_graph(vertex_count, pairs, about)
        rows = blank_bitsets(vertex_count, vertex_count)
        for start in range(0, len(pairs), _EDGES_PER_PASS):
            u, v = pairs[start : start + _EDGES_PER_PASS].astype(np.int64).T
            for row, column in ((u, v), (v, u)):
                word = row * rows.shape[1] + (column >> 6)
                np.bitwise_or.at(rows.reshape(-1), word, _bit(column))
        _clear_diagonal(rows)
        return cls(rows, **about)

    @classmethod
    def from_matrix(
        cls, matrix: ArrayLike, labels: Sequence[Any] | None = None, **about: Any
    ) -> "Graph":
        """From an adjacency matrix.

        Args:
            matrix: Square; a non-zero on either side of the diagonal is an edge, and NaN is none.
            labels: A distinct name for each vertex; by default 1 … n.
            about: Any of the attributes `name`, `origin`, `notes` and `best_known`.
        """
        adjacent, notes = _adjacent(matrix)
        count, about = len(adjacent), {"notes": notes, **about}
        check_vertex_count(count)
        if count > MAX_VERTICES:
            return cls.from_edges(count, np.argwhere(adjacent), labels, **about)
        packed = np.packbits(adjacent | adjacent.T, axis=1, bitorder="little")
        rows = blank_bitsets(count, count)
        rows.view(np.uint8)[:, : packed.shape[1]] = packed
        _clear_diagonal(rows)
        return cls(rows, **_naming(count, labels), **about)

    @classmethod
    def from_networkx(cls, network: "nx.Graph", **about: Any) -> "Graph":
        """From a NetworkX graph, with notes on what a clique search cannot use.

        Args:
            network: Of any kind. Its nodes become the labels, as strings.
            about: Any of the attributes `name`, `origin`, `notes` and `best_known`.
        """
        check_vertex_count(len(network))
        index = {node: position for position, node in enumerate(network)}
        edges = np.fromiter(
            (index[node] for edge in network.edges() for node in edge), np.int32
        ).reshape(-1, 2)
        ignored = {
            "Edge directions were ignored.": network.is_directed(),
            "Repeated edges were merged.": network.is_multigraph()
            and len(set(network.edges())) < len(edges),
            "Self-loops were dropped.": bool((edges[:, 0] == edges[:, 1]).any()),
            "Edge weights were ignored.": any("weight" in e[2] for e in network.edges(data=True)),
            "Vertex weights were ignored.": any("weight" in it for it in network.nodes.values()),
        }
        notes = tuple(note for note, applies in ignored.items() if applies)
        about = {"name": str(network.name or "graph"), "notes": notes, **about}
        return cls.from_edges(len(index), edges, [*index], **about)

    @property
    def nodes(self) -> Sequence[Any]:
        """Each vertex as the caller's own object, such as a NetworkX node; else as its label."""
        return self._nodes or self.labels

    @property
    def vertex_count(self) -> int:
        """The number of vertices, n."""
        return len(self.rows)

    @cached_property
    def degrees(self) -> NDArray[np.int64]:
        """Each vertex's number of neighbours."""
        degrees = np.bitwise_count(self.rows).sum(axis=1, dtype=np.int64)
        degrees.flags.writeable = False
        return degrees

    @cached_property
    def edge_count(self) -> int:
        """The number of edges."""
        return int(self.degrees.sum()) // 2

    @property
    def density(self) -> float:
        """The share of all pairs of vertices that are joined."""
        pairs = self.vertex_count * (self.vertex_count - 1) // 2
        return self.edge_count / pairs if pairs else 0.0

    @cached_property
    def fingerprint(self) -> str:
        """Equal for graphs with the same edges and labels, whatever they are called."""
        digest = hashlib.sha256(self.rows.data)
        digest.update(ascii(self.labels).encode())
        return digest.hexdigest()[:24]

    def has_edge(self, u: int, v: int) -> bool:
        """Whether the vertices with the indices `u` and `v` are joined."""
        return bool(int(self.rows[u, v >> 6]) >> (int(v) & 63) & 1)

    def neighbours(self, vertex: int) -> NDArray[np.intp]:
        """The indices of the vertices joined to the index `vertex`, in order."""
        return np.flatnonzero(np.unpackbits(self.rows[vertex].view(np.uint8), bitorder="little"))

    def edges(self) -> NDArray[np.int32]:
        """Each edge once, as a row (u, v) with u < v, in order."""
        edges = np.empty((self.edge_count, 2), np.int32)
        filled = 0
        for u in range(self.vertex_count):
            later = self.neighbours(u)
            later = later[later > u]
            edges[filled : filled + len(later), 0] = u
            edges[filled : filled + len(later), 1] = later
            filled += len(later)
        return edges

    def matrix(self, vertices: ArrayLike | None = None) -> NDArray[np.bool_]:
        """The adjacency matrix, of `vertices` in their order or else of the whole graph."""
        chosen = np.arange(self.vertex_count) if vertices is None else np.asarray(vertices, np.intp)
        bits = np.unpackbits(self.rows[chosen].view(np.uint8), axis=1, bitorder="little")
        return bits.take(chosen, axis=1).view(np.bool_)

    def is_clique(self, vertices: Iterable[int | str]) -> bool:
        """Whether every two of `vertices`, which are indices or labels, are joined."""
        chosen = self._indices(vertices)
        members = np.zeros(self.rows.shape[1], np.uint64)
        np.bitwise_or.at(members, chosen >> 6, _bit(chosen))
        inside = np.bitwise_count(self.rows[chosen] & members).sum(axis=1)
        return bool((inside == len(chosen) - 1).all())

    def is_maximal_clique(self, vertices: Iterable[int | str]) -> bool:
        """Whether `vertices`, indices or labels, are a clique that no other vertex can join."""
        chosen = self._indices(vertices)
        return self.is_clique(chosen) and not np.bitwise_and.reduce(self.rows[chosen]).any()

    def _indices(self, vertices: Iterable[Any]) -> NDArray[np.intp]:
        """A whole number is an index, and a string a label. Any other object may be a node."""
        indices = []
        for vertex in vertices:
            if isinstance(vertex, int | np.integer):
                if not 0 <= vertex < self.vertex_count:
                    raise InputError(
                        f"A number stands for an index, from 0 to {self.vertex_count - 1:,}, and "
                        f"{vertex} is none: give a label as a string."
                    )
                indices.append(vertex)
                continue
            found = (self._by_label.get(text) for text in (str(vertex), repr(vertex)))
            if (index := next((it for it in found if it is not None), None)) is None:
                raise InputError(f"The graph has no vertex “{str(vertex)[:40]}”.")
            indices.append(index)
        return np.array(indices, np.intp)

    @cached_property
    def _by_label(self) -> dict[str, int]:
        return {label: index for index, label in enumerate(self.labels)}

    @property
    def _searched(self) -> "Graph":
        """What the kernels are given."""
        return self

    @property
    def _reduction(self) -> "Reduction | None":
        """How this came about, if it is what was left of a large graph."""
        return None

    def complement(self) -> "Graph":
        """The graph whose cliques are this graph's independent sets."""
        everyone = np.arange(self.rows.shape[1] * 64) < self.vertex_count
        rows = blank_bitsets(self.vertex_count, self.vertex_count)
        np.bitwise_xor(self.rows, np.packbits(everyone, bitorder="little").view(np.uint64), rows)
        _clear_diagonal(rows)
        return replace(self, rows=rows, name=f"complement of {self.name}", best_known=None)

    def to_networkx(self) -> "nx.Graph":
        """The same graph for NetworkX, with the labels as its nodes."""
        import networkx as nx  # slow to import, and most uses never need it

        network = nx.Graph(name=self.name)
        network.add_nodes_from(self.labels)
        network.add_edges_from((self.labels[u], self.labels[v]) for u, v in self.edges().tolist())
        return network
