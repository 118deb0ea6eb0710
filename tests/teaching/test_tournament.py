"""The course's last table, and the reasons that it gives."""

from functools import cache

import numpy as np
import pytest

import eag
from eag.reference import made
from eag.sources.loading import load
from eag.teaching.tournament import CONTESTANTS, GROUNDS, RUNS, row_of

BY_TITLE = {ground.title: ground for ground in GROUNDS}


@pytest.mark.slow
@pytest.mark.parametrize("title", BY_TITLE)
def test_a_row_gives_its_reason_with_new_seeds_too(title):
    ground = BY_TITLE[title]
    for seed in (1, 1 + RUNS):
        row = made(row_of(ground, seed))
        verdicts = dict(zip(CONTESTANTS, (cell["verdict"] for cell in row["cells"]), strict=True))
        assert row["why"] == ground.why
        assert [name for name in verdicts if verdicts[name] == "better"] == [*ground.below]
        assert verdicts["Model alone"] == ""


def test_a_reason_is_withheld_if_the_runs_say_otherwise():
    ground = BY_TITLE["A hidden clique"]._replace(budget=100, below=(), above=("Blind tries",))
    assert made(row_of(ground, 1))["why"].startswith("By chance")


def test_a_learners_formula_gets_the_last_cell_and_a_bad_one_spoils_no_other():
    ground = BY_TITLE["Sudoku"]._replace(budget=200)
    *usual, own = made(row_of(ground, 1, "2/3*x"))["cells"]
    assert own["mean"] == usual[[*CONTESTANTS].index("Forget a third")]["mean"]
    for formula in ("p +", "log(-1-p)"):
        *others, own = made(row_of(ground, 1, formula))["cells"]
        assert (own["mean"], len(others)) == ("fails", len(CONTESTANTS))


@cache
def good_cliques_and_the_best(title):
    """What short runs end on, where that is not yet the best clique; and the best."""
    graph = load(BY_TITLE[title].graph)
    best = set(eag.solve(graph, "eag-plus", runs=3, budget=3_000).clique)
    runs = eag.solve(graph, runs=60, budget=200).runs
    return graph, [set(run.clique) for run in runs if run.size < 0.95 * len(best)], best


@pytest.mark.parametrize(
    ("title", "least", "most"),
    [("One outstanding clique", 1.3, 9), ("Sudoku", 1.3, 9), ("A hidden clique", 0, 0.8)],
)
def test_good_answers_share_parts_with_the_best_only_where_the_model_helps(title, least, most):
    graph, good, best = good_cliques_and_the_best(title)
    shared = np.mean([len(clique & best) / len(clique) for clique in good])
    by_luck = len(best) / graph.vertex_count
    assert least < shared / by_luck < most


def test_three_right_pairs_of_stars_leave_repair_few_wrong_ones():
    graph = load(BY_TITLE["Star matching"].graph)
    best = eag.solve(graph, "eag-plus", budget=3_000).runs[0].vertices
    fitting = [set(graph.neighbours(vertex).tolist()) for vertex in best]
    wrong = [len(set.intersection(*fitting[first : first + 3]) - {*best}) for first in range(9)]
    assert np.mean(wrong) < (len(best) - 3) / 4
