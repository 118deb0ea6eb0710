"""EA/G+: guided mutation and its probability vector, with a stronger repair and better restarts.

With every one of `ADDITIONS` left out, it is EA/G. No constant here depends on the graph.
"""

from typing import NamedTuple

from eag.algorithms.lowlevel.bitsets import Bits, clear, copy_vertices
from eag.algorithms.lowlevel.jit import inline, kernel
from eag.algorithms.lowlevel.randomness import uniform
from eag.algorithms.operators.guided_mutation import Model, aim_at, initialise, learn, mutate
from eag.algorithms.operators.population import Population, member
from eag.algorithms.operators.swap_search import Walk, climb, finish, kick, new_walk, start_at
from eag.algorithms.parameters import ADDITIONS, Parameters
from eag.algorithms.searches.base import Ledger, Records, may_continue, record_clique, records
from eag.algorithms.searches.ea_g import GuidedSearch
from eag.algorithms.searches.phases import (
    FIRST_OFFSPRING,
    Partition,
    admit,
    after_gain,
    area_sampled,
    draft_at_random,
    next_task,
)
from eag.graph import Graph

IDLE_SWAPS = 50  # a repair ends after this many swaps without a gain
KICKED_SHARE = 0.6  # of the offspring; the others come from guided mutation
KICK_CHOICES = 16
IDLE_GENERATIONS = 50  # a phase ends after this many without a gain
SCOUT_SWAPS = 20
FEWEST_SCOUTS, MOST_SCOUTS = 10, 500


class Additions(NamedTuple):
    now: Records
    walk: Walk


@kernel
def _advance(
    rows: Bits, state: Partition, model: Model, plus: Additions, ledger: Ledger, until: int
) -> None:
    now, population = plus.now[0], state.population
    while may_continue(ledger, until):
        if now.scouts_left:
            _scout(rows, population, plus, ledger)
        else:
            _make_member(rows, state, model, plus, ledger)
            if area_sampled(state) and now.scouts and not after_gain(state):
                _send_scouts(plus)
        if area_sampled(state) and not now.scouts_left:
            initialise(model, population)


@inline
def _make_member(
    rows: Bits, state: Partition, model: Model, plus: Additions, ledger: Ledger
) -> None:
    now, population, work = plus.now[0], state.population, state.work
    task = next_task(state, ledger)
    fittest = member(population, 0)
    if task == FIRST_OFFSPRING:
        learn(model, population)
        aim_at(model, fittest)
        now.evolved = len(fittest)
    kicked = task >= FIRST_OFFSPRING and now.kicks and uniform(ledger.rng) < KICKED_SHARE
    if kicked:
        count = work.now[0].joined = len(fittest)
        copy_vertices(fittest, work.draft, count)
    elif task >= FIRST_OFFSPRING:
        count = mutate(model, work, ledger.rng)
    else:
        count = draft_at_random(state, ledger)
    admit(rows, state, ledger, count)
    if now.swaps or now.kicks or now.scouts:
        place = state.now[0].filled - 1
        start_at(plus.walk, rows, member(population, place))
        if kicked:
            kick(plus.walk, rows, ledger.rng, KICK_CHOICES)
        climb(plus.walk, rows, ledger.rng, IDLE_SWAPS * now.swaps, False)
        _put(population, place, plus.walk, finish(plus.walk), ledger)


@inline
def _send_scouts(plus: Additions) -> None:
    """Twice as many as last time if evolution hardly beat them, and otherwise half as many."""
    now = plus.now[0]
    futile = 0 < now.evolved <= now.scouted + 1
    wanted = 2 * now.scout_count if futile else now.scout_count // 2
    now.scouts_left = now.scout_count = min(max(wanted, FEWEST_SCOUTS), MOST_SCOUTS)
    now.scouted = 0
    clear(plus.walk.uses)  # old counts can shut a vertex out for good


@inline
def _scout(rows: Bits, population: Population, plus: Additions, ledger: Ledger) -> None:
    """Build a clique from the least used vertices; it may take the smallest member's place."""
    now, walk = plus.now[0], plus.walk
    start_at(walk, rows, walk.listed[:0])
    climb(walk, rows, ledger.rng, SCOUT_SWAPS * now.swaps, True)
    size, smallest = finish(walk), 0
    ledger.now[0].steps += 1
    now.scouts_left -= 1
    now.scouted = max(now.scouted, size)
    for place in range(len(population.order)):
        if len(member(population, place)) < len(member(population, smallest)):
            smallest = place
    if size > len(member(population, smallest)):
        _put(population, smallest, walk, size, ledger)


@inline
def _put(population: Population, place: int, walk: Walk, size: int, ledger: Ledger) -> None:
    row = population.order[place]
    copy_vertices(walk.listed, population.cliques[row], size)
    population.sizes[row] = size
    record_clique(ledger, walk.listed, size)


class PlusSearch(GuidedSearch):
    title = "EA/G+"
    summary = "EA/G with swaps, kicks, scouts and patient restarts; a repair does more work."
    uses = (*GuidedSearch.uses, "without")

    def __init__(self, graph: Graph, parameters: Parameters, seed: int) -> None:
        super().__init__(graph, parameters, seed)
        counters = dict.fromkeys(("scout_count", "scouts_left", "scouted", "evolved"), int)
        now = records(1, **dict.fromkeys(ADDITIONS, bool), **counters)
        for addition in ADDITIONS:
            now[addition] = addition not in parameters.without
        if "restarts" not in parameters.without:
            self.state.now["keep_best"], self.state.now["patience"] = True, IDLE_GENERATIONS
        self.plus = Additions(now, new_walk(graph))

    def advance(self, until: int) -> None:
        _advance(self.graph.rows, self.state, self.model, self.plus, self.ledger, until)

    def missing_members(self) -> int:
        return super().missing_members() + int(self.plus.now["scouts_left"][0])
