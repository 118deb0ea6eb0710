"""A full lecture hall over the real routes: all join and vote, and then compete beside a grid."""

import asyncio
import os
import tempfile
import time
from collections.abc import Awaitable, Callable, Iterator
from contextlib import ExitStack
from statistics import mean
from typing import Any

import numpy as np
import psutil

from benchmarks.common import heading, row
from benchmarks.phones import Phone, State
from benchmarks.serving import served, wait_until_compiled
from benchmarks.visitor import Visitor
from eag.classes.roster import MOST_MEMBERS
from eag.teaching.chances import EXAMPLES

_ENTRIES, _GRAPH, _BUDGET = 1_000, "C250.9", 500
_TEACHER_ASKS_SECONDS, _STUDENT_ASKS_SECONDS = 0.4, 1
_COSTLY = "(" * 19 + "degree+a" + "".join(f")^1.0{digit}" for digit in range(19)) + "/99"
_COSTLY_STUDENTS = 5
_GRID, _GRID_ALONE_SECONDS = "runs=50&budget=40000", 6


def _entry(number: int) -> dict[str, Any]:
    """Nearly all differ, and every third is a formula."""
    random, formulas = np.random.default_rng(number), [*EXAMPLES.values()]
    lambda_, beta = random.integers(1, 21, 2) / 20
    settings = {"lambda": lambda_, "beta": beta, "alpha": random.choice([0.001, 0.02, 0.1, 0.3])}
    return settings | {"formula": "" if number % 3 else formulas[number // 3 % len(formulas)]}


def _percentile(seconds: list[float]) -> str:
    return f"{np.percentile(seconds, 95):.2f} s"


class _Hall:
    def __init__(self, teacher: Phone, students: list[Phone], grid: Callable[[], float]) -> None:
        self.teacher, self.students, self._grid = teacher, students, grid
        self.rows: list[str] = []

    async def _while_all_ask(
        self, deed: Callable[[int, Phone], Awaitable[None]], is_done: Callable[[State], bool]
    ) -> float:
        """All begin in the same instant. Returns the seconds until the teacher's screen is done."""
        started, is_over, busy = time.perf_counter(), False, len(self.students)

        async def attend(number: int, student: Phone) -> None:
            nonlocal busy
            student.waits.clear()
            student.loaded_bytes = 0
            await deed(number, student)
            busy -= 1
            await student.watch(lambda _: is_over, _STUDENT_ASKS_SECONDS)

        async with asyncio.TaskGroup() as tasks:
            for number, student in enumerate(self.students):
                tasks.create_task(attend(number, student))
            await self.teacher.watch(
                lambda state: not busy and is_done(state), _TEACHER_ASKS_SECONDS
            )
            is_over, seconds = True, time.perf_counter() - started
        return seconds

    def _kilobytes(self) -> str:
        return f"{mean(student.loaded_bytes for student in self.students) / 1000:.0f} KB"

    async def vote(self) -> None:
        async def join_and_vote(number: int, student: Phone) -> None:
            await student.request("GET", f"/join?code={student.identity['code']}")
            await student.do("join", nickname=f"student {number}")
            await student.do("vote", answer=0)

        await self.teacher.do("start", kind="vote", lesson="mutation")
        count = len(self.students)
        seconds = await self._while_all_ask(
            join_and_vote, lambda state: state["vote"]["answered"] == count
        )
        self.rows += [
            row(f"{count} students load the page, join and vote", f"{seconds:.1f} s"),
            row("A phone loads for that", self._kilobytes()),
        ]

    async def _grid_pace(self, meanwhile: Awaitable[object]) -> float:
        before, started = await asyncio.to_thread(self._grid), time.perf_counter()
        await meanwhile
        after = await asyncio.to_thread(self._grid)
        return (after - before) / (time.perf_counter() - started)

    async def compete(self) -> None:
        usual_waits: list[float] = []

        async def enter(number: int, student: Phone) -> None:
            await student.watch(lambda state: bool(state["challenge"]), _STUDENT_ASKS_SECONDS)
            for entry in range(number, _ENTRIES, len(self.students)):
                is_costly = entry < _COSTLY_STUDENTS
                sent = time.perf_counter()
                await student.do(
                    "submit", settings={"formula": _COSTLY} if is_costly else _entry(entry)
                )
                await student.watch(
                    lambda state: not state["challenge"]["waiting"], _STUDENT_ASKS_SECONDS
                )
                usual_waits.extend([time.perf_counter() - sent] * (not is_costly))

        async def challenge() -> None:
            await self.teacher.do("start", kind="challenge", graph=_GRAPH, budget=_BUDGET)
            seconds = await self._while_all_ask(enter, lambda _: True)
            answers = [wait for student in self.students for wait in student.waits]
            self.rows += [
                row(f"{_ENTRIES:,} entries are scored", f"{seconds:.1f} s"),
                row("Meanwhile 95% of all answers come within", _percentile(answers)),
                row("95% of the usual entries show their score within", _percentile(usual_waits)),
                row("A phone loads meanwhile", self._kilobytes()),
            ]

        alone = await self._grid_pace(asyncio.sleep(_GRID_ALONE_SECONDS))
        beside = await self._grid_pace(challenge())
        self.rows.append(row("The grid's pace meanwhile ÷ its pace alone", f"{beside / alone:.2f}"))
        await self.teacher.do("close")
        seconds = await self._while_all_ask(
            lambda *_: asyncio.sleep(0),
            lambda state: "ranks changed" in state["challenge"]["summary"],
        )
        self.rows.append(row("From the close to the verdict of the new runs", f"{seconds:.1f} s"))


async def _lecture(url: str, grid: Callable[[], float], server: psutil.Process) -> list[str]:
    teacher = Phone(url)
    teacher.identity = await teacher.do("open")
    students = [Phone(url, teacher.identity["code"]) for _ in range(MOST_MEMBERS)]
    hall, memory = _Hall(teacher, students, grid), [0]

    async def weigh() -> None:
        while True:
            memory.append(server.memory_info().rss)
            await asyncio.sleep(0.1)

    weighing = asyncio.create_task(weigh())
    await hall.vote()
    await hall.compete()
    weighing.cancel()
    for phone in (teacher, *students):
        phone.hang_up()
    return [*hall.rows, row("The server's memory at most", f"{max(memory) / 1e6:.0f} MB")]


def lecture_hall() -> Iterator[str]:
    """Any refusal ends the benchmark."""
    with ExitStack() as stack:
        folder = stack.enter_context(tempfile.TemporaryDirectory())
        server = stack.enter_context(served(environment=os.environ | {"EAG_DATA_DIR": folder}))
        wait_until_compiled(server)
        Visitor(server.url, stack, "").race(0.9)  # the teacher comes first
        grid = Visitor(server.url, stack, _GRID, "parameters")
        yield heading("", "Measured")
        yield from asyncio.run(
            _lecture(server.url, grid.progress, psutil.Process(server.process.pid))
        )
