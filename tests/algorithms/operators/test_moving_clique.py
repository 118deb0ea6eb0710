import numba
import numpy as np
import pytest

from eag import Run, load
from eag.algorithms.operators import moving_clique
from eag.graph import blank_bitsets

GRAPH = load("random-n300-p0.9-s1")


def members(bits):
    return np.flatnonzero(np.unpackbits(bits.view(np.uint8), bitorder="little")).tolist()


@numba.njit
def become(clique, rows, wanted):
    moving_clique.become(clique, rows, wanted)


@pytest.mark.slow
@pytest.mark.parametrize("graph", [GRAPH, load("random-n70-p0.2-s1"), load("MANN_a27")])
def test_a_moving_clique_knows_who_can_come_in(graph):
    clique, matrix = moving_clique.new_moving_clique(graph), graph.matrix()
    for seed in range(12):
        chosen = Run(graph, seed=seed).advance(1).best[seed % 3 :]
        wanted = blank_bitsets(1, graph.vertex_count)[0]
        for vertex in chosen:
            wanted[vertex >> 6] |= np.uint64(1 << (vertex & 63))
        become(clique, graph.rows, wanted)
        missing = (~matrix[list(chosen)]).sum(axis=0)
        assert members(clique.members) == list(chosen)
        assert members(clique.addable) == np.flatnonzero(missing == 0).tolist()
        assert members(clique.swappable) == sorted({*np.flatnonzero(missing == 1)} - {*chosen})
