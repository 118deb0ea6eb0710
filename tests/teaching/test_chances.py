import numpy as np
import pytest

import eag
from eag.algorithms.formulas import machine
from eag.experiments.running.tasks import Task
from eag.reference import made
from eag.teaching.chances import EXAMPLES, Sample, chances_of, sample_generation

TASK = Task(eag.Graph.from_edges(4, [(0, 1)], "stuv")).with_parameters(beta=0.5)
# The rows are p, x, a, b and best.
VALUES = np.array([[1, 0.5, 0.2, 0], [1, 1, 0, 0], [0, 1, 1, 0], [0, 0, 1, 1], [1, 0, 0, 1]])
SAMPLE = Sample(VALUES, t=0.25, generation=3, columns=[0, 1, 2, 3])


@pytest.mark.parametrize(
    ("example", "chances", "names"),
    [
        ("Guided mutation", [1, 0.75, 0.1, 0], ["p", "x"]),
        ("Uniform crossover", [0, 0.5, 1, 0.5], ["x", "a", "b"]),
        ("Settle down with time", [1, 0.375, 0.15, 0.25], ["p", "x", "best"]),
    ],
)
def test_a_formula_is_worked_out_on_the_sample(example, chances, names):
    shown = chances_of(EXAMPLES[example], TASK, SAMPLE)
    assert (shown["chances"], shown["names"]) == (chances, names)
    assert shown["values"][names.index("x")] == [1, 1, 0, 0]
    assert "are held" not in shown["sentence"]


def test_the_sentence_counts_all_vertices_after_clipping():
    shown = chances_of("2*p - 0.2", TASK, SAMPLE._replace(columns=[3, 0]))
    assert (shown["labels"], shown["chances"]) == (["v", "s"], [0, 1])
    assert shown["sentence"] == (
        "On average, a new set keeps **1.8** of the parent's 2 vertices and gains **0.2** others. "
        "Chances are held between 0 and 1, which changes 2 of them."
    )


@pytest.mark.parametrize(("text", "place", "cause"), [("p +", 3, "missing"), ("p/p", 1, "NaN")])
def test_a_mistake_comes_with_its_place(text, place, cause):
    shown = chances_of(text, TASK, SAMPLE)
    assert shown["place"] == place
    assert cause in shown["mistake"]


def test_the_sample_is_a_third_generation_of_the_tasks_own_run():
    task = Task(eag.load("C125.9"), stop=eag.Stop(budget=1_000))
    sample, run, bred = made(sample_generation(task)), task.start(), 0
    while bred < 3:
        bred = bred + 1 if run.next_population().parent_count else 0
    assert (sample.generation, sample.t) == (run.generation, run.steps / 1_000)
    assert (sample.values[machine.P] == run.probabilities).all()
    x, a, b, best = (tuple(np.flatnonzero(row)) for row in sample.values[machine.X :])
    parents = [tuple(member) for member in run.population[: run.parent_count]]
    assert (x, a, b, best) == (parents[0], *parents[-2:], run.best)

    in_parent = sample.values[machine.X, sample.columns].tolist()
    assert in_parent == sorted(in_parent, reverse=True)
    is_used = sample.values[machine.X : machine.BEST, sample.columns].any(axis=0)
    assert is_used.tolist() == [True] * 15 + [False] * 3
