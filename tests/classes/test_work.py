"""The thread that tends a class's runs, played round by round in the test's own thread."""

import threading
from contextlib import suppress
from types import SimpleNamespace

import pytest

from eag.errors import InputError
from eag.ui.classroom import work
from tests.classes.teaching import new_teacher


class Idle(BaseException):
    """The thread would now sleep until it is nudged or its time is up."""


class Impatient(threading.Event):
    def wait(self, _):
        if not self.is_set():
            raise Idle


class Server:
    """It stands in for both the thread and the pool."""

    def __init__(self, school, monkeypatch):
        self.kept_alive, self.cancelled = [], []
        pool = SimpleNamespace(keep_alive=self.kept_alive.append, cancel=self.cancelled.append)
        monkeypatch.setattr(work, "POOL", pool)
        monkeypatch.setattr(
            work, "threading", SimpleNamespace(Event=Impatient, Thread=self._thread)
        )
        self.work = work.ClassWork(school)

    def _thread(self, target, **_):
        self._tend = target
        return SimpleNamespace(start=lambda: None)

    def jobs_after_nudging(self, *teachers):
        self.kept_alive.clear()
        for teacher in teachers:
            self.work.nudge(teacher.code)
        with suppress(Idle):
            self._tend()
        return [*self.kept_alive]


@pytest.fixture
def server(school, monkeypatch):
    return Server(school, monkeypatch)


def ask_for_races(teacher, count):
    teacher.do("start", kind="race")
    for number in range(count):
        teacher.admit(str(number)).do("race")


def test_a_saved_score_lets_the_next_waiting_run_start_at_once(school, server, teacher):
    ask_for_races(teacher, 9)
    first, *others = server.jobs_after_nudging(teacher)
    assert len(others) == 7
    seen = teacher.state["version"]
    for _ in first.waiting[0]:
        pass
    assert not school.is_current(teacher.code, seen)
    *going_on, ninth = server.jobs_after_nudging()
    assert going_on == others
    assert ninth is not first


def test_the_runs_of_a_deleted_class_are_cancelled(server, teacher):
    ask_for_races(teacher, 1)
    (job,) = server.jobs_after_nudging(teacher)
    teacher.do("delete")
    assert server.jobs_after_nudging(teacher) == []
    assert server.cancelled == [job]


def test_a_score_that_could_not_be_saved_is_worked_out_again(server, teacher):
    ask_for_races(teacher, 1)
    (failed,) = server.jobs_after_nudging(teacher)
    failed.error = InputError("The disk is full.")
    (again,) = server.jobs_after_nudging(teacher)
    assert again is not failed


@pytest.mark.parametrize(("error", "jobs_later"), [(InputError, 2), (KeyError, 1)])
def test_a_fault_stops_no_other_class_and_only_the_disks_is_tried_again(
    school, server, teacher, monkeypatch, error, jobs_later
):
    other, waiting_work = new_teacher(school), school.waiting_work
    for each in (teacher, other):
        ask_for_races(each, 1)

    def failing(code):
        if code == teacher.code:
            raise error
        return waiting_work(code)

    monkeypatch.setattr(school, "waiting_work", failing)
    assert len(server.jobs_after_nudging(teacher, other)) == 1
    monkeypatch.setattr(school, "waiting_work", waiting_work)
    assert len(server.jobs_after_nudging(other)) == jobs_later
