"""Where each vertex is drawn. Positions depend on the graph alone, so they never move in a run."""

from functools import lru_cache
from typing import Any

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from eag.graph import Graph

_MOST_VERTICES_IN_FULL = 300
_MOST_EDGES_IN_FULL = 1_500
_GOLDEN_ANGLE = np.pi * (3 - np.sqrt(5))


def _force_layout(graph: Graph) -> NDArray[np.float64]:
    network = nx.empty_graph(graph.vertex_count)
    network.add_edges_from(graph.edges().tolist())
    if graph.vertex_count > 2 and nx.is_connected(network):
        # Hop counts alone squeeze a clique into a knot; stretching its edges opens it up.
        for u, v in network.edges:
            network[u][v]["weight"] = np.sqrt(network.degree[u] + network.degree[v])
        places = nx.kamada_kawai_layout(network, pos=nx.spring_layout(network, weight=None, seed=1))
    else:
        places = nx.spring_layout(network, k=3 / np.sqrt(graph.vertex_count), seed=1)
    xy = np.array([places[vertex] for vertex in network], dtype=float)
    xy -= (xy.max(axis=0) + xy.min(axis=0)) / 2
    return xy / np.maximum(np.abs(xy).max(axis=0), 1e-9)


def _sunflower(graph: Graph) -> NDArray[np.float64]:
    rank = np.argsort(np.argsort(-graph.degrees, kind="stable"))
    radius, angle = np.sqrt((rank + 0.5) / graph.vertex_count), rank * _GOLDEN_ANGLE
    return np.column_stack([radius * np.cos(angle), radius * np.sin(angle)])


@lru_cache(maxsize=8)
def drawing(graph: Graph) -> dict[str, Any]:
    """What static/graph.js needs, with x and y from −1 to 1. Callers must not change it."""
    in_full = (
        graph.vertex_count <= _MOST_VERTICES_IN_FULL and graph.edge_count <= _MOST_EDGES_IN_FULL
    )
    x, y = (_force_layout(graph) if in_full else _sunflower(graph)).round(3).T.tolist()
    return {
        "id": graph.fingerprint,
        "labels": graph.labels,
        "degrees": graph.degrees.tolist(),
        "x": x,
        "y": y,
        "edges": graph.edges().tolist() if in_full else None,
        "caption": "Every edge is drawn."
        if in_full
        else "High degrees lie in the centre; there are too many edges to draw them all.",
    }
