import json
import pickle
from itertools import combinations

import networkx as nx
import numpy as np
import pytest

import eag
from eag.graph.neighbour_lists import NeighbourLists
from eag.graph.pruning import promising
from eag.reports import saved
from eag.sources.formats import dimacs_solution, read_bytes, write

ALGORITHMS = ["eag", "ea-ux-p", "hga", "mimic", "eag-plus", "rls", "exact"]
FAMILIES = {
    "random": lambda seed: nx.gnp_random_graph(60, 0.02 + seed / 100, seed),
    "clustered": lambda seed: nx.powerlaw_cluster_graph(300, 2 + seed % 7, 0.6, seed),
    "geometric": lambda seed: nx.random_geometric_graph(200, 0.05 + seed / 300, seed=seed),
    "with a hub": lambda seed: nx.compose(
        nx.star_graph(400), nx.gnm_random_graph(60, 9 * seed, seed)
    ),
}


def promising_in(network):
    pairs = np.array(network.edges, np.int32).reshape(-1, 2)
    hopeful, clique = promising(NeighbourLists.from_pairs(len(network), pairs), few_enough=0)
    return set(np.flatnonzero(hopeful)), clique


@pytest.mark.slow
@pytest.mark.parametrize("family", FAMILIES)
def test_the_reduction_is_networkxs_truss_and_loses_no_larger_clique(family):
    beaten = 0
    for seed in range(40):
        network = FAMILIES[family](seed)
        hopeful, greedy = promising_in(network)
        cliques = [*map(set, nx.find_cliques(network))]
        assert set(greedy) in cliques
        assert hopeful == set(nx.k_truss(network, len(greedy) + 1))
        larger = [clique for clique in cliques if len(clique) > len(greedy)]
        assert all(clique <= hopeful for clique in larger)
        beaten += bool(larger)
    assert beaten or family != "random"  # where greed often falls short


def test_a_reduction_that_is_cut_short_leaves_more_and_not_less(monkeypatch):
    network = nx.gnp_random_graph(80, 0.2, 1)
    monkeypatch.setattr("eag.graph.pruning._looks_for", lambda _: 300)
    hopeful, greedy = promising_in(network)
    assert hopeful > set(nx.k_truss(network, len(greedy) + 1))


@pytest.fixture(scope="module")
def network():
    """A dense part in which greed falls short, at the end of a long path."""
    dense = nx.relabel_nodes(nx.gnp_random_graph(150, 0.6, 1), lambda vertex: vertex + 25_000)
    return nx.compose(nx.path_graph(25_001), dense)


@pytest.fixture(scope="module")
def graph(network):
    return eag.load(network)


@pytest.mark.slow
def test_it_answers_for_the_whole(network, graph):
    assert (graph.vertex_count, graph.edge_count) == (len(network), len(network.edges))
    assert graph.degrees.tolist() == [degree for _, degree in network.degree]
    assert graph.edges().tolist() == sorted(map(sorted, network.edges))
    assert graph.has_edge(7, 8)
    assert not graph.has_edge(7, 9)
    assert graph.is_maximal_clique(["7", "8"])
    assert not graph.is_clique([7, 8, 9])
    assert graph.matrix([7, 9, 8]).tolist() == [[0, 0, 1], [0, 0, 1], [1, 1, 0]]
    assert pickle.loads(pickle.dumps(graph)).fingerprint == graph.fingerprint
    assert read_bytes(write(graph, "dimacs"), "x").fingerprint == graph.fingerprint
    assert "safe to remove the 25,000 vertices" in graph.notes[0]


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_no_result_is_worse_than_the_greedy_clique(network, graph, algorithm):
    solution = eag.solve(graph, algorithm, budget=1, seconds=0.05)
    assert solution.size >= len(graph.searched.reduction.clique)
    assert graph.is_maximal_clique(solution.best.vertices)
    assert all(network.has_edge(*pair) for pair in combinations(solution.nodes, 2))


@pytest.mark.slow
def test_a_proof_holds_for_the_whole(network, graph):
    (run,) = eag.solve(graph, "exact").runs
    assert run.findings["proved"]
    assert run.size == max(map(len, nx.find_cliques(network)))


def test_a_run_speaks_of_the_wholes_vertices(graph):
    run = eag.Run(graph, known=["7", "8"]).advance(50)
    assert all(graph.is_clique(member) for member in run.population)
    assert run.probabilities.shape == (graph.vertex_count,)
    assert not run.probabilities[:25_000].any()
    best = eag.solve(graph, "exact").best
    assert eag.Run(graph, known=best.clique).best == best.vertices


def test_what_is_left_can_be_saved_and_names_its_clique_by_the_wholes_numbers(graph):
    left = graph.searched
    document = saved.save("", {}, left, [])
    assert json.loads(document)["version"] == 2
    back = saved.open_saved(document).graph
    assert back.fingerprint == left.fingerprint != eag.Graph(left.rows, left.labels).fingerprint
    clique = eag.solve(back, budget=100).best
    assert clique.clique == eag.solve(graph, budget=100).clique
    assert f"v {int(clique.clique[0]) + 1}\n" in dimacs_solution(back, clique.vertices)

    damaged = json.loads(document)
    damaged["graph"]["reduction"]["clique"].pop()
    with pytest.raises(eag.InputError, match="damaged"):
        saved.open_saved(json.dumps(damaged).encode())


def test_a_graph_within_the_limit_is_not_reduced():
    graph = eag.Graph.from_edges(20_000, [(0, 1)])
    assert (len(graph.rows), graph.notes) == (20_000, ())
    assert eag.solve(eag.Graph.from_edges(20_001, [])).size == 1


def test_what_cannot_be_searched_is_refused(graph, monkeypatch):
    for each in (graph, graph.searched):
        with pytest.raises(eag.InputError, match="complement of a graph of 25,150 vertices"):
            each.complement()
    # In an octahedron, each edge has the two common neighbours that a clique of four needs.
    octahedron = np.array(nx.octahedral_graph().edges)
    pairs = octahedron + 6 * np.arange(3_500)[:, None, None]
    with pytest.raises(eag.InputError, match="21,000 may lie in a larger clique"):
        eag.Graph.from_edges(21_000, pairs)
    monkeypatch.setattr("eag.graph.neighbour_lists.MOST_SPARSE_EDGES", 100)
    with pytest.raises(eag.InputError, match="42,000 edges, and the limit is 100"):
        eag.Graph.from_edges(21_000, pairs)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "vertices", "edges", "size"),
    [("Email-Enron.txt.gz", 36_692, 183_831, 20), ("wing.graph.gz", 62_032, 121_544, 3)],
)
def test_real_networks_are_proved(public_file, name, vertices, edges, size):
    solution = eag.solve(public_file(name), "exact")
    assert (solution.graph.vertex_count, solution.graph.edge_count) == (vertices, edges)
    assert (solution.size, solution.best.findings["proved"]) == (size, True)


def test_the_cores_alone_keep_what_may_lie_in_a_larger_clique():
    for seed in range(10):
        network = FAMILIES["random"](10 + seed)
        lists = NeighbourLists.from_pairs(len(network), np.array(network.edges))
        hopeful, greedy = promising(lists)
        assert set(np.flatnonzero(hopeful)) == set(nx.k_core(network, len(greedy)))


def test_the_note_claims_a_proof_only_where_nothing_else_is_left(graph):
    triangle = eag.Graph.from_edges(20_001, [(0, 1), (1, 2), (0, 2)], notes=("An earlier note.",))
    assert triangle.notes[0] == "An earlier note."
    assert triangle.notes[1].endswith("Only that clique is left, so none is larger.")
    assert "The search runs on the other 150" in graph.notes[0]
    assert graph.searched.reduction.edge_count == graph.edge_count
