import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from eag.experiments.statistics.inference import compare, holm, summarise
from eag.experiments.statistics.sentences import conclusion, p_text, with_margin

HIGH, LOW = [62, 61, 63, 60, 62, 64, 61], [59, 60, 58, 60, 61, 57, 59, 58]
sizes = st.lists(st.integers(10, 13), min_size=1, max_size=12)


def test_the_figures_are_scipys():
    found = compare({"": (HIGH, LOW)})[""]
    welch = stats.ttest_ind(HIGH, LOW, equal_var=False, alternative="greater")
    every_way = stats.PermutationMethod(n_resamples=np.inf)
    ranked = stats.mannwhitneyu(HIGH, LOW, alternative="greater", method=every_way)
    interval = stats.ttest_ind(HIGH, LOW, equal_var=False).confidence_interval()
    assert (found.welch, found.mann_whitney) == pytest.approx((welch.pvalue, ranked.pvalue))
    assert found.difference + found.margin == pytest.approx(interval.high)
    assert found.wins == pytest.approx(ranked.statistic / (len(HIGH) * len(LOW)))
    own = stats.ttest_1samp(HIGH, 0).confidence_interval()
    assert summarise(HIGH).margin == pytest.approx((own.high - own.low) / 2)


def test_holm_on_a_worked_example():
    corrected = holm([0.04, None, 0.01, 0.03, 0.6])
    assert corrected == [pytest.approx(0.09), None, 0.04, pytest.approx(0.09), 0.6]


@pytest.mark.parametrize(
    ("ours", "theirs", "words"),
    [
        (HIGH, LOW, "A finds larger cliques than B."),
        (LOW, HIGH, "A finds smaller cliques than B."),
        (HIGH, HIGH[1:], "cannot be told apart from B"),
        ([5] * 4, [5] * 4, "the same size as B in every run"),
        ([6] * 10, [5] * 10, "finds larger"),
        ([34] * 10, [34] * 7 + [33] * 3, "cannot be told apart"),
        ([6] * 4, [5] * 4, "finds larger"),
        ([6] * 3, [5] * 3, "cannot be told apart"),
        ([6] * 2, [5] * 2, "cannot be told apart"),
        ([6], [5], "A single run"),
    ],
)
def test_the_sentence(ours, theirs, words):
    assert words in conclusion("A", compare({"B": (ours, theirs)}))


@pytest.mark.filterwarnings("error")
@given(sizes, sizes)
def test_any_sizes_give_finite_figures_and_mirrored_verdicts(first, second):
    one, other = (compare({"": pair})[""] for pair in ((first, second), (second, first)))
    assert all(figure is None or np.isfinite(figure) for figure in one[:-1])
    assert other.verdict == {"better": "worse", "worse": "better"}.get(one.verdict, one.verdict)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("runs", "rivals", "chances"),
    [
        (3, 1, (0.5, 0.5)),
        (10, 1, (0.15, 0.85)),
        (10, 1, (0.05, 0.1, 0.2, 0.3, 0.2, 0.1, 0.05)),
        (10, 3, (0.25, 0.25, 0.25, 0.25)),
        (25, 1, (0.3, 0.4, 0.3)),
    ],
)
def test_equal_algorithms_are_called_different_at_most_one_time_in_twenty(runs, rivals, chances):
    families = np.random.default_rng(1).choice(len(chances), (2_000, rivals + 1, runs), p=chances)
    mistaken = [
        any(each.verdict in ("better", "worse") for each in found.values())
        for ours, *others in families
        for found in [compare({str(at): (ours, theirs) for at, theirs in enumerate(others)})]
    ]
    assert np.mean(mistaken) <= 0.05


def test_a_summary_and_a_comparison_worked_by_hand():
    # The deviation is the root of 5/3, and t for 3 degrees of freedom is 3.182.
    assert summarise([1, 2, 3, 4]) == pytest.approx((4, 2.5, 1.2910, 2.0543, 4), abs=1e-4)
    found = compare({"": ([2, 3], [1, 2])})[""]
    assert (found.difference, found.wins) == (1, 3.5 / 4)
    assert found.mann_whitney == pytest.approx(2 / 6)


def test_how_figures_are_written():
    assert [*map(p_text, (None, 0.0009, 0.10526))] == ["–", "< 0.001", "0.105"]
    assert with_margin(-1.26, 0.44, "+") == "−1.3 ± 0.4"
    assert with_margin(2, None, "+") == "+2.0"


def test_the_p_values_shown_are_the_leaders():
    assert compare({"": ([5] * 4, [6] * 4)})[""].leaders_p_values() == (None, pytest.approx(1 / 70))
