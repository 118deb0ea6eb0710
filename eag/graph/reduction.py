"""A large graph, cut down to the part that is worth searching."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from eag.errors import InputError
from eag.graph.bit_matrix import BitMatrix
from eag.graph.limits import MAX_VERTICES
from eag.graph.neighbour_lists import NeighbourLists


class Reduction(NamedTuple):
    vertex_count: int  # of the whole graph, as is the next
    edge_count: int
    kept: NDArray[np.intp]  # each remaining vertex's index in the whole, ascending
    clique: tuple[int, ...]  # the greedy one, as indices of what remains


class ReducedNetwork(NamedTuple):
    """All of a large graph's edges, and how the part that is searched came from them."""

    lists: NeighbourLists
    reduction: Reduction


def reduced(lists: NeighbourLists) -> tuple[BitMatrix, Reduction]:
    """Returns the edges among the vertices that remain, and which vertices those are."""
    from eag.graph.pruning import promising  # which needs numba, slow to import

    stays, clique = promising(lists)
    stays[clique] = True
    kept = np.flatnonzero(stays)
    if len(kept) > MAX_VERTICES:
        raise InputError(
            f"Of the graph's {lists.vertex_count:,} vertices, {len(kept):,} may lie in a larger "
            f"clique than the {len(clique):,} that a greedy search found, and the limit of a "
            f"search is {MAX_VERTICES:,}: choose a part of the graph."
        )
    new_index = np.cumsum(stays, dtype=np.int32) - 1
    remainder = BitMatrix.from_pairs(len(kept), new_index[lists.among(stays).edges()])
    start = tuple(sorted(new_index[clique].tolist()))
    return remainder, Reduction(lists.vertex_count, len(lists.adjacent) // 2, kept, start)


def note_on(reduction: Reduction) -> str:
    vertex_count, kept, size = reduction.vertex_count, len(reduction.kept), len(reduction.clique)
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
