import numpy as np
import pytest

from eag.algorithms.run import Improvement
from eag.experiments.running.outcomes import Outcome
from eag.experiments.studies.curves import mean_curve, reaching


def outcome(*gains):
    """Each gain is (repairs, size)."""
    improvements = tuple(Improvement(at, at // 5, at / 1000, size) for at, size in gains)
    blank = dict.fromkeys(Outcome._fields, 0)
    return Outcome(**blank | {"size": gains[-1][1], "improvements": improvements})


RUNS = [outcome((1, 3), (10, 4), (30, 5)), outcome((1, 2), (20, 5)), outcome((1, 4))]


def test_the_band_stays_within_what_runs_reached():
    curve = mean_curve(RUNS, "repairs", np.array([1.0, 19, 20, 100]))
    assert curve.mean == pytest.approx([3, 10 / 3, 13 / 3, 14 / 3])
    low, high = curve.band()
    assert low == pytest.approx([2, 2.1786, 4, 4.0893], abs=1e-4)
    assert high == pytest.approx([4, 4, 4.9107, 5], abs=1e-4)


def test_a_target_is_reached_by_the_first_gain_that_is_large_enough():
    assert reaching(RUNS, "repairs", 4) == [1, 10, 20]
    assert reaching(RUNS, "repairs", 5) == [20, 30]
    assert reaching(RUNS, "generations", 5) == [4, 6]
    assert reaching(RUNS, "seconds", 6) == []
