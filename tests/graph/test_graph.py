import pickle

import networkx as nx
import numpy as np
import pytest

from eag.errors import InputError
from eag.graph import Graph


@pytest.mark.parametrize("n", [1, 2, 63, 64, 65, 255, 256, 257])
def test_agrees_with_networkx(n):
    network = nx.gnp_random_graph(n, 0.4, seed=n)
    graph = Graph.from_networkx(network)
    assert graph.edges().tolist() == sorted(map(sorted, network.edges))
    assert graph.degrees.tolist() == [degree for _, degree in network.degree]
    assert graph.density == pytest.approx(nx.density(network))
    assert (graph.matrix() == nx.to_numpy_array(network)).all()
    assert Graph.from_matrix(graph.matrix(), graph.labels).fingerprint == graph.fingerprint
    assert graph.complement().edges().tolist() == sorted(map(sorted, nx.complement(network).edges))
    assert nx.utils.edges_equal(nx.relabel_nodes(graph.to_networkx(), int).edges, network.edges)


def test_cliques_are_checked():
    graph = Graph.from_edges(4, [(0, 1), (1, 2), (0, 2), (2, 3)])
    assert graph.is_maximal_clique([0, 1, 2])
    assert graph.is_clique([0, 1])
    assert not graph.is_maximal_clique([0, 1])
    assert not graph.is_maximal_clique([])
    assert not graph.is_clique([0, 3])
    assert not graph.is_clique([0, 0])


def test_stays_immutable_through_pickling():
    graph = pickle.loads(pickle.dumps(Graph.from_edges(3, [(0, 1)], name="path")))
    assert graph.name == "path"
    with pytest.raises(ValueError, match="read-only"):
        graph.rows[0, 0] = 0


def test_notes_what_a_networkx_graph_loses():
    network = nx.MultiDiGraph([(1, "1"), (1, "1"), (1, 1)])
    network.add_edge("1", 1, weight=2)
    graph = Graph.from_networkx(network)
    assert (graph.labels, graph.edge_count, len(graph.notes)) == (("1", "'1'"), 1, 4)


@pytest.mark.parametrize(
    ("build", "cause"),
    [
        (lambda: Graph.from_edges(0, []), "no vertices"),
        (lambda: Graph.from_edges(2_000_001, []), "limit is 2,000,000"),
        (lambda: Graph.from_edges(2, [(0, 2)]), "from 0 to 1"),
        (lambda: Graph.from_edges(2, [], ["a", "a"]), "label"),
        (lambda: Graph.from_matrix(np.ones((2, 3))), "square"),
    ],
)
def test_refuses_what_is_no_graph(build, cause):
    with pytest.raises(InputError, match=cause):
        build()
