"""EA/G with one step replaced: a function in Python makes each offspring."""

from collections.abc import Sequence
from contextlib import nullcontext

import numpy as np
from numpy.typing import NDArray

from eag.algorithms.formulas.machine import scaled_degrees
from eag.algorithms.lowlevel.bitsets import Bits, Vertices
from eag.algorithms.lowlevel.state import RunState, may_continue
from eag.algorithms.operator_warnings import warn_if_reduced, watching_global_generators
from eag.algorithms.operators.guided_mutation import Model, initialise, learn
from eag.algorithms.own_operators import Generation, guided_mutation, offspring_of
from eag.algorithms.parameters import Parameters
from eag.algorithms.searches.ea_g import GuidedSearch
from eag.algorithms.searches.phases import (
    FIRST_OFFSPRING,
    Partition,
    admit,
    area_sampled,
    draft_at_random,
    next_purpose,
)
from eag.compiling.jit import kernel
from eag.graph import Graph

_NO_DRAFT = -1
_FIRST_CALLS, _THEN_EVERY = 50, 37  # that are watched, as watching costs as much as a call


@kernel
def _advance_to_offspring(
    rows: Bits, state: Partition, model: Model, run: RunState, until: int, count: int
) -> bool:
    """Repairs a draft of `count` vertices, if any. Returns whether it now waits for another."""
    while count != _NO_DRAFT or may_continue(run, until):
        if count == _NO_DRAFT:
            purpose = next_purpose(state, run)
            if purpose == FIRST_OFFSPRING:
                learn(model, state.population)
            if purpose >= FIRST_OFFSPRING:
                return True
            count = draft_at_random(state, run)
        admit(rows, state, run, count)
        if area_sampled(state):
            initialise(model, state.population)
        count = _NO_DRAFT
    return False


class OperatorSearch(GuidedSearch):
    title = "Operator"
    full_name = "EA/G with a function of your own"
    gist = "written in Python"
    summary = "EA/G, with a function in Python that makes each offspring."
    uses = ("operator", *GuidedSearch.uses)
    advancing_kernel = None

    def __init__(self, graph: Graph, parameters: Parameters, seed: int) -> None:
        super().__init__(graph, parameters, seed)
        self.operator = parameters.operator or guided_mutation
        self.random = np.random.default_rng([seed, 1])  # not the stream of the kernels' generator
        self._is_waiting = False  # which outlasts an error or a Ctrl+C in the operator
        self._shown: tuple[int, Generation] | None = None
        self._calls = 0
        if parameters.operator:
            warn_if_reduced(parameters.operator, graph)

    def advance(self, until: int) -> None:
        state, count = self.state, _NO_DRAFT
        while True:
            if self._is_waiting:
                vertices = self._offspring()
                count = len(vertices)
                state.workspace.draft[:count] = vertices
            self._is_waiting = _advance_to_offspring(
                self.graph.rows, state, self.model, self.run_state, until, count
            )
            if not self._is_waiting:
                return

    def _offspring(self) -> NDArray[np.intp]:
        self._calls += 1
        is_watched = self._calls <= _FIRST_CALLS or self._calls % _THEN_EVERY == 0
        with watching_global_generators(self.operator) if is_watched else nullcontext():
            return offspring_of(self.operator, self._generation(), self.random)

    def _generation(self) -> Generation:
        totals = self.run_state.totals
        number = int(totals["generation"][0])
        if self._shown is None or self._shown[0] != number:
            parents = self._masks(self.population()[: self.parent_count()])
            (best,) = self._masks([self.run_state.best[: totals["best_size"][0]]])
            p = self.probabilities()
            degree = self._shown[1].degree if self._shown else scaled_degrees(self.graph)
            p.flags.writeable = degree.flags.writeable = False
            t = min(int(totals["steps"][0]) / self.budget, 1.0)
            beta = float(self.model.scalars["beta"][0])
            shown = Generation(p, parents[0], parents, best, degree, t, len(p), beta, self.graph)
            self._shown = number, shown
        return self._shown[1]

    def _masks(self, cliques: Sequence[Vertices]) -> NDArray[np.bool_]:
        masks = np.zeros((len(cliques), self.graph.vertex_count), bool)
        for mask, clique in zip(masks, cliques, strict=True):
            mask[clique] = True
        masks.flags.writeable = False
        return masks
