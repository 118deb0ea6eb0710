import itertools

import numpy as np
import pytest

from eag.experiments.paper.impossible import impossible_cells, is_possible


@pytest.mark.parametrize(
    ("cell", "possible"),
    [
        ((14.5, 0.5, 15), True),  # five 14s and five 15s
        ((14.5, 0.3, 15), False),  # which is the least deviation for that mean
        ((34.0, 0.0, 34), True),
        ((34.0, 0.0, 35), False),
        ((34.1, 0.3, 34), False),
    ],
)
def test_worked_cells(cell, possible):
    assert is_possible(*cell) == possible


def test_every_real_set_of_runs_is_possible():
    for sizes in itertools.combinations_with_replacement(range(20, 24), 10):
        deviations = round(np.std(sizes, ddof=1), 1), int(10 * np.std(sizes)) / 10
        assert all(is_possible(np.mean(sizes), each, max(sizes)) for each in deviations)


def test_five_cells_of_our_copy_are_not():
    assert impossible_cells() == {
        ("DSJC1000.5", "eag"),
        ("brock800_2", "eag"),
        ("gen400_p0.9_55", "eag"),
        ("gen400_p0.9_55", "hga"),
        ("p_hat300-3", "mimic"),
    }
