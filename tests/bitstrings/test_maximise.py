import subprocess
import sys
from fractions import Fraction
from functools import partial

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import eag
from eag.algorithms.formulas import machine
from eag.bitstrings.formula import chances_from
from eag.bitstrings.search import rounds
from eag.teaching.chances import EXAMPLES


def ones(bits):
    return bits.sum()


@given(
    n=st.integers(1, 40),
    budget=st.integers(1, 120),
    half=st.integers(2, 12),
    formula=st.sampled_from([None, "p", "(a+b)/2", "0.5", "t*best"]),
)
def test_it_scores_exactly_its_budget_and_returns_the_best_of_those(n, budget, half, formula):
    worth, seen = np.random.default_rng(n).normal(size=n), []

    def score(bits):
        seen.append(float(worth @ bits))
        return seen[-1]

    found = eag.maximise(score, n, budget=budget, population=2 * half, formula=formula)
    assert found.history.tolist() == np.maximum.accumulate(seen).tolist()
    assert len(seen) == budget
    assert found.score == max(seen) == worth @ found.bits
    assert (found.bits.dtype, found.probabilities.shape) == (bool, (n,))


def test_a_seed_keeps_its_search():
    first, again, other = (eag.maximise(ones, 80, budget=200, seed=seed) for seed in (3, 3, 4))
    assert first.history.tolist() == again.history.tolist() != other.history.tolist()


def test_the_model_learns_by_lambda_and_offspring_follow_beta():
    search = rounds(ones, 4_000, budget=100, seed=1, lambda_=0.4, beta=0.25, margin=0)
    first, second = next(search), next(search)
    assert first.p == pytest.approx(0.6 * first.guesses.mean(0) + 0.4 * first.parents.mean(0))
    assert second.p == pytest.approx(0.6 * first.p + 0.4 * second.parents.mean(0))
    assert first.parent_scores.tolist() == sorted(first.scores, reverse=True)[:10]
    for has_bit in (False, True):
        places = first.parents[0] == has_bit
        expected = 0.25 * first.p[places].mean() + 0.75 * has_bit
        assert second.guesses[:, places].mean() == pytest.approx(expected, abs=0.01)


def test_an_offspring_wins_a_tie():
    *_, last = rounds(lambda _: 0, 30, budget=30, seed=1)
    assert (last.parents == last.guesses).all()


def test_guided_mutation_written_as_a_formula_is_the_same_search():
    own = eag.maximise(ones, 60, budget=300, formula="beta*p + (1-beta)*x")
    assert own.history.tolist() == eag.maximise(ones, 60, budget=300).history.tolist()


def test_without_a_margin_the_search_freezes():
    scores = {
        margin: [eag.maximise(ones, 100, seed=seed, margin=margin).score for seed in range(1, 4)]
        for margin in (None, 0)
    }
    assert min(scores[None]) > max(scores[0])


@pytest.mark.parametrize(
    "text",
    [
        *(
            text
            for text in EXAMPLES.values()
            if "degree" not in text and "a" not in text.split("+")[0]
        ),
        "beta*p + (1-beta)*x",
        "-(p > 0.5) + (p <= 0.2) * (x != best) + (x == 1) + (p >= t) - (p < t)",
        "min(sqrt(p), exp(-p), 0.7) * max(abs(p - x), log(n)/9)^1.5",
    ],
)
def test_a_formula_means_what_it_means_on_a_graph(text):
    graph, random = eag.load("stepping-stones"), np.random.default_rng(1)
    p, parents = random.random(14), random.random((5, 14)) < 0.5
    program = machine.program_of(text)
    registers = program.registers(graph)
    registers[[machine.P, machine.X, machine.BEST]] = p, parents[0], parents[0]
    registers[[machine.T, machine.BETA], 0] = 0.3, 0.8
    machine.work_out(program.table(), registers, machine.EACH_GENERATION)
    ours = chances_from(text, 14, 0.8)(p, parents, 0.3, 1, random)
    assert ours == pytest.approx(registers[program.result])


def test_a_and_b_are_two_different_parents_for_each_offspring():
    chances = chances_from("a + 2*b", 4, 0.9)(
        None, np.eye(4, dtype=bool), 0, 200, np.random.default_rng(1)
    )
    assert {tuple(sorted(row)) for row in chances.tolist()} == {(0, 0, 1, 2)}
    assert len({*map(tuple, chances.tolist())}) == 12


@pytest.mark.parametrize("takes_generator", [False, True])
def test_only_repaired_bits_are_scored_and_kept(takes_generator):
    def at_most_three(bits, random=None):
        assert (random is not None) == takes_generator
        return [int(bit and bits[:place].sum() < 3) for place, bit in enumerate(bits)]

    repair = (
        (lambda bits, random: at_most_three(bits, random)) if takes_generator else at_most_three
    )
    found = eag.maximise(ones, 12, budget=60, repair=repair)
    assert (found.score, found.bits.sum()) == (3, 3)


def test_a_score_that_changes_its_bits_spoils_nothing():
    def vandal(bits):
        count = bits.sum()
        bits[:] = False
        return count

    assert eag.maximise(vandal, 20).bits.all()


@pytest.mark.parametrize(
    "wrap",
    [float, np.uint8, np.array, Fraction, lambda count: 2**80 + count, lambda count: 2**63 + count],
)
def test_any_kind_of_number_is_a_score(wrap):
    assert eag.maximise(lambda bits: wrap(int(bits.sum())), 8, budget=400).score == wrap(8)


def test_minus_infinity_rules_a_string_out():
    found = eag.maximise(lambda bits: -np.inf if bits[0] else bits.sum(), 8, budget=400)
    assert found.bits.tolist() == [False] + [True] * 7


def fails_when_full(bits, limit=6):
    return 1 / int(limit - bits.sum())


class Scorer:
    def __call__(self, bits):
        return bits[99]


@pytest.mark.parametrize(
    ("score", "code", "cause"),
    [
        (fails_when_full, fails_when_full, "ZeroDivisionError: division by zero"),
        (partial(fails_when_full, limit=5), fails_when_full, "ZeroDivisionError"),
        (Scorer(), Scorer.__call__, "IndexError"),
    ],
)
def test_a_score_that_raises_is_reported_with_its_line_call_and_bits(score, code, cause):
    place = f"test_maximise.py, line {code.__code__.co_firstlineno + 1}"
    told = rf"^The score failed in call \d+, on the bits [01]{{8}}: {place}: {cause}[^\n]*$"
    with pytest.raises(eag.InputError, match=told):
        eag.maximise(score, 8)


@pytest.mark.parametrize(
    ("returned", "shown"),
    [
        (None, "None"),
        (float("nan"), "nan"),
        ("7", "'7'"),
        (1j, "1j"),
        ((1, 2), r"\(1, 2\)"),
        (np.ones(3), r"an array of shape \(3,\)"),
    ],
)
def test_a_score_that_gives_no_number_is_reported_with_its_place(returned, shown):
    told = rf"\(test_maximise.py, line \d+\) must return one number, but in call 1, .* {shown}\.$"
    with pytest.raises(eag.InputError, match=told):
        eag.maximise(lambda _: returned, 40)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"score": 3}, "score must be a function"),
        ({"n": 0}, "number of bits"),
        ({"n": 2.5}, "number of bits"),
        ({"budget": 0}, "budget"),
        ({"seed": -1}, "seed"),
        ({"beta": 2}, "β"),
        ({"lambda_": -1}, "λ"),
        ({"population": 7}, "even"),
        ({"population": None}, "population"),
        ({"margin": 0.6}, "margin"),
        ({"formula": "p +"}, "character 4"),
        ({"formula": "p * degree"}, "character 5.*plain bits"),
        ({"formula": "1 + log(-p - 1)"}, "NaN.*character 5"),
        ({"repair": "none"}, "repair must be a function"),
        ({"repair": lambda bits: None}, "each of the 8 bits.*returned None"),
        ({"repair": lambda bits: bits[1:]}, r"shape \(7,\)"),
        ({"repair": lambda bits: bits * 2}, "True or False"),
        ({"repair": lambda bits: bits.missing}, r"repair failed in call 1.*line \d+: Attribute"),
    ],
)
def test_a_bad_argument_gets_one_sentence(arguments, cause):
    with pytest.raises(eag.InputError, match=cause):
        eag.maximise(**{"score": ones, "n": 8} | arguments)


def test_it_needs_nothing_of_the_compiled_engine():
    code = "import sys, eag; eag.maximise(sum, 5, formula='p'); print('numba' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code]).strip() == b"False"
