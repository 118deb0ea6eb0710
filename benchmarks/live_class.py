"""A live class over its real routes: a hundred students join and vote, and thirty compete."""

import json
import os
import secrets
import tempfile
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from functools import partial
from typing import Any
from urllib.request import ProxyHandler, Request, build_opener

import numpy as np
import psutil

from benchmarks.common import heading, row
from benchmarks.serving import served, wait_until_compiled
from benchmarks.visitor import Visitor
from eag.teaching.chances import EXAMPLES

_STUDENTS, _ENTRIES = 100, 30
_TEACHER_ASKS_SECONDS, _STUDENT_ASKS_SECONDS = 0.4, 1  # as classroom/link.js does
_PATIENCE_SECONDS = 120
_HTTP = build_opener(ProxyHandler({}))

State = dict[str, Any]


class Browser:
    def __init__(self, url: str, code: str = "", key: str = "") -> None:
        self.url, self.identity = url, {"code": code, "key": key or secrets.token_hex(16)}
        self.state: State = {}

    def do(self, deed: str, **more: Any) -> State:
        message = self.identity | {"activity": self.state.get("activity"), **more}
        address, headers = f"{self.url}/eag-class/{deed}", {"Content-Type": "application/json"}
        request = Request(address, json.dumps(message).encode(), headers)
        with _HTTP.open(request, timeout=_PATIENCE_SECONDS) as reply:
            self.state = json.load(reply) if reply.status == 200 else self.state
        return self.state

    def watch(self, until: Callable[[State], bool], pause: float) -> None:
        deadline = time.monotonic() + _PATIENCE_SECONDS
        while not until(self.do("state", seen=self.state.get("version"))):
            if time.monotonic() > deadline:
                raise TimeoutError("The class did not get there.")
            time.sleep(pause)


def new_teacher(url: str) -> Browser:
    return Browser(url, **Browser(url).do("open"))


def _entry(number: int) -> dict[str, Any]:
    """All differ, and every third is a formula."""
    random, formulas = np.random.default_rng(number), [*EXAMPLES.values()]
    lambda_, beta = random.integers(1, 21, 2) / 20
    settings = {"lambda": lambda_, "beta": beta, "alpha": random.choice([0.001, 0.02, 0.1, 0.3])}
    return settings | {"formula": "" if number % 3 else formulas[number // 3 % len(formulas)]}


def _join_and_vote(teacher: Browser, student: Browser, stack: ExitStack, name: str) -> float:
    """The page is loaded first, as on a phone. Returns when the vote was sent."""
    page = Visitor(student.url, stack, f"code={teacher.identity['code']}", "class")
    page.rerun()
    page.read()
    student.do("join", nickname=name)
    sent = time.perf_counter()
    student.do("vote", answer=0)
    return sent


def _voting(
    teacher: Browser, visits: list[Callable[[], float]], threads: ThreadPoolExecutor
) -> Iterator[str]:
    counted: list[float] = []

    def note(state: State) -> bool:
        counted.extend([time.perf_counter()] * (state["vote"]["answered"] - len(counted)))
        return len(counted) == _STUDENTS

    teacher.do("start", kind="vote", lesson="mutation")
    started, votes = time.perf_counter(), [threads.submit(visit) for visit in visits]
    teacher.watch(note, _TEACHER_ASKS_SECONDS)
    # The screen gives only a count, so its k-th vote is set against the k-th that was sent.
    delays = np.subtract(counted, sorted(vote.result() for vote in votes))
    yield row(
        f"{_STUDENTS} students open the page, join and vote", f"{counted[-1] - started:.1f} s"
    )
    yield row("95% of votes are on the teacher's screen", f"{np.percentile(delays, 95):.2f} s")


def _competing(teacher: Browser, students: list[Browser]) -> Iterator[str]:
    activity = teacher.do("start", kind="challenge", graph="C1000.9", budget=20_000)["activity"]
    started = time.perf_counter()
    for number, student in enumerate(students[:_ENTRIES]):
        student.do("submit", activity=activity, settings=_entry(number))
    teacher.watch(lambda it: len(it["challenge"]["standings"]) > _ENTRIES, _TEACHER_ASKS_SECONDS)
    yield row(f"{_ENTRIES} entries on C1000.9 are ranked", f"{time.perf_counter() - started:.1f} s")
    started = time.perf_counter()
    teacher.do("close")
    teacher.watch(lambda it: "ranks changed" in it["challenge"]["summary"], _TEACHER_ASKS_SECONDS)
    yield row("They are rerun on fresh seeds", f"{time.perf_counter() - started:.1f} s")


def hundred_students() -> Iterator[str]:
    """All come in the same instant, and keep asking for news. Any refusal ends the benchmark."""
    with ExitStack() as stack:
        folder = stack.enter_context(tempfile.TemporaryDirectory())
        server = stack.enter_context(served(environment=os.environ | {"EAG_DATA_DIR": folder}))
        threads = stack.enter_context(ThreadPoolExecutor(2 * _STUDENTS))
        over = threading.Event()
        stack.callback(over.set)
        wait_until_compiled(server)
        Visitor(server.url, stack, "").race(0.9)  # the teacher comes first
        teacher, memory = new_teacher(server.url), []
        students = [Browser(server.url, teacher.identity["code"]) for _ in range(_STUDENTS)]
        watchers = []

        def is_over(_: State) -> bool:
            memory.append(psutil.Process(server.process.pid).memory_info().rss)
            return over.is_set()

        def visit(student: Browser, name: str) -> float:
            sent = _join_and_vote(teacher, student, stack, name)
            watchers.append(threads.submit(student.watch, is_over, _STUDENT_ASKS_SECONDS))
            return sent

        yield heading("", "Measured")
        visits = [partial(visit, it, f"student {at}") for at, it in enumerate(students)]
        yield from _voting(teacher, [*visits], threads)
        yield from _competing(teacher, students)
        over.set()
        for watcher in watchers:
            watcher.result()
        yield row("The server's memory at most", f"{max(memory) / 1e6:.0f} MB")
