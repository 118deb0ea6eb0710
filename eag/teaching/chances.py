"""What a formula makes of one real generation, for the picture beside its editor."""

from collections.abc import Generator
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from eag.algorithms.formulas import machine
from eag.algorithms.formulas.syntax import GUIDED_MUTATION, NAMES, FormulaError
from eag.algorithms.parameters import PAPER_BUDGET, Stop
from eag.experiments.running.computation import next_population
from eag.experiments.running.tasks import Task
from eag.teaching.payloads import Chances, Mistake

EXAMPLES = {
    "Guided mutation": GUIDED_MUTATION,
    "The model alone (PBIL)": "p",
    "Uniform crossover": "(a+b)/2",
    "Plain mutation (bit-flip)": "x + (1-2*x)/n",
    "Forget a third": "2/3*x",
    "Favour high degrees": "p * (1+degree)/2",
    "Settle down with time": "(1-t)*p + t*best",
}
_INTO_PHASE = 3  # generations: p has learnt something, and has not yet settled
_MOST_POPULATIONS = 60
_USED_COLUMNS, _UNUSED_COLUMNS = 15, 3


class Sample(NamedTuple):
    values: NDArray[np.float64]  # a row each for p, x, a, b and best
    t: float
    generation: int
    columns: list[int]  # the vertices that are shown


def sample_generation(task: Task) -> Generator[None, None, Sample]:
    """Returns the third generation of a phase of the task's run, or failing that its latest."""
    run, bred = replace(task, stop=Stop(budget=10**9)).start(), 0
    for looked_at in range(2 * _MOST_POPULATIONS):
        yield from next_population(run)
        bred = bred + 1 if run.parent_count else 0
        if bred == _INTO_PHASE or (bred and looked_at > _MOST_POPULATIONS):
            break
    parents = run.population[: run.parent_count]
    values = np.zeros((machine.BEST + 1, task.graph.vertex_count))
    values[machine.P] = run.probabilities
    sets = {machine.X: parents[0], machine.A: parents[-2], machine.B: parents[-1]}
    for register, members in {**sets, machine.BEST: np.array(run.best)}.items():
        values[register, members] = 1
    t = min(run.steps / (task.stop.budget or PAPER_BUDGET), 1)
    return Sample(values, t, run.generation, _columns(values))


def _columns(values: NDArray[np.float64]) -> list[int]:
    """Of a large graph, an even sample: the parent's vertices, then by p, and last some unused."""
    if values.shape[1] <= _USED_COLUMNS + _UNUSED_COLUMNS:
        return [*range(values.shape[1])]
    order = np.lexsort((-values[machine.P], -values[machine.X]))
    is_used = values[machine.X : machine.BEST, order].any(axis=0)
    parts = ((order[is_used], _USED_COLUMNS), (order[~is_used], _UNUSED_COLUMNS))
    picks = (
        part[np.linspace(0, len(part) - 1, min(count, len(part))).astype(int)]
        for part, count in parts
    )
    return [int(vertex) for each in picks for vertex in each]


def chances_of(text: str, task: Task, sample: Sample) -> Chances | Mistake:
    graph = task.graph
    try:
        program = machine.program_of(text)
        registers = program.registers(graph)
        registers[: len(sample.values)] = sample.values
        registers[[machine.T, machine.BETA], 0] = sample.t, task.parameters.beta
        for pace in (machine.EACH_GENERATION, machine.EACH_OFFSPRING):
            machine.work_out(program.table(), registers, pace)
        program.check(graph, registers)
    except FormulaError as error:
        return Mistake(mistake=str(error), place=error.place)
    raw, in_parent = registers[program.result], sample.values[machine.X] > 0
    chances = raw.clip(0, 1)
    kept, new = chances[in_parent].sum(), chances[~in_parent].sum()
    sentence = (
        f"On average, a new set keeps **{kept:.1f}** of the parent's {in_parent.sum()} vertices "
        f"and gains **{new:,.1f}** others."
    )
    if clipped := np.count_nonzero(np.abs(raw - chances) > 1e-9):
        sentence += f" Chances are held between 0 and 1, which changes {clipped:,} of them."
    shown = (name for name in [*NAMES][: machine.T] if name in program.names | {"x"})
    which = "all" if len(sample.columns) == graph.vertex_count else "some of the"
    return Chances(
        labels=[graph.labels[vertex] for vertex in sample.columns],
        names=(names := [*shown]),
        values=[
            registers[[*NAMES].index(name), sample.columns].round(3).tolist() for name in names
        ],
        chances=chances[sample.columns].round(3).tolist(),
        sentence=sentence,
        source=(
            f"The picture shows {which} {graph.vertex_count:,} vertices of "
            f"{graph.name}, in generation {sample.generation} of a real run. There, "
            f"t = {sample.t:.3f} and beta = {task.parameters.beta:g}."
        ),
    )
