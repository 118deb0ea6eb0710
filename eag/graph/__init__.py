"""The immutable graph: as bits, or for a large network as lists of neighbours."""

from eag.graph.bitset import (
    BLOCK_WORDS,
    MAX_VERTICES,
    MOST_SPARSE_EDGES,
    MOST_SPARSE_VERTICES,
    Graph,
    Origin,
    Reduction,
    blank_bitsets,
    check_vertex_count,
    labels_for,
)

__all__ = [
    "BLOCK_WORDS",
    "MAX_VERTICES",
    "MOST_SPARSE_EDGES",
    "MOST_SPARSE_VERTICES",
    "Graph",
    "Origin",
    "Reduction",
    "blank_bitsets",
    "check_vertex_count",
    "labels_for",
]
