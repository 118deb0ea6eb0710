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


def test_the_fingerprint_follows_the_labels_and_not_the_name():
    plain, named, labelled = (
        Graph.from_edges(2, [(0, 1)], **about).fingerprint
        for about in ({}, {"name": "pair"}, {"labels": "ab"})
    )
    assert plain == named != labelled


def test_a_complement_does_not_inherit_the_best_known_size():
    assert Graph.from_edges(3, [(0, 1)], best_known=2).complement().best_known is None


def test_one_side_of_a_matrix_is_enough_and_its_diagonal_is_ignored():
    assert Graph.from_matrix([[1, 0], [1, 0]]).matrix().tolist() == [[0, 1], [1, 0]]


def test_degrees_cannot_be_changed():
    with pytest.raises(ValueError, match="read-only"):
        Graph.from_edges(2, [(0, 1)]).degrees[0] = 0


@pytest.mark.parametrize("index", [-1, 2])
def test_an_index_outside_the_graph_is_refused(index):
    with pytest.raises(InputError, match="from 0 to 1"):
        Graph.from_edges(2, [(0, 1)]).is_clique([index])


@pytest.mark.parametrize("edge", [(-1, 0), (0.5, 1)])
def test_an_edge_must_join_indices(edge):
    with pytest.raises(InputError, match="whole numbers from 0 to 1"):
        Graph.from_edges(2, [edge])
