from concurrent.futures import ThreadPoolExecutor

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy import sparse

import eag

PAIRS = [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3), (3, 4), (4, 5)]
NAMES = ["Ana", "Ben", "Cem", "Dia", "Eli", "Fay"]
NAMED = [(NAMES[u], NAMES[v]) for u, v in PAIRS]
MATRIX = nx.to_numpy_array(nx.Graph(PAIRS))
FRAME = pd.DataFrame(MATRIX, NAMES, NAMES)
EDGES = pd.DataFrame(NAMED, columns=["source", "target"])
BY_NUMBER = {
    "array": MATRIX,
    "triangle of booleans": np.triu(MATRIX).astype(bool),
    "with NaN": np.where(MATRIX, 0.8, np.nan),
    "masked": np.ma.masked_where(MATRIX == 0, MATRIX + 1),
    "lists": MATRIX.astype(int).tolist(),
    "csr": sparse.csr_array(MATRIX),
    "lil": sparse.lil_matrix(MATRIX),
    "stored zeros and NaN": sparse.coo_array(
        ([1] * 8 + [0, np.nan], np.array([*PAIRS, (0, 5), (1, 5)]).T), shape=(6, 6)
    ),
    "bare frame": pd.DataFrame(MATRIX),
    "pairs": PAIRS,
    "set of pairs": set(PAIRS),
    "lists of two": [*map(list, PAIRS)],
    "triples": [(u, v, 0.5) for u, v in PAIRS] + [(0, 5, 0)],
    "array of pairs": np.array(PAIRS),
    "floats": np.array(PAIRS, float),
    "edge view": nx.Graph(PAIRS).edges,
    "with data": nx.Graph(PAIRS).edges(data=True),
    "neighbours": nx.to_dict_of_lists(nx.Graph(PAIRS)),
    "with inf": np.where(MATRIX, 2.5, np.inf),
    "sparse with inf": sparse.csr_array(np.where(MATRIX, 2.5, np.inf)),
    "a multigraph's edges": nx.MultiGraph(PAIRS).edges,
    "parallel edges": nx.MultiGraph(PAIRS + PAIRS[:3]).edges,
    "with keys and data": nx.MultiGraph(PAIRS + PAIRS[:3]).edges(keys=True, data=True),
    "columns": dict(zip(("source", "target"), np.array(PAIRS).T, strict=True)),
    "nodes and edges": {"nodes": range(6), "edges": PAIRS},
    "node-link": nx.node_link_data(nx.MultiGraph(PAIRS), edges="links"),
    "dictionaries of neighbours": nx.to_dict_of_dicts(nx.Graph(PAIRS)),
    **{f"as {way}": pd.DataFrame(MATRIX).to_dict(way) for way in ("dict", "list", "split")},
    "cross-tabulation": pd.crosstab(*np.array(PAIRS).T),
    "numbers beside text": [(u, str(v)) for u, v in PAIRS],
    "bare edges": pd.DataFrame(PAIRS),
    "a missing target": pd.DataFrame([*PAIRS, (0, None), (1, None)], columns=["from", "to"]),
}
BY_NAME = {
    "frame": FRAME,
    "columns in another order": FRAME[NAMES[::-1]],
    "masked correlations": (FRAME * 0.9).where(FRAME > 0),
    "nullable": FRAME.astype("Float64").where(FRAME > 0),
    "names in a column": FRAME.reset_index(),
    "names on top only": FRAME.reset_index(drop=True),
    "edges": EDGES,
    "categories": EDGES.astype("category"),
    "a date first": pd.DataFrame(
        {"when": pd.date_range("2024", periods=8), "x": EDGES.source, "y": EDGES.target}
    ),
    "melted": FRAME.stack().rename("weight").reset_index(),
    "melted with NaN": FRAME.where(FRAME > 0).reset_index().melt("index"),
    "pairs": NAMED,
    **{f"matrix as {way}": FRAME.to_dict(way) for way in ("dict", "index", "list", "split")},
    **{
        f"edges as {way}": EDGES.to_dict(way)
        for way in ("dict", "index", "list", "records", "split")
    },
    "cross-tabulation": pd.crosstab(EDGES.source, EDGES.target),
    "with margins": pd.crosstab(EDGES.source, EDGES.target, margins=True),
    "source in the index": EDGES.assign(hours=range(8)).set_index("source"),
    "both in the index": EDGES.assign(hours=3, days=range(8)).set_index(["source", "target"]),
    "a series": EDGES.set_index("source").target,
    "a stacked series": FRAME.stack(),
    "strung together": pd.concat([EDGES[:4], EDGES[4:].reset_index(drop=True)]).set_axis(
        [*"pq"], axis=1
    ),
    "frames of nodes and edges": {"nodes": pd.DataFrame({"id": NAMES}), "edges": EDGES},
    "array of names": np.array(NAMED),
}


@pytest.mark.parametrize(
    ("source", "nodes"),
    [pytest.param(it, range(4), id=name) for name, it in BY_NUMBER.items()]
    + [pytest.param(it, NAMES[:4], id=f"named {name}") for name, it in BY_NAME.items()],
)
def test_solve_run_and_load_take_it(source, nodes):
    graph, solution = eag.load(source), eag.solve(source, budget=200)
    assert (graph.vertex_count, graph.edge_count) == (6, 8)
    assert sorted(solution.nodes) == [*nodes]
    assert {type(node) for node in solution.nodes} == {type(nodes[0])}
    assert solution.clique == tuple(map(str, solution.nodes))
    assert graph.is_clique(solution.clique)
    assert eag.Run(source).advance(200).result().nodes == solution.nodes


def test_a_matrix_may_have_a_vertex_called_none():
    names = ["None", *NAMES[1:]]
    graph = eag.load(pd.DataFrame(MATRIX, names, names))
    assert (graph.labels, graph.edge_count) == (tuple(names), 8)


def test_nan_is_no_edge_for_from_matrix_too():
    graph = eag.Graph.from_matrix(FRAME.where(FRAME > 0))
    assert (graph.edge_count, graph.notes) == (8, ("NaN and inf were read as no edge.",))


@pytest.mark.parametrize(
    ("source", "vertices", "edges"),
    [
        ([(0, 1), (1, 2)], 3, 2),
        (np.array([[0, 1], [1, 2]]), 3, 2),
        ({0: [1, 1, 2], 1: [2, 3, 0], 2: [3, 0, 1], 3: [0, 1, 2]}, 4, 6),
        (np.array([[0, 1], [1, 0]]), 2, 1),
        (np.array([[0, 1, 0], [1, 0, 1], [0, 1, 0]]), 3, 2),
        (np.array([[1, 0.5, 0], [0.5, 1, 0], [0, 0, 1]]), 3, 1),
        (np.array([[1, 2, 7], [2, 3, 8], [3, 4, 9]]), 4, 3),
        (pd.DataFrame({"source": [0, 1], "target": [1, 1]}), 2, 1),
    ],
)
def test_small_squares_are_what_they_look_like(source, vertices, edges):
    graph = eag.load(source)
    assert (graph.vertex_count, graph.edge_count) == (vertices, edges)


@pytest.mark.parametrize("source", [[(1, 2), ("1", 3)], {1: [2], 3: ["1"]}])
def test_a_number_and_its_text_are_one_vertex_with_a_note(source):
    graph = eag.load(source)
    assert (sorted(graph.nodes), graph.edge_count) == ([1, 2, 3], 2)
    assert "The number 1 and the text “1” were read as one vertex." in graph.notes


def test_lists_of_one_length_are_not_taken_for_neighbours_in_silence():
    notes = eag.load({"name": ["a", "b"], "a": [0, 1], "b": [1, 0]}).notes
    assert "Each member was read as a vertex and its neighbours." in notes


def test_nodes_are_the_callers_own_whatever_they_are():
    network = nx.relabel_nodes(nx.Graph(PAIRS), {0: (0, 0), 1: object(), 2: frozenset("a"), 3: 3.5})
    network.add_node(4, weight=9)
    with ThreadPoolExecutor() as executor:
        solution = eag.solve(network, budget=200, executor=executor)
    assert len(network.subgraph(solution.nodes).edges) == 6
    assert solution.graph.is_clique(solution.nodes)
    assert solution.graph.notes == ("Vertex weights were ignored.",)
    assert eag.solve([((0, 0), (0, 1))]).nodes == ((0, 0), (0, 1))


def test_is_clique_tells_labels_from_indices():
    graph = eag.load("seven")
    assert graph.is_maximal_clique(["1", "2", "3", "4"])
    assert graph.is_maximal_clique([0, 1, 2, 3])
    assert not graph.is_clique(["1", "7"])
    for wrong, cause in (("8", "no vertex “8”"), (7, "from 0 to 6"), (-1, "from 0 to 6")):
        with pytest.raises(eag.InputError, match=cause):
            graph.is_clique([wrong])


def test_a_frames_columns_can_be_chosen_and_may_be_of_two_modes():
    frame = pd.DataFrame(
        {"a": EDGES.source, "b": EDGES.target, "c": NAMES[:-3:-1] * 2 + NAMES[:1] * 4}
    )
    with pytest.raises(eag.InputError, match="columns="):
        eag.load(frame)
    assert eag.load(frame, columns=("a", "b")).edge_count == 8
    ratings = eag.solve(pd.DataFrame(PAIRS, columns=["user_id", "film_id"]))
    assert [mode for mode, _ in ratings.nodes] == ["user_id", "film_id"]


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        (42, "not int"),
        ([], "empty"),
        ([1, 2], "pair of vertices"),
        (["ab", "bc"], "pair of vertices"),
        ([([1], [2])], "hashable"),
        (np.zeros((2, 9)), "transpose"),
        (np.zeros((5, 9)), "not square"),
        (np.zeros(4), "neither"),
        (sparse.csr_array((3, 4)), "square"),
        (pd.DataFrame(), "no cells"),
        (pd.DataFrame(np.triu(MATRIX), NAMES, [*"uvwxyz"]), "different names"),
        ({"a": 3}, "list of its neighbours"),
    ],
)
def test_what_is_no_graph_gets_a_sentence(source, cause):
    with pytest.raises(eag.InputError, match=cause):
        eag.load(source)


def test_a_large_sparse_matrix_is_never_made_dense():
    ring = sparse.eye_array(300_000, k=1) + sparse.eye_array(300_000, k=2)
    assert eag.solve(ring, budget=10).size == 3


def test_a_solution_serves_a_notebook():
    solution = eag.solve("keller4", runs=3, budget=300)
    frame, figure = solution.to_frame(), solution.plot()
    assert frame["size"].tolist() == [run.size for run in solution.runs]
    assert frame["repairs"].tolist() == [300] * 3
    assert [line.y[-1] for line in figure.data] == frame["size"].tolist()
    assert eag.solve("seven", "exact").to_frame()["proved"].all()
