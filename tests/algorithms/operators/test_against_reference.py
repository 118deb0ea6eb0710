"""The compiled operators against eag/reference.py."""

import math
from collections import Counter
from random import Random

import networkx as nx
import numba
import numpy as np
import pytest
from scipy.stats import chi2_contingency

from eag import reference
from eag.algorithms.lowlevel.randomness import COIN_SIDES, flip_coins, new_rng
from eag.algorithms.operators import guided_mutation, repair, variation
from eag.algorithms.operators.population import new_population
from eag.graph import Graph

DRAWS = 6_000


@numba.njit
def compiled_repair(rows, workspace, rng, count, alpha, out):
    return repair.repair(rows, workspace, rng, count, alpha, out)


@numba.njit
def compiled_mutation(state, workspace, rng, parent):
    guided_mutation.aim_at(state, parent)
    return guided_mutation.mutate(state, workspace, rng)


@numba.njit
def compiled_equation(number, state, population):
    if number == 1:
        guided_mutation.initialise(state, population)
    else:
        guided_mutation.learn(state, population)


@numba.njit
def compiled_crossover(workspace, rng, first, second):
    return variation.uniform_crossover(workspace, rng, first, second)


@numba.njit
def compiled_area(workspace, rng, low, delta):
    return variation.sample_area(workspace, rng, low, delta)


@numba.njit
def compiled_coins(rng, chances, heads):
    flip_coins(rng, chances, len(heads), heads)


def listed(vertices):
    return np.array(sorted(vertices), np.uint16)


def assert_same_distribution(compiled, plain):
    # Tuples, so that a repeated vertex would be an outcome of its own.
    counts = [Counter(tuple(sorted(draw())) for _ in range(DRAWS)) for draw in (compiled, plain)]
    table = np.array([[each[outcome] for each in counts] for outcome in counts[0] | counts[1]])
    rare = table.sum(axis=1) < 20
    table = np.vstack([table[~rare], table[rare].sum(axis=0) + 5])
    assert len(table) > 2
    assert chi2_contingency(table).pvalue > 0.001


@pytest.mark.slow
@pytest.mark.parametrize(
    ("start", "joined", "alpha"),
    [
        ((), 0, 0),
        (range(12), 0, 0.001),
        ((0, 2, 3, 5, 8), 0, 0.3),
        ((1, 4), 0, 1),
        ((0, 1, 4, 2, 7), 3, 0),
        ((0, 1, 4, 9), 3, 0.3),
    ],
)
def test_repair(start, joined, alpha):
    graph = Graph.from_networkx(nx.gnp_random_graph(12, 0.6, seed=1))
    workspace, rng, random = repair.new_workspace(12), new_rng(1), Random(1)
    out = listed(range(12))
    assert graph.is_clique(start[:joined])

    def compiled():
        workspace.draft[: len(start)], workspace.scalars["joined"] = start, joined
        return out[
            : compiled_repair(graph.rows, workspace, rng, len(start), float(alpha), out)
        ].tolist()

    assert_same_distribution(
        compiled, lambda: reference.made(reference.repair(graph, frozenset(start), alpha, random))
    )


@pytest.mark.slow
@pytest.mark.parametrize("beta", [0.3, 0.9, 1.0])
def test_guided_mutation(beta):
    p, parent = [0.0, 0.01, 0.03, 0.4, 1.0, 0.8, 0.0, 0.02], frozenset({0, 4, 5})
    state, workspace, rng, random = (
        guided_mutation.new_model(8, 0.7, beta),
        repair.new_workspace(8),
        new_rng(1),
        Random(1),
    )
    state.p[:8], state.slot_of[:], state.scalars["used"] = p, range(8), 8
    state.vertex_in[:] = range(8)
    assert_same_distribution(
        lambda: workspace.draft[
            : compiled_mutation(state, workspace, rng, listed(parent))
        ].tolist(),
        lambda: reference.made(
            reference.guided_mutation(p, parent, reference.Dials(beta=beta), random)
        ),
    )


def test_a_long_row_of_coins_has_the_chances_asked_for():
    chances, draws = np.linspace(0, 1, 192), 20_000
    sides, heads = np.rint(chances * COIN_SIDES).astype(np.int32), np.zeros(3, np.uint64)
    rng, flips = new_rng(1), np.empty((draws, 192))
    for row in flips:
        compiled_coins(rng, sides, heads)
        row[:] = np.unpackbits(heads.view(np.uint8), bitorder="little")
    assert (
        abs(flips.mean(axis=0) - chances) <= 4.5 * np.sqrt(chances * (1 - chances) / draws)
    ).all()
    correlations = np.corrcoef(flips[:, 10:-10].T) - np.eye(172)
    assert abs(correlations).max() < 5 / math.sqrt(draws)


def test_uniform_crossover():
    first, second = frozenset({0, 1, 2, 5}), frozenset({1, 3, 5, 6})
    workspace, rng, random = repair.new_workspace(7), new_rng(1), Random(1)
    assert_same_distribution(
        lambda: workspace.draft[
            : compiled_crossover(workspace, rng, listed(first), listed(second))
        ].tolist(),
        lambda: reference.uniform_crossover(first, second, random),
    )


@pytest.mark.parametrize("low", [1, 4])
def test_sampling_the_search_area(low):
    workspace, rng, random = repair.new_workspace(6), new_rng(1), Random(1)
    assert_same_distribution(
        lambda: workspace.draft[: compiled_area(workspace, rng, low, 3)].tolist(),
        lambda: reference.sample_area(6, low, 3, random),
    )


def test_equations_on_a_worked_example():
    sets = [frozenset(each) for each in ({0, 1, 2}, {0, 1, 3}, {0, 3}, {4})]
    first, second = [0.75, 0.5, 0.25, 0.5, 0.25], [0.925, 0.85, 0.425, 0.5, 0.075]
    assert reference.centre(sets, 5) == first
    assert reference.learn(first, sets[:2], 0.7) == pytest.approx(second)

    state, population = guided_mutation.new_model(5, 0.7, 0.9), new_population(4, 3)
    for row, vertices in enumerate(sets):
        population.cliques[row, : len(vertices)] = listed(vertices)
        population.sizes[row] = len(vertices)
    for number, expected in ((1, first), (2, second), (1, first)):
        compiled_equation(number, state, population)
        assert guided_mutation.probability_vector(state) == pytest.approx(expected)
