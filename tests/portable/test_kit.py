import json
from dataclasses import replace
from unittest.mock import Mock

import pytest

import eag
from eag import InputError, Parameters, Stop
from eag.algorithms.registry import PAPER_TRIO
from eag.experiments.running.tasks import Task
from eag.portable import MOST_VERTICES, builds, engine_kit, is_built, why_not_portable
from tests.portable.cases import graph_called, large_network, racers_on, varied

TINY = graph_called("tiny")
STAR = eag.Graph.from_edges(MOST_VERTICES, [(0, vertex) for vertex in range(1, MOST_VERTICES)])
REFUSED = {
    "no algorithm": [],
    "written in Python": [Task(TINY, parameters=Parameters(operator=print))],
    "RLS does not": [Task(TINY), Task(TINY, "rls")],
    "Exact does not": [Task(TINY, "exact")],
    "time limit": [Task(TINY, stop=Stop(seconds=1))],
    "this graph has 4,001": [Task(eag.Graph.from_edges(MOST_VERTICES + 1, [(0, 1)]))],
    "one graph": [Task(TINY), Task(STAR, "hga")],
    "smaller population": [Task(STAR, "hga", Parameters(population=1_000))] * 4,
}


@pytest.mark.parametrize("cause", REFUSED)
def test_what_a_browser_cannot_run_is_refused_with_the_cause(cause):
    assert cause in why_not_portable(REFUSED[cause])
    with pytest.raises(InputError, match=cause):
        engine_kit(REFUSED[cause])


def test_a_build_that_has_failed_is_a_cause_and_is_not_tried_again(monkeypatch):
    monkeypatch.setattr(builds, "_FAILURES", {})
    monkeypatch.setattr(builds, "webassembly_of", Mock(side_effect=InputError("It failed.")))
    for _ in range(2):
        with pytest.raises(InputError, match="It failed"):
            builds.build("hga")
    builds.webassembly_of.assert_called_once()
    assert why_not_portable([Task(TINY, "hga")]) == "It failed."


@pytest.mark.slow
def test_a_kit_is_the_same_for_all_values_and_seeds():
    racers = racers_on(graph_called("63"), budget=100)
    assert engine_kit(varied(racers, 1, seed=1)) == engine_kit(racers)


@pytest.mark.slow
def test_a_large_network_has_the_kit_of_its_remainder():
    task = Task(large_network())
    assert engine_kit([task]) == engine_kit([replace(task, graph=task.graph.searched)])


@pytest.mark.slow
def test_the_papers_three_have_a_small_kit_that_says_what_each_uses():
    kit = engine_kit([Task(eag.load("C1000.9"), algorithm) for algorithm in PAPER_TRIO])
    assert len(json.dumps(kit)) < 150_000
    assert {racer: own["uses"] for racer, own in kit["racers"].items()} == {
        "eag": ["lambda", "beta", "alpha", "delta"],
        "ea-ux-p": ["alpha", "delta"],
        "hga": ["alpha"],
    }
    assert all(map(is_built, PAPER_TRIO)) and not is_built("rls")
