import tracemalloc
from collections import deque
from itertools import combinations

import numpy as np
import pytest
from scipy.stats import entropy

import eag
from eag.algorithms.registry import EVOLUTIONARY
from eag.experiments.replay.branch import Branch, Change
from eag.experiments.replay.recording import Recording, index_of, snapshot
from eag.experiments.running.tasks import Task

GRAPH = eag.load("random-n120-p0.8-s1")


def done(computation):
    deque(computation.parts()[0], 0)
    return computation


def replayed(recording, first=0, count=None):
    snapshots = []
    deque(recording.replay(first, count or recording.length, snapshots), 0)
    return snapshots


def guided(algorithm="eag", **parameters):
    return Task(GRAPH, algorithm, eag.Parameters(**parameters), eag.Stop(budget=2_000))


@pytest.mark.parametrize("algorithm", EVOLUTIONARY)
@pytest.mark.parametrize("budget", [1, 37, 3_001])
def test_any_population_is_replayed_exactly(algorithm, budget):
    task = Task(GRAPH, algorithm, eag.Parameters(reading="reconstructed"), eag.Stop(budget=budget))
    run, every = task.start(), []
    while not run.done:
        every.append(snapshot(run.next_population()))
    recording = done(Recording(Branch(task)))
    assert [each.figures["index"] for each in every] == list(range(recording.length))
    assert all(each == every[each.figures["index"]] for each in recording.key_frames)
    for first in {0, len(every) // 3, len(every) - 1}:
        assert replayed(recording, first, 5) == every[first : first + 5]
    best = [0] + [each.figures["best"] for each in every]
    assert recording.gains == [
        (at, best[at + 1]) for at in range(len(every)) if best[at + 1] > best[at]
    ]
    assert len(recording.restarts) == len(run.phases)
    assert all(every[index].figures["parents"] == 0 for index, _ in recording.restarts)


@pytest.mark.slow
@pytest.mark.parametrize("algorithm", ["eag", "eag-plus"])
@pytest.mark.parametrize("moments", [(1,), (7, 8), (40, 90, 150)])
def test_a_fork_is_the_run_steered_at_its_moments_wherever_a_replay_begins(algorithm, moments):
    task = guided(algorithm)
    changes = {at: Change(at, n / 5, (3 - n) / 5) for n, at in enumerate(moments, 1)}
    run, every = task.start(), []
    while not run.done:
        every.append(snapshot(run.next_population()))
        if change := changes.get(index_of(run)):
            run._steer(change.lambda_, change.beta)
    recording = done(Recording(Branch(task, tuple(changes.values()))))
    assert moments[-1] < recording.length == len(every)
    assert recording.clique == run.best
    assert all(each == every[each.figures["index"]] for each in recording.key_frames)
    for first in (0, *moments, moments[-1] + 1, len(every) - 3):
        assert replayed(recording, first, 4) == every[first : first + 4]

    old = replayed(done(Recording(Branch(task))))
    assert old[: moments[0] + 1] == every[: moments[0] + 1]
    assert old != every


def test_a_fork_before_the_first_breeding_equals_a_run_with_the_new_values():
    forked = done(Recording(Branch(guided(), (Change(1, 0.3, 0.4),))))
    assert replayed(forked) == replayed(done(Recording(Branch(guided(lambda_=0.3, beta=0.4)))))


def test_a_new_lambda_holds_from_the_very_next_generation():
    """With λ = 0, p stands still."""
    task, n = guided(), GRAPH.vertex_count
    old = done(Recording(Branch(task)))
    moment = max((old.scene_of(index) for index, _ in old.restarts), key=len)[2]
    forked = done(Recording(Branch(task, (Change(moment, 0.0, 0.9),))))
    before, at, after = (
        np.frombuffer(each.packed, np.uint8, n) for each in replayed(forked, moment - 1, 3)
    )
    assert not np.array_equal(before, at)
    assert np.array_equal(at, after)


def test_only_a_run_without_forks_is_handed_out_as_its_task_s_outcome():
    task = guided()
    ((named, outcome),) = done(Recording(Branch(task))).finished()
    assert (named, tuple(outcome.vertices)) == (task, task.start().advance().best)
    assert done(Recording(Branch(task, (Change(9, 0.7, 0.1),)))).finished() == []


def test_a_fork_after_the_end_changes_nothing():
    late = done(Recording(Branch(guided(), (Change(1_000_000, 0.0, 0.0),))))
    assert replayed(late) == replayed(done(Recording(Branch(guided()))))


def test_entropy_and_diversity_are_as_defined():
    run = eag.Run(GRAPH).advance(30).next_population()
    figures, p = snapshot(run).figures, run.probabilities
    distances = [len(set(a) ^ set(b)) for a, b in combinations(run.population, 2)]
    assert figures["diversity"] == pytest.approx(np.mean(distances), abs=0.051)
    assert figures["entropy"] == pytest.approx(entropy([p, 1 - p], base=2).sum(), abs=0.051)
    assert figures["index"] == index_of(run)


def test_more_restarts_than_a_run_remembers_are_all_recorded():
    task = Task(eag.load("seven"), "eag", eag.Parameters(population=4), eag.Stop(budget=60_000))
    recording = done(Recording(Branch(task)))
    assert len(recording.restarts) == recording.finished()[0][1].phases > 4_096
    assert recording.restarts == sorted(set(recording.restarts))


def test_a_recording_of_the_largest_graph_stays_under_50_mb():
    graph = eag.Graph.from_edges(20_000, [(0, other) for other in range(20_000)])
    task = Task(graph, "hga", eag.Parameters(population=200), eag.Stop(budget=1_000))
    task.start()
    tracemalloc.start()
    recording = done(Recording(Branch(task)))
    kept, _ = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert recording.length > 1
    assert kept < 50e6
