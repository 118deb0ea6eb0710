"""EA/UX/P: EA/G with uniform crossover in place of guided mutation (Section IV-B)."""

from typing import Any, ClassVar

from eag.algorithms.lowlevel.bitsets import Bits
from eag.algorithms.lowlevel.randomness import below
from eag.algorithms.lowlevel.state import RunState, may_continue
from eag.algorithms.operators.population import member
from eag.algorithms.operators.variation import uniform_crossover
from eag.algorithms.searches.phases import (
    FIRST_OFFSPRING,
    Partition,
    PartitionedSearch,
    admit,
    draft_at_random,
    next_purpose,
)
from eag.compiling.jit import kernel


@kernel
def _advance(rows: Bits, state: Partition, run: RunState, until: int) -> None:
    population, rng = state.population, run.rng
    parents = len(population.order) // 2
    while may_continue(run, until):
        if next_purpose(state, run) >= FIRST_OFFSPRING:
            one, other = below(rng, parents), below(rng, parents - 1)
            other += other >= one
            count = uniform_crossover(
                state.workspace, rng, member(population, one), member(population, other)
            )
        else:
            count = draft_at_random(state, run)
        admit(rows, state, run, count)


class CrossoverSearch(PartitionedSearch):
    title = "EA/UX/P"
    full_name = "Evolutionary Algorithm with Uniform crossover and Partitioning"
    gist = "mixes parents, restarts"
    summary = "EA/G's phases and restarts, with uniform crossover in place of guided mutation."
    advancing_kernel: ClassVar[Any] = _advance

    def kernel_arguments(self) -> tuple[Any, ...]:
        return self.graph.rows, self.state, self.run_state

    def advance(self, until: int) -> None:
        self.advancing_kernel(*self.kernel_arguments(), until)
