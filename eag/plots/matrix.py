"""The adjacency matrix, ordered so that a clique is a solid block."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from eag.graph import Graph
from eag.plots.colours import CLIQUE

_LEAST_ROWS, _MOST_ROWS = 150, 2_000
_SIDE_PIXELS = 450
# Not adjacent, adjacent, and inside the clique.
_COLOURS = np.array([(255, 255, 255), (150, 160, 175), CLIQUE], np.uint8)


def matrix_order(graph: Graph, clique: Sequence[int]) -> NDArray[np.intp]:
    """The clique, then the other vertices with most neighbours in it, as many as can be seen."""
    joined = np.zeros(graph.vertex_count, np.int64)
    for vertex in clique:
        joined[graph.neighbours(vertex)] += 1
    joined[list(clique)] = graph.vertex_count
    return np.argsort(-joined, kind="stable")[
        : min(max(_LEAST_ROWS, len(clique) * 3 // 2), _MOST_ROWS)
    ]


def matrix_image(graph: Graph, order: NDArray[np.intp], clique_size: int) -> NDArray[np.uint8]:
    """RGB pixels, with a square for each pair of the vertices in `order`."""
    cells = graph.matrix(order).astype(np.uint8)
    cells[:clique_size, :clique_size] *= 2
    scale = max(_SIDE_PIXELS // len(order), 1)
    return _COLOURS[cells.repeat(scale, axis=0).repeat(scale, axis=1)]
