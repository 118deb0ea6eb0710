"""A population of maximal cliques."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from eag.algorithms.lowlevel.bitsets import Bits, Vertices
from eag.algorithms.lowlevel.state import RunState, record_clique
from eag.algorithms.operators.repair import Workspace, repair
from eag.compiling.jit import inline, view


class Population(NamedTuple):
    """Cliques stay in their rows; ranking only reorders `order`."""

    cliques: Vertices
    sizes: NDArray[np.int64]
    order: NDArray[np.uint64]  # the row of the member at each place


def new_population(count: int, largest_size: int) -> Population:
    return Population(
        cliques=np.zeros((count, largest_size), np.uint16),
        sizes=np.zeros(count, np.int64),
        order=np.arange(count, dtype=np.uint64),
    )


def members(population: Population, count: int) -> list[Vertices]:
    rows = population.order[:count]
    return [np.sort(population.cliques[row, : population.sizes[row]]) for row in rows]


@view
def member(population: Population, place: int) -> Vertices:
    row = population.order[place]
    return population.cliques[row][: population.sizes[row]]


@inline
def repair_into(
    population: Population,
    place: int,
    rows: Bits,
    workspace: Workspace,
    run: RunState,
    count: int,
    alpha: float,
) -> None:
    """Spend one repair call on the draft, and make the clique the member at `place`."""
    row = population.order[place]
    population.sizes[row] = repair(rows, workspace, run.rng, count, alpha, population.cliques[row])
    run.totals[0].steps += 1
    record_clique(run, population.cliques[row], population.sizes[row])


@inline
def rank(population: Population, count: int, parents: int, offspring_first: bool) -> None:
    """Sort the first `count` places by size, stably; the first `parents` hold the parents."""
    order, sizes = population.order, population.sizes
    if offspring_first:
        _reverse(order, 0, parents)
        _reverse(order, parents, count)
        _reverse(order, 0, count)
    for start in range(1, count):
        row, place = order[start], start
        while place and sizes[order[place - 1]] < sizes[row]:
            order[place] = order[place - 1]
            place -= 1
        order[place] = row


@inline
def _reverse(order: NDArray[np.uint64], start: int, end: int) -> None:
    for step in range((end - start) // 2):
        order[start + step], order[end - 1 - step] = order[end - 1 - step], order[start + step]


@inline
def all_identical(population: Population, workspace: Workspace) -> bool:
    for size in population.sizes:
        if size != population.sizes[0]:
            return False
    for vertex in member(population, 0):
        workspace.marked[vertex] = 1
    identical = True
    for place in range(len(population.order) - 1, 0, -1):
        shared = 0
        for vertex in member(population, place):
            shared += workspace.marked[vertex]
        if shared < population.sizes[0]:
            identical = False
            break
    for vertex in member(population, 0):
        workspace.marked[vertex] = 0
    return identical
