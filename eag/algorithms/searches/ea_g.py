"""EA/G: the evolutionary algorithm with guided mutation (Section III-E)."""

from typing import Any, ClassVar

import numpy as np
from numpy.typing import NDArray

from eag.algorithms.lowlevel.bitsets import Bits
from eag.algorithms.lowlevel.state import RunState, may_continue
from eag.algorithms.operators.guided_mutation import (
    Model,
    aim_at,
    initialise,
    learn,
    mutate,
    new_model,
    probability_vector,
)
from eag.algorithms.operators.population import member
from eag.algorithms.parameters import Parameters
from eag.algorithms.searches.phases import (
    FIRST_OFFSPRING,
    Partition,
    PartitionedSearch,
    admit,
    area_sampled,
    draft_at_random,
    next_purpose,
)
from eag.compiling.jit import kernel
from eag.graph import Graph


@kernel
def _advance(rows: Bits, state: Partition, model: Model, run: RunState, until: int) -> None:
    while may_continue(run, until):
        purpose = next_purpose(state, run)
        if purpose == FIRST_OFFSPRING:  # Step 3
            learn(model, state.population)
            aim_at(model, member(state.population, 0))
        if purpose >= FIRST_OFFSPRING:  # Step 4
            count = mutate(model, state.workspace, run.rng)
        else:  # Steps 1 and 2
            count = draft_at_random(state, run)
        admit(rows, state, run, count)
        if area_sampled(state):
            initialise(model, state.population)


class GuidedSearch(PartitionedSearch):
    title = "EA/G"
    full_name = "Evolutionary Algorithm with Guided mutation"
    gist = "guided mutation"
    summary = "Mutates the fittest clique, guided by a probability vector learnt from the parents."
    uses = ("lambda_", "beta", *PartitionedSearch.uses)
    advancing_kernel: ClassVar[Any] = _advance

    def __init__(self, graph: Graph, parameters: Parameters, seed: int) -> None:
        super().__init__(graph, parameters, seed)
        self.model = new_model(graph.vertex_count, parameters.lambda_, parameters.beta)

    def kernel_arguments(self) -> tuple[Any, ...]:
        return self.graph.rows, self.state, self.model, self.run_state

    def advance(self, until: int) -> None:
        self.advancing_kernel(*self.kernel_arguments(), until)

    def steer(self, lambda_: float, beta: float) -> None:
        self.model.scalars["lambda_"], self.model.scalars["beta"] = lambda_, beta

    def probabilities(self) -> NDArray[np.float64]:
        return probability_vector(self.model)
