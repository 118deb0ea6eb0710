"""EA/G+: guided mutation and its probability vector, with a stronger repair and better restarts.

With every one of `ADDITIONS` left out, it is EA/G. No constant here depends on the graph.
"""

from typing import Any, ClassVar, NamedTuple

from eag.algorithms.lowlevel.bitsets import Bits, clear, copy_vertices
from eag.algorithms.lowlevel.randomness import uniform
from eag.algorithms.lowlevel.state import Records, RunState, may_continue, record_clique, records
from eag.algorithms.operators.guided_mutation import Model, aim_at, initialise, learn, mutate
from eag.algorithms.operators.population import Population, member
from eag.algorithms.operators.swap_search import Walk, climb, finish, kick, new_walk, start_at
from eag.algorithms.parameters import Parameters
from eag.algorithms.searches.ea_g import GuidedSearch
from eag.algorithms.searches.phases import (
    FIRST_OFFSPRING,
    Partition,
    admit,
    after_gain,
    area_sampled,
    draft_at_random,
    next_purpose,
)
from eag.compiling.jit import inline, kernel
from eag.graph import Graph

IDLE_SWAPS = 50  # a repair ends after this many swaps without a gain
KICKED_SHARE = 0.6  # of the offspring; the others come from guided mutation
KICK_CHOICES = 16
IDLE_GENERATIONS = 50  # a phase ends after this many without a gain
SCOUT_SWAPS = 20
FEWEST_SCOUTS, MOST_SCOUTS = 10, 500


class PlusScalars:
    swaps: bool  # whether a repair goes on with swaps
    kicks: bool  # whether some offspring are kicked copies of the fittest
    scouts: bool  # whether a restart sends out scouts
    scout_count: int  # sent at the last restart
    scouts_left: int  # of those, still to go
    scouted: int  # the largest size that they reached
    evolved: int  # the fittest parent's size in the latest generation


class Additions(NamedTuple):
    scalars: Records[PlusScalars]
    walk: Walk


@kernel
def _advance(
    rows: Bits, state: Partition, model: Model, plus: Additions, run: RunState, until: int
) -> None:
    scalars, population = plus.scalars[0], state.population
    while may_continue(run, until):
        if scalars.scouts_left:
            _scout(rows, population, plus, run)
        else:
            _make_member(rows, state, model, plus, run)
            if area_sampled(state) and scalars.scouts and not after_gain(state):
                _send_scouts(plus)
        if area_sampled(state) and not scalars.scouts_left:
            initialise(model, population)


@inline
def _make_member(
    rows: Bits, state: Partition, model: Model, plus: Additions, run: RunState
) -> None:
    scalars, population, workspace = plus.scalars[0], state.population, state.workspace
    purpose = next_purpose(state, run)
    fittest = member(population, 0)
    if purpose == FIRST_OFFSPRING:
        learn(model, population)
        aim_at(model, fittest)
        scalars.evolved = len(fittest)
    kicked = purpose >= FIRST_OFFSPRING and scalars.kicks and uniform(run.rng) < KICKED_SHARE
    if kicked:
        count = workspace.scalars[0].joined = len(fittest)
        copy_vertices(fittest, workspace.draft, count)
    elif purpose >= FIRST_OFFSPRING:
        count = mutate(model, workspace, run.rng)
    else:
        count = draft_at_random(state, run)
    admit(rows, state, run, count)
    if scalars.swaps or scalars.kicks or scalars.scouts:
        place = state.scalars[0].filled - 1
        start_at(plus.walk, rows, member(population, place))
        if kicked:
            kick(plus.walk, rows, run.rng, KICK_CHOICES)
        climb(plus.walk, rows, run.rng, IDLE_SWAPS * scalars.swaps, False)
        _put(population, place, plus.walk, finish(plus.walk), run)


@inline
def _send_scouts(plus: Additions) -> None:
    """Twice as many as last time if evolution hardly beat them, and otherwise half as many."""
    scalars = plus.scalars[0]
    futile = 0 < scalars.evolved <= scalars.scouted + 1
    wanted = 2 * scalars.scout_count if futile else scalars.scout_count // 2
    scalars.scouts_left = scalars.scout_count = min(max(wanted, FEWEST_SCOUTS), MOST_SCOUTS)
    scalars.scouted = 0
    clear(plus.walk.uses)  # old counts can shut a vertex out for good


@inline
def _scout(rows: Bits, population: Population, plus: Additions, run: RunState) -> None:
    """Build a clique from the least used vertices; it may take the smallest member's place."""
    scalars, walk = plus.scalars[0], plus.walk
    start_at(walk, rows, walk.listed[:0])
    climb(walk, rows, run.rng, SCOUT_SWAPS * scalars.swaps, True)
    size, smallest = finish(walk), 0
    run.totals[0].steps += 1
    scalars.scouts_left -= 1
    scalars.scouted = max(scalars.scouted, size)
    for place in range(len(population.order)):
        if len(member(population, place)) < len(member(population, smallest)):
            smallest = place
    if size > len(member(population, smallest)):
        _put(population, smallest, walk, size, run)


@inline
def _put(population: Population, place: int, walk: Walk, size: int, run: RunState) -> None:
    row = population.order[place]
    copy_vertices(walk.listed, population.cliques[row], size)
    population.sizes[row] = size
    record_clique(run, walk.listed, size)


class PlusSearch(GuidedSearch):
    title = "EA/G+"
    full_name = "EA/G with additions of our own"
    gist = "adds local search"
    summary = "EA/G with swaps, kicks, scouts and patient restarts; a repair does more work."
    uses = (*GuidedSearch.uses, "without")
    advancing_kernel: ClassVar[Any] = _advance

    def __init__(self, graph: Graph, parameters: Parameters, seed: int) -> None:
        super().__init__(graph, parameters, seed)
        scalars = records(PlusScalars)
        for addition in ("swaps", "kicks", "scouts"):
            scalars[addition] = addition not in parameters.without
        if "restarts" not in parameters.without:
            self.state.scalars["keep_best"], self.state.scalars["patience"] = True, IDLE_GENERATIONS
        self.plus = Additions(scalars, new_walk(graph))

    def kernel_arguments(self) -> tuple[Any, ...]:
        return self.graph.rows, self.state, self.model, self.plus, self.run_state

    def missing_members(self) -> int:
        return super().missing_members() + int(self.plus.scalars["scouts_left"][0])
