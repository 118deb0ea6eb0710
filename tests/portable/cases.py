"""The graphs and settings on which the browser's engine is held to the native run."""

import random
from dataclasses import replace
from functools import cache

import numpy as np

import eag
from eag import Parameters, Stop
from eag.experiments.running.tasks import Task
from eag.portable import PORTABLE

FORMULAS = (
    "(a+b)/2",
    "max(best*(1-t), p**1.5) + degree/n",
    "min(sqrt(p), exp(-abs(x-beta)))",
    "log(1+p) * (a >= b) + (x != best)/3",
    "x**(1/p)",  # One to an infinite power is NaN in JavaScript.
)
SETTINGS = (
    {},
    {"reading": "reconstructed"},
    {"population": 4, "ties": "parents", "enlarge": 40, "keep_best": True},
    {"population": 140, "reading": "reconstructed", "keep_best": False},
)
WITHOUT = (("swaps",), ("kicks", "restarts"), ("scouts",), ("swaps", "kicks", "scouts", "restarts"))
VALUES = {
    "lambda_": (0, 1e-12, 0.1, 0.7, 1),
    "beta": (0, 0.35, 0.9, 1),
    "alpha": (0, 5e-324, 0.001, 0.001, 0.3, 1),
    "delta": (1, 3, 40, 20_000),
}


def _random_edges(vertex_count, density):
    coins = np.random.default_rng(vertex_count).random((vertex_count, vertex_count))
    return np.argwhere(np.triu(coins < density, 1))


def _random(vertex_count, density):
    return eag.Graph.from_edges(vertex_count, _random_edges(vertex_count, density))


def large_network():
    return eag.Graph.from_edges(25_150, _random_edges(150, 0.6) + 25_000)


_MAKERS = {
    "one vertex": lambda: _random(1, 0),
    "tiny": lambda: _random(5, 0.6),
    "63": lambda: _random(63, 0.5),
    "64": lambda: _random(64, 0.9),
    "65, complete": lambda: _random(65, 1),
    "256": lambda: _random(256, 0.99),
    "257": lambda: _random(257, 0.7),
    "1025": lambda: _random(1025, 0.8),
    "puzzle": lambda: eag.load("queens-n8"),
    "reduced": lambda: large_network().searched,
}
GRAPHS = tuple(_MAKERS)


@cache
def graph_called(name):
    return _MAKERS[name]()


def racers_on(graph, budget):
    """Returns each algorithm with each of the settings, and then the special cases."""
    choices = [(algorithm, settings) for algorithm in PORTABLE for settings in SETTINGS]
    choices += [("eag-plus", {"without": without}) for without in WITHOUT]
    choices += [("formula", {"formula": formula}) for formula in FORMULAS]
    racers = [
        Task(graph, algorithm, Parameters(**settings), Stop(budget=budget), name=str(number))
        for number, (algorithm, settings) in enumerate(choices)
    ]
    return [*racers, Task(graph, stop=Stop(budget=budget, target=9))]


def varied(racers, count, seed):
    """Returns so many tasks for each racer, with seeds and values that its kit has not seen."""
    draws = random.Random(seed)
    return [
        replace(racer, seed=draws.getrandbits(draws.choice((8, 53)))).with_parameters(
            **{name: draws.choice(values) for name, values in VALUES.items()}
        )
        for racer in racers
        for _ in range(count)
    ]
