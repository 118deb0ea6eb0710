import re
from statistics import mean

import pytest

import eag
from eag.teaching.offspring import broods
from eag.teaching.story import PSEUDO_CODE, repair_story, run_story

GRAPH = eag.load("hub-trap")
STORY = run_story(GRAPH, eag.Parameters(alpha=0.1, beta=0.6, reading="reconstructed"), 1)


def frames(line):
    found = [frame for frame in STORY["frames"] if frame["lines"][-1] == line]
    assert found
    return found


def test_every_line_is_lit_at_some_time():
    assert {line for frame in STORY["frames"] for line in frame["lines"]} == set(PSEUDO_CODE)


def test_a_missing_edge_is_missing_and_a_repaired_set_maximal():
    missing = [pair for frame in STORY["frames"] for pair in frame.get("missing", ())]
    assert missing
    assert not any(GRAPH.has_edge(*pair) for pair in missing)
    assert all(GRAPH.is_maximal_clique(frame["set"]) for frame in frames("extend"))


@pytest.mark.parametrize("line", ["centre", "learn"])
def test_the_sums_in_the_equations_add_up(line):
    for frame in frames(line):
        for p, formula in zip(STORY["boards"][frame["board"]]["p"], frame["formulas"], strict=True):
            _, worked, stated = formula.rstrip(".").split(" = ")
            assert eval(worked.replace("×", "*")) == pytest.approx(p, abs=0.003)
            assert float(stated) == pytest.approx(p, abs=0.0056)


def test_copied_bits_are_the_fittest_parents():
    for frame in frames("mutate"):
        fittest = STORY["boards"][frame["board"]]["members"][0]
        copied = [vertex for vertex, source in enumerate(frame["sources"]) if source == "c"]
        assert [v in frame["set"] for v in copied] == [v in fittest for v in copied]
        assert re.search(rf"copied {len(copied)} from", frame["text"])


@pytest.mark.parametrize("graph", [eag.Graph.from_edges(1, []), eag.Graph.from_edges(3, [])])
def test_the_smallest_graphs_have_a_story(graph):
    assert "starts afresh" in str(run_story(graph, eag.Parameters(population=4), 1)["frames"])
    assert len(repair_story(graph, [], 0.001, 1)["frames"][-1]["set"]) == 1


def test_beta_moves_guided_mutation_alone():
    found = [broods(GRAPH, eag.Parameters(beta=beta), 1)[1] for beta in (0.0, 0.5, 1.0)]
    distances = [mean(each["Guided mutation"].distances) for each in found]
    assert distances[0] == 0
    assert distances[1] == pytest.approx(distances[2] / 2, rel=0.2)
    assert found[0]["Uniform crossover"] == found[2]["Uniform crossover"]
    assert mean(found[0]["Bit-flip mutation"].distances) == pytest.approx(1, abs=0.2)
