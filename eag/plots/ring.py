"""The ring: the vertices that matter in one phase of a run, each in a place of its own."""

from collections.abc import Sequence
from typing import Literal, TypedDict

import numpy as np
from numpy.typing import NDArray

from eag.graph import Graph

_FEWEST_PLACES, _MOST_PLACES = 40, 2_400
_PLACES_FOR_EACH_MEMBER = 2.2, 4  # of the final clique: as a rule, and at most
_MOST_CHORDS = 2_500
_SPARSE_DENSITY = 0.15  # below this, it is the edges that tell something, and not their absence
_MOST_COUNTED_VERTICES, _MOST_COUNTED_PAIRS = 3_500, 50_000


class Ring(TypedDict):
    vertices: list[int]  # clockwise: the final clique, then its rivals
    chords: list[int]  # pairs of places, one after the other
    chordsAre: Literal["missing", "edges"]
    clashes: list[int] | None  # by moment: the missing edges expected in a set drawn from p


def _places(weights: NDArray[np.uint8], cliques: Sequence[NDArray[np.integer]]) -> NDArray[np.intp]:
    """Vertices of a fittest clique count most; among equals, those that p favoured longest."""
    total, final = weights.sum(axis=0, dtype=np.int64), cliques[-1]
    rank = np.zeros(weights.shape[1], np.int64)
    rank[np.concatenate(cliques)] = 1
    rank[final] = 2
    usual, most = (round(share * len(final)) for share in _PLACES_FOR_EACH_MEMBER)
    count = max(usual, min(int(np.count_nonzero(rank)), most), _FEWEST_PLACES)
    chosen = np.lexsort((-total, -rank))[: min(count, int(np.count_nonzero(total + rank)))]
    chosen = chosen[np.lexsort((-total[chosen], rank[chosen] < 2))]
    return chosen[:: -(-len(chosen) // _MOST_PLACES)]


def _pairs(graph: Graph, vertices: NDArray[np.intp], joined: bool) -> NDArray[np.intp]:
    """Two rows of places in `vertices`."""
    first, second = np.nonzero(graph.matrix(vertices) == joined)
    return np.stack([first, second])[:, first < second]


def _clashes(graph: Graph, weights: NDArray[np.uint8]) -> list[int] | None:
    """The sum of pᵢ·pⱼ over the missing edges; over an even sample of them if they are many."""
    support = np.flatnonzero(weights.any(axis=0))
    if len(support) > _MOST_COUNTED_VERTICES:
        return None
    pairs = support[_pairs(graph, support, joined=False)]
    every = pairs.shape[1] // _MOST_COUNTED_PAIRS + 1
    first, second = pairs[:, ::every]
    return [round(every * int(p[first] @ p[second]) / 255**2) for p in weights.astype(np.int64)]


def ring(graph: Graph, weights: NDArray[np.uint8], cliques: Sequence[NDArray[np.integer]]) -> Ring:
    """`weights` has a row of p, in 255ths, for each moment; `cliques` has its fittest clique."""
    vertices, is_sparse = _places(weights, cliques), graph.density < _SPARSE_DENSITY
    pairs = _pairs(graph, vertices, joined=is_sparse)
    peaks = weights[:, vertices].max(axis=0).astype(np.int32)
    strongest = np.argsort(-peaks[pairs[0]] * peaks[pairs[1]], kind="stable")[:_MOST_CHORDS]
    return {
        "vertices": vertices.tolist(),
        "chords": pairs[:, strongest].T.ravel().tolist(),
        "chordsAre": "edges" if is_sparse else "missing",
        "clashes": None if is_sparse else _clashes(graph, weights),
    }
