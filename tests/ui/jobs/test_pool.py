import itertools
import threading

import pytest

from eag.ui.jobs.pool import Job, Pool


def test_long_jobs_take_turns_whichever_began_first():
    pool, gate, turns = Pool(1), threading.Event(), []
    jobs = [Job([(turns.append(name) for name in [key] * 4)]) for key in "ab"]
    pool.keep_alive(Job([(gate.wait(60) and None for _ in [0])]))
    for job in jobs:
        job.head_start_used = 2.0
        pool.keep_alive(job)
    gate.set()
    assert all(job.ended.wait(60) for job in jobs)
    assert "".join(turns) in ("abababab", "babababa")


def test_an_endless_job_holds_up_no_other_and_can_be_cancelled():
    pool, served = Pool(1), []

    def endless():
        while True:
            served.append(threading.Event().wait(0.001))
            yield

    def finish_another():
        job = Job([iter([None] * 3), iter([None])])
        pool.keep_alive(job)
        assert job.ended.wait(60)

    long = Job([endless()])
    pool.keep_alive(long)
    finish_another()
    pool.cancel(long)
    finish_another()
    count = len(served)
    finish_another()
    assert len(served) == count


def test_a_shared_job_goes_on_until_its_last_visitor_leaves():
    pool, gate = Pool(1), threading.Event()
    blocker, job = Job([(gate.wait(60) and None for _ in [0])]), Job([iter([None] * 3)])
    pool.keep_alive(blocker)
    for visitor in ("Ann", "Bo"):
        pool.keep_alive(job, visitor)
    pool.cancel(job, "Ann")
    gate.set()
    assert job.ended.wait(60)


def test_a_job_that_nobody_asks_after_is_set_aside(monkeypatch):
    monkeypatch.setattr("eag.ui.jobs.pool.ABANDONED_AFTER_SECONDS", 600)
    pool, abandoned = Pool(1), Job([itertools.repeat(None)])
    pool.keep_alive(abandoned)
    abandoned.asked_at[None] -= 601
    other = Job([iter([None])])
    pool.keep_alive(other)
    assert other.ended.wait(60)
    assert abandoned not in pool._jobs


def test_a_failure_reaches_the_visitor():
    pool, job = Pool(1), Job([(1 // zero and None for zero in [0])])
    pool.keep_alive(job)
    assert job.ended.wait(60)
    with pytest.raises(ZeroDivisionError):
        pool.keep_alive(job)


def test_a_new_job_has_a_head_start_of_two_seconds(monkeypatch):
    seconds = itertools.count(step=0.5)  # which every slice then takes
    monkeypatch.setattr("eag.ui.jobs.pool.time.thread_time", lambda: next(seconds))
    pool, turns = Pool(1), []
    new = Job([(turns.append("new") for _ in range(6))])

    def old():
        for turn in range(8):
            turns.append("old")
            if turn == 4:
                pool.keep_alive(new)
            yield

    first = Job([old()])
    pool.keep_alive(first)
    assert first.ended.wait(60)
    assert turns[:13] == ["old"] * 5 + ["new"] * 4 + ["old", "new"] * 2


def test_jobs_without_a_head_start_take_turns_after_a_newcomer(monkeypatch):
    seconds = itertools.count(step=0.15)  # which every slice then takes
    monkeypatch.setattr("eag.ui.jobs.pool.time.thread_time", lambda: next(seconds))
    pool, turns, gate = Pool(1), [], threading.Event()
    pool.keep_alive(Job([(gate.wait(60) and None for _ in [0])]))
    jobs = [Job([map(turns.append, name * 4)], has_head_start=name == "n") for name in "abn"]
    for job in jobs:
        pool.keep_alive(job)
    gate.set()
    assert all(job.ended.wait(60) for job in jobs)
    assert "".join(turns) == "nnnn" + "ab" * 4


def test_a_job_waits_for_memory_and_knows_its_place():
    pool, gate = Pool(2, megabytes=200), threading.Event()
    first = Job([(gate.wait(60) and None for _ in [0])], 100)
    second, third, small = (Job([iter([None])], megabytes) for megabytes in (100, 100, 5))
    for job in (first, second, third, small):
        pool.keep_alive(job)
    assert small.ended.wait(60)
    assert [pool.place_in_line(job) for job in (first, second, third)] == [0, 1, 2]
    gate.set()
    assert third.ended.wait(60)
