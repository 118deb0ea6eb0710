import itertools

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from eag.experiments.statistics import ranks
from eag.experiments.statistics.ranks import mann_whitney

few_sizes = st.lists(st.integers(10, 14), min_size=1, max_size=7)


@pytest.mark.parametrize(
    ("first", "second", "p"),
    [
        ([34] * 10, [34] * 7 + [33] * 3, 120 / 1140),  # all three 33s fall to one side of ten
        ([11] * 3, [10] * 3, 1 / 20),
        ([11] * 10, [10] * 10, 1 / 184_756),
        ([5, 5], [5, 5], 1),
    ],
)
def test_worked_examples(first, second, p):
    assert mann_whitney(first, second) == pytest.approx((p, 1))


@given(few_sizes, few_sizes)
def test_it_is_the_share_of_all_ways_to_deal_the_runs(first, second):
    places = stats.rankdata(first + second)
    sums = np.array([sum(hand) for hand in itertools.combinations(places, len(first))])
    seen = places[: len(first)].sum()
    assert mann_whitney(first, second) == pytest.approx(
        (np.mean(sums >= seen), np.mean(sums <= seen))
    )


@pytest.mark.parametrize("chances", [(0.96, 0.04), (0.5, 0.5), (0.05, 0.2, 0.4, 0.25, 0.1)])
def test_the_sampled_p_of_large_studies_is_close_to_the_exact_one(chances, monkeypatch):
    first, second = np.random.default_rng(1).choice(len(chances), (2, 160), p=chances).tolist()
    sampled = mann_whitney(first, second)
    monkeypatch.setattr(ranks, "MOST_EXACT_PAIRS", 160 * 160)
    exact = mann_whitney(first, second)
    assert sampled != exact
    assert sampled == pytest.approx(exact, abs=0.004)
