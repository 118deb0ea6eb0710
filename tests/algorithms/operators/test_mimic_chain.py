"""The compiled chain against a plain one."""

import itertools
from collections import Counter

import numba
import numpy as np
import pytest
from scipy.stats import chisquare, entropy

import eag
from eag.algorithms.lowlevel.randomness import new_rng
from eag.algorithms.operators import mimic_chain
from eag.algorithms.operators.population import new_population
from eag.algorithms.operators.repair import new_workspace


@numba.njit
def fit(model, population):
    mimic_chain.begin_fit(model, population)
    while not mimic_chain.is_fitted(model):
        mimic_chain.go_on_fitting(model, len(population.order) // 2)


@numba.njit
def sample(model, workspace, rng):
    return mimic_chain.sample(model, workspace, rng)


def fitted(parents):
    """The compiled chain of a 0/1 matrix with a row for each parent, and its order of vertices."""
    count, n = parents.shape
    model, population = mimic_chain.new_chain(n, count), new_population(2 * count, n)
    for row, bits in enumerate(parents):
        population.sizes[row] = bits.sum()
        population.cliques[row, : bits.sum()] = np.flatnonzero(bits)
    fit(model, population)
    order = []
    for vertex in model.links[: model.scalars["length"][0]]:
        while vertex != 0xFFFF:
            order.append(int(vertex))
            vertex = model.twin[vertex]
    return model, order


def entropy_given(column, last):
    return sum(
        (last == value).mean() * entropy(np.bincount(column[last == value]))
        for value in np.unique(last)
    )


def random_parents(count, n, seed):
    """Correlated columns, among them an empty one, a full one and two that are the same."""
    random = np.random.default_rng(seed)
    parents = (random.random((count, 1)) * random.normal(size=n) + random.random((count, n))) > 0.6
    parents[:, 0], parents[:, 1], parents[:, 2] = False, True, parents[:, 3]
    return parents.astype(int)


@pytest.mark.slow
@pytest.mark.parametrize("count", [2, 50, 64, 65, 150])
def test_each_next_vertex_has_the_least_entropy_given_the_last(count):
    parents = random_parents(count, 30, count)
    _, order = fitted(parents)
    assert sorted(order) == np.flatnonzero(parents.any(axis=0)).tolist()
    last = np.zeros(count, int)
    for place, vertex in enumerate(order):
        remaining = [entropy_given(parents[:, each], last) for each in order[place:]]
        assert remaining[0] == pytest.approx(min(remaining), abs=1e-5)
        last = parents[:, vertex]


@pytest.mark.parametrize("count", [50, 70])
def test_offspring_follow_the_chain(count):
    parents, draws = random_parents(count, 7, 1), 20_000
    model, order = fitted(parents)
    expected = {}
    for bits in itertools.product((0, 1), repeat=len(order)):
        chance, alike = 1.0, np.ones(count, bool)
        for vertex, bit in zip(order, bits, strict=True):
            chance *= (parents[alike, vertex] == bit).sum() / max(alike.sum(), 1)
            alike = parents[:, vertex] == bit
        if chance:
            expected[tuple(sorted(itertools.compress(order, bits)))] = chance * draws
    workspace, rng = new_workspace(7), new_rng(1)
    seen = Counter(
        tuple(sorted(workspace.draft[: sample(model, workspace, rng)])) for _ in range(draws)
    )
    assert set(seen) <= set(expected)
    assert chisquare([seen[each] for each in expected], list(expected.values())).pvalue > 0.001


def test_a_long_chain_is_fitted_in_pieces_and_gives_the_released_run():
    graph = eag.load("MANN_a81")
    run = eag.Run(graph, "mimic", seed=1).next_population().next_population()
    run._search.advance(run.steps + 1)
    assert (run.steps, run.generation) == (101, 1)  # it has paused within the fit
    run.advance(300 - run.steps)
    assert sum(int(member.sum()) for member in run.population) == 181_823_631
