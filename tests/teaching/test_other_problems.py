"""The hidden picture, the knapsack and the traps, and what the lessons show of them."""

from itertools import product

import numpy as np
import pytest

import eag
from eag.reference import made
from eag.teaching import beyond, evolution, problems
from eag.teaching.problems import HEART, PROBLEMS


def bits_of(pixels):
    return np.array([digit == "a" for digit in pixels])


def test_the_knapsacks_optimum_is_that_of_another_method():
    from scipy.optimize import Bounds, LinearConstraint, milp

    weights, values, capacity = problems.goods()
    load = LinearConstraint(weights, ub=capacity)
    solved = milp(-np.array(values), constraints=load, integrality=1, bounds=Bounds(0, 1))
    assert problems.knapsack().optimum == round(-solved.fun)


def test_the_knapsacks_repair_keeps_what_fits_and_leaves_no_room():
    (weights, _, capacity), random = problems.goods(), np.random.default_rng(1)
    weights = np.array(weights)
    for share in (0, 0.1, 0.5, 1):
        wanted = random.random(len(weights)) < share
        packed = problems.knapsack().repair(wanted.copy(), random)
        assert 0 <= capacity - weights[packed].sum() < weights[~packed].min()
        assert packed[wanted].all() == (weights[wanted].sum() <= capacity)


def test_a_trap_leads_away_from_its_best():
    traps = problems.traps()
    for row in product((False, True), repeat=4):
        assert traps.score(np.tile(row, 10)) == 10 * (4 if all(row) else 3 - sum(row))
    assert traps.optimum == 40


@pytest.mark.parametrize("name", PROBLEMS)
def test_the_lessons_runs_are_those_of_maximise(name):
    problem, parameters = PROBLEMS[name](), eag.Parameters(beta=0.5, formula="(a+p)/2")
    history, bits = made(problems.searched(problem, parameters, 600, 3))
    found = eag.maximise(
        problem.score, problem.n, budget=600, seed=3, repair=problem.repair, formula="(a+p)/2"
    )
    assert (history.tolist(), bits.tolist()) == (found.history.tolist(), found.bits.tolist())


def test_each_offspring_of_the_picture_is_made_as_its_colours_say():
    first = evolution.first_guesses("", 1, 0)
    ranked = sorted(first["guesses"], key=lambda guess: -guess["score"])
    mutated, crossed, drawn = first["breedings"].values()
    assert all(guess["score"] == (bits_of(guess["pixels"]) == HEART).sum() for guess in ranked)
    assert (mutated["parents"], crossed["parents"], drawn["parents"]) == (
        ranked[:1],
        ranked[:2],
        [],
    )
    best, second = (bits_of(guess["pixels"]) for guess in ranked[:2])
    for breeding, other in ((mutated, ~best), (crossed, second)):
        is_copied = np.array([*breeding["sources"]]) == "x"
        assert 0 < is_copied.sum() < len(HEART)
        assert (bits_of(breeding["offspring"]["pixels"]) == np.where(is_copied, best, other)).all()
    tenths = sum(bits_of(guess["pixels"]).astype(int) for guess in ranked[:10])
    assert [int(digit, 16) for digit in drawn["p"]] == tenths.tolist()
    again = evolution.first_guesses("", 1, 1)
    assert again["guesses"] == first["guesses"]
    assert again["breedings"] != first["breedings"]


@pytest.mark.parametrize("seed", range(1, 6))
def test_the_search_finds_a_visitors_own_drawing(seed):
    *earlier, last = evolution.picture_search("f0" * 17 + "81", seed)["rounds"]
    assert last["best"] == {"pixels": "aaaa0000" * 17 + "a000000a", "score": 144}
    assert earlier[-1]["best"]["score"] < 144


@pytest.mark.parametrize("drawing", ["f", "g" * 36, "F0 " * 12])
def test_a_bad_drawing_is_refused(drawing):
    with pytest.raises(eag.InputError, match="36 hexadecimal"):
        evolution.first_guesses(drawing, 1, 0)


@pytest.mark.slow
def test_the_cards_say_what_a_formula_does_on_each_problem():
    def ends(formula, has_margin=True):
        results = made(beyond.results_of(formula, has_margin=has_margin))["results"]
        return {each["name"]: each["own"][-1] / each["optimum"] for each in results}

    guided = ends("beta*p + (1-beta)*x")
    assert min(guided["picture"], guided["knapsack"]) > 0.98 > 0.9 > guided["traps"]
    assert ends("beta*p + (1-beta)*x", has_margin=False)["picture"] < 0.93
    assert ends("1")["traps"] == 1
    mistake = made(beyond.results_of("p*degree", has_margin=True))
    assert (mistake["place"], "plain bits" in mistake["mistake"]) == (2, True)
