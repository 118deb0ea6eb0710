import random
from itertools import chain
from statistics import mean
from types import SimpleNamespace

import pytest

import eag
from eag.experiments.running.outcomes import Outcome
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


@pytest.mark.slow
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


def search_with_sizes(size_of):
    """The search makes no runs: it finds each among the earlier ones, with the size given."""
    earlier = SimpleNamespace(find=lambda task: Outcome(size_of(task), 0, 0, 0, 0, 0, (), ()))
    return Tuning(TASK, 10, earlier=earlier)


@pytest.fixture(scope="module")
def search_by_luck():
    luck = random.Random(1)
    return finished(search_with_sizes(lambda _: luck.randrange(1_000)))


@pytest.mark.parametrize("runs", [2, 6, 18])
def test_each_round_ranks_by_all_runs_so_far(search_by_luck, runs):
    sizes = [trial.sizes for trial in search_by_luck.trials()]
    went_on = [mean(own[:runs]) for own in sizes if len(own) > runs]
    assert min(went_on) >= max(mean(own) for own in sizes if len(own) == runs)


def test_the_winner_is_the_finalist_with_the_best_mean(search_by_luck):
    finalists = [trial for trial in search_by_luck.trials() if len(trial.sizes) == 36]
    best = max(finalists, key=lambda trial: mean(trial.sizes))
    scores = search_by_luck.winners_scores()
    assert (scores.winner, scores.tuning) == best
    assert len(scores.fresh) == len(scores.paper) == 50


def test_luck_gives_no_parameter_importance(search_by_luck):
    assert all(0 <= share < 0.06 for share in search_by_luck.importance())


def test_importance_comes_from_the_first_round_alone():
    def size_of(task):
        is_first_round = task.seed < TASK.seed + 2
        return task.parameters.beta if is_first_round else 100 * task.parameters.alpha

    search = search_with_sizes(size_of)
    assert search.importance() is None
    assert finished(search).importance() == pytest.approx([0, 1, 0, 0], abs=1e-6)


@pytest.mark.parametrize(
    ("size_at", "shares"),
    [
        (lambda lambda_, beta: 3 * lambda_ + 4 * beta, [9 / 25, 16 / 25, 0, 0]),
        (lambda lambda_, beta: lambda_ * beta, [1, 1, 0, 0]),
        (lambda _, beta: beta**3 - 0.66 * beta, [0, 1, 0, 0]),
    ],
    ids=["a sum", "a pair", "a cubic"],
)
def test_importance_is_the_share_of_the_variance(size_at, shares):
    def size_of(task):
        return size_at(2 * task.parameters.lambda_ - 1, 2 * task.parameters.beta - 1)

    # The correction for luck adds up to 8% to a share where, as here, there is no luck.
    importance = finished(search_with_sizes(size_of)).importance()
    assert importance == pytest.approx(shares, rel=0.1, abs=0.01)


def test_the_seed_chooses_the_settings_from_all_positions_of_the_sliders():
    search, other = (Tuning(task, 10) for task in TASK.repeated(2))
    assert search.candidates != other.candidates
    for axis, values in zip(search.axes, zip(*search.candidates, strict=True), strict=True):
        assert set(values) == set(axis.values)


def test_the_winner_can_be_raced_on_another_graph(search_by_luck):
    other = eag.load("seven")
    tasks = search_by_luck.final_tasks(search_by_luck.winners_scores().winner, other)
    assert {task.graph for task in tasks} == {other}
