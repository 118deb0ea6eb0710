"""HGA: Marchiori's heuristic genetic algorithm. The paper gives no rates, so these are ours."""

from typing import Any, ClassVar

from eag.algorithms.lowlevel.bitsets import Bits, Vertices, copy_vertices
from eag.algorithms.lowlevel.randomness import Rng, below, uniform
from eag.algorithms.lowlevel.state import Records, RunState, may_continue, records
from eag.algorithms.operators.population import (
    Population,
    member,
    members,
    new_population,
    rank,
    repair_into,
)
from eag.algorithms.operators.repair import Workspace, new_workspace
from eag.algorithms.operators.variation import (
    enlarge,
    sample_half,
    swap_two_bits,
    uniform_crossover,
)
from eag.algorithms.parameters import Parameters
from eag.algorithms.searches.base import Search, largest_possible
from eag.compiling.jit import inline, kernel
from eag.graph import Graph

ELITE = 2
CROSSOVER_RATE = 0.8
MUTATION_RATE = 0.1


class GeneticScalars:
    alpha: float  # α, the chance that repair drops a vertex
    enlarge: int  # random vertices added to each offspring before repair
    offspring_first: bool  # whether offspring rank before elite members of their size
    filled: int  # places of the new generation that hold a member


@kernel
def _advance(
    rows: Bits,
    state: Records[GeneticScalars],
    population: Population,
    workspace: Workspace,
    run: RunState,
    until: int,
) -> None:
    # The generation being made has the first N places, and the one before it the last N.
    scalars, size = state[0], len(population.order) // 2
    while may_continue(run, until):
        if scalars.filled == size:
            first_generation = run.totals[0].generation == 0
            rank(population, size, ELITE, scalars.offspring_first and not first_generation)
            _hand_down(population, size)
            scalars.filled = ELITE
            run.totals[0].generation += 1
        if run.totals[0].generation == 0:
            count = sample_half(workspace, run.rng)
        else:
            count = _breed(population, size, workspace, run.rng)
            count = enlarge(workspace, run.rng, count, scalars.enlarge)
        repair_into(population, scalars.filled, rows, workspace, run, count, scalars.alpha)
        scalars.filled += 1


@inline
def _hand_down(population: Population, size: int) -> None:
    order = population.order
    for place in range(size):
        order[place], order[size + place] = order[size + place], order[place]
    for place in range(ELITE):
        elite = member(population, size + place)
        copy_vertices(elite, population.cliques[order[place]], len(elite))
        population.sizes[order[place]] = len(elite)


@inline
def _breed(population: Population, size: int, workspace: Workspace, rng: Rng) -> int:
    first = member(population, _spin_roulette(population, size, rng))
    if uniform(rng) < CROSSOVER_RATE:
        second = member(population, _spin_roulette(population, size, rng))
        count = uniform_crossover(workspace, rng, first, second)
    else:
        count = workspace.scalars[0].joined = len(first)
        copy_vertices(first, workspace.draft, count)
    if uniform(rng) < MUTATION_RATE:
        swap_two_bits(workspace, rng, count)
    return count


@inline
def _spin_roulette(population: Population, size: int, rng: Rng) -> int:
    # Accepting a uniform pick in proportion to its size is the wheel, without summing it.
    largest = len(member(population, size))
    while True:
        place = size + below(rng, size)
        if below(rng, largest) < len(member(population, place)):
            return place


class GeneticSearch(Search):
    title = "HGA"
    full_name = "Heuristic Genetic Algorithm"
    gist = "mixes parents"
    summary = "A genetic algorithm with uniform crossover and repair, and no phases or restarts."
    uses = ("alpha", "population", "reading", "enlarge", "ties")
    advancing_kernel: ClassVar[Any] = _advance

    def __init__(self, graph: Graph, parameters: Parameters, seed: int) -> None:
        super().__init__(graph, parameters, seed)
        self.size = parameters.population or self.default_population
        self.state = records(GeneticScalars)
        switches = parameters.switches
        self.state["alpha"], self.state["enlarge"] = parameters.alpha, switches.enlarge
        self.state["offspring_first"] = switches.ties == "offspring"
        self.cliques = new_population(2 * self.size, self.largest_possible)
        self.workspace = new_workspace(graph.vertex_count)

    @classmethod
    def bytes_needed(cls, graph: Graph, parameters: Parameters) -> int:
        offspring = 2 * (parameters.population or cls.default_population) * largest_possible(graph)
        return super().bytes_needed(graph, parameters) + offspring

    def kernel_arguments(self) -> tuple[Any, ...]:
        return self.graph.rows, self.state, self.cliques, self.workspace, self.run_state

    def advance(self, until: int) -> None:
        self.advancing_kernel(*self.kernel_arguments(), until)

    def population(self) -> list[Vertices]:
        return members(self.cliques, self.state["filled"][0])

    def parent_count(self) -> int:
        return ELITE if self.run_state.totals["generation"][0] else 0

    def missing_members(self) -> int:
        return self.size - int(self.state["filled"][0])
