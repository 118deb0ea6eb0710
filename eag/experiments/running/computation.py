"""Work that a server can share out: it comes in short slices, and knows the memory it needs."""

import time
from abc import ABC, abstractmethod
from collections.abc import Iterator

from eag.algorithms.registry import ALGORITHMS
from eag.algorithms.run import Run
from eag.experiments.running.tasks import Task

SLICE_SECONDS = 0.02


class Computation(ABC):
    megabytes: float  # at most, while it is at work

    @property
    @abstractmethod
    def progress(self) -> float:
        """From 0 to 1."""

    @abstractmethod
    def parts(self) -> list[Iterator[None]]:
        """They are independent, and each `next` on one does a slice."""

    def shed(self) -> None:  # noqa: B027
        """Give up what memory it can, and make up for that by replay when it goes on."""


def megabytes_of(task: Task) -> float:
    return ALGORITHMS[task.algorithm].bytes_needed(task.graph, task.parameters) / 1e6


def in_slices(steps: Iterator[None]) -> Iterator[None]:
    """Joins short steps: after each slice, a part waits for all the others to have their turn."""
    deadline = time.perf_counter() + SLICE_SECONDS
    for _ in steps:
        if time.perf_counter() > deadline:
            yield
            deadline = time.perf_counter() + SLICE_SECONDS


def advance(run: Run, steps: int) -> Iterator[None]:
    """As `Run.advance`, with a pause whenever a slice is used up."""
    until = run.steps + steps
    while run.advance(until - run.steps, seconds=SLICE_SECONDS).steps < until and not run.done:
        yield


def next_population(run: Run) -> Iterator[None]:
    """As `Run.next_population`, likewise."""
    run.advance(1)
    while not run.done and (missing := run._missing_members()):
        yield from advance(run, missing)
