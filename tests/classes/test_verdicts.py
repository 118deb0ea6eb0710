"""Who clearly beats the paper's settings."""

import numpy as np
import pytest

import eag
from eag.classes.scoring import RUNS, clearly_better
from eag.experiments.statistics.inference import ONE_TAIL, compare

PAPERS = [24] * 20


def test_the_challenge_and_compare_agree():
    slight, clear = [24] * 16 + [25] * 4, [24] * 13 + [25] * 7
    for sizes, is_better in ((slight, False), (clear, True)):
        assert (compare({"one": (sizes, PAPERS)})["one"].verdict == "better") == is_better
        assert clearly_better({"one": sizes}, PAPERS) == ["one"] * is_better


def test_the_more_who_enter_the_larger_a_lead_must_be_and_those_still_to_come_count():
    lucky, strong = [24] * 13 + [25] * 7, [25] * 20
    crowd = {str(number): [23, 25] * 10 for number in range(30)}
    assert clearly_better({"lucky": lucky, "strong": strong} | crowd, PAPERS) == ["strong"]
    assert clearly_better({"lucky": lucky, "strong": strong}, PAPERS, 30) == ["strong"]


@pytest.mark.slow
def test_a_class_of_equal_entries_seldom_has_a_winner():
    """All are the paper's settings on other seeds. Uncorrected, many classes would have one."""
    pool = [run.size for run in eag.solve("C125.9", runs=1_000, budget=100).runs]
    random, classes, entrants = np.random.default_rng(1), 80, 25
    with_winner = uncorrected = 0
    for _ in range(classes):
        papers, *entries = np.sort(random.choice(pool, (entrants + 1, RUNS))).tolist()
        with_winner += bool(clearly_better(dict(enumerate(entries)), papers))
        uncorrected += any(clearly_better({"one": sizes}, papers) for sizes in entries)
    assert with_winner <= 2 * ONE_TAIL * classes < uncorrected
