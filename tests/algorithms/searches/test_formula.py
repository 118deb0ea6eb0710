from statistics import mean, variance

import numpy as np
import pytest

import eag
from eag.algorithms.formulas import machine
from eag.algorithms.searches import formula

GRAPH = eag.load("C250.9")


def sizes(**chosen):
    return [run.size for run in eag.solve(GRAPH, budget=600, runs=400, **chosen).runs]


def differ(one, other):
    error = ((variance(one) + variance(other)) / len(one)) ** 0.5
    return abs(mean(one) - mean(other)) > 3 * error


@pytest.mark.slow
@pytest.mark.parametrize(
    ("text", "twin"),
    [
        ("beta*p + (1-beta)*x", {}),
        ("beta*p + (1-beta)*x", {"beta": 0.3, "lambda_": 0.2}),
        ("(a+b)/2", {"algorithm": "ea-ux-p"}),
    ],
)
def test_a_formula_matches_the_mean_of_its_algorithm(text, twin):
    own = sizes(formula=text, **{key: it for key, it in twin.items() if key != "algorithm"})
    assert not differ(own, sizes(**twin))
    assert differ(own, sizes(formula="x + (1-2*x)/n"))


def test_the_names_hold_what_they_say():
    run = eag.Run(
        GRAPH, parameters=eag.Parameters(formula="p*t*best + (a+b)/2"), stop=eag.Stop(budget=500)
    )
    pairs = set()
    while not run.next_population().done:
        if not run.parent_count:
            continue
        registers = run._search.formula.registers
        parents = [tuple(each) for each in run.population[: run.parent_count]]
        x, a, b = (tuple(np.flatnonzero(registers[it])) for it in (machine.X, machine.A, machine.B))
        assert x == parents[0]
        assert a != b or parents.count(a) > 1
        pairs.add((parents.index(a), parents.index(b)))
        assert (registers[machine.P] == run.probabilities).all()
        assert registers[machine.T, 0] == (run.repairs - 5) / 500
        assert GRAPH.is_maximal_clique(np.flatnonzero(registers[machine.BEST]))
    assert len(pairs) > 10
    assert (registers[machine.DEGREE].min(), registers[machine.DEGREE].max()) == (0, 1)


def test_results_are_clipped():
    def clique(text):
        return eag.solve(GRAPH, formula=text, budget=300).best.improvements[-1][::3]

    assert clique("7*x - 3") == clique("x") == clique("exp(1000*x) * x")


def test_nan_is_reported_with_its_place_however_late_it_comes():
    run = eag.Run(
        GRAPH, parameters=eag.Parameters(formula="p * sqrt(0.5 - t)"), stop=eag.Stop(budget=400)
    )
    run.advance(190)
    for _ in range(2):
        with pytest.raises(eag.InputError, match=r"NaN.*at character 5, after “p \*”.*sqrt\(-0"):
            run.finish()


def test_a_new_formula_compiles_nothing():
    for text in ("p", "max(a, b)^3 * log(2 + degree)", "0.01", "t > 0.5"):
        eag.solve(GRAPH, formula=text, budget=50)
    assert len(formula._advance.signatures) == len(machine.work_out.signatures) == 1


def test_a_formula_goes_with_no_other_algorithm():
    assert eag.solve("seven", formula="p", budget=20).algorithm == "formula"
    with pytest.raises(eag.InputError, match="hga takes no formula"):
        eag.solve("seven", "hga", formula="p")


@pytest.mark.parametrize(("name", "register"), [("a", machine.A), ("b", machine.B)])
def test_a_random_parent_is_drawn_anew_for_each_offspring(name, register):
    parameters = eag.Parameters(formula=f"{name}/2", population=100)
    run = eag.Run(GRAPH, parameters=parameters)
    run.next_population().next_population()  # These are Steps 1 and 2.
    state, drawn = run._search.formula, set()
    for _ in range(40):  # The generation has 50 offspring.
        run.advance(1)
        parent = np.flatnonzero(state.registers[register])
        assert np.flatnonzero(state.chances).tolist() == parent.tolist()
        drawn.add(tuple(parent))
    assert len(drawn) > 15


def test_best_is_the_largest_clique_so_far_and_not_the_fittest_parent():
    run = eag.Run(GRAPH, parameters=eag.Parameters(formula="p*best"), stop=eag.Stop(budget=500))
    differed = 0
    while not run.done:
        best = run.best
        if run.next_population().parent_count and not run.done:
            registers = run._search.formula.registers
            assert tuple(np.flatnonzero(registers[machine.BEST])) == best
            differed += (registers[machine.BEST] != registers[machine.X]).any()
    assert differed


def test_a_longer_formula_needs_more_memory():
    short, long = (
        formula.FormulaSearch.bytes_needed(GRAPH, eag.Parameters(formula=text))
        for text in ("p", "p*x + a*b")
    )
    assert long - short == 3 * 8 * GRAPH.vertex_count
