"""What the figures of the later lessons show, all of it from runs of the compiled engine."""

from collections.abc import Generator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from eag.algorithms.parameters import Parameters, Stop
from eag.experiments.running.computation import next_population
from eag.experiments.running.tasks import Task
from eag.graph import Graph

BLIND_TRIES = 3_000
_BLIND = Parameters(alpha=1.0, population=100)
_IN_A_SLICE = 50  # populations


class Watched(NamedTuple):
    """A run's first populations, with a value in each list for each."""

    p: list[NDArray[np.float32]]  # empty unless it was asked for
    fittest: list[int]
    novel: list[float]  # vertices expected in an offspring that its parent lacks; as for p
    stalls: list[int]  # the populations with which Step 6 restarted
    records: list[int]  # likewise for Step 5


def watch(task: Task, populations: int, *, with_p: bool) -> Generator[None, None, Watched]:
    run, seen = task.start().next_population(), Watched([], [], [], [], [])
    for index in range(populations):
        before = run.phase_counts
        yield from next_population(run)
        for reason, marks in (("converged", seen.stalls), ("improved", seen.records)):
            if run.phase_counts[reason] > before[reason]:
                marks.append(index)
        population = run.population
        seen.fittest.append(max(map(len, population)))
        if with_p and (p := run.probabilities) is not None:
            seen.p.append(p.astype(np.float32))
            seen.novel.append(task.parameters.beta * float(np.delete(p, population[0]).sum()))
        if run.done:
            break
        if index % _IN_A_SLICE == 0:
            yield
    return seen


def blind_shares(graph: Graph) -> Generator[None, None, NDArray[np.float64]]:
    """By vertex: the share of cliques that have it, when repair builds each from nothing."""
    run = Task(graph, "eag", _BLIND, Stop(budget=2 * BLIND_TRIES)).start()
    cliques: list[NDArray[np.uint16]] = []
    while len(cliques) < BLIND_TRIES:
        yield from next_population(run)
        cliques += [clique.copy() for clique in run.population[run.parent_count :]]
    counts = np.bincount(np.concatenate(cliques[:BLIND_TRIES]), minlength=graph.vertex_count)
    return counts / BLIND_TRIES
