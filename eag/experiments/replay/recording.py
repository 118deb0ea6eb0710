"""One run, forks and all, kept in bounded memory: any of its populations can be had by replay.

Populations are numbered from 0: Step 1's string, then each from Step 2 or from breeding.
"""

import bisect
from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.special import entr

from eag.algorithms.parameters import PAPER_BUDGET
from eag.algorithms.registry import ALGORITHMS
from eag.algorithms.run import Run
from eag.algorithms.searches.base import Phase
from eag.experiments.replay.branch import Branch
from eag.experiments.replay.watching import collect_phases, in_255ths, weights_of
from eag.experiments.running.computation import Computation, advance, megabytes_of, next_population
from eag.experiments.running.outcomes import Outcome
from eag.experiments.running.tasks import Task

_SHOWN_OF_EACH = 10  # parents, and offspring
_KEY_FRAMES, _KEY_FRAME_BYTES = 300, 10_000_000
_CHECKPOINTS, _CHECKPOINT_MEGABYTES = 16, 16
_LONGEST_SCENE = 128  # populations
_UNREAD_PHASES = 2_000  # a run forgets all but its latest 4,096


class Snapshot(NamedTuple):
    figures: dict[str, Any]
    # A byte of p for each vertex; then the best clique, the fittest and the members as bits.
    packed: bytes

    def fittest(self, vertex_count: int) -> NDArray[np.intp]:
        width = -(-vertex_count // 8)
        bits = np.frombuffer(self.packed, np.uint8, width, vertex_count + width)
        return np.flatnonzero(np.unpackbits(bits, bitorder="little"))


def index_of(run: Run) -> int:
    return run.generation + sum(run.phase_counts.values())


def snapshot(run: Run) -> Snapshot:
    n, population, parents = run.graph.vertex_count, run.population, run.parent_count
    size, sizes = len(population), [len(each) for each in population]
    counts = np.bincount(np.concatenate(population), minlength=n)
    p = weights_of(run)
    shown = population[:parents][:_SHOWN_OF_EACH] + population[parents:][:_SHOWN_OF_EACH]
    sets = [np.array(run.best), max(population, key=len), *shown]
    bits = np.zeros((len(sets), n), bool)
    for row, vertices in zip(bits, sets, strict=True):
        row[vertices] = True
    uncertain = p[(p > 0) & (p < 1)]
    figures = {
        "index": index_of(run),
        "generation": run.generation,
        "repairs": run.repairs,
        "low": run.low,
        "best": run.size,
        "fittest": max(sizes),
        "mean": round(sum(sizes) / size, 2),
        "entropy": round(float((entr(uncertain) + entr(1 - uncertain)).sum() / np.log(2)), 1),
        "diversity": round(float(2 * counts @ (size - counts)) / max(size * (size - 1), 1), 1),
        "members": size,
        "shown": len(shown),
        "parents": min(parents, _SHOWN_OF_EACH),
    }
    rows = np.packbits(bits, axis=1, bitorder="little")
    return Snapshot(figures, in_255ths(p).tobytes() + rows.tobytes())


class Recording(Computation):
    def __init__(self, branch: Branch) -> None:
        task = branch.task
        n, each = task.graph.vertex_count, megabytes_of(task)
        frame_bytes = n + (2 * _SHOWN_OF_EACH + 2) * (n // 8 + 1)
        self._most_frames = min(_KEY_FRAMES, _KEY_FRAME_BYTES // frame_bytes)
        self._most_checkpoints = min(_CHECKPOINTS, _CHECKPOINT_MEGABYTES // each)
        self.megabytes = self._most_frames * frame_bytes / 1e6 + (self._most_checkpoints + 1) * each
        self.branch, self.task, self._progress = branch, task, 0.0
        self.key_frames: list[Snapshot] = []  # evenly spread from first to last, and the forks
        self.restarts: list[tuple[int, str]] = []  # each phase's first population, and its reason
        self.gains: list[tuple[int, int]] = []  # the population that held each record, and its size
        self.clique: tuple[int, ...] = ()  # the best at the end
        self._checkpoints: list[Run] = []
        self._finished: list[tuple[Task, Outcome]] = []
        size = task.parameters.population or ALGORITHMS[task.algorithm].default_population
        self._cheapest = size // 2  # no population costs fewer repairs

    @property
    def progress(self) -> float:
        return self._progress

    def parts(self) -> list[Iterator[None]]:
        return [self._record()]

    def _record(self) -> Iterator[None]:
        run, stride = (
            self.task.start(),
            (self.task.stop.budget or PAPER_BUDGET) // self._most_frames,
        )
        phases: list[Phase] = []
        while not run.done:
            yield from self._go_on(run, stride if run.steps else 0)
            self.key_frames.append(snapshot(run))
            if len(self._checkpoints) < self._most_checkpoints * run.progress - 1:
                self._checkpoints.append(run.copy())
            collect_phases(run, phases, 0 if run.done else _UNREAD_PHASES)
            self._progress = min(run.progress, 0.99)
            yield
        self.restarts = [(p.generation + count, p.reason) for count, p in enumerate(phases, 1)]
        begun = [phase.repairs for phase in phases]
        records = {
            g.generation + bisect.bisect_left(begun, g.steps): g.size for g in run.improvements
        }
        self.gains = list(records.items())
        self.clique = run.best
        if not self.branch.changes:
            self._finished = [(self.task, Outcome.of(run.result(), with_clique=True))]
        self._progress = 1.0

    def _repairs_before(self, index: int, run: Run) -> int:
        """So many are sure to leave that population unbegun."""
        return (index - index_of(run) - 1) * self._cheapest

    def _go_on(self, run: Run, repairs: int = 0) -> Iterator[None]:
        """To the first population after so many repairs, but never past a fork."""
        ahead = [it for it in self.branch.changes if it.moment > index_of(run)]
        if ahead:
            repairs = min(repairs, self._repairs_before(ahead[0].moment, run))
        yield from advance(run, repairs)
        yield from next_population(run)
        if ahead and index_of(run) == ahead[0].moment:
            run._steer(ahead[0].lambda_, ahead[0].beta)

    def finished(self) -> list[tuple[Task, Outcome]]:
        """Nothing if it has forked: then no task describes it."""
        return self._finished

    @property
    def length(self) -> int:
        return int(self.key_frames[-1].figures["index"]) + 1

    def scene_of(self, index: int) -> range:
        """The populations that share a picture with this one: its phase, or part of a long one."""
        later = bisect.bisect_right(self.restarts, index, key=lambda restart: restart[0])
        start = self.restarts[later - 1][0] if later else 0
        end = self.restarts[later][0] if later < len(self.restarts) else self.length
        first = index - (index - start) % _LONGEST_SCENE
        return range(first, min(first + _LONGEST_SCENE, end))

    def visit(self, indices: Iterable[int], look: Callable[[Run], object]) -> Iterator[None]:
        """Replay it in slices, and `look` at each of these populations, which are in order."""
        run = None
        for index in indices:
            earlier = bisect.bisect_right(self._checkpoints, index, key=index_of)
            nearest = self._checkpoints[earlier - 1] if earlier else None
            if nearest and (run is None or nearest.steps > run.steps):
                run = nearest.copy()
            run = run or self.task.start().next_population()
            while index_of(run) < index and not run.done:
                yield from self._go_on(run, self._repairs_before(index, run))
                yield
            look(run)

    def replay(self, first: int, count: int, into: list[Snapshot]) -> Iterator[None]:
        """Append `count` populations from number `first`, or as many as there are, in slices."""
        indices = range(first, min(first + count, self.length))
        return self.visit(indices, lambda run: into.append(snapshot(run)))
