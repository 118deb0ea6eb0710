"""Which vertices of a sparse graph can lie in a clique larger than a greedy one.

In a clique of k + 1, each vertex has k neighbours and each edge k − 1 common ones. Whatever has
fewer can go, and that may make more fall short.
"""

from typing import NamedTuple

import numpy as np

from eag.compiling.jit import inline, kernel
from eag.graph.neighbour_lists import Mask, NeighbourLists, Vertices

_FEW_ENOUGH = 2_000  # vertices: with no more, the search is quicker than a look at the edges
# The looks at a neighbour that a kernel may take. Stopping early is safe; it only leaves more.
_LOOKS_AN_EDGE, _LOOKS_AT_LEAST = 150, 200_000_000
_LOOKS_A_SEARCH = 12  # what a binary search counts as


@inline
def _slot(lists: NeighbourLists, vertex: int, neighbour: int) -> int:
    """−1 if the two are not joined."""
    low, high = lists.starts[vertex], lists.starts[vertex + 1]
    while low < high:
        middle = (low + high) >> 1
        if lists.adjacent[middle] == neighbour:
            return middle
        if lists.adjacent[middle] < neighbour:
            low = middle + 1
        else:
            high = middle
    return -1


@kernel
def _sort_by_cores(
    lists: NeighbourLists, cores: Vertices, order: Vertices, places: Vertices, firsts: Vertices
) -> None:
    """Takes out a vertex of least degree, again and again (Batagelj and Zaversnik's method).

    It is given the degrees, the vertices sorted by them, and the first place of each degree.
    """
    for place in range(len(order)):
        vertex = order[place]
        for slot in range(lists.starts[vertex], lists.starts[vertex + 1]):
            neighbour = lists.adjacent[slot]
            degree = cores[neighbour]
            if degree > cores[vertex]:
                front, own = firsts[degree], places[neighbour]
                displaced = order[front]
                order[front], order[own] = neighbour, displaced
                places[neighbour], places[displaced] = front, own
                firsts[degree] += 1
                cores[neighbour] -= 1


@kernel
def _greedy_clique(
    lists: NeighbourLists,
    cores: Vertices,
    order: Vertices,
    places: Vertices,
    room: Vertices,
    looks: int,
) -> int:
    """Grows a clique from each vertex, deepest cores first. The largest is left in `room[0]`."""
    best, clique, candidates = room[0], room[1], room[2]
    best_size = 0
    for place in range(len(order) - 1, -1, -1):
        vertex = order[place]
        if cores[vertex] < best_size or looks < 0:
            break
        clique[0], size, count = vertex, 1, 0
        for slot in range(lists.starts[vertex], lists.starts[vertex + 1]):
            if places[lists.adjacent[slot]] > place:
                candidates[count] = places[lists.adjacent[slot]]
                count += 1
        while count and size + count > best_size:
            deepest = 0
            for at in range(count):
                deepest = max(deepest, candidates[at])
            clique[size], fitting = order[deepest], 0
            for at in range(count):
                if _slot(lists, clique[size], order[candidates[at]]) >= 0:
                    candidates[fitting] = candidates[at]
                    fitting += 1
            size, count, looks = size + 1, fitting, looks - count * _LOOKS_A_SEARCH
        if size > best_size:
            best_size = size
            for at in range(size):
                best[at] = clique[at]
    return best_size


class _Peeling(NamedTuple):
    alive: Mask  # by slot
    degrees: Vertices  # counting live edges
    queue: Vertices  # a ring of the vertices whose edges are to be looked at
    queued: Mask
    marked: Mask  # the live neighbours of the vertex in hand


@inline
def _shared(
    lists: NeighbourLists, state: _Peeling, vertex: int, other: int, needed: int
) -> tuple[int, int]:
    """Their common neighbours, counted no further than `needed`; and the looks that took."""
    starts, common, looks = lists.starts, 0, 0
    is_hub = starts[other + 1] - starts[other] > _LOOKS_A_SEARCH * (
        starts[vertex + 1] - starts[vertex]
    )
    walked = vertex if is_hub else other
    for slot in range(starts[walked], starts[walked + 1]):
        looks += 1
        if state.alive[slot] and state.marked[lists.adjacent[slot]]:
            if is_hub:
                found = _slot(lists, other, lists.adjacent[slot])
                looks += _LOOKS_A_SEARCH
                if found < 0 or not state.alive[found]:
                    continue
            common += 1
            if common == needed:
                break
    return common, looks


@kernel
def _drop_weak_edges(
    lists: NeighbourLists, state: _Peeling, waiting: int, needed: int, looks: int
) -> None:
    """An edge loses a common neighbour only when an end of it loses an edge, and so is queued."""
    head, ring = 0, len(state.queue)
    while waiting and looks > 0:
        vertex = state.queue[head]
        head, waiting, state.queued[vertex] = (head + 1) % ring, waiting - 1, False
        first, end, degree = lists.starts[vertex], lists.starts[vertex + 1], state.degrees[vertex]
        for slot in range(first, end):
            state.marked[lists.adjacent[slot]] = state.alive[slot]
        for slot in range(first, end):
            other = lists.adjacent[slot]
            if not state.alive[slot] or state.queued[other]:  # the later end looks at an edge
                continue
            if min(state.degrees[vertex], state.degrees[other]) > needed:
                common, taken = _shared(lists, state, vertex, other, needed)
                looks -= taken
                if common == needed:
                    continue
            state.alive[slot] = state.alive[_slot(lists, other, vertex)] = False
            state.marked[other] = False
            state.degrees[vertex] -= 1
            state.degrees[other] -= 1
            if state.degrees[other]:
                state.queue[(head + waiting) % ring], state.queued[other] = other, True
                waiting += 1
        for slot in range(first, end):
            state.marked[lists.adjacent[slot]] = False
        looks -= end - first
        if 0 < state.degrees[vertex] < degree:
            state.queue[(head + waiting) % ring], state.queued[vertex] = vertex, True
            waiting += 1


def _looks_for(lists: NeighbourLists) -> int:
    return _LOOKS_AT_LEAST + _LOOKS_AN_EDGE * (len(lists.adjacent) // 2)


def _cores_and_clique(lists: NeighbourLists) -> tuple[Vertices, list[int]]:
    """Each vertex's core number, and a maximal clique."""
    cores = np.diff(lists.starts)
    order = np.argsort(cores, kind="stable").astype(np.int32)
    places = np.empty_like(order)
    places[order] = np.arange(len(order))
    firsts = np.searchsorted(cores[order], np.arange(cores.max() + 1)).astype(np.int32)
    _sort_by_cores(lists, cores, order, places, firsts)
    room = np.empty((3, cores.max() + 1), np.int32)
    size = _greedy_clique(lists, cores, order, places, room, _looks_for(lists))
    clique = room[0, :size].tolist()
    fitting = lists.common_to(room[0, :size])
    while len(fitting):  # from shallower cores
        clique.append(int(fitting[0]))
        fitting = fitting[np.isin(fitting, lists.of(fitting[0]), assume_unique=True)]
    return cores, clique


def _on_strong_edges(lists: NeighbourLists, needed: int) -> Mask:
    degrees = np.diff(lists.starts)
    queued = degrees > 0
    # Those with edges come first.
    queue = np.argsort(~queued, kind="stable").astype(np.int32)
    alive, marked = np.ones(len(lists.adjacent), bool), np.zeros(len(degrees), bool)
    state = _Peeling(alive, degrees, queue, queued, marked)
    _drop_weak_edges(lists, state, int(queued.sum()), needed, _looks_for(lists))
    return degrees > needed


def promising(lists: NeighbourLists, few_enough: int = _FEW_ENOUGH) -> tuple[Mask, list[int]]:
    """The vertices that may lie in a larger clique than the greedy one; and that clique."""
    cores, clique = _cores_and_clique(lists)
    hopeful = cores >= len(clique)
    if hopeful.sum() > few_enough:
        hopeful = _on_strong_edges(lists.among(hopeful), len(clique) - 1)
    return hopeful, clique
