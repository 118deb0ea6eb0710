import pytest

import eag
from eag.algorithms.parameters import Stop
from eag.algorithms.registry import EVOLUTIONARY
from eag.experiments.running.tasks import Task

GRAPH = eag.load("random-n120-p0.8-s1")
CHANGES = {
    "lambda_": 0.2, "beta": 0.3, "alpha": 0.2, "delta": 9, "population": 6, "enlarge": 4,
    "reading": "reconstructed", "keep_best": True, "ties": "parents", "without": ("swaps",),
}  # fmt: skip


def history(task):
    run = task.start()
    result = run.finish()
    return result.vertices, run.generation, [[*member] for member in run.population]


@pytest.mark.parametrize("algorithm", EVOLUTIONARY)
def test_tasks_with_one_run_key_give_one_run(algorithm):
    task = Task(GRAPH, algorithm, stop=Stop(budget=1_500))
    changed = [task.with_parameters(**{name: value}) for name, value in CHANGES.items()]
    alike = [each for each in changed if each.run_key == task.run_key]
    assert len(alike) < len(changed)
    assert [history(each) for each in alike] == [history(task)] * len(alike)
