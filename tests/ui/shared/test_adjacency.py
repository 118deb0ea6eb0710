import base64
import zlib

import numpy as np
import pytest

import eag
from eag.errors import InputError
from eag.graph import Graph
from eag.ui.shared.pictures.adjacency import answer_rows, saved_rows


def as_matrix(answer, graph):
    data = np.frombuffer(zlib.decompress(base64.b64decode(answer["packed"])), np.uint8)
    bits = np.unpackbits(data.reshape(-1, answer["rowBytes"]), axis=1, bitorder="little")
    return bits[:, : graph.vertex_count]


@pytest.mark.parametrize("vertex", [0, 500, 999])
def test_a_vertex_gets_a_small_band_with_its_row(vertex):
    graph = eag.load("C1000.9")
    answer = answer_rows(graph, {"rows": str(vertex)})
    row = as_matrix(answer, graph)[vertex - answer["first"]]
    assert np.flatnonzero(row).tolist() == graph.neighbours(vertex).tolist()
    assert len(answer["packed"]) < 22_000


def test_all_rows_are_sent_or_saved_unless_they_are_too_many():
    graph, large = eag.load("C125.9"), Graph.from_edges(4_001, [(0, 4_000)])
    for answer in (answer_rows(graph, {"rows": "all"}), saved_rows(graph)):
        assert (as_matrix(answer, graph) == graph.matrix()).all()
    assert saved_rows(large) is None
    with pytest.raises(InputError, match="up to 4,000 vertices"):
        answer_rows(large, {"rows": "all"})


@pytest.mark.parametrize("text", ["125", "-1", "x"])
def test_a_row_that_is_not_there_is_refused(text):
    with pytest.raises(InputError, match="from 0 to 124"):
        answer_rows(eag.load("C125.9"), {"rows": text})
