import tracemalloc
from collections import deque
from itertools import combinations

import numpy as np
import pytest
from scipy.stats import entropy

import eag
from eag.algorithms.registry import EVOLUTIONARY
from eag.experiments.course import Course
from eag.experiments.recording import Recording, index_of, snapshot
from eag.experiments.tasks import Task

GRAPH = eag.load("random-n120-p0.8-s1")


def done(computation):
    deque(computation.parts()[0], 0)
    return computation


@pytest.mark.parametrize("algorithm", EVOLUTIONARY)
@pytest.mark.parametrize("budget", [1, 37, 3_001])
def test_any_population_is_replayed_exactly(algorithm, budget):
    task = Task(GRAPH, algorithm, eag.Parameters(reading="reconstructed"), eag.Stop(budget=budget))
    run, every = task.start(), []
    while not run.done:
        every.append(snapshot(run.next_population()))
    recording = done(Recording(Course(task)))
    assert [each.figures["index"] for each in every] == list(range(recording.length))
    assert all(each == every[each.figures["index"]] for each in recording.key_frames)
    for first in {0, len(every) // 3, len(every) - 1}:
        replayed = []
        deque(recording.replay(first, 5, replayed), 0)
        assert replayed == every[first : first + 5]
    best = [0] + [each.figures["best"] for each in every]
    assert recording.gains == [
        (at, best[at + 1]) for at in range(len(every)) if best[at + 1] > best[at]
    ]
    assert len(recording.restarts) == len(run.phases)
    assert all(every[index].figures["parents"] == 0 for index, _ in recording.restarts)


def test_entropy_and_diversity_are_as_defined():
    run = eag.Run(GRAPH).advance(30).next_population()
    figures, p = snapshot(run).figures, run.probabilities
    distances = [len(set(a) ^ set(b)) for a, b in combinations(run.population, 2)]
    assert figures["diversity"] == pytest.approx(np.mean(distances), abs=0.051)
    assert figures["entropy"] == pytest.approx(entropy([p, 1 - p], base=2).sum(), abs=0.051)
    assert figures["index"] == index_of(run)


def test_more_restarts_than_a_run_remembers_are_all_recorded():
    task = Task(eag.load("seven"), "eag", eag.Parameters(population=4), eag.Stop(budget=60_000))
    recording = done(Recording(Course(task)))
    assert len(recording.restarts) == recording.finished()[0][1].phases > 4_096
    assert recording.restarts == sorted(set(recording.restarts))


def test_a_recording_of_the_largest_graph_stays_under_50_mb():
    graph = eag.Graph.from_edges(20_000, [(0, other) for other in range(20_000)])
    task = Task(graph, "hga", eag.Parameters(population=200), eag.Stop(budget=1_000))
    task.start()
    tracemalloc.start()
    recording = done(Recording(Course(task)))
    kept, _ = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert recording.length > 1
    assert kept < 50e6
