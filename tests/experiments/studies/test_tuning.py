from itertools import chain
from statistics import mean

import pytest

import eag
from eag.experiments.running.tasks import Task
from eag.experiments.studies.tuning import GRID_CELLS, Tuning

TASK = Task(eag.load("random-n300-p0.9-s1"), stop=eag.Stop(budget=3_000))


def finished(search):
    first, second = search.parts()[0], search.parts()[0]
    while next(first, False) is None and next(second, False) is None:
        assert search.progress <= 1
    for _ in chain(first, second):
        pass
    assert search.progress == 1
    return search


@pytest.fixture(scope="module")
def search():
    return finished(Tuning(TASK, 10))


@pytest.mark.parametrize("runs", [1, 2, 3, 7, 10, 50])
def test_it_costs_no_more_than_the_grid(runs):
    assert GRID_CELLS * runs / 2.5 < Tuning(TASK, runs).run_count <= GRID_CELLS * runs


def test_runs_go_to_the_settings_that_did_best(search):
    trials = search.trials()
    assert len(search.finished()) == search.run_count
    assert [sum(len(it.sizes) >= runs for it in trials) for runs in (2, 6, 18, 36)] == search.counts
    went_on = [mean(it.sizes[:2]) for it in trials if len(it.sizes) > 2]
    assert min(went_on) >= max(mean(it.sizes) for it in trials if len(it.sizes) == 2)


def test_the_winner_is_judged_on_seeds_that_it_has_not_seen(search):
    scores, tasks = search.winners_scores(), [task for task, _ in search.finished()]
    final = 2 * search.fresh_runs
    assert {task.seed for task in tasks[:-final]}.isdisjoint(task.seed for task in tasks[-final:])
    again = eag.solve(TASK.graph, budget=3_000, runs=search.fresh_runs, seed=tasks[-final].seed)
    assert scores.paper == [run.size for run in again.runs]
    assert mean(scores.fresh) > mean(scores.paper)


def test_importance_finds_what_matters(search):
    lambda_, beta, alpha, delta = search.importance()
    assert min(beta, alpha) > 0.1 > delta
    assert lambda_ > delta


def test_saved_runs_are_not_made_again(search, monkeypatch):
    known = {task.key: outcome for task, outcome in search.finished()}
    monkeypatch.setattr(Task, "start", None)
    assert finished(Tuning(TASK, 10, known)).winners_scores() == search.winners_scores()


@pytest.mark.parametrize("algorithm", ["hga", "formula"])
def test_it_ends_where_all_settings_are_equal_or_few(algorithm):
    search = finished(Tuning(Task(eag.load("seven"), algorithm, stop=eag.Stop(budget=200)), 1))
    assert set(search.importance()) == {0}
    assert search.winners_scores().fresh == search.winners_scores().paper


@pytest.mark.parametrize(
    ("formula", "symbols"), [("beta*p", "λβαΔ"), ("0.75*p", "λαΔ"), ("0.8*x", "αΔ")]
)
def test_what_a_formula_does_not_use_is_not_tuned(formula, symbols):
    task = Task(eag.load("seven"), "formula").with_parameters(formula=formula)
    assert "".join(axis.symbol for axis in Tuning(task, 1).axes) == symbols
