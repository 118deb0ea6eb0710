import itertools
from collections import deque

import numpy as np
import pytest

import eag
from eag.algorithms.parameters import Parameters, Stop
from eag.algorithms.registry import ALGORITHMS
from eag.experiments.replay.film import MOST_MOMENTS, Film
from eag.experiments.running.tasks import Task
from eag.experiments.studies.race import Race

GRAPH = eag.load("C250.9")


def filmed(task):
    race = Race([task], 1)
    for _ in itertools.zip_longest(*race.parts()):
        pass
    return race.film, race.outcomes(task.algorithm)[0]


@pytest.mark.parametrize("seed", range(4))
def test_a_moment_has_the_model_and_the_clique_of_one_population(seed):
    task = Task(GRAPH, stop=Stop(budget=5_000), seed=seed)
    film, _ = filmed(task)
    run = task.start()
    for moment in (moment for clip in film.clips for moment in clip.moments):
        while run.repairs < moment.steps:
            run.next_population()
        assert run.repairs == moment.steps
        assert moment.weights / 255 == pytest.approx(run.probabilities, abs=0.002)
        assert sorted(moment.fittest) in [sorted(member) for member in run.population]
        assert len(moment.fittest) == max(map(len, run.population))


@pytest.mark.parametrize("seed", range(4))
def test_clips_are_whole_phases(seed):
    task = Task(GRAPH, stop=Stop(budget=3_000), seed=seed)
    film, _ = filmed(task)
    phases = task.start().advance().phases
    for clip in film.clips:
        begun, following = phases[clip.phase - 1 : clip.phase + 1]
        assert clip.moments[0].steps == begun.repairs + 10
        assert clip.moments[-1].steps == following.repairs
        assert clip.ending == {"improved": "record", "converged": "settled"}[following.reason]
        assert len(clip.moments) == min(following.generation - begun.generation + 1, MOST_MOMENTS)
    assert len(film.clips[0].moments) > 5


@pytest.mark.parametrize("algorithm", ALGORITHMS)
@pytest.mark.parametrize("graph", ["seven", "C250.9"])
def test_the_film_rests_on_the_record(algorithm, graph):
    counts_repairs = ALGORITHMS[algorithm].unit == "repairs"
    stop = Stop(budget=1_000) if counts_repairs else Stop(budget=None, seconds=0.02)
    film, outcome = filmed(Task(eag.load(graph), algorithm, stop=stop))
    clip, place = film.record
    record = film.clips[clip].moments[place]
    assert len(record.fittest) == record.best == outcome.size
    assert eag.load(graph).is_clique(record.fittest)


@pytest.mark.parametrize("budget", [10, 11, 17, 200_000])
@pytest.mark.parametrize("parameters", [Parameters(), Parameters(lambda_=0), Parameters(beta=0)])
def test_any_budget_gives_a_short_film(budget, parameters):
    film, outcome = filmed(Task(GRAPH, parameters=parameters, stop=Stop(budget=budget)))
    steps = [moment.steps for clip in film.clips for moment in clip.moments]
    assert np.all(np.diff(steps) >= 0)
    assert len(steps) <= 3 * MOST_MOMENTS
    assert film.clips[film.record[0]].moments[film.record[1]].best == outcome.size


@pytest.mark.parametrize("algorithm", ALGORITHMS)
@pytest.mark.parametrize("is_timed", [False, True])
def test_a_run_that_has_ended_is_filmed_as_if_it_had_been_watched(algorithm, is_timed):
    is_timed = is_timed or ALGORITHMS[algorithm].unit != "repairs"
    stop = Stop(budget=None, seconds=0.02) if is_timed else Stop(budget=1_000)
    watched, outcome = filmed(Task(GRAPH, algorithm, stop=stop))
    again = Film(watched.task)
    deque(again.shoot_again(outcome), 0)
    ours, theirs = (film.way_to_record().moments[-1] for film in (again, watched))
    assert ours.steps == theirs.steps
    assert sorted(ours.fittest) == sorted(outcome.vertices)


@pytest.mark.parametrize("algorithm", ["eag", "rls"])
def test_filming_ends_though_a_saved_file_claims_more_than_its_run_finds(algorithm):
    watched, outcome = filmed(Task(GRAPH, algorithm, stop=Stop(budget=None, seconds=0.01)))
    claimed = outcome.improvements[-1]._replace(size=200)
    again = Film(watched.task)
    deque(again.shoot_again(outcome._replace(size=200, improvements=(claimed,))), 0)
    assert GRAPH.is_clique(again.way_to_record().moments[-1].fittest)
