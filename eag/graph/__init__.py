"""The immutable graph: as bits, or for a large network as lists of neighbours."""

from eag.graph.bit_matrix import BLOCK_WORDS, blank_bitsets
from eag.graph.graph import Graph, Origin, labels_for, without_nodes
from eag.graph.limits import (
    MAX_VERTICES,
    MOST_SPARSE_EDGES,
    MOST_SPARSE_VERTICES,
    check_vertex_count,
)
from eag.graph.reduction import Reduction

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
    "without_nodes",
]
