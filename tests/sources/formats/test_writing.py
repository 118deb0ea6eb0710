import csv
import io

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from eag.errors import InputError
from eag.graph import Graph
from eag.sources.formats import (
    WRITERS,
    dimacs_solution,
    edge_list_text,
    read_bytes,
    spreadsheet_text,
    write,
)

WORDS = [
    "source",
    "target",
    "p",
    "edge",
    "e",
    "c",
    "0",
    "1",
    "2",
    "-1",
    "--",
    "sep=;",
    "a;=1",
    "//",
]
LABELS = st.one_of(
    st.text(max_size=6), st.text(" \t\r\n\"',;|#%=+-@<&{}:\\a1", max_size=5), st.sampled_from(WORDS)
)


@st.composite
def graphs(draw):
    labels = draw(st.lists(LABELS, min_size=1, max_size=7, unique=True))
    vertex = st.integers(0, len(labels) - 1)
    edges = draw(st.lists(st.tuples(vertex, vertex), max_size=12))
    return Graph.from_edges(len(labels), edges, labels, name=draw(LABELS))


def same(first, second):
    order = [second.labels.index(label) for label in first.labels]
    return len(order) == second.vertex_count and (first.matrix() == second.matrix(order)).all()


@pytest.mark.slow
@pytest.mark.parametrize("format", WRITERS)
@settings(max_examples=200)
@given(graphs())
def test_round_trip(format, graph):
    back = read_bytes(write(graph, format), "g" + WRITERS[format].ending)
    assert same(graph, back)
    assert format == "csv" or (back.fingerprint, back.notes) == (graph.fingerprint, ())


@pytest.mark.slow
@settings(max_examples=200)
@given(graphs())
def test_edge_list_text_round_trip(graph):
    assert same(graph, read_bytes(edge_list_text(graph).encode(), "pasted"))


@pytest.mark.parametrize("separator", ",;")
@given(graphs())
def test_csv_holds_no_formula(separator, graph):
    text = io.StringIO(write(graph, "csv").decode("utf-8-sig"))
    cells = [cell for row in csv.reader(text, delimiter=separator) for cell in row]
    assert not [cell for cell in cells if cell.lstrip().startswith(tuple("=+-@"))]


def test_spreadsheet_text():
    for text in ["=1+1", "+1", "-1", "@a", " =1", "\tx", "\rx"]:
        assert spreadsheet_text(text) == "'" + text
    for text in ["Ann", "a=b", "'t Hooft", ""]:
        assert spreadsheet_text(text) == text


def test_networkx_reads_our_graphml():
    graph = Graph.from_edges(3, [(0, 1)], ["<b>Zoë</b>", 'a "b"', "alone"])
    network = nx.read_graphml(io.BytesIO(write(graph, "graphml")))
    assert Graph.from_networkx(network).fingerprint == graph.fingerprint


def test_dimacs_solution():
    numbered = Graph.from_edges(3, [(0, 2)], name="g")
    assert dimacs_solution(numbered, [2, 0]) == "c A clique of g\ns cqu 2\nv 1\nv 3\n"
    named = Graph.from_edges(2, [(0, 1)], ["Ann", "Bob"], name="g")
    assert dimacs_solution(named, [1]) == "c A clique of g\nc label 2 Bob\ns cqu 1\nv 2\n"


def test_unknown_format():
    with pytest.raises(InputError, match="dimacs, graphml, csv"):
        write(Graph.from_edges(1, []), "pdf")
