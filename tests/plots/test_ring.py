import networkx as nx
import numpy as np

from eag.graph import Graph
from eag.plots.ring import ring


def pairs(found):
    ends = np.array(found["vertices"])[found["chords"]].reshape(-1, 2)
    return {tuple(sorted(pair)) for pair in ends.tolist()}


def test_the_final_clique_is_one_arc_and_chords_are_the_missing_edges():
    network = nx.complete_graph(6)
    network.remove_edges_from([(0, 1), (1, 4), (2, 5)])
    weights = np.array([[255, 255, 255, 0, 255, 0], [51, 0, 255, 0, 204, 0]], np.uint8)
    found = ring(Graph.from_networkx(network), weights, [np.array([1, 2]), np.array([0, 2, 4])])
    assert found["vertices"] == [2, 4, 0, 1]
    assert (found["chordsAre"], pairs(found)) == ("missing", {(0, 1), (1, 4)})
    assert found["clashes"] == [2, 0]


def test_a_sparse_graph_keeps_real_edges():
    weights = np.zeros((1, 100), np.uint8)
    weights[0, [3, 4, 5, 50]] = 100
    found = ring(Graph.from_networkx(nx.path_graph(100)), weights, [np.array([3, 4])])
    assert (found["chordsAre"], pairs(found)) == ("edges", {(3, 4), (4, 5)})
