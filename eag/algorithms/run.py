"""One run of one algorithm: it can be advanced, inspected, copied and finished."""

import copy
import math
import sys
import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from eag.algorithms.parameters import Parameters, Stop, check_choice, check_number
from eag.algorithms.registry import ALGORITHMS, algorithm_for
from eag.algorithms.searches.base import Phase
from eag.errors import InputError
from eag.graph import MAX_VERTICES, Graph

if TYPE_CHECKING:
    from eag.sources.loading import GraphSource

UNBUDGETED_SECONDS = 60.0  # for an algorithm that no budget stops, when no time limit is given
_KERNEL_SECONDS = 0.01
_FIRST_CALL_WORDS = 20_000_000  # a cautious guess at what fits into that time
_UNLIMITED = 1 << 62

# The thread's own time, so that a busy machine does not shorten a run. On Windows it is too coarse.
_clock = time.perf_counter if sys.platform == "win32" else time.thread_time


class Improvement(NamedTuple):
    """A moment at which the best size grew. `seconds` is interpolated within about 10 ms."""

    steps: int
    generation: int
    seconds: float
    size: int


@dataclass(frozen=True)
class Result:
    """What a run found.

    Attributes:
        seed: The run's seed.
        clique: The largest clique that it found, as the graph's own labels.
        vertices: The same clique, as indices.
        steps: How many of its `unit` it took.
        unit: "repairs", or "moves" for RLS and "nodes" for the exact search.
        generations: Generations of offspring begun; for RLS, its restarts.
        seconds: Search time.
        improvements: The `steps`, `generation`, `seconds` and `size` at each new record.
        phase_counts: How many phases began for each reason: "start", "improved", "converged".
        findings: What else it learnt: for the exact search, `proved` and `upper_bound`.
        nodes: The same clique, as the caller's own objects.
    """

    seed: int
    clique: tuple[str, ...]
    vertices: tuple[int, ...] = field(repr=False)
    steps: int
    unit: str
    generations: int
    seconds: float
    improvements: tuple[Improvement, ...] = field(repr=False)
    phase_counts: dict[str, int] = field(repr=False)
    findings: dict[str, Any]
    nodes: tuple[Any, ...] = field(default=(), repr=False, compare=False)

    @property
    def size(self) -> int:
        """The number of vertices in the clique."""
        return len(self.vertices)

    @property
    def repairs(self) -> int:
        """Repair calls made; 0 for an algorithm that counts something else."""
        return self.steps if self.unit == "repairs" else 0


@cache
def compile_algorithm(algorithm: str) -> None:
    """Compile its kernels or load them from the cache, so that no run's clock counts that."""
    check_choice("The algorithm", algorithm, ALGORITHMS)
    search = ALGORITHMS[algorithm](Graph.from_edges(3, [(0, 1)]), Parameters(), 0)
    search.run_state.totals["target"] = MAX_VERTICES + 1
    search.advance(10_000)


class Run:
    """One run, which can be advanced and inspected on the way.

    One seed gives one result, however the run is chunked, copied or threaded.

    Args:
        graph: The graph to search, or anything that `load` takes.
        algorithm: "eag", "ea-ux-p", "hga", "mimic", "eag-plus", "formula", "rls" or "exact".
            A `formula` or an `operator` among the parameters takes the place of "eag".
        parameters: By default the paper's.
        stop: When to end; by default after the paper's 20,000 repairs.
        seed: A whole number from 0, which decides every random choice.
        known: A maximal clique, as vertex indices or labels, for the run to beat.

    >>> run = Run(Graph.from_edges(4, [(0, 1), (1, 2), (0, 2), (2, 3)]), seed=1)
    >>> run.advance(100).repairs
    100
    >>> run.finish().clique
    ('1', '2', '3')
    """

    def __init__(
        self,
        graph: "GraphSource",
        algorithm: str = "eag",
        parameters: Parameters | None = None,
        stop: Stop | None = None,
        seed: int = 1,
        *,
        known: Sequence[int | str] = (),
    ) -> None:
        check_number("The seed", seed, 0, math.inf, whole=True)
        algorithm = algorithm_for(algorithm, parameters or Parameters())
        compile_algorithm(algorithm)
        if not isinstance(graph, Graph):
            from eag.sources.loading import (
                load,  # the kernels' cache does not depend on the readers
            )

            graph = load(graph)
        self.graph, self.algorithm, self.seed = graph, algorithm, int(seed)
        self.parameters, self.stop = parameters or Parameters(), stop or Stop()
        self.seconds = 0.0
        self._search = ALGORITHMS[algorithm](graph.searched, self.parameters, self.seed)
        self._search.budget = self.stop.budget or self._search.budget
        reduction = graph.searched.reduction
        self._kept = reduction.kept if reduction and graph.searched is not graph else None
        self._search.run_state.totals["target"] = self.stop.target or MAX_VERTICES + 1
        self._improvements: list[Improvement] = []
        if start := self._starting_clique(known):
            self._search.start_from(start)
            self._improvements.append(Improvement(0, 0, 0.0, len(start)))
        self._steps_per_call = min(max(_FIRST_CALL_WORDS // graph.searched.rows.size, 4), 2_000)
        exchange, budget = self._search.steps_per_repair, self.stop.budget
        self._step_limit = budget * exchange if budget and exchange else _UNLIMITED
        self._time_limit = self.stop.seconds or (math.inf if exchange else UNBUDGETED_SECONDS)

    def _starting_clique(self, known: Sequence[int | str]) -> Sequence[int]:
        """As indices of the searched graph, which has every clique larger than its greedy one."""
        graph, reduction = self.graph, self.graph.searched.reduction
        with suppress(InputError):  # for a vertex that it does not have
            if not len(known) or graph.is_maximal_clique(known):
                if reduction and len(known) <= len(reduction.clique):
                    return reduction.clique
                indices = graph.indices_of(known)
                return (
                    indices if self._kept is None else self._kept.searchsorted(indices)
                ).tolist()
        raise InputError("The known vertices must be a maximal clique of the graph.")

    def _in_whole(self, vertices: NDArray[Any]) -> NDArray[Any]:
        return vertices if self._kept is None else self._kept[vertices]

    def advance(self, steps: int | None = None, *, seconds: float = math.inf) -> "Run":
        """Go on for `steps` repairs (or moves, or nodes), for about `seconds`, or to the end."""
        check_number("The time in seconds", seconds, 0, math.inf)
        if steps is not None:
            check_number("The number of steps", steps, 0, math.inf, whole=True)
        until = min(self.steps + (_UNLIMITED if steps is None else int(steps)), self._step_limit)
        deadline = min(self.seconds + seconds, self._time_limit)
        while self.steps < until and self.seconds < deadline and not self.done:
            self._call_kernel(until, deadline)
        return self

    def next_population(self) -> "Run":
        """Go on until the next population is complete, from Step 2 or from breeding."""
        self.advance(1)
        while not self.done and (missing := self._missing_members()):
            self.advance(missing)
        return self

    def _missing_members(self) -> int:
        return self._search.missing_members()

    def _steer(self, lambda_: float, beta: float) -> None:
        """Breed the next generations with these values. No seed alone repeats such a run."""
        self.parameters = replace(self.parameters, lambda_=lambda_, beta=beta)
        self._search.steer(lambda_, beta)

    def finish(self) -> Result:
        """Go on to the end, and return what was found."""
        return self.advance().result()

    def _call_kernel(self, until: int, deadline: float) -> None:
        first = self.steps
        share = min((deadline - self.seconds) / _KERNEL_SECONDS, 1.0)
        started = _clock()
        self._search.advance(min(first + math.ceil(self._steps_per_call * share), until))
        elapsed = _clock() - started
        taken = max(self.steps - first, 1)
        gains = self._search.run_state.gains[len(self._improvements) : self._total("gain_count")]
        self._improvements += [
            Improvement(at, generation, self.seconds + elapsed * (at - first) / taken, size)
            for at, generation, size in gains.tolist()
        ]
        self.seconds += elapsed
        fitting = int(taken * _KERNEL_SECONDS / max(elapsed, 1e-6))
        self._steps_per_call = max(min(fitting, 8 * self._steps_per_call), 1)

    def _total(self, name: str) -> int:
        return int(self._search.run_state.totals[name][0])

    @property
    def done(self) -> bool:
        """Whether a limit of its `stop` has been met, or nothing is left to search."""
        return (
            self.steps >= self._step_limit
            or self.seconds >= self._time_limit
            or self.size >= self._total("target")
            or self._search.finished()
        )

    @property
    def progress(self) -> float:
        """From 0 to 1, by the nearer of the budget and the time limit."""
        used = max(self.steps / self._step_limit, self.seconds / self._time_limit)
        return 1.0 if self.done else used

    @property
    def steps(self) -> int:
        """The repairs, moves or nodes so far."""
        return self._total("steps")

    @property
    def repairs(self) -> int:
        """The repair calls so far; 0 for an algorithm that counts something else."""
        return self.steps if self._search.unit == "repairs" else 0

    @property
    def generation(self) -> int:
        """How many generations of offspring have been begun."""
        return self._total("generation")

    @property
    def size(self) -> int:
        """The size of the largest clique so far."""
        return self._total("best_size")

    @property
    def best(self) -> tuple[int, ...]:
        """The largest clique so far, as vertex indices."""
        return tuple(sorted(self._in_whole(self._search.run_state.best[: self.size]).tolist()))

    @property
    def improvements(self) -> tuple[Improvement, ...]:
        """The `steps`, `generation`, `seconds` and `size` at each new record so far."""
        return tuple(self._improvements)

    @property
    def population(self) -> list[NDArray[Any]]:
        """The members so far, as vertex indices: `parent_count` ranked parents, then the new."""
        return [self._in_whole(member) for member in self._search.population()]

    @property
    def parent_count(self) -> int:
        """How many of the first members of `population` are parents; 0 as a phase begins."""
        return self._search.parent_count()

    @property
    def probabilities(self) -> NDArray[np.float64] | None:
        """The probability vector p, if the algorithm has one."""
        p = self._search.probabilities()
        if p is None or self._kept is None:
            return p
        whole = np.zeros(self.graph.vertex_count)
        whole[self._kept] = p
        return whole

    @property
    def low(self) -> int | None:
        """The size that this phase must beat, if the algorithm has phases."""
        return self._search.low()

    @property
    def phases(self) -> list[Phase]:
        """When and why each phase began: the latest 4,096. `phase_counts` counts them all."""
        return self._search.phases()

    @property
    def phase_counts(self) -> dict[str, int]:
        """How many phases have begun for each reason: "start", "improved" and "converged"."""
        return self._search.phase_counts()

    def copy(self) -> "Run":
        """An independent run that will go on exactly as this one does."""
        return copy.deepcopy(self, {id(it): it for it in (self.graph, self.graph.searched)})

    def result(self) -> Result:
        """What has been found so far."""
        best = self.best
        return Result(
            seed=self.seed,
            clique=tuple(self.graph.labels[vertex] for vertex in best),
            vertices=best,
            steps=self.steps,
            unit=self._search.unit,
            generations=self.generation,
            seconds=self.seconds,
            improvements=self.improvements,
            phase_counts=self.phase_counts,
            findings=self._search.findings(),
            nodes=tuple(self.graph.nodes[vertex] for vertex in best),
        )
