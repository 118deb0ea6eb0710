"""Many runs: described as plain values, and carried out on any executor."""

from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import (
    FIRST_COMPLETED,
    BrokenExecutor,
    CancelledError,
    Executor,
    Future,
    ThreadPoolExecutor,
    wait,
)
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import islice
from typing import Any

from eag.algorithms.parameters import Parameters, Stop, check_choice, check_number
from eag.algorithms.registry import ALGORITHMS
from eag.algorithms.run import Result, Run
from eag.cores import core_count
from eag.errors import InputError
from eag.experiments.running.private_dask import is_cut_off
from eag.graph import Graph

_DECISIVE = (
    "fingerprint", "algorithm", "lambda", "beta", "alpha", "delta", "population", "reading",
    "enlarge", "keep_best", "ties", "without", "budget", "time_limit", "target", "seed",
)  # fmt: skip
_SUBMITTED_AHEAD = 256  # keeps a cluster busy without holding a future for every task
_WATCH_SECONDS = 1.0


class WorkersLost(InputError):
    """The executor can make no more runs."""


def with_population(parameters: Parameters, algorithm: str) -> Parameters:
    """The same parameters, with the algorithm's own N spelled out if none was chosen."""
    check_choice("The algorithm", algorithm, ALGORITHMS)
    own = ALGORITHMS[algorithm].default_population
    return replace(parameters, population=parameters.population or own)


@dataclass(frozen=True)
class Task:
    """Everything that decides one run's result."""

    graph: Graph
    algorithm: str = "eag"
    parameters: Parameters = field(default_factory=Parameters)
    stop: Stop = field(default_factory=Stop)
    seed: int = 1
    name: str = ""  # which tells one formula or operator from another, and decides nothing

    @property
    def racer(self) -> str:
        """Its key among those that race."""
        return f"{self.algorithm}: {self.name}" if self.name else self.algorithm

    @property
    def title(self) -> str:
        return self.name or ALGORITHMS[self.algorithm].title

    def start(self) -> Run:
        return Run(self.graph, self.algorithm, self.parameters, self.stop, self.seed)

    def repeated(self, runs: int) -> list["Task"]:
        """`runs` tasks, with this seed and the ones after it."""
        check_number("The number of runs", runs, 1, 1_000_000, whole=True)
        check_number("The seed", self.seed, 0, 2**63, whole=True)
        return [replace(self, seed=self.seed + offset) for offset in range(runs)]

    def with_parameters(self, **changes: Any) -> "Task":
        return replace(self, parameters=replace(self.parameters, **changes))

    def described(self) -> dict[str, Any]:
        """As the first columns of a table of runs."""
        parameters = with_population(self.parameters, self.algorithm).spelled_out()
        return {
            "graph": self.graph.name,
            "origin": self.graph.origin,
            "fingerprint": self.graph.fingerprint,
            "algorithm": self.algorithm,
            **parameters,
            "without": " ".join(self.parameters.without),
            "budget": self.stop.budget or 0,
            "time_limit": self.stop.seconds or 0,
            "target": self.stop.target or 0,
            "seed": self.seed,
        }

    @cached_property
    def key(self) -> str:
        """Equal for tasks that must give the same result."""
        return key_of(self.described())

    @cached_property
    def run_key(self) -> tuple[object, ...]:
        """Equal for tasks that differ only in what their algorithm has no use for."""
        search = ALGORITHMS[self.algorithm]
        values = vars(self.parameters) | vars(self.parameters.switches)
        values["population"] = values["population"] or search.default_population
        used = [values[name] for name in search.uses if name != "reading"]  # its switches count
        return self.graph.fingerprint, self.algorithm, self.stop, self.seed, *used


def key_of(row: Mapping[str, Any]) -> str:
    """The key of the task that a row of a table of runs describes."""
    values = [row[name] for name in _DECISIVE]
    values += [own for name in ("formula", "operator") if (own := row.get(name))]
    return " ".join(str(float(v) if isinstance(v, int) and v < 2**53 else v) for v in values)


def _finish(task: Task) -> Result:
    return task.start().finish()


class _Threads(ThreadPoolExecutor):
    """Threads whose runs end at once on Ctrl+C, rather than using up their time limits."""

    abandoned = False

    def finish(self, task: Task) -> Result:
        run = task.start()
        while not (run.done or self.abandoned):
            run.advance(seconds=0.1)
        return run.result()


@contextmanager
def threads(jobs: int | None = None) -> Iterator[Executor]:
    """An executor with `jobs` threads, or one for each core."""
    if jobs is not None:
        check_number("The number of jobs", jobs, 1, 1_024, whole=True)
    with _Threads(jobs or core_count()) as executor:
        try:
            yield executor
        finally:
            executor.abandoned = True


def _is_loss(error: Exception) -> bool:
    """A run reads no file and opens no connection, so these are all the executor's."""
    is_dasks = type(error).__module__.startswith("distributed.")
    return is_dasks or isinstance(error, BrokenExecutor | CancelledError | OSError)


def as_finished(tasks: Sequence[Task], executor: Executor) -> Iterator[tuple[int, Result]]:
    """Each task's position and result, in the order in which they finish."""
    finish = executor.finish if isinstance(executor, _Threads) else _finish
    waiting = enumerate(tasks)
    running: dict[Future[Result], int] = {}
    lost = WorkersLost("The cluster's scheduler or workers were lost before all runs were made.")
    try:
        while True:
            for position, task in islice(waiting, _SUBMITTED_AHEAD - len(running)):
                running[executor.submit(finish, task)] = position
            if not running:
                return
            done = wait(running, _WATCH_SECONDS, FIRST_COMPLETED).done
            if not done and is_cut_off(executor):
                raise lost
            # Failures come last, so that no finished run goes down with them.
            for future in sorted(done, key=lambda it: it.cancelled() or bool(it.exception())):
                yield running.pop(future), future.result()
    except Exception as error:
        if _is_loss(error):
            raise lost from None
        raise
    finally:
        for future in () if is_cut_off(executor) else running:  # Dask would log a traceback each
            future.cancel()


def run_all(tasks: Sequence[Task], executor: Executor | None = None) -> list[Result]:
    """The tasks' results, in the tasks' order. The default executor has a thread for each core."""
    if executor is None:
        with threads() as own:
            return run_all(tasks, own)
    results = dict(as_finished(tasks, executor))
    return [results[position] for position in range(len(tasks))]
