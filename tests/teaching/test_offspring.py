from statistics import mean

import pytest

import eag
from eag.experiments.running.tasks import Task
from eag.reference import made
from eag.teaching.offspring import GENERATIONS, Brood, brood, guidance, verdict

TASK = Task(eag.load("random-n60-p0.9-s1"))


def bred(operator, beta, generation=0):
    return made(brood(TASK, generation, operator, beta))


def test_distance_grows_with_beta_and_bit_flip_changes_one_bit():
    none, half, whole = (mean(bred("guided", beta).distances) for beta in (0.0, 0.5, 1.0))
    assert none == 0
    assert half == pytest.approx(whole / 2, rel=0.1)
    assert mean(bred("bit-flip", 0).distances) == pytest.approx(1, abs=0.2)


def test_unguided_sets_are_as_large_as_guided_ones():
    guided, unguided = (sum(bred(name, 1.0).shares) for name in ("guided", "unguided"))
    assert guided == pytest.approx(unguided, rel=0.05)


@pytest.mark.slow
def test_guidance_helps_in_some_generations_and_not_in_all():
    pairs = [[bred(it, 0.9, at) for it in ("guided", "unguided")] for at in range(GENERATIONS)]
    assert {"helps", "unclear"} <= {guidance(*pair) for pair in pairs}


@pytest.mark.parametrize(
    ("guided", "unguided", "lead"),
    [(40, 10, "Guidance helps"), (10, 40, "Guidance hurts"), (20, 13, "Guidance makes no")],
)
def test_the_verdict_follows_the_counts(guided, unguided, lead):
    broods = [Brood([], [1], [5], better, 0) for better in (guided, unguided)]
    assert verdict(*broods).startswith(f"**{lead}")
