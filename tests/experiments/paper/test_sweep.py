import numpy as np
import pytest

import eag
from eag.experiments.paper.sweep import PARAMETER_AXES, Grid, Sweep
from eag.experiments.running.outcomes import Outcome
from eag.experiments.running.tasks import Task


def test_a_sweep_starts_coarse_and_measures_its_noise():
    sweep = Sweep(Task(eag.load("seven")), PARAMETER_AXES["lambda"], PARAMETER_AXES["delta"], 2)
    tasks = sweep.tasks()
    assert {(each.parameters.lambda_, each.parameters.delta) for each in tasks[:9]} == {
        (rate, width) for rate in (0, 0.5, 1) for width in (1, 6, 20)
    }
    grid = sweep.grid((task, Outcome(10 + 2 * task.seed, 1, 1, 0, 1, 0, (), ())) for task in tasks)
    assert (grid.means == 13).all()
    assert grid.noise == pytest.approx(1.98 * 2**0.5, abs=0.01)  # t × √(2 × variance / runs)


def test_table_one_is_turned_with_the_axes_and_only_for_the_papers_graph():
    rate, share = PARAMETER_AXES["lambda"], PARAMETER_AXES["beta"]
    task = Task(eag.load("C1000.9"))
    assert Sweep(task, rate, share, 1).papers()[0, 9] == 63.0
    assert Sweep(task, share, rate, 1).papers()[9, 7] == 64.4
    assert Sweep(Task(eag.load("C1000.9-look-alike")), rate, share, 1).papers() is None


def test_the_best_cell_is_named_only_when_there_is_just_one():
    axes, means = (PARAMETER_AXES["delta"], PARAMETER_AXES["beta"]), np.full((11, 11), np.nan)

    def sentence():
        return Grid(means, np.isfinite(means).astype(int), None).best_sentence(*axes)

    assert sentence() == "The first runs are under way."
    means[0, 0], means[6, 9] = 30, 31.5
    assert sentence() == "The best mean is 31.5, at Δ = 8 and β = 0.9."
    means[1, 1] = 31.5
    assert sentence() == "2 cells share the best mean, 31.5."
