"""The order of a class's work, and the rounds in which the pool is kept at it."""

from types import SimpleNamespace

import pytest

from eag.classes import scoring
from eag.classes.queue import WorkQueue
from eag.classes.scoring import Work
from eag.cores import core_count
from eag.errors import InputError
from eag.ui.classroom import work
from tests.classes.teaching import new_teacher


def order_of(costs):
    """Returns when each work ends. A slice takes one second, and three are usual."""
    clock, ended = SimpleNamespace(now=0), {}

    def costing(name, slices, done):
        while len(done) < slices:
            clock.now += 1
            done.append(None)
            yield
        ended[name] = clock.now
        return name

    queue = WorkQueue(lambda: None, lambda: clock.now)
    queue.update(
        Work((name, 0), lambda name=name, cost=cost, done=[]: costing(name, cost, done), 1, 3)
        for name, cost in costs.items()
    )
    list(queue.worker())
    return ended


def test_usual_work_ends_in_the_order_of_its_coming():
    assert order_of({"a": 2, "b": 3, "c": 1}) == {"a": 2, "b": 5, "c": 6}


def test_costly_work_delays_others_only_by_its_usual_time_and_loses_no_run():
    assert order_of({"costly": 450, "dear": 10, "a": 2, "b": 2}) == {
        "a": 4 + 4 + 2,
        "b": 4 + 4 + 4,
        "dear": 12 + 13 + 6,
        "costly": 464,
    }


def test_on_a_slow_server_what_the_others_took_is_usual():
    ends = order_of({"a": 3, "b": 3, "formula": 7, "costly": 450, "c": 3})
    assert sorted(ends, key=ends.get) == ["a", "b", "formula", "c", "costly"]


def test_an_entry_that_gives_way_gets_the_same_score(teacher, students, monkeypatch):
    teacher.do("start", kind="challenge", graph="C125.9", budget=100)
    students[0].do("submit", settings={})
    monkeypatch.setattr(scoring, "_SECONDS_A_RUN", 0)
    monkeypatch.setattr(scoring, "_SECONDS_A_REPAIR", 1e-12)
    teacher.let_the_server_work()
    papers, own = teacher.state["challenge"]["standings"]
    assert (own["name"], own["score"]["mean"]) == ("one", papers["score"]["mean"])


class Server:
    """It stands in for both the thread and the pool."""

    def __init__(self, school, monkeypatch):
        self.kept_alive = []
        monkeypatch.setattr(work, "POOL", SimpleNamespace(keep_alive=self.kept_alive.append))
        self.work = work.ClassWork(school)

    def jobs_after_nudging(self, *teachers):
        self.kept_alive.clear()
        for teacher in teachers:
            self.work.nudge(teacher.code)
        self.work.do_round()
        return [*self.kept_alive]


@pytest.fixture
def server(school, monkeypatch):
    return Server(school, monkeypatch)


def ask_for_races(teacher, count):
    teacher.do("start", kind="race")
    for number in range(count):
        teacher.admit(str(number)).do("race")


def finish(job):
    list(job.waiting[0])
    job.ended.set()


@pytest.mark.parametrize(("seconds_a_run", "count"), [(0.001, 1), (1, core_count())])
def test_many_entries_are_at_most_a_job_for_each_core_without_a_head_start(
    school, server, teacher, monkeypatch, seconds_a_run, count
):
    monkeypatch.setattr(scoring, "_SECONDS_A_RUN", seconds_a_run)
    ask_for_races(teacher, core_count() + 7)
    jobs = server.jobs_after_nudging(teacher)
    assert len(jobs) == count
    assert all(job.head_start_used > 0 for job in jobs)
    assert server.jobs_after_nudging(teacher) == jobs
    seen = teacher.state["version"]
    finish(jobs[0])
    assert server.jobs_after_nudging() == []
    assert not school.is_current(teacher.code, seen)
    assert school.waiting_work(teacher.code) == []


def test_the_runs_of_a_deleted_class_are_dropped(server, teacher, monkeypatch):
    ask_for_races(teacher, 1)
    (job,) = server.jobs_after_nudging(teacher)
    teacher.do("delete")
    assert server.jobs_after_nudging(teacher) == []
    monkeypatch.setattr(scoring, "_tasks", None)  # which would fail if a run were begun
    assert list(job.waiting[0]) == []


@pytest.mark.parametrize("error", [InputError, KeyError])
def test_a_fault_stops_no_other_class_and_loses_no_score(
    school, server, teacher, monkeypatch, error
):
    other, keep_results = new_teacher(school), school.keep_results
    for each in (teacher, other):
        ask_for_races(each, 1)

    def failing(code, results):
        if code == teacher.code:
            raise error
        keep_results(code, results)

    for job in server.jobs_after_nudging(teacher, other):
        finish(job)
    monkeypatch.setattr(school, "keep_results", failing)
    server.jobs_after_nudging()
    assert [len(school.waiting_work(each.code)) for each in (teacher, other)] == [1, 0]
    monkeypatch.setattr(school, "keep_results", keep_results)
    again = server.jobs_after_nudging(teacher)
    assert len(again) == (error is KeyError)  # after the disk's fault, the score was still there
    for job in again:
        finish(job)
    server.jobs_after_nudging()
    assert school.waiting_work(teacher.code) == []


def test_a_job_that_has_failed_is_begun_anew(server, teacher):
    ask_for_races(teacher, 1)
    (failed,) = server.jobs_after_nudging(teacher)
    failed.error = InputError("It is too slow.")
    assert server.jobs_after_nudging(teacher) == []
    (again,) = server.jobs_after_nudging(teacher)
    assert again is not failed
