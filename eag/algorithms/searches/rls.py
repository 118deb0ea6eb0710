"""Reactive local search (Battiti and Protasi, 2001), the rival that the paper concedes to.

Each move adds or drops one vertex, which may then not move again for a *prohibition period*. The
period grows when a clique is met again soon, and shrinks when none is. The constants are ours.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from eag.algorithms.lowlevel.bitsets import (
    VERTEX_BITS,
    Bits,
    Vertices,
    count_common,
    is_empty,
    list_members,
    vertex_list,
)
from eag.algorithms.lowlevel.randomness import NEVER, Rng, below, mixed
from eag.algorithms.lowlevel.state import Records, RunState, may_continue, record_clique, records
from eag.algorithms.operators.moving_clique import (
    MovingClique,
    add,
    become,
    blocker,
    new_moving_clique,
    remove,
)
from eag.algorithms.parameters import Parameters
from eag.algorithms.searches.base import Search
from eag.compiling.jit import inline, kernel
from eag.graph import Graph, blank_bitsets

RESTART_AFTER = 100  # moves without a gain, for each vertex of the best clique
RELAX_AFTER = 10  # moves without a change of the period, likewise
_REMEMBERED = 1 << 14  # cliques; a newer one takes an older one's place
_MOST_COMPARED = 64  # addable vertices whose degrees are counted for one move
_LONG_AGO = -NEVER


class ReactiveScalars:
    hash: int  # of the current clique
    period: int  # moves for which a moved vertex is prohibited
    top: int  # the largest size so far, maximal or not
    gained_at: int  # the move at which that grew, or the search last restarted
    restarted_at: int  # the move at which it last restarted
    reacted_at: int  # the move at which the period last changed
    untried: int  # the place in `by_degree` before which every vertex has moved


class Visit:
    hash: int  # of a clique
    steps: int  # the move at which it was last met


class Reactive(NamedTuple):
    scalars: Records[ReactiveScalars]
    clique: MovingClique
    moved_at: NDArray[np.int64]
    visits: Records[Visit]  # a hash table of cliques
    by_degree: Vertices  # restarts take the vertices in this order
    listed: Vertices
    blocked: NDArray[np.int64]  # scratch: for a member, how many it alone keeps out
    nobody: Bits


@kernel
def _advance(rows: Bits, state: Reactive, run: RunState, until: int) -> None:
    scalars, totals, clique = state.scalars[0], run.totals[0], state.clique
    while may_continue(run, until):
        if totals.steps == 0 or totals.steps - scalars.gained_at > RESTART_AFTER * max(
            scalars.top, 1
        ):
            _restart(rows, state, run)
        else:
            _react(state, totals.steps)
            _move(rows, state, run.rng, totals.steps)
        totals.steps += 1
        if clique.scalars[0].size > scalars.top:
            scalars.top, scalars.gained_at = clique.scalars[0].size, totals.steps
        if clique.scalars[0].size > totals.best_size and is_empty(clique.addable):
            record_clique(run, state.listed, list_members(clique.members, state.listed))


@inline
def _restart(rows: Bits, state: Reactive, run: RunState) -> None:
    """Begin again from a vertex that has never moved, and make one step of the whole climb."""
    scalars, steps = state.scalars[0], run.totals[0].steps
    while (
        scalars.untried < len(rows) and state.moved_at[state.by_degree[scalars.untried]] > _LONG_AGO
    ):
        scalars.untried += 1
    vertex = (
        state.by_degree[scalars.untried]
        if scalars.untried < len(rows)
        else below(run.rng, len(rows))
    )
    become(state.clique, rows, state.nobody)
    scalars.hash, scalars.period = 0, 1
    scalars.gained_at = scalars.restarted_at = scalars.reacted_at = steps
    run.totals[0].generation += 1
    while vertex >= 0:
        add(state.clique, rows, vertex)
        _note_move(state, vertex, steps)
        vertex = _best_addition(rows, state, run.rng, NEVER)


@inline
def _note_move(state: Reactive, vertex: int, steps: int) -> None:
    state.moved_at[vertex] = steps
    state.scalars[0].hash ^= int(np.int64(mixed(np.uint64(vertex + 1))))


@inline
def _react(state: Reactive, steps: int) -> None:
    scalars = state.scalars[0]
    visit = state.visits[scalars.hash & (_REMEMBERED - 1)]
    recent = max(scalars.restarted_at, steps - 2 * len(state.moved_at))
    if visit.hash == scalars.hash and visit.steps > recent:
        longer = max(scalars.period + 1, scalars.period * 11 // 10)
        scalars.period, scalars.reacted_at = min(longer, max(scalars.top // 2, 1)), steps
    elif steps - scalars.reacted_at > RELAX_AFTER * scalars.top:
        scalars.period, scalars.reacted_at = (
            max(min(scalars.period - 1, scalars.period * 9 // 10), 1),
            steps,
        )
    visit.hash, visit.steps = scalars.hash, steps


@inline
def _move(rows: Bits, state: Reactive, rng: Rng, steps: int) -> None:
    free_before = steps - state.scalars[0].period
    # No prohibition may prevent a record.
    is_record = state.clique.scalars[0].size >= state.scalars[0].top
    vertex = _best_addition(rows, state, rng, NEVER if is_record else free_before)
    if vertex < 0 and state.clique.scalars[0].size:
        vertex = _best_drop(rows, state, rng, free_before)
        remove(state.clique, rows, vertex)
    else:
        vertex = vertex if vertex >= 0 else below(rng, len(rows))
        add(state.clique, rows, vertex)
    _note_move(state, vertex, steps)


@inline
def _best_addition(rows: Bits, state: Reactive, rng: Rng, free_before: int) -> int:
    """The allowed vertex that leaves most others addable, or −1."""
    addable, best = state.clique.addable, -1
    if is_empty(addable):
        return -1
    count = list_members(addable, state.listed)
    for at in range(min(count, _MOST_COMPARED)):
        vertex = state.listed[at if count <= _MOST_COMPARED else below(rng, count)]
        if state.moved_at[vertex] < free_before:
            best = max(best, _ranked(count_common(addable, rows[vertex]), vertex, rng))
    return best & VERTEX_BITS if best >= 0 else -1


@inline
def _best_drop(rows: Bits, state: Reactive, rng: Rng, free_before: int) -> int:
    """The allowed member whose going lets most vertices in; if none is allowed, any member."""
    listed, best = state.listed, -1
    count = list_members(state.clique.swappable, listed)
    for at in range(count):
        allowed = state.moved_at[listed[at]] < free_before
        listed[at] = blocker(state.clique, rows, listed[at])
        state.blocked[listed[at]] += allowed
    for at in range(count):
        vertex = listed[at]
        if state.blocked[vertex] and state.moved_at[vertex] < free_before:
            best = max(best, _ranked(state.blocked[vertex], vertex, rng))
        state.blocked[vertex] = 0
    if best < 0:
        for at in range(list_members(state.clique.members, listed)):
            best = max(best, _ranked(state.moved_at[listed[at]] < free_before, listed[at], rng))
    return best & VERTEX_BITS


@inline
def _ranked(merit: int, vertex: int, rng: Rng) -> int:
    """A number that orders vertices by merit and ties by chance, and ends in the vertex."""
    return int(np.int64(merit) << 40 | below(rng, 1 << 24) << 16 | np.int64(vertex))


class ReactiveSearch(Search):
    title = "RLS"
    full_name = "Reactive Local Search"
    gist = "swaps single vertices"
    summary = "Reactive local search: adds or drops one vertex a move, and forbids moving it back."
    uses = ()
    unit = "moves"
    steps_per_repair = 50

    def __init__(self, graph: Graph, parameters: Parameters, seed: int) -> None:
        super().__init__(graph, parameters, seed)
        n = graph.vertex_count
        self.state = Reactive(
            records(ReactiveScalars),
            new_moving_clique(graph),
            moved_at=np.full(n, _LONG_AGO, np.int64),
            visits=records(Visit, _REMEMBERED),
            by_degree=np.argsort(-graph.degrees, kind="stable").astype(np.uint16),
            listed=vertex_list(n + 3),
            blocked=np.zeros(n, np.int64),
            nobody=blank_bitsets(1, n)[0],
        )

    def advance(self, until: int) -> None:
        _advance(self.graph.rows, self.state, self.run_state, until)
