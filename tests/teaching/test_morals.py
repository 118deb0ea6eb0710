"""What the lessons say beyond their own arms."""

from dataclasses import replace
from functools import cache
from itertools import product
from statistics import mean

import numpy as np
import pytest

import eag
from eag.experiments.paper.published import paper_means
from eag.experiments.running.outcomes import Outcome
from eag.experiments.running.tasks import Task, run_all
from eag.sources.families import planted_clique
from eag.sources.puzzles.sudoku import Sudoku
from eag.teaching.lesson import lessons
from eag.teaching.observations import tries_to_find

LESSONS, _ = lessons()


@cache
def outcomes(lesson, name, *, graph=None, budget=None, runs=30, **changes):
    """Of one of a lesson's arms, with some things changed."""
    arm = LESSONS[lesson].arms[name]
    parameters, stop = (
        replace(arm.parameters, **changes),
        eag.Stop(budget=budget or arm.stop.budget),
    )
    task = Task(eag.load(graph or arm.graph), arm.algorithm, parameters, stop)
    return [Outcome.of(result) for result in run_all(task.repeated(runs))]


def size(lesson, name, **changes):
    return mean(each.size for each in outcomes(lesson, name, **changes))


def test_blind_tries_are_enough_only_on_a_small_puzzle():
    assert size("clique", "many", runs=100) == 4
    for recipe in Sudoku.examples.values():
        tries = outcomes("clique", "many", graph=recipe, budget=2_000, runs=3)
        assert max(each.size for each in tries) < recipe.count("0")


def test_mutation_and_crossover_catch_up_on_the_picture():
    problem = LESSONS["evolution"].problem
    for arm in ("mutated", "crossed"):
        formula = LESSONS["evolution"].arms[arm].parameters.formula
        assert eag.maximise(problem.score, problem.n, formula=formula).score > 137


@pytest.mark.slow
@pytest.mark.parametrize("arm", ["blind_open", "blind_hidden"])
def test_the_figures_count_of_blind_tries_is_what_the_engine_needs(arm):
    recipe = LESSONS["deception"].arms[arm].graph
    tries = tries_to_find(eag.load(recipe), [*planted_clique(recipe)])
    hits = mean(run.size == 24 for run in outcomes("deception", arm, runs=400))
    assert hits == pytest.approx(1 - np.exp(-600 / tries), abs=0.06)


@pytest.mark.slow
@pytest.mark.parametrize("change", [{"budget": 500}, {"population": 50}, {"graph": "hamming10-4"}])
def test_rough_repair_can_lose(change):
    assert size("repair", "rough", **change) < size("repair", "careful", **change) - 1


def test_delta_matters_little():
    assert abs(size("loop", "middle", delta=1) - size("loop", "middle", delta=20)) < 0.6


@pytest.mark.slow
def test_copying_is_little_more_than_random_restarts():
    assert size("beta", "none") < size("beta", "none", alpha=1) + 0.5


@pytest.mark.slow
def test_the_best_beta_depends_on_lambda_and_alpha():
    assert size("beta", "half", lambda_=0) > size("beta", "most", lambda_=0) + 2
    sizes = [size("beta", arm, alpha=0.5, runs=60) for arm in ("none", "half", "most")]
    assert max(sizes) - min(sizes) < 1


def test_only_a_fixed_model_keeps_offering_vertices_that_no_parent_has():
    def offered(name, seed):
        arm = LESSONS["lambda"].arms[name]
        run = eag.Run(eag.load(arm.graph), parameters=arm.parameters, seed=seed)
        chances = []
        while run.advance(25).repairs < 1_000:
            held = np.concatenate(run.population)
            chances.append(np.delete(run.probabilities, held).sum())
        return np.median(chances)

    fixed, hasty = (
        mean(offered(name, seed) for seed in range(1, 11)) for name in ("fixed", "hasty")
    )
    assert fixed > 5 * hasty


def test_a_fixed_model_does_not_win_on_every_graph():
    graph = "gen200_p0.9_55"
    assert size("lambda", "fixed", graph=graph) < size("lambda", "usual", graph=graph) - 5


@pytest.mark.slow
def test_a_small_population_soon_settles_and_then_gains_little():
    assert 24 < mean(run.generations / run.phases for run in outcomes("restarts", "often")) < 60
    assert size("restarts", "seldom") < size("restarts", "seldom", budget=2_000) + 1


@pytest.mark.slow
@pytest.mark.parametrize("change", [{"alpha": 0.5}, {"population": 50}])
def test_restarts_are_not_the_only_cure(change):
    often, seldom = (size("restarts", arm, runs=60, **change) for arm in ("often", "seldom"))
    assert abs(often - seldom) < 1
    assert seldom > size("restarts", "seldom") + 2


@pytest.mark.slow
@pytest.mark.parametrize("arm", ["open", "hidden"])
def test_the_model_favours_high_degrees_but_time_finds_both_cliques(arm):
    graph = eag.load(LESSONS["deception"].arms[arm].graph)
    runs = [eag.Run(graph, seed=seed).advance(60) for seed in range(1, 501)]
    searching = [run.probabilities for run in runs if run.result().size < 24]
    assert np.corrcoef(np.mean(searching, axis=0), graph.degrees)[0, 1] > 0.6
    assert mean(run.size == 24 for run in outcomes("deception", arm, budget=5_000, runs=100)) > 0.9


def test_single_runs_of_mutation_and_crossover_often_tie():
    pairs = product(*(outcomes("mutation", arm, runs=60) for arm in ("guided", "crossed")))
    assert mean(guided.size == crossed.size for guided, crossed in pairs) > 0.2


def test_an_upset_is_rarer_in_a_longer_race():
    longer = {"runs": 60, "budget": 2_000}
    pairs = product(*(outcomes("one-run", arm, **longer) for arm in ("guided", "genetic")))
    assert 0 < mean(genetic.size > guided.size for guided, genetic in pairs) < 0.2


@pytest.mark.slow
def test_the_readings_on_other_graphs():
    def gap(reading, graph):
        return size("reproduction", reading, graph=graph) - paper_means(eag.load(graph))["eag"]

    assert gap("reconstructed", "C1000.9") < -1
    assert gap("printed", "keller4") == 0


@pytest.mark.parametrize("arm", ["forget", "both"])
def test_no_formula_is_best_everywhere(arm):
    graph = "gen200_p0.9_55"
    assert size("formula", arm, graph=graph) < size("formula", "guided", graph=graph) - 5
