"""What the browser needs to draw a graph. The positions here depend on the graph alone."""

from functools import lru_cache
from typing import Any, TypedDict

import numpy as np
from numpy.typing import NDArray

from eag.graph import Graph
from eag.sources.meanings import about_cliques
from eag.sources.puzzles import Puzzle, puzzle_of

_MOST_VERTICES_IN_FULL = 300
_MOST_EDGES_IN_FULL = 1_500
_MOST_EDGES_CLEARED, _NUDGES = 100, 600
_ROOM, _PUSHES = 1.3, 40  # between vertices, times the root of their number
_GOLDEN_ANGLE = np.pi * (3 - np.sqrt(5))
_WEB_CAPTION = (
    "Every vertex is a dot, and those that the search favours move inwards. "
    "Only the clique's edges are drawn. Point at a dot to see why it is in or out."
)


class PuzzleDrawing(TypedDict):
    kind: str  # which names its script in eag/ui/puzzles
    data: Any  # for that script
    units: tuple[str, str]  # what a clique counts, in the singular and the plural


class Drawing(TypedDict):
    id: str
    labels: tuple[str, ...]
    degrees: list[int]
    x: list[float]  # from −1 to 1, as is y; empty if the browser places the vertices
    y: list[float]
    edges: list[list[int]] | None  # None if there are too many to draw
    caption: str
    puzzle: PuzzleDrawing | None  # as which runs on this graph are drawn


def _force_layout(graph: Graph) -> NDArray[np.float64]:
    import networkx as nx  # slow to import, and large graphs never need it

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
    xy /= np.maximum(np.abs(xy).max(axis=0), 1e-9)
    xy = _spread(xy)
    return _cleared(xy, graph) if 0 < graph.edge_count <= _MOST_EDGES_CLEARED else xy


def _spread(xy: NDArray[np.float64]) -> NDArray[np.float64]:
    """Push apart vertices that would hide one another, as those of a clique tend to."""
    room = _ROOM / np.sqrt(len(xy))
    for _ in range(_PUSHES):
        offsets = xy[:, None] - xy
        distances = np.linalg.norm(offsets, axis=2, keepdims=True)
        pushes = offsets * (room - distances).clip(0) / (distances + 1e-9)
        xy = (xy + pushes.sum(axis=1) / 3).clip(-1, 1)
    return xy


def _crowding(xy: NDArray[np.float64], edges: NDArray[np.int32]) -> float:
    """High where a vertex lies on an edge that is not its own, or near another vertex."""
    start, along = xy[edges[:, 0]], xy[edges[:, 1]] - xy[edges[:, 0]]
    offsets = xy[:, None] - start
    share = ((offsets * along).sum(axis=2) / ((along**2).sum(axis=1) + 1e-9)).clip(0, 1)
    from_edges = np.linalg.norm(offsets - share[..., None] * along, axis=2)
    from_vertices = np.linalg.norm(xy[:, None] - xy, axis=2)
    room = 0.55 / np.sqrt(len(xy))
    # A vertex's distance from itself and from its own edges only adds a constant.
    return float(
        ((room - from_edges).clip(0) ** 2).sum() + ((2.5 * room - from_vertices).clip(0) ** 2).sum()
    )


def _cleared(xy: NDArray[np.float64], graph: Graph) -> NDArray[np.float64]:
    """An edge that passes through a vertex looks like two edges, so nudge vertices off edges."""
    random, edges = np.random.default_rng(1), graph.edges()
    crowding = _crowding(xy, edges)
    for vertex in random.integers(len(xy), size=_NUDGES):
        nudged = xy.copy()
        nudged[vertex] = (xy[vertex] + random.normal(0, 0.1, 2)).clip(-1, 1)
        if (after := _crowding(nudged, edges)) < crowding - 1e-5:
            xy, crowding = nudged, after
    return xy


def _sunflower(graph: Graph) -> NDArray[np.float64]:
    rank = np.argsort(np.argsort(-graph.degrees, kind="stable"))
    radius, angle = np.sqrt((rank + 0.5) / graph.vertex_count), rank * _GOLDEN_ANGLE
    return np.column_stack([radius * np.cos(angle), radius * np.sin(angle)])


def is_drawn_in_full(graph: Graph) -> bool:
    return graph.vertex_count <= _MOST_VERTICES_IN_FULL and graph.edge_count <= _MOST_EDGES_IN_FULL


def is_drawn_as_web(graph: Graph) -> bool:
    """Whether a run on it is shown with no edges but those of its clique."""
    return not (puzzle_of(graph) or is_drawn_in_full(graph))


def puzzle_drawing(puzzle: Puzzle) -> PuzzleDrawing:
    return {"kind": puzzle.kind, "data": puzzle.picture(), "units": puzzle.units}


def _caption(graph: Graph) -> str:
    if puzzle_of(graph):
        return about_cliques(graph)
    if is_drawn_in_full(graph):
        return "Every edge is drawn."
    return "High degrees lie in the centre; there are too many edges to draw them all."


@lru_cache(maxsize=8)
def drawing(graph: Graph) -> Drawing:
    """Callers must not change it."""
    in_full, puzzle = is_drawn_in_full(graph), puzzle_of(graph)
    x, y = (_force_layout(graph) if in_full else _sunflower(graph)).round(3).T.tolist()
    return {
        "id": graph.fingerprint,
        "labels": graph.labels,
        "degrees": graph.degrees.tolist(),
        "x": x,
        "y": y,
        "edges": graph.edges().tolist() if in_full else None,
        "caption": _caption(graph),
        "puzzle": puzzle_drawing(puzzle) if puzzle else None,
    }


def run_drawing(graph: Graph) -> Drawing:
    """Return the drawing for the picture of a run, in which the browser lays out a large graph."""
    if not is_drawn_as_web(graph):
        return drawing(graph)
    return {**drawing(graph), "x": [], "y": [], "caption": _WEB_CAPTION}
