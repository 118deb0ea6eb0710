import copy
import itertools

import numpy as np
import pytest

import eag
from eag.algorithms.parameters import Parameters, Stop
from eag.algorithms.registry import ALGORITHMS, PAPER_TRIO
from eag.experiments.replay.branch import Branch
from eag.experiments.replay.recording import Recording
from eag.experiments.running import computation
from eag.experiments.running.tasks import Task
from eag.experiments.studies import race
from eag.experiments.studies.race import Race

GRAPH = eag.load("C250.9")
RACERS = [Task(GRAPH, key, stop=Stop(budget=600)) for key in PAPER_TRIO]


def bytes_of(run):
    copied = {id(run.graph): run.graph}
    copy.deepcopy(run, copied)
    return sum(each.nbytes for each in copied.values() if isinstance(each, np.ndarray))


def cliques(finished_race):
    assert finished_race.progress == 1
    return [outcome.vertices for _, outcome in finished_race.finished()]


def turns(work):
    return itertools.zip_longest(*work.parts())


@pytest.fixture
def plain_cliques():
    return [task.start().finish().vertices for racer in RACERS for task in racer.repeated(3)]


@pytest.mark.parametrize("algorithm", ALGORITHMS)
@pytest.mark.parametrize(("graph", "population"), [("MANN_a45", 200), ("C2000.9", 10)])
def test_a_run_needs_no_more_memory_than_it_says(algorithm, graph, population):
    task = Task(eag.load(graph), algorithm, Parameters(population=population))
    used = bytes_of(task.start().advance(50)) / 1e6
    assert used <= computation.megabytes_of(task) < 5 * used + 0.3


def test_a_race_that_sheds_its_runs_replays_them(plain_cliques):
    shedding, seen = Race(RACERS, 3), []
    for turn, _ in enumerate(turns(shedding)):
        seen.append(shedding.progress)
        if turn == 2:
            shedding.shed()
            assert len(shedding._runs) == 1
    assert cliques(shedding) == plain_cliques
    assert seen == sorted(seen)


def test_a_race_too_large_to_hold_goes_in_batches(plain_cliques, monkeypatch):
    monkeypatch.setattr(race, "MOST_MEGABYTES", 2.5 * computation.megabytes_of(RACERS[0]))
    batched = Race(RACERS, 3)
    states = [(len(batched._runs), batched.computed) for _ in turns(batched)]
    assert max(held for held, _ in states) == 2
    assert any(0 < computed < 1 for _, computed in states)
    assert cliques(batched) == plain_cliques


def test_no_slice_of_a_recording_is_longer_than_one_call_of_the_kernel(monkeypatch):
    """With a clock by which every call takes a second."""
    ticks = itertools.count()
    monkeypatch.setattr("eag.algorithms.run._clock", lambda: next(ticks))
    task = Task(GRAPH, parameters=Parameters(population=200), stop=Stop(budget=900))
    recording = Recording(Branch(task))
    (part,) = recording.parts()
    calls = np.diff([next(ticks) for _ in part]) // 2
    assert recording.progress == 1
    assert calls.max() <= 3
