"""The immutable graph: its labels, and the questions that people ask of its edges."""

import hashlib
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, fields, replace
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from eag.errors import InputError
from eag.graph.bit_matrix import BitMatrix
from eag.graph.limits import MAX_VERTICES, check_vertex_count
from eag.graph.neighbour_lists import NeighbourLists
from eag.graph.reduction import ReducedNetwork, Reduction, note_on, reduced

if TYPE_CHECKING:
    import networkx as nx

Origin = Literal["original", "constructed", "look-alike", "generated", "file"]


def labels_for(nodes: Sequence[Any]) -> tuple[str, ...]:
    """A string for each of a caller's objects."""
    labels = tuple(map(str, nodes))
    if isinstance(nodes, range) or len(set(labels)) == len(labels):
        return labels
    return tuple(map(repr, nodes))  # such as 1 and "1"


def naming(count: int, names: Sequence[Any] | None) -> dict[str, Any]:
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
    if values.dtype.kind not in "fc" or not (missing := ~np.isfinite(values)).any():
        return values.astype(bool, copy=False), ()
    return (values != 0) & ~missing, ("NaN and inf were read as no edge.",)


def _digest(*pieces: bytes | memoryview) -> str:
    digest = hashlib.sha256()
    for piece in pieces:
        digest.update(piece)
    return digest.hexdigest()[:24]


@dataclass(frozen=True, eq=False)
class Graph:
    """An undirected graph without loops. Build one with `eag.load` or a `from_` method.

    Vertices are the indices 0 … n−1. A graph of more than 20,000 is searched only where a clique
    larger than a greedy one can lie, as its `notes` say.

    Attributes:
        rows: The adjacency matrix as bits: bit v of row u says that u and v are adjacent. Of a
            graph that large, these are the rows of `searched`.
        labels: The user's distinct name for each vertex.
        name: What pages and tables call the graph.
        origin: "original", "constructed", "look-alike", "generated" or "file".
        notes: What was dropped or assumed on the way in.
        best_known: The size of the largest clique known in this very graph, if there is one.
        _nodes: Private; see `nodes`.
        reduction: Set only on the `searched` part of a large graph. It has the whole graph's
            `vertex_count` and `edge_count`, the indices there of the vertices `kept`, and the
            greedy `clique` from which runs start.
        _network: Private; all the edges of a large graph.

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
    reduction: Reduction | None = field(default=None, repr=False, kw_only=True)
    _network: ReducedNetwork | None = field(default=None, repr=False, kw_only=True)

    def __post_init__(self) -> None:
        if not len(self.labels) == len(set(self.labels)) == self.vertex_count:
            raise InputError("Every vertex needs one label that no other vertex has.")
        self.rows.flags.writeable = False

    def __reduce__(self) -> tuple[Any, ...]:
        # Through __init__, so that the rows are read-only in another process too.
        values = {member.name: getattr(self, member.name) for member in fields(self)}
        return partial(type(self), **values), ()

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
        about |= naming(vertex_count, labels)
        if vertex_count <= MAX_VERTICES:
            return cls(BitMatrix.from_pairs(vertex_count, pairs).rows, **about)
        lists = NeighbourLists.from_pairs(vertex_count, pairs)
        remainder, reduction = reduced(lists)
        about["notes"] = (*about.get("notes", ()), note_on(reduction))
        return cls(remainder.rows, **about, _network=ReducedNetwork(lists, reduction))

    @classmethod
    def from_matrix(
        cls, matrix: ArrayLike, labels: Sequence[Any] | None = None, **about: Any
    ) -> "Graph":
        """From an adjacency matrix.

        Args:
            matrix: Square; a finite non-zero on either side of the diagonal is an edge.
            labels: A distinct name for each vertex; by default 1 … n.
            about: Any of the attributes `name`, `origin`, `notes` and `best_known`.
        """
        adjacent, notes = _adjacent(matrix)
        count, about = len(adjacent), {"notes": notes, **about}
        check_vertex_count(count)
        if count > MAX_VERTICES:
            return cls.from_edges(count, np.argwhere(adjacent), labels, **about)
        return cls(BitMatrix.from_booleans(adjacent).rows, **naming(count, labels), **about)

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
            "Vertex weights were ignored.": any(
                "weight" in data for data in network.nodes.values()
            ),
        }
        notes = tuple(note for note, applies in ignored.items() if applies)
        about = {"name": str(network.name or "graph"), "notes": notes, **about}
        return cls.from_edges(len(index), edges, [*index], **about)

    @cached_property
    def _adjacency(self) -> BitMatrix | NeighbourLists:
        return self._network.lists if self._network else BitMatrix(self.rows)

    @property
    def searched(self) -> "Graph":
        """What a search runs on: this graph itself, or what is left of a large one."""
        return self._remainder or self

    @cached_property
    def _remainder(self) -> "Graph | None":
        if not self._network:
            return None
        reduction = self._network.reduction
        labels = tuple(self.labels[vertex] for vertex in reduction.kept.tolist())
        return replace(self, labels=labels, _nodes=(), reduction=reduction, _network=None)

    @property
    def nodes(self) -> Sequence[Any]:
        """Each vertex as the caller's own object, such as a NetworkX node; else as its label."""
        return self._nodes or self.labels

    @property
    def vertex_count(self) -> int:
        """The number of vertices, n."""
        return self._adjacency.vertex_count

    @cached_property
    def degrees(self) -> NDArray[np.int64]:
        """Each vertex's number of neighbours."""
        degrees = self._adjacency.degrees()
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
        fingerprint = _digest(
            *(array.data for array in self._adjacency), ascii(self.labels).encode()
        )
        if not self.reduction:
            return fingerprint
        # The same edges, uploaded by themselves, would not start from the greedy clique.
        return _digest(f"{fingerprint} {self.reduction.clique}".encode())

    def has_edge(self, u: int, v: int) -> bool:
        """Whether the vertices with the indices `u` and `v` are joined."""
        return self._adjacency.has_edge(u, v)

    def neighbours(self, vertex: int) -> NDArray[np.intp]:
        """The indices of the vertices joined to the index `vertex`, in order."""
        return self._adjacency.neighbours(vertex)

    def edges(self) -> NDArray[np.int32]:
        """Each edge once, as a row (u, v) with u < v, in order."""
        return self._adjacency.edges()

    def matrix(self, vertices: ArrayLike | None = None) -> NDArray[np.bool_]:
        """The adjacency matrix, of `vertices` in their order or else of the whole graph."""
        chosen = np.arange(self.vertex_count) if vertices is None else np.asarray(vertices, np.intp)
        return self._adjacency.matrix(chosen)

    def is_clique(self, vertices: Iterable[int | str]) -> bool:
        """Whether every two of `vertices`, which are indices or labels, are joined."""
        return self._adjacency.is_clique(self.indices_of(vertices))

    def is_maximal_clique(self, vertices: Iterable[int | str]) -> bool:
        """Whether `vertices`, indices or labels, are a clique that no other vertex can join."""
        chosen = self.indices_of(vertices)
        return self.is_clique(chosen) and not self._adjacency.have_common_neighbour(chosen)

    def indices_of(self, vertices: Iterable[Any]) -> NDArray[np.intp]:
        """Finds `vertices`: a whole number is an index, a string a label, and all else a node."""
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
            if (index := next((place for place in found if place is not None), None)) is None:
                raise InputError(f"The graph has no vertex “{str(vertex)[:40]}”.")
            indices.append(index)
        return np.array(indices, np.intp)

    @cached_property
    def _by_label(self) -> dict[str, int]:
        return {label: index for index, label in enumerate(self.labels)}

    def complement(self) -> "Graph":
        """The graph whose cliques are this graph's independent sets."""
        if reduction := self.searched.reduction:
            raise InputError(
                f"The complement of a graph of {reduction.vertex_count:,} vertices is too dense to "
                f"be reduced: a complement needs a graph of at most {MAX_VERTICES:,}."
            )
        rows = BitMatrix(self.rows).complement().rows
        return replace(self, rows=rows, name=f"complement of {self.name}", best_known=None)

    def to_networkx(self) -> "nx.Graph":
        """The same graph for NetworkX, with the labels as its nodes."""
        import networkx as nx  # slow to import, and most uses never need it

        network = nx.Graph(name=self.name)
        network.add_nodes_from(self.labels)
        network.add_edges_from((self.labels[u], self.labels[v]) for u, v in self.edges().tolist())
        return network


def without_nodes(graph: Graph) -> Graph:
    """Keeps only the labels, as the caller's own objects may not survive a pickle."""
    return replace(graph, _nodes=()) if graph._nodes else graph
