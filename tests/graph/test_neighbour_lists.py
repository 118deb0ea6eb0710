from itertools import combinations

import numpy as np

from eag.graph.bit_matrix import BitMatrix
from eag.graph.neighbour_lists import NeighbourLists


def test_lists_answer_as_bits_do_despite_loops_repeats_and_several_passes(monkeypatch):
    pairs = np.random.default_rng(1).integers(7, size=(30, 2))
    pairs = np.concatenate([pairs, [(2, 2)], pairs[:3, ::-1]])
    expected = {tuple(sorted(pair)) for pair in pairs.tolist() if pair[0] != pair[1]}
    for module in ("bit_matrix", "neighbour_lists"):
        monkeypatch.setattr(f"eag.graph.{module}._EDGES_PER_PASS", 4)
    lists, bits = NeighbourLists.from_pairs(8, pairs), BitMatrix.from_pairs(8, pairs)
    assert lists.edges().tolist() == bits.edges().tolist() == sorted(map(list, expected))
    assert lists.degrees().tolist() == bits.degrees().tolist()
    for size in range(5):
        for vertices in combinations(range(8), size):
            chosen = np.array(vertices, np.intp)
            assert lists.is_clique(chosen) == bits.is_clique(chosen)
            assert lists.have_common_neighbour(chosen) == bits.have_common_neighbour(chosen)
