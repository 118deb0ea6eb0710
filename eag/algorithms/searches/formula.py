"""EA/G with one step replaced: a formula gives each vertex's chance to be in the offspring."""

from typing import Any, ClassVar, NamedTuple

import numpy as np
from numpy.typing import NDArray

from eag.algorithms.formulas.machine import (
    BEST,
    BETA,
    EACH_GENERATION,
    EACH_OFFSPRING,
    A,
    B,
    P,
    Registers,
    T,
    X,
    follow,
    program_of,
)
from eag.algorithms.formulas.syntax import GUIDED_MUTATION
from eag.algorithms.lowlevel.bitsets import Bits, Vertices, lowest_bit
from eag.algorithms.lowlevel.randomness import COIN_SIDES, Rng, below, flip_coins
from eag.algorithms.lowlevel.state import Records, RunState, may_continue, records
from eag.algorithms.operators.guided_mutation import Model, initialise, learn
from eag.algorithms.operators.population import Population, member
from eag.algorithms.operators.repair import Workspace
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
from eag.compiling.jit import inline, kernel
from eag.graph import Graph


class FormulaScalars:
    result: int  # the register with the chances
    budget: int  # of which t is a share
    uses_best: bool
    uses_pair: bool  # a or b
    has_failed: bool  # whether a chance was NaN


class Formula(NamedTuple):
    scalars: Records[FormulaScalars]
    table: NDArray[np.int64]
    registers: Registers
    chances: NDArray[np.int32]
    heads: Bits


@inline
def _load(register: Registers, vertices: Vertices) -> None:
    for at in range(len(register)):
        register[at] = 0
    for vertex in vertices:
        register[vertex] = 1


@inline
def _load_generation(formula: Formula, model: Model, population: Population, run: RunState) -> None:
    registers, totals, scalars = formula.registers, run.totals[0], formula.scalars[0]
    p = registers[P]
    for at in range(len(p)):
        p[at] = 0
    for slot in range(model.scalars[0].used):
        p[model.vertex_in[slot]] = min(model.p[slot], 1.0)
    _load(registers[X], member(population, 0))
    if scalars.uses_best:
        _load(registers[BEST], run.best[: totals.best_size])
    registers[T, 0] = min(totals.steps / scalars.budget, 1.0)
    registers[BETA, 0] = model.scalars[0].beta


@inline
def _clip_chances(formula: Formula) -> None:
    result, chances, broken = formula.registers[formula.scalars[0].result], formula.chances, 0
    for at in range(len(result)):
        chance = result[at]
        broken += chance != chance
        clipped = 1.0 if chance > 1 else chance if chance > 0 else 0.0
        chances[at] = np.int32(clipped * COIN_SIDES + 0.5)
    formula.scalars[0].has_failed = broken > 0


@inline
def _draft(formula: Formula, parent: Vertices, workspace: Workspace, rng: Rng) -> int:
    """Those that `parent` has come first, as repair need not test them against each other."""
    heads, count = formula.heads, 0
    flip_coins(rng, formula.chances, len(heads), heads)
    for vertex in parent:
        word, bit = vertex >> 6, np.uint64(1) << np.uint64(vertex & 63)
        workspace.draft[count] = vertex
        count += (heads[word] & bit) != 0
        heads[word] &= ~bit
    workspace.scalars[0].joined = count
    for word in range(len(heads)):
        rest = heads[word]
        while rest:
            workspace.draft[count] = 64 * word + lowest_bit(rest)
            rest &= rest - np.uint64(1)
            count += 1
    return count


@kernel
def _advance(
    rows: Bits, state: Partition, model: Model, formula: Formula, run: RunState, until: int
) -> None:
    population, scalars, registers = state.population, formula.scalars[0], formula.registers
    parents = len(population.order) // 2
    while may_continue(run, until):
        purpose = next_purpose(state, run)
        if purpose == FIRST_OFFSPRING:
            learn(model, population)
            _load_generation(formula, model, population, run)
        if purpose >= FIRST_OFFSPRING:
            one = 0
            if scalars.uses_pair:
                one, other = below(run.rng, parents), below(run.rng, parents - 1)
                _load(registers[A], member(population, one))
                _load(registers[B], member(population, other + (other >= one)))
            first = EACH_GENERATION if purpose == FIRST_OFFSPRING else EACH_OFFSPRING
            last = EACH_OFFSPRING if scalars.uses_pair else EACH_GENERATION
            for pace in range(first, last + 1):
                follow(formula.table, registers, pace)
            if first <= last:
                _clip_chances(formula)
            if scalars.has_failed:
                return
            count = _draft(formula, member(population, one), state.workspace, run.rng)
        else:
            count = draft_at_random(state, run)
        admit(rows, state, run, count)
        if area_sampled(state):
            initialise(model, population)


class FormulaSearch(GuidedSearch):
    title = "Formula"
    full_name = "EA/G with a formula of your own"
    gist = "your own operator"
    summary = "It gives each vertex's chance to be in the offspring."
    uses = ("formula", *GuidedSearch.uses)
    advancing_kernel: ClassVar[Any] = _advance

    def __init__(self, graph: Graph, parameters: Parameters, seed: int) -> None:
        super().__init__(graph, parameters, seed)
        self.program = program_of(parameters.formula or GUIDED_MUTATION)
        scalars, words = records(FormulaScalars), -(-graph.vertex_count // 64)
        scalars["result"], scalars["uses_best"] = self.program.result, "best" in self.program.names
        scalars["uses_pair"] = bool({"a", "b"} & self.program.names)
        self.formula = Formula(
            scalars,
            self.program.table(),
            self.program.registers(graph),
            chances=np.zeros(64 * words, np.int32),
            heads=np.zeros(words, np.uint64),
        )

    @classmethod
    def bytes_needed(cls, graph: Graph, parameters: Parameters) -> int:
        registers = program_of(parameters.formula or GUIDED_MUTATION).register_count
        return super().bytes_needed(graph, parameters) + 8 * registers * graph.vertex_count

    def kernel_arguments(self) -> tuple[Any, ...]:
        self.formula.scalars["budget"] = self.budget  # `Run` sets it after `__init__`.
        return self.graph.rows, self.state, self.model, self.formula, self.run_state

    def advance(self, until: int) -> None:
        scalars = self.formula.scalars
        if not scalars["has_failed"][0]:
            self.advancing_kernel(*self.kernel_arguments(), until)
        if scalars["has_failed"][0]:
            self.program.check(self.graph, self.formula.registers)
