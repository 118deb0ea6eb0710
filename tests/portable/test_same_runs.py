"""The browser's engine, run in Node, gives what the package gives."""

import numpy as np
import pytest

import eag
from eag import Parameters, Stop
from eag.algorithms.lowlevel.randomness import new_rng
from eag.algorithms.registry import PAPER_TRIO
from eag.experiments.replay.film import Film
from eag.experiments.running.outcomes import Outcome
from eag.experiments.running.tasks import Task
from eag.portable import MOST_VERTICES, PORTABLE, engine_kit
from tests.portable.cases import GRAPHS, graph_called, racers_on, varied
from tests.portable.node import in_node, outcome_of, request_for

pytestmark = pytest.mark.slow


def test_a_seed_gives_numpys_state():
    seeds = [0, 1, 2**32 - 1, 2**32, 2**63, 2**128 - 1, 2**128, 7**90]
    expected = [new_rng(seed).view(np.uint32).tolist() for seed in seeds]
    assert in_node("seed", [*map(str, seeds)]) == expected


def native_ending(task):
    run = task.start()
    outcome, p = outcome_of(run.finish()), run.probabilities
    return outcome | {"p": None if p is None else p.tolist()}


def assert_same_endings(racers, tasks):
    endings = in_node("finish", engine_kit(racers), [*map(request_for, tasks)])
    for task, ending in zip(tasks, endings, strict=True):
        assert ending == native_ending(task), task.described()


@pytest.mark.parametrize("graph", GRAPHS)
def test_the_clique_the_gains_and_p_are_the_same(graph):
    racers = racers_on(graph_called(graph), budget=700)
    assert_same_endings(racers, varied(racers, 4, seed=graph))


def test_the_largest_graph_and_population_fit():
    edges = [(0, vertex) for vertex in range(1, MOST_VERTICES)] + [(1, MOST_VERTICES - 1)]
    graph, crowd = eag.Graph.from_edges(MOST_VERTICES, edges), Parameters(population=1_000)
    racers = [Task(graph, key, crowd, Stop(budget=1_600)) for key in PORTABLE]
    assert_same_endings(racers, racers)


def native_film(task):
    film = Film(task)
    list(film.shoot_again(Outcome.of(task.start().finish())))
    clips = [
        clip._asdict() | {"moments": [*map(plain_moment, clip.moments)]} for clip in film.clips
    ]
    return {"clips": clips, "record": list(film.record)}


def plain_moment(moment):
    arrays = {"fittest": moment.fittest.tolist(), "weights": moment.weights.tolist()}
    return moment._asdict() | arrays


def assert_same_films(racers, tasks):
    films = in_node("ask", engine_kit(racers), "film", [*map(request_for, tasks)])
    for task, film in zip(tasks, films, strict=True):
        assert film == native_film(task), task.described()


@pytest.mark.parametrize(
    ("graph", "budget"),
    [("tiny", 1), ("tiny", 300), ("64", 13), ("puzzle", 500), ("reduced", 700)],
)
def test_the_films_are_the_same(graph, budget):
    racers = racers_on(graph_called(graph), budget)
    assert_same_films(racers, varied(racers, 1, seed=budget))


def test_the_films_of_whole_runs_are_the_same():
    racers = [Task(graph_called("257"), algorithm) for algorithm in PAPER_TRIO]
    assert_same_films(racers, [task for racer in racers for task in racer.repeated(6)])


def test_a_film_outlasts_the_phases_that_a_run_remembers():
    task = Task(graph_called("65, complete"), "eag", Parameters(population=4), Stop(budget=30_000))
    assert sum(task.start().finish().phase_counts.values()) > 4_096
    assert_same_films([task], [task])
