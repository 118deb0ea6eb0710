from collections import deque

import pytest

import eag
from eag.experiments.running.finished_runs import FinishedRuns
from eag.experiments.running.tasks import Task
from eag.experiments.studies.race import Race
from eag.ui.compare import previews
from eag.ui.jobs import handles
from eag.ui.jobs.pool import Job, _precedence
from tests.ui.opening import feed_answer, opened, view_data

PAPERS = {"lambda": 0.7, "beta": 0.9, "alpha": 0.001, "delta": 3}


class IdlePool:
    """Its jobs go on only when a test says so."""

    def __init__(self):
        self.jobs = {}

    def keep_alive(self, job):
        self.jobs[job] = None

    def cancel(self, job):
        del self.jobs[job]

    def finish(self):
        for job in self.jobs:
            deque(job.waiting[0], 0)


@pytest.fixture
def pool(monkeypatch):
    monkeypatch.setattr(handles, "RACED", FinishedRuns(5))
    monkeypatch.setattr(previews, "_FRAME_SECONDS", 0)
    monkeypatch.setattr(previews, "POOL", pool := IdlePool())
    return pool


def race_of(**parameters):
    graph, stop = eag.load("C125.9"), eag.Stop(budget=200)
    tasks = [Task(graph, key, eag.Parameters(**parameters), stop) for key in ("eag", "hga")]
    return Race(tasks, 3, earlier=handles.RACED)


def test_only_the_affected_racers_run_and_their_runs_are_the_races(pool):
    held = previews.Previews(race_of())
    for sliders, affected in (({"beta": 0.2}, ["eag"]), ({"alpha": 0.1}, ["eag", "hga"])):
        assert held.outcomes(PAPERS | sliders, 0) is None
        pool.finish()
        outcomes, race = held.outcomes(PAPERS | sliders, 0), race_of(**sliders)
        assert outcomes == {key: race.outcomes(key) for key in affected}  # which it need not make
        for key in affected:
            solution = eag.solve("C125.9", key, runs=3, budget=200, **sliders)
            assert [each.vertices for each in outcomes[key]] == [
                run.vertices for run in solution.runs
            ]


def test_the_first_seeds_are_sent_ahead_and_every_racer_has_the_same(pool):
    held, sliders, counts = previews.Previews(race_of()), PAPERS | {"alpha": 0.1}, []
    held.outcomes(sliders, 0)
    (job,) = pool.jobs
    for _ in job.waiting[0]:
        if outcomes := held.outcomes(sliders, counts[-1][0] if counts else 0):
            counts.append([*map(len, outcomes.values())])
    assert counts == [[1, 1], [2, 2], [3, 3]]


def test_a_position_that_has_been_passed_is_dropped_and_any_new_race_comes_first(pool):
    held = previews.Previews(race_of())
    for beta in (0.8, 0.7, 0.6):
        held.outcomes(PAPERS | {"beta": beta}, 0)
    (job,) = pool.jobs
    pool.finish()
    assert held.outcomes(PAPERS | {"beta": 0.6}, 0)
    race = Job([])
    race.head_start_used = 1.9
    assert _precedence(race) < _precedence(job)


def test_a_preview_says_how_many_runs_it_has_and_keeps_the_race_as_a_faint_line(pool):
    token = view_data(opened("?graph=C125.9&runs=3&budget=211"), "race_view")["feed"]
    sliders = PAPERS | {"beta": 0.2}
    assert feed_answer(token, preview=0, **sliders) is None
    (job,) = pool.jobs
    while not (first := feed_answer(token, preview=0, **sliders)):
        next(job.waiting[0])
    assert first["note"] == "This preview of β = 0.2 has only 1 of the 3 runs so far."
    assert (first["runs"], first["isComplete"]) == (1, False)
    lines = {line.get("name"): line for line in first["figure"]["data"]}
    raced = {line.get("name"): line for line in feed_answer(token)["figure"]["data"]}
    assert lines["Before: β = 0.9"]["y"] == raced["EA/G"]["y"]
    assert lines["HGA"] == raced["HGA"]
    assert lines["EA/G"]["y"][-1] == eag.solve("C125.9", beta=0.2, budget=211).size


def test_a_slider_that_no_racer_uses_says_so_and_a_bad_value_is_refused(pool):
    token = view_data(opened("?graph=seven&runs=2&budget=50&algorithms=hga"), "race_view")["feed"]
    answer = feed_answer(token, preview=0, **PAPERS | {"beta": 0.2})
    assert answer["isComplete"]
    assert "none of them uses it" in answer["note"]
    for bad in ({"beta": 7}, {"delta": "nan"}, {"alpha": ""}):
        with pytest.raises(eag.InputError, match="within its slider's range"):
            feed_answer(token, preview=0, **PAPERS | bad)
