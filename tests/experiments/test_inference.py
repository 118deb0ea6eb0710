import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from eag.experiments.inference import compare, holm, summarise
from eag.experiments.sentences import conclusion

HIGH, LOW = [62, 61, 63, 60, 62, 64, 61], [59, 60, 58, 60, 61, 57, 59, 58]
sizes = st.lists(st.integers(10, 13), min_size=1, max_size=12)


def test_the_figures_are_scipys():
    found = compare({"": (HIGH, LOW)})[""]
    welch = stats.ttest_ind(HIGH, LOW, equal_var=False, alternative="greater")
    ranked = stats.mannwhitneyu(HIGH, LOW, alternative="greater")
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


def test_equal_algorithms_are_seldom_told_apart():
    random = np.random.default_rng(1)
    families = (
        compare({key: random.integers(58, 62, (2, 10)) for key in "abcd"}) for _ in range(200)
    )
    mistaken = [any(each.verdict == "better" for each in found.values()) for found in families]
    assert np.mean(mistaken) < 0.08
