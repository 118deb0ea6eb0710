import gzip
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import networkx as nx
import pytest

from eag.errors import InputError
from eag.folders import graph_folder
from eag.graph import Graph
from eag.sources import catalogue
from eag.sources.catalogue import BENCHMARKS
from eag.sources.formats import WRITERS, write
from eag.sources.loading import load


@pytest.fixture
def folder():
    graph_folder().mkdir()
    return graph_folder()


def with_counts_of(name):
    """A file that the catalogue must accept, as it goes by counts."""
    listed = BENCHMARKS[name]
    network = nx.gnm_random_graph(listed.vertices, listed.edges, seed=1)
    return write(Graph.from_edges(listed.vertices, list(network.edges)), "dimacs")


def origin(name):
    cheap = catalogue.origin_of(name)
    assert cheap == catalogue.get(name).origin
    return cheap


def test_every_original_is_preferred(originals):
    for name in BENCHMARKS.keys() - {"C4000.5"}:
        graph = catalogue.get(name)
        assert origin(name) == "original"
        assert (graph.name, graph.best_known) == (name, BENCHMARKS[name].best_known)
        assert not graph.notes


def test_network_repositorys_zip_is_an_original(public_file, folder):
    shutil.copy(public_file("C2000-5.zip"), folder)
    assert origin("C2000.5") == "original"


@pytest.mark.parametrize(
    ("name", "file_name"),
    [
        ("C125.9", "C125.9"),
        ("C125.9", "c125.9.CLQ.txt"),
        ("C125.9", "C125.9 (1).clq"),
        ("C125.9", "C125-9.mtx"),
        ("p_hat300-1", "p-hat300-1.clq.gz"),
        ("gen200_p0.9_44", "gen200-p0-9-44.col"),
    ],
)
def test_original_is_noticed_when_it_comes_and_goes(name, file_name, folder):
    assert origin(name) == "constructed"
    data = with_counts_of(name)
    (folder / file_name).write_bytes(gzip.compress(data) if file_name.endswith("gz") else data)
    assert origin(name) == "original"
    (folder / file_name).unlink()
    assert origin(name) == "constructed"


def test_change_of_folder_is_noticed(folder, monkeypatch):
    (folder / "C125.9.clq").write_bytes(with_counts_of("C125.9"))
    assert origin("C125.9") == "original"
    monkeypatch.setenv("EAG_GRAPH_DIR", str(folder / "C125.9.clq"))  # not even a folder
    assert origin("C125.9") == "constructed"


@pytest.mark.parametrize(
    "spoil", [lambda data: b"", lambda data: data[:9000], lambda data: b"<html>404</html>"]
)
def test_broken_file_gives_the_built_graph_with_a_note_until_mended(spoil, folder):
    good = with_counts_of("C125.9")
    (folder / "C125.9.clq").write_bytes(spoil(good))
    assert origin("C125.9") == "constructed"
    assert "C125.9.clq in the graph folder was not used" in catalogue.get("C125.9").notes[-1]
    (folder / "C125.9.clq").write_bytes(good)
    assert origin("C125.9") == "original"


def test_clutter_does_not_hide_a_good_file(folder):
    (folder / "C125.9").mkdir()
    (folder / "C125.9.clq").write_text("p edge 2 1\ne 1 2\n")
    (folder / "C125.9.txt").write_bytes(with_counts_of("C125.9"))
    assert origin("C125.9") == "original"


@pytest.mark.slow
@pytest.mark.parametrize("format", WRITERS)
def test_exported_look_alike_does_not_pass_for_the_original(format, folder):
    path = folder / f"gen200_p0.9_44{WRITERS[format].ending}"
    path.write_bytes(write(catalogue.get("gen200_p0.9_44-look-alike"), format))
    assert origin("gen200_p0.9_44") == "constructed"
    assert (load(path).origin, load(path).best_known) == ("file", None)


def test_published_clique_is_not_claimed_for_another_numbering(folder):
    (folder / "brock200_2.clq").write_bytes(with_counts_of("brock200_2"))
    assert origin("brock200_2") == "original"
    assert catalogue.hidden_clique("brock200_2") == ()


def test_threads_share_one_graph(folder):
    (folder / "C250.9.clq").write_bytes(with_counts_of("C250.9"))
    with ThreadPoolExecutor(8) as pool:
        graphs = list(pool.map(catalogue.get, ["C250.9"] * 16))
    assert all(graph is graphs[0] for graph in graphs)


@pytest.mark.parametrize("function", [catalogue.get, catalogue.origin_of, load])
@pytest.mark.parametrize(
    ("typed", "meant"),
    [("c1000.9", "C1000.9"), ("phat300-2", "p_hat300-2"), ("kar", "karate-club")],
)
def test_unknown_name_suggests_the_nearest(function, typed, meant):
    with pytest.raises(InputError, match=f"the nearest name is {meant}"):
        function(typed)


def test_catalogue_takes_no_paths(folder):
    (folder / "mine.clq").write_text("p edge 2 1\ne 1 2\n")
    for text in (str(folder / "mine.clq"), "mine", "mine.clq", "../sample_graphs/seven", ""):
        with pytest.raises(InputError, match="has no graph"):
            catalogue.get(text)


@pytest.mark.slow
def test_import_leaves_the_slow_libraries_alone():
    code = (
        "import sys, eag.sources.loading, eag.sources.download;"
        "assert not {'networkx', 'pandas', 'requests'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", code], check=True)


def test_load_takes_graphs_names_and_recipes():
    graph = load("seven")
    assert load(graph) is graph is catalogue.get("seven")
    assert load(nx.path_graph("abc")).labels == ("a", "b", "c")
    assert load("random-n20-p1-s1").edge_count == 190


def test_file_wins_over_a_name_but_a_folder_does_not(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "seven").write_text("p edge 2 1\ne 1 2\n")
    (tmp_path / "keller4").mkdir()
    assert load("seven").vertex_count == 2
    assert load("keller4").origin == "constructed"


def test_file_is_an_original_only_in_the_graph_folder(folder, tmp_path):
    for place in (folder, tmp_path):
        (place / "C125-9.clq").write_bytes(with_counts_of("C125.9"))
    inside, outside = load(folder / "C125-9.clq"), load(tmp_path / "C125-9.clq")
    assert (inside.name, inside.origin, inside.best_known) == ("C125.9", "original", 34)
    assert (outside.origin, outside.best_known) == ("file", None)


@pytest.mark.parametrize(
    "source", ["", ".", "no.clq", "a\0b", "x" * 5000, "~nobody-here/a", 7, None]
)
def test_load_refuses_in_one_line(source):
    with pytest.raises(InputError) as refusal:
        load(source)
    assert "\n" not in str(refusal.value)
    assert len(str(refusal.value)) < 400
