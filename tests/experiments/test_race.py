import itertools

import networkx as nx
import numpy as np
import pytest

from eag.algorithms.parameters import Stop
from eag.algorithms.registry import PAPER_TRIO
from eag.experiments.outcomes import Outcome
from eag.experiments.race import Race
from eag.experiments.tasks import Task
from eag.graph import Graph

GRAPH = Graph.from_networkx(nx.gnp_random_graph(150, 0.8, seed=1))


def raced(budget, runs):
    race = Race([Task(GRAPH, key, stop=Stop(budget=budget), seed=5) for key in PAPER_TRIO], runs)
    assert race.progress == 0
    assert race.curves("repairs", 0) == {}
    for _ in itertools.zip_longest(*race.parts()):
        pass
    assert race.progress == 1
    return race


def test_curves_are_the_mean_of_plain_runs():
    race = raced(1_001, 3)
    for key, curve in race.curves("repairs", 1).items():
        for point in (0, 40, -1):
            runs = [task.start().advance(int(curve.x[point])) for task in race.tasks[key]]
            assert curve.mean[point] == pytest.approx(np.mean([run.size for run in runs]))
            assert curve.deviation[point] == pytest.approx(np.std([r.size for r in runs], ddof=1))


@pytest.mark.parametrize("axis", ["repairs", "generations", "seconds"])
@pytest.mark.parametrize(("budget", "runs"), [(10, 1), (500, 4)])
def test_every_axis_ends_at_the_final_sizes(axis, budget, runs):
    race = raced(budget, runs)
    for key, curve in race.curves(axis, 1).items():
        assert curve.mean[-1] == np.mean([result.size for result in race.outcomes(key)])
        assert np.isfinite(curve.deviation).all()


def test_a_timed_race_gives_every_run_its_time():
    stop = Stop(budget=None, seconds=0.02)
    race = Race([Task(GRAPH, key, stop=stop) for key in ("rls", "eag", "exact")], 2)
    for _ in itertools.zip_longest(*race.parts()):
        pass
    for key, curve in race.curves("seconds", race.progress).items():
        assert curve.x[-1] >= 0.02
        assert curve.mean[-1] == np.mean([outcome.size for outcome in race.outcomes(key)])


def test_a_saved_run_is_used_only_if_it_has_its_clique():
    task = Task(GRAPH, stop=Stop(budget=50))
    saved = {
        each.key: Outcome.of(each.start().finish(), with_clique=each.seed == 2)._replace(seconds=9)
        for each in task.repeated(3)
    }
    race = Race([task], 3, saved)
    for _ in itertools.zip_longest(*race.parts()):
        pass
    assert [outcome.seconds == 9 for outcome in race.outcomes("eag")] == [False, True, False]


def test_the_last_frame_is_the_watched_runs_model():
    race = raced(700, 2)
    run, frame = race.watched.start().advance(), race.frames[-1]
    p = np.zeros(GRAPH.vertex_count)
    p[frame.support] = frame.p
    assert p / 1000 == pytest.approx(run.probabilities, abs=0.00051)
    assert race.cliques[frame.size] == run.best
