"""EA/MIMIC: EA/G with offspring sampled from a chain fitted to the parents (Section IV-D)."""

from typing import Any, ClassVar

from eag.algorithms.lowlevel.bitsets import Bits
from eag.algorithms.lowlevel.state import RunState, may_continue
from eag.algorithms.operators.mimic_chain import (
    Chain,
    begin_fit,
    go_on_fitting,
    is_fitted,
    new_chain,
    sample,
)
from eag.algorithms.parameters import Parameters
from eag.algorithms.searches.phases import (
    FIRST_OFFSPRING,
    Partition,
    PartitionedSearch,
    admit,
    draft_at_random,
    next_purpose,
)
from eag.compiling.jit import kernel
from eag.graph import Graph


@kernel
def _advance(rows: Bits, state: Partition, chain: Chain, run: RunState, until: int) -> None:
    while may_continue(run, until):
        purpose = FIRST_OFFSPRING
        if is_fitted(chain):
            purpose = next_purpose(state, run)
            if purpose == FIRST_OFFSPRING:
                begin_fit(chain, state.population)
        if purpose == FIRST_OFFSPRING:
            go_on_fitting(chain, len(state.population.order) // 2)
            if not is_fitted(chain):
                return
        if purpose >= FIRST_OFFSPRING:
            count = sample(chain, state.workspace, run.rng)
        else:
            count = draft_at_random(state, run)
        admit(rows, state, run, count)


class MimicSearch(PartitionedSearch):
    title = "EA/MIMIC"
    full_name = "Evolutionary Algorithm with Mutual-Information-Maximising Input Clustering"
    gist = "learns vertex pairs"
    summary = "EA/G's phases, with offspring sampled from a chain of pairwise dependencies."
    default_population = 100
    advancing_kernel: ClassVar[Any] = _advance

    def __init__(self, graph: Graph, parameters: Parameters, seed: int) -> None:
        super().__init__(graph, parameters, seed)
        self.chain = new_chain(graph.vertex_count, self.size // 2)

    def kernel_arguments(self) -> tuple[Any, ...]:
        return self.graph.rows, self.state, self.chain, self.run_state

    def advance(self, until: int) -> None:
        self.advancing_kernel(*self.kernel_arguments(), until)
