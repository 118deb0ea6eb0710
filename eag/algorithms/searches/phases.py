"""Steps 1, 2, 5 and 6 and the ranking of Step 3: what the partitioning algorithms share.

A kernel asks `next_task` what the next repair call is for, drafts that set, and calls `admit`.
It can stop between any two repairs, which is why chunking never changes a result.
"""

from typing import ClassVar, NamedTuple

from eag.algorithms.lowlevel.bitsets import Bits, Vertices, copy_vertices
from eag.algorithms.lowlevel.jit import inline
from eag.algorithms.lowlevel.randomness import NEVER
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
from eag.algorithms.searches.base import Ledger, Phase, Records, Search, records
from eag.graph import Graph

# What a repair call is for.
FIRST_STRING, AREA_SAMPLE, FIRST_OFFSPRING, OFFSPRING = range(4)

_REASONS = ("start", "improved", "converged")
_START, _IMPROVED, _CONVERGED = range(3)
_PHASES_KEPT = 4_096


class Partition(NamedTuple):
    now: Records
    population: Population
    work: Workspace
    phases: Records  # a ring of the latest phases


@inline
def next_task(state: Partition, ledger: Ledger) -> int:
    """Move on to the next repair call; before FIRST_OFFSPRING, the parents have been ranked."""
    now, size = state.now[0], len(state.population.order)
    if ledger.now[0].steps == 0:
        now.task = FIRST_STRING
    elif now.task == FIRST_STRING:
        _begin_phase(state, ledger, _START)
    elif now.filled < size:
        now.task = AREA_SAMPLE if now.task == AREA_SAMPLE else OFFSPRING
    elif now.task == OFFSPRING and ledger.now[0].best_size > now.low:  # Step 5
        _begin_phase(state, ledger, _IMPROVED)
    elif now.task == OFFSPRING and (
        now.idle >= now.patience or all_identical(state.population, state.work)
    ):  # Step 6
        _begin_phase(state, ledger, _CONVERGED)
    else:  # Step 3
        rank(state.population, size, size // 2, now.offspring_first and now.task == OFFSPRING)
        fittest = state.population.sizes[state.population.order[0]]
        now.idle, now.fittest = 0 if fittest > now.fittest else now.idle + 1, fittest
        now.filled = size // 2
        now.task = FIRST_OFFSPRING
        ledger.now[0].generation += 1
    return int(now.task)


@inline
def _begin_phase(state: Partition, ledger: Ledger, reason: int) -> None:
    now, totals, population = state.now[0], ledger.now[0], state.population
    now.task, now.low, now.filled = AREA_SAMPLE, totals.best_size, 0
    now.fittest, now.reason = 0, reason
    if reason == _IMPROVED and now.keep_best:
        copy_vertices(ledger.best, population.cliques[population.order[0]], now.low)
        population.sizes[population.order[0]] = now.low
        now.filled = 1
    phase = state.phases[now.phase_count % _PHASES_KEPT]
    phase.repairs, phase.generation = totals.steps, totals.generation
    phase.low, phase.reason = now.low, reason
    now.phase_count += 1
    now.improved_count += reason == _IMPROVED


@inline
def draft_at_random(state: Partition, ledger: Ledger) -> int:
    """The string of Step 1, or one of Step 2."""
    now = state.now[0]
    if now.task == FIRST_STRING:
        return sample_half(state.work, ledger.rng)
    return sample_area(state.work, ledger.rng, now.low, now.delta)


@inline
def admit(rows: Bits, state: Partition, ledger: Ledger, count: int) -> None:
    """Repair the draft into the population's next place."""
    now = state.now[0]
    if now.task >= FIRST_OFFSPRING:
        count = enlarge(state.work, ledger.rng, count, now.enlarge)
    repair_into(state.population, now.filled, rows, state.work, ledger, count, now.alpha)
    now.filled += 1


@inline
def area_sampled(state: Partition) -> bool:
    """Whether the last repair completed Step 2's population."""
    now = state.now[0]
    return bool(now.task == AREA_SAMPLE and now.filled == len(state.population.order))


@inline
def after_gain(state: Partition) -> bool:
    """Whether Step 5 began this phase."""
    return bool(state.now[0].reason == _IMPROVED)


class PartitionedSearch(Search):
    uses: ClassVar[tuple[str, ...]] = (
        "alpha", "delta", "population", "reading", "enlarge", "keep_best", "ties",
    )  # fmt: skip

    def __init__(self, graph: Graph, parameters: Parameters, seed: int) -> None:
        super().__init__(graph, parameters, seed)
        now = records(
            1,
            alpha=float, delta=int, enlarge=int, keep_best=bool, offspring_first=bool,
            task=int, filled=int, low=int, phase_count=int, improved_count=int, reason=int,
            fittest=int, idle=int, patience=int,
        )  # fmt: skip
        now["patience"] = NEVER  # generations without a gain after which Step 6 restarts anyway
        switches = parameters.switches
        now["alpha"], now["delta"] = parameters.alpha, parameters.delta
        now["enlarge"], now["keep_best"] = switches.enlarge, switches.keep_best
        now["offspring_first"] = switches.ties == "offspring"
        self.size = parameters.population or self.default_population
        self.state = Partition(
            now,
            new_population(self.size, self.largest_possible),
            new_workspace(graph.vertex_count),
            records(_PHASES_KEPT, repairs=int, generation=int, low=int, reason=int),
        )

    def _now(self, name: str) -> int:
        return int(self.state.now[name][0])

    def population(self) -> list[Vertices]:
        return members(self.state.population, self._now("filled"))

    def parent_count(self) -> int:
        return self.size // 2 if self._now("task") >= FIRST_OFFSPRING else 0

    def missing_members(self) -> int:
        return 0 if self._now("task") == FIRST_STRING else self.size - self._now("filled")

    def low(self) -> int:
        first = self._now("task") == FIRST_STRING
        return int(self.ledger.now["best_size"][0]) if first else self._now("low")

    def phases(self) -> list[Phase]:
        count = self._now("phase_count")
        kept = [at % _PHASES_KEPT for at in range(max(count - _PHASES_KEPT, 0), count)]
        return [
            Phase(repairs, generation, low, _REASONS[reason])
            for repairs, generation, low, reason in self.state.phases[kept].tolist()
        ]

    def phase_counts(self) -> dict[str, int]:
        count, improved = self._now("phase_count"), self._now("improved_count")
        started = min(count, 1)
        return dict(zip(_REASONS, (started, improved, count - improved - started), strict=True))
