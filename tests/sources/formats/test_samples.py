import json
from pathlib import Path

import networkx as nx
import pytest

from eag.errors import InputError
from eag.sources.catalogue import BENCHMARKS
from eag.sources.formats import read_file

FILES = Path(__file__).parent / "files"
PUBLIC = json.loads((FILES / "public.json").read_text(encoding="utf-8"))
CAUSES = {
    "out_of_range.clq": "Line 3: there is no vertex 9 in a graph of 4",
    "truncated.clq.b": "ends early",
    "huge_header.clq": "the limit is 2,000,000",
    "empty.clq": "is empty",
    "web_page.clq": "web page",
    "spaced_names.edgelist": "put commas between names that have spaces",
    "a.npz": "scipy.io.mmwrite",
    "no_size_integer2.mtx": "the size line is missing",
    "matrix_header_only.csv": "a header, but no rows",
    "yed.tgf": "TGF.*save the graph as GraphML",
    "igraph.lgl": "LGL.*save the graph as GraphML",
    "igraph.gw": "LEDA.*save the graph as GraphML",
    "formulas_without_values.xlsx": "formulas have no saved values",
    "cytoscape_edge_table.csv": "Cytoscape.*save the graph as GraphML",
}


def answers(folder):
    return json.loads((folder / "expected.json").read_text(encoding="utf-8"))


def check(folder, name, expected=None):
    expected = expected or answers(folder)[name]
    if "error" in expected or (expected.get("may_refuse") and name in CAUSES):
        with pytest.raises(InputError, match=CAUSES[name]):
            read_file(folder / name)
        return
    graph = read_file(folder / name)
    assert (graph.vertex_count, graph.edge_count) == (expected["vertices"], expected["edges"]), name
    assert graph.origin == "file"
    if graph.edge_count < 2000:  # beyond that, an exact search takes too long
        largest = max(nx.find_cliques(graph.to_networkx()), key=len)
        assert len(largest) == expected.get("max_clique", len(largest)), name
        assert set(largest) == set(expected.get("clique", largest)), name


@pytest.mark.parametrize("name", answers(FILES))
def test_sample_gives_its_answer(name):
    check(FILES, name)


@pytest.mark.parametrize(
    ("folder", "name"),
    [(folder, name) for folder in ("misread", "tables") for name in answers(FILES / folder)],
)
def test_a_file_that_invites_a_wrong_reading_gives_its_answer(folder, name):
    check(FILES / folder, name)


@pytest.mark.parametrize("name", PUBLIC)
def test_a_public_file_gives_its_answer(public_file, name):
    check(public_file(name).parent, name, PUBLIC[name])


def test_a_public_files_vertex_weights_get_a_note(public_file):
    assert read_file(public_file("C125.9-weighted.clq")).notes == ("Vertex weights were ignored.",)


def test_a_binary_original_is_known_under_another_name_and_refused_if_cut(originals, tmp_path):
    content = (originals / "keller4.clq.b").read_bytes()
    (tmp_path / "binary.txt").write_bytes(content)
    check(tmp_path, "binary.txt", {"vertices": 171, "edges": 9435})
    (tmp_path / "truncated.clq.b").write_bytes(content[:1500])
    check(tmp_path, "truncated.clq.b", {"error": True})


def test_originals_have_their_published_sizes(originals):
    for path in originals.glob("*.clq*"):
        graph = read_file(path)
        listed = BENCHMARKS[graph.name]
        assert (graph.vertex_count, graph.edge_count) == (listed.vertices, listed.edges)


def test_paths_that_lead_to_no_file(tmp_path):
    for path, cause in [
        (tmp_path / "gone.clq", "no file"),
        (tmp_path, "is a folder"),
        (tmp_path / ("x" * 300), "cannot be read"),
        ("a\0b", "cannot be read"),
    ]:
        with pytest.raises(InputError, match=cause):
            read_file(path)
