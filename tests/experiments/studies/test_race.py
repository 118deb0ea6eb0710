import itertools

import networkx as nx
import numpy as np
import pytest

from eag.algorithms.parameters import Parameters, Stop
from eag.algorithms.registry import PAPER_TRIO
from eag.experiments.running.finished_runs import FinishedRuns
from eag.experiments.running.outcomes import Outcome
from eag.experiments.running.tasks import Task
from eag.experiments.studies.curves import SHARES, repair_grid
from eag.experiments.studies.race import Race
from eag.graph import Graph

GRAPH = Graph.from_networkx(nx.gnp_random_graph(150, 0.8, seed=1))


def completed(race):
    for _ in itertools.zip_longest(*race.parts()):
        pass
    assert race.progress == 1
    return race


def trio(budget, **parameters):
    return [
        Task(GRAPH, key, Parameters(**parameters), Stop(budget=budget), 5) for key in PAPER_TRIO
    ]


def raced(budget, runs):
    race = Race(trio(budget), runs)
    assert race.progress == 0
    return completed(race)


def test_curves_are_the_mean_of_plain_runs():
    race = raced(1_001, 3)
    for key, curve in race.curves("repairs", repair_grid(1_001) / 1_001).items():
        for point in (0, 40, -1):
            runs = [task.start().advance(int(curve.x[point])) for task in race.tasks[key]]
            assert curve.mean[point] == pytest.approx(np.mean([run.size for run in runs]))
            assert curve.deviation[point] == pytest.approx(np.std([r.size for r in runs], ddof=1))


@pytest.mark.parametrize("axis", ["repairs", "generations", "seconds"])
@pytest.mark.parametrize(("budget", "runs"), [(10, 1), (500, 4)])
def test_every_axis_ends_at_the_final_sizes(axis, budget, runs):
    race = raced(budget, runs)
    for key, curve in race.curves(axis, SHARES).items():
        assert curve.mean[-1] == np.mean([result.size for result in race.outcomes(key)])
        assert np.isfinite(curve.deviation).all()


def test_a_timed_race_gives_every_run_its_time():
    stop = Stop(budget=None, seconds=0.02)
    race = Race([Task(GRAPH, key, stop=stop) for key in ("rls", "eag", "exact")], 2)
    completed(race)
    for key, curve in race.curves("seconds", SHARES).items():
        assert curve.x[-1] >= 0.02
        assert curve.mean[-1] == np.mean([outcome.size for outcome in race.outcomes(key)])


def test_a_saved_run_is_used_only_if_it_has_its_clique():
    task = Task(GRAPH, stop=Stop(budget=50))
    saved = {
        each.key: Outcome.of(each.start().finish(), with_clique=each.seed == 2)._replace(seconds=9)
        for each in task.repeated(3)
    }
    race = completed(Race([task], 3, saved))
    assert [outcome.seconds == 9 for outcome in race.outcomes("eag")] == [False, True, False]


@pytest.mark.parametrize(
    ("change", "made_again"), [({"beta": 0.5}, 3), ({"delta": 2}, 6), ({"alpha": 0.1}, 9), ({}, 1)]
)
def test_only_the_runs_that_a_change_affects_are_made_again(change, made_again):
    earlier = FinishedRuns(megabytes=1)
    completed(Race(trio(300), 3, earlier=earlier))
    race = Race(trio(300, **change), 3, earlier=earlier)
    assert len(race.parts()) == made_again  # the watched run always is, for its film
    afresh = completed(Race(trio(300, **change), 3))
    assert [it.vertices for _, it in completed(race).finished()] == [
        it.vertices for _, it in afresh.finished()
    ]
