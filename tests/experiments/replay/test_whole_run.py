from collections import deque
from statistics import median_low

import pytest

import eag
from eag.algorithms.registry import EVOLUTIONARY
from eag.experiments.replay.branch import Branch
from eag.experiments.replay.recording import Recording
from eag.experiments.replay.whole_run import MOST_STALLED, brief, replay_parts, story
from eag.experiments.running.tasks import Task

GRAPH = eag.load("random-n120-p0.8-s1")


def told(graph, algorithm, budget, reading="printed"):
    task = Task(graph, algorithm, eag.Parameters(reading=reading), eag.Stop(budget=budget))
    recording, parts = Recording(Branch(task)), []
    deque(recording.parts()[0], 0)
    deque(replay_parts(recording, parts), 0)
    return recording, parts


@pytest.mark.parametrize("algorithm", EVOLUTIONARY)
@pytest.mark.parametrize("reading", ["printed", "reconstructed"])
def test_each_part_says_what_its_populations_show(algorithm, reading):
    recording, parts = told(GRAPH, algorithm, 3_000, reading)
    run, fittest, best = recording.task.start(), [], []
    while not run.done:
        fittest.append(set(max(run.next_population().population, key=len).tolist()))
        best.append(run.size)
    assert [part.first for part in parts[1:]] == [part.last + 1 for part in parts[:-1]]
    assert parts[-1].last == len(best) - 1
    for part in parts:
        assert (part.began, part.reached) == (len(fittest[part.first]), len(fittest[part.last]))
        assert part.record == best[part.last]
        assert part.held == len(fittest[part.last] & set(run.best))
        assert (part.ending == "record") == (best[part.last] > [0, *best][part.first])
    if run.phases:
        reasons = {"record": "improved", "stalled": "converged"}
        assert [reasons[it.ending] for it in parts[:-1]] == [it.reason for it in run.phases[1:]]


def test_the_story_counts_the_phases_and_names_the_one_that_found_the_best():
    recording, parts = told(GRAPH, "eag", 3_000)
    run = recording.task.start().advance()
    stalled = [part for part in parts if part.ending == "stalled"]
    finder = next(part for part in parts if part.record == run.size)
    text = story(recording, parts)
    assert text.startswith(f"Of {len(run.phases)} phases, ")
    assert f"and {run.phase_counts['converged']} stalled" in text
    assert f"Phase {finder.number} found the best clique, of {run.size}." in text
    typical = f"took {median_low(it.last - it.first for it in stalled)} generations"
    assert typical in text
    assert typical in brief(recording, parts)


def test_of_many_phases_every_record_is_told_and_a_sample_that_says_so():
    recording, parts = told(eag.load("seven"), "eag", 20_000)
    stalled = sum(part.ending == "stalled" for part in parts)
    assert MOST_STALLED / 2 <= stalled <= MOST_STALLED < len(recording.restarts)
    assert f"Only {stalled} of the stalled phases are drawn." in story(recording, parts)
    improved = sum(reason == "improved" for _, reason in recording.restarts)
    assert sum(part.ending == "record" for part in parts) == improved


def test_an_algorithm_without_phases_is_told_by_its_records():
    recording, parts = told(GRAPH, "hga", 3_000)
    assert [part.record for part in parts] == [size for _, size in recording.gains]
    assert story(recording, parts).startswith("HGA never restarts")


@pytest.mark.parametrize("algorithm", EVOLUTIONARY)
@pytest.mark.parametrize("graph", [GRAPH, eag.Graph.from_edges(1, [])], ids=["random", "a dot"])
def test_the_shortest_run_that_the_app_allows_has_a_story(graph, algorithm):
    recording, parts = told(graph, algorithm, 10)
    assert f"best clique, of {len(recording.clique)}." in story(recording, parts)
