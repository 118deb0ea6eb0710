"""Steps 1, 2, 5 and 6 and the ranking of Step 3: what the partitioning algorithms share.

A kernel asks `next_purpose` what the next repair call is for, drafts that set, and calls `admit`.
It can stop between any two repairs, which is why chunking never changes a result.
"""

from typing import ClassVar, NamedTuple

from eag.algorithms.lowlevel.bitsets import Bits, Vertices, copy_vertices
from eag.algorithms.lowlevel.randomness import NEVER
from eag.algorithms.lowlevel.state import Records, RunState, records
from eag.algorithms.operators.population import (
    Population,
    all_identical,
    members,
    new_population,
    rank,
    repair_into,
)
from eag.algorithms.operators.repair import Workspace, new_workspace
from eag.algorithms.operators.variation import enlarge, sample_area, sample_half
from eag.algorithms.parameters import Parameters
from eag.algorithms.searches.base import Phase, Search
from eag.compiling.jit import inline
from eag.graph import Graph

# What a repair call is for.
FIRST_STRING, AREA_SAMPLE, FIRST_OFFSPRING, OFFSPRING = range(4)

_REASONS = ("start", "improved", "converged")
_START, _IMPROVED, _CONVERGED = range(3)
_PHASES_KEPT = 4_096


class PartitionScalars:
    alpha: float  # α, the chance that repair drops a vertex
    delta: int  # Δ, the width of the search area
    enlarge: int  # random vertices added to each offspring before repair
    keep_best: bool  # whether a phase after Step 5 keeps the clique just found
    offspring_first: bool  # whether offspring rank before parents of their size
    patience: int  # generations without a gain after which Step 6 restarts anyway
    purpose: int  # of the latest repair call
    filled: int  # places of the population that hold a member
    low: int  # the size that this phase must beat
    reason: int  # why this phase began
    fittest: int  # the size of the fittest parent
    idle: int  # generations since that grew
    phase_count: int  # phases begun
    improved_count: int  # those that Step 5 began


class PhaseStart:
    repairs: int  # made before it began
    generation: int  # generations begun before it
    low: int  # the size that it must beat
    reason: int  # a place in _REASONS


class Partition(NamedTuple):
    scalars: Records[PartitionScalars]
    population: Population
    workspace: Workspace
    phases: Records[PhaseStart]  # a ring of the latest phases


@inline
def next_purpose(state: Partition, run: RunState) -> int:
    """Move on to the next repair call; before FIRST_OFFSPRING, the parents have been ranked."""
    scalars, size = state.scalars[0], len(state.population.order)
    if run.totals[0].steps == 0:
        scalars.purpose = FIRST_STRING
    elif scalars.purpose == FIRST_STRING:
        _begin_phase(state, run, _START)
    elif scalars.filled < size:
        scalars.purpose = AREA_SAMPLE if scalars.purpose == AREA_SAMPLE else OFFSPRING
    elif scalars.purpose == OFFSPRING and run.totals[0].best_size > scalars.low:  # Step 5
        _begin_phase(state, run, _IMPROVED)
    elif scalars.purpose == OFFSPRING and (
        scalars.idle >= scalars.patience or all_identical(state.population, state.workspace)
    ):  # Step 6
        _begin_phase(state, run, _CONVERGED)
    else:  # Step 3
        rank(
            state.population,
            size,
            size // 2,
            scalars.offspring_first and scalars.purpose == OFFSPRING,
        )
        fittest = state.population.sizes[state.population.order[0]]
        scalars.idle, scalars.fittest = (
            0 if fittest > scalars.fittest else scalars.idle + 1,
            fittest,
        )
        scalars.filled = size // 2
        scalars.purpose = FIRST_OFFSPRING
        run.totals[0].generation += 1
    return int(scalars.purpose)


@inline
def _begin_phase(state: Partition, run: RunState, reason: int) -> None:
    scalars, totals, population = state.scalars[0], run.totals[0], state.population
    scalars.purpose, scalars.low, scalars.filled = AREA_SAMPLE, totals.best_size, 0
    scalars.fittest, scalars.reason = 0, reason
    if reason == _IMPROVED and scalars.keep_best:
        copy_vertices(run.best, population.cliques[population.order[0]], scalars.low)
        population.sizes[population.order[0]] = scalars.low
        scalars.filled = 1
    phase = state.phases[scalars.phase_count % _PHASES_KEPT]
    phase.repairs, phase.generation = totals.steps, totals.generation
    phase.low, phase.reason = scalars.low, reason
    scalars.phase_count += 1
    scalars.improved_count += reason == _IMPROVED


@inline
def draft_at_random(state: Partition, run: RunState) -> int:
    """The string of Step 1, or one of Step 2."""
    scalars = state.scalars[0]
    if scalars.purpose == FIRST_STRING:
        return sample_half(state.workspace, run.rng)
    return sample_area(state.workspace, run.rng, scalars.low, scalars.delta)


@inline
def admit(rows: Bits, state: Partition, run: RunState, count: int) -> None:
    """Repair the draft into the population's next place."""
    scalars = state.scalars[0]
    if scalars.purpose >= FIRST_OFFSPRING:
        count = enlarge(state.workspace, run.rng, count, scalars.enlarge)
    repair_into(state.population, scalars.filled, rows, state.workspace, run, count, scalars.alpha)
    scalars.filled += 1


@inline
def area_sampled(state: Partition) -> bool:
    """Whether the last repair completed Step 2's population."""
    scalars = state.scalars[0]
    return bool(scalars.purpose == AREA_SAMPLE and scalars.filled == len(state.population.order))


@inline
def after_gain(state: Partition) -> bool:
    """Whether Step 5 began this phase."""
    return bool(state.scalars[0].reason == _IMPROVED)


class PartitionedSearch(Search):
    uses: ClassVar[tuple[str, ...]] = (
        "alpha", "delta", "population", "reading", "enlarge", "keep_best", "ties",
    )  # fmt: skip

    def __init__(self, graph: Graph, parameters: Parameters, seed: int) -> None:
        super().__init__(graph, parameters, seed)
        scalars = records(PartitionScalars)
        scalars["patience"] = NEVER
        switches = parameters.switches
        scalars["alpha"], scalars["delta"] = parameters.alpha, parameters.delta
        scalars["enlarge"], scalars["keep_best"] = switches.enlarge, switches.keep_best
        scalars["offspring_first"] = switches.ties == "offspring"
        self.size = parameters.population or self.default_population
        self.state = Partition(
            scalars,
            new_population(self.size, self.largest_possible),
            new_workspace(graph.vertex_count),
            records(PhaseStart, _PHASES_KEPT),
        )

    def _scalar(self, name: str) -> int:
        return int(self.state.scalars[name][0])

    def population(self) -> list[Vertices]:
        return members(self.state.population, self._scalar("filled"))

    def parent_count(self) -> int:
        return self.size // 2 if self._scalar("purpose") >= FIRST_OFFSPRING else 0

    def missing_members(self) -> int:
        return 0 if self._scalar("purpose") == FIRST_STRING else self.size - self._scalar("filled")

    def low(self) -> int:
        first = self._scalar("purpose") == FIRST_STRING
        return int(self.run_state.totals["best_size"][0]) if first else self._scalar("low")

    def phases(self) -> list[Phase]:
        count = self._scalar("phase_count")
        kept = [at % _PHASES_KEPT for at in range(max(count - _PHASES_KEPT, 0), count)]
        return [
            Phase(repairs, generation, low, _REASONS[reason])
            for repairs, generation, low, reason in self.state.phases[kept].tolist()
        ]

    def phase_counts(self) -> dict[str, int]:
        count, improved = self._scalar("phase_count"), self._scalar("improved_count")
        started = min(count, 1)
        return dict(zip(_REASONS, (started, improved, count - improved - started), strict=True))
