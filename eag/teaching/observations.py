"""What the figures of the later lessons show, all of it from runs of the compiled engine."""

from collections.abc import Generator, Sequence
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
_ORDERS = 400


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


def chances_to_stay(graph: Graph, clique: Sequence[int]) -> NDArray[np.float64]:
    """For a blind try that has so far picked only the clique's vertices: that its next pick is one.

    A row is one random order of the clique, and the columns are the 2nd, 3rd, … pick.
    """
    is_joined = np.zeros((len(clique), graph.vertex_count), bool)
    for row, vertex in zip(is_joined, clique, strict=True):
        row[graph.neighbours(vertex)] = True
    orders = np.random.default_rng(1).random((_ORDERS, len(clique))).argsort(axis=1)
    fitting = np.logical_and.accumulate(is_joined[orders], axis=1).sum(axis=2)
    return np.arange(len(clique) - 1, 0, -1) / fitting[:, :-1]


def tries_to_find(graph: Graph, clique: Sequence[int]) -> float:
    """How many blind tries it takes, on average, to build the whole of a maximal clique."""
    starts_inside = len(clique) / graph.vertex_count
    return 1 / (starts_inside * float(chances_to_stay(graph, clique).prod(axis=1).mean()))
