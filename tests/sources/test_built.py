import hashlib
import json
from itertools import combinations
from pathlib import Path

import networkx as nx
import numpy as np
import pytest
from scipy.stats import ks_2samp

from eag.folders import PACKAGE
from eag.sources import catalogue, constructions
from eag.sources.built import LOOK_ALIKES, built
from eag.sources.catalogue import BENCHMARKS, SAMPLES

# Those of the random benchmarks were taken from the original files, except for C4000.5's.
FINGERPRINTS = json.loads(Path(__file__).with_name("fingerprints.json").read_text())


def names(*families):
    return [name for name, listed in BENCHMARKS.items() if listed.family in families]


def largest_cliques(graph):
    cliques = list(nx.find_cliques(graph.to_networkx()))
    size = max(map(len, cliques))
    return [clique for clique in cliques if len(clique) == size]


def triple_system(graph, points):
    """Read back from a MANN graph. It fixes the graph up to isomorphism."""
    missing = graph.complement().to_networkx()
    point_labels = set(graph.labels[:points])
    assert not missing.subgraph(point_labels).edges
    triples = []
    for corners in nx.connected_components(missing.subgraph(graph.labels[points:])):
        assert len(corners) == 3
        assert all(missing.has_edge(*pair) for pair in combinations(corners, 2))
        assert all(missing.degree[corner] == 3 for corner in corners)
        triples.append(sorted(p for corner in corners for p in point_labels & {*missing[corner]}))
    return sorted(triples)


def test_the_papers_graphs_are_listed_in_its_order():
    rows = (PACKAGE / "experiments/paper/table2.csv").read_text().splitlines()[1:]
    assert list(BENCHMARKS) == [row.split(",")[0] for row in rows]


def test_every_graph_is_the_same_on_every_machine():
    assert len(BENCHMARKS) == 37
    found = {
        name: catalogue.get(name).fingerprint for name in (*BENCHMARKS, *SAMPLES, *LOOK_ALIKES)
    }
    assert found == FINGERPRINTS


@pytest.mark.parametrize("name", BENCHMARKS)
def test_constructed_graph_has_the_originals_figures(name):
    graph, listed = catalogue.get(name), BENCHMARKS[name]
    assert graph.origin == catalogue.origin_of(name) == "constructed"
    assert (graph.name, graph.vertex_count, graph.edge_count) == (
        name,
        listed.vertices,
        listed.edges,
    )
    assert graph.best_known == listed.best_known


@pytest.mark.slow
@pytest.mark.parametrize("name", sorted(BENCHMARKS.keys() - {"C4000.5", *names("MANN")}))
def test_construction_equals_the_original(name, originals):
    original = catalogue.get(name)
    assert original.origin == "original"
    assert np.array_equal(built(BENCHMARKS[name]).graph.matrix(), original.matrix())


def test_c4000_5_is_the_graph_that_its_published_degrees_point_to():
    graph = catalogue.get("C4000.5")
    assert graph.degrees[:6].tolist() == [1986, 2018, 2035, 2011, 1990, 1971]
    assert (graph.degrees.min(), graph.degrees.max()) == (1895, 2123)
    pairs = np.packbits(graph.matrix()[~np.tri(graph.vertex_count, dtype=bool)])
    assert hashlib.sha256(pairs).hexdigest().startswith("6c1cad5b5c528f0e")


@pytest.mark.parametrize("points", [27, 45, 81])
def test_mann_is_isomorphic_to_the_original(points, originals):
    original = catalogue.get(f"MANN_a{points}")
    assert original.origin == "original"
    assert triple_system(constructions.mann(points), points) == triple_system(original, points)


@pytest.mark.parametrize("points", constructions.STEINER_POINTS)
def test_each_pair_of_points_lies_in_one_triple(points):
    triples = triple_system(constructions.mann(points), points)
    pairs = [pair for triple in triples for pair in combinations(triple, 2)]
    assert len(pairs) == len(set(pairs)) == points * (points - 1) // 2


@pytest.mark.parametrize("name", LOOK_ALIKES)
def test_look_alike_is_alike_and_says_that_it_is_no_more(name):
    graph, listed = catalogue.get(name), LOOK_ALIKES[name]
    assert graph.origin == catalogue.origin_of(name) == "look-alike"
    assert "look-alike" in graph.notes[0]
    assert graph.vertex_count == listed.vertices
    assert graph.density == pytest.approx(listed.density, abs=0.006)
    assert graph.edge_count != listed.edges  # so no exported copy can pass for the original
    clique = catalogue.hidden_clique(name)
    assert graph.best_known == (len(clique) or None)
    assert bool(clique) == (listed.family in ("brock", "gen"))
    assert not clique or graph.is_maximal_clique(clique)


@pytest.mark.slow
@pytest.mark.parametrize("name", LOOK_ALIKES)
def test_look_alike_has_the_originals_degrees(name):
    original, ours = catalogue.get(LOOK_ALIKES[name].name), catalogue.get(name)
    assert (original.origin == "look-alike", ours.origin) == (False, "look-alike")
    # Three standard errors of the ratio of two samples' deviations.
    assert ours.degrees.std() == pytest.approx(
        original.degrees.std(), rel=3 / np.sqrt(ours.vertex_count)
    )
    assert ks_2samp(ours.degrees, original.degrees, method="asymp").pvalue > 0.001


@pytest.mark.parametrize("name", names("brock", "gen"))
def test_degrees_do_not_betray_the_clique(name):
    name += "-look-alike"
    degrees = catalogue.get(name).degrees
    lead = (degrees[list(catalogue.hidden_clique(name))].mean() - degrees.mean()) / degrees.std()
    assert lead < -0.2 if name.startswith("brock") else abs(lead) < 0.2


@pytest.mark.parametrize("name", names("brock", "gen"))
def test_the_hidden_clique_is_the_listed_one(name):
    graph, clique = catalogue.get(name), catalogue.hidden_clique(name)
    assert clique == BENCHMARKS[name].hidden_clique
    assert len(clique) == graph.best_known
    assert graph.is_maximal_clique(clique)


@pytest.mark.parametrize("name", SAMPLES)
def test_sample_has_its_stated_figures(name):
    graph, listed = catalogue.get(name), SAMPLES[name]
    assert (graph.name, graph.vertex_count, graph.edge_count) == (
        name,
        listed.vertices,
        listed.edges,
    )
    assert graph.origin == catalogue.origin_of(name)
    assert not graph.notes
    largest = largest_cliques(graph)
    assert graph.best_known == listed.best_known == len(largest[0])
    assert len(largest) == 1 or listed.family != "teaching"


def test_hubs_lie_outside_the_largest_clique():
    graph = catalogue.get("hub-trap")
    hubs = {graph.labels[v] for v in np.flatnonzero(graph.degrees > 2 * np.median(graph.degrees))}
    assert len(hubs) == 3
    assert hubs.isdisjoint(largest_cliques(graph)[0])


def test_real_networks_carry_their_names():
    assert "Valjean" in catalogue.get("les-miserables").labels
    assert "Medici" in catalogue.get("florentine-families").labels
    karate = catalogue.get("karate-club").to_networkx()
    assert (karate.degree["Mr. Hi"], karate.degree["Officer"]) == (16, 17)
