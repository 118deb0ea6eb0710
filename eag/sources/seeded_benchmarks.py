"""The C, p_hat and brock benchmarks, edge for edge, from their generators' methods and seeds.

The methods are Morgenstern's (C), Gendreau and Soriano's (p_hat), and Brockington and Culberson's
(brock). Edges depend only on whole numbers and correctly rounded arithmetic, so on no platform.
"""

import bisect
import math
from collections import deque
from collections.abc import Callable, Iterator, Mapping
from functools import partial
from itertools import islice

import numpy as np
from numpy.typing import NDArray

from eag.graph import Graph
from eag.sources.random_graphs import Planted

_WORD = 1 << 32
_BSD_WORDS, _BSD_LAG, _BSD_DISCARDED = 31, 3, 310
_BROCK_VERTEX_RANGE, _BROCK_COIN_SIDES = 1 << 12, 1 << 20
_single = np.float32  # the brock generator rounds to this, and its edges depend on that


def _congruential(seed: int, count: int) -> NDArray[np.float64]:
    """The first draws of Morgenstern's generator, from 0 to 1."""
    factor, offset = 3373259429, 907633385
    states = np.array([(factor * seed + offset) % _WORD], np.uint32)
    while len(states) < count:  # two steps are again one step, so the known stretch can double
        states = np.concatenate([states, states * np.uint32(factor) + np.uint32(offset)])
        factor, offset = factor * factor % _WORD, (factor * offset + offset) % _WORD
    return states[:count] / _WORD


def _bsd_random(seed: int) -> Iterator[int]:
    """The 31-bit draws of BSD Unix's random(), seeded as it was in 1993."""

    def draws() -> Iterator[int]:
        words = deque([seed], _BSD_WORDS)
        while len(words) < _BSD_WORDS:
            words.append((1103515245 * words[-1] + 12345) % _WORD)
        words.rotate(-_BSD_LAG)  # the word that is replaced next comes first
        while True:
            word = (words[0] + words[-_BSD_LAG]) % _WORD
            words.append(word)
            yield word >> 1

    return islice(draws(), _BSD_DISCARDED, None)


def _from_pairs(vertices: int, joined: NDArray[np.bool_]) -> Graph:
    """`joined` has the pairs i < j, row by row."""
    adjacent = np.zeros((vertices, vertices), bool)
    adjacent[~np.tri(vertices, dtype=bool)] = joined
    return Graph.from_matrix(adjacent)


def _c(vertices: int, density: float, seed: int) -> Planted:
    return Planted(_from_pairs(vertices, _congruential(seed, math.comb(vertices, 2)) <= density))


def _p_hat(vertices: int, low: float, high: float, seed: int) -> Planted:
    count = vertices + math.comb(vertices, 2)
    draws = np.fromiter(_bsd_random(seed), np.int64, count) / (2**31 - 1)
    own = low + (high - low) * draws[:vertices]
    first, second = np.triu_indices(vertices, 1)
    return Planted(_from_pairs(vertices, draws[vertices:] < (own[first] + own[second]) / 2))


def _missing_chances(vertices: int, size: int, density: float, depth: int) -> tuple[float, float]:
    """Of an edge to the clique, and of any other: they hide it from `depth` greedy choices."""
    usual = float(_single(1 - float(_single(density))))
    if depth == 0:
        return usual, usual
    chosen, others = depth - 1, vertices - size
    low, high = usual, (1 + chosen * usual) / (1 + chosen) if chosen else 0.99
    while low < (middle := (low + high) / 2) < high:
        left = (1 - middle) ** chosen * others
        if middle * left < usual * (size - chosen - 1 + left):
            low = middle
        else:
            high = middle
    to_clique = float(_single(middle))
    left = float(_single((1 - to_clique) ** chosen) * _single(others))
    return to_clique, float(_single(to_clique * (left - size + chosen) / (left - 1)))


def _brock(vertices: int, size: int, density: float, depth: int, seed: int) -> Planted:
    to_clique, elsewhere = _missing_chances(vertices, size, density, depth)
    draws = _bsd_random(seed)
    clique: list[int] = []
    while len(clique) < size:
        vertex = next(draws) % _BROCK_VERTEX_RANGE
        if vertex < vertices and vertex not in clique:
            clique.append(vertex)
    outside = np.ones(vertices, bool)
    outside[clique] = False

    threshold = int(elsewhere * _BROCK_COIN_SIDES + 0.5)
    member_limits = [int((at + 1) * _BROCK_COIN_SIDES / size + 0.5) for at in range(size)]
    missing = np.zeros((vertices, vertices), bool)
    owed = _single(0)  # missing edges to the clique; the fraction carries over to the next vertex
    for vertex in np.flatnonzero(outside).tolist():
        coins = np.fromiter(draws, np.int64, vertex) % _BROCK_COIN_SIDES
        missing[vertex, :vertex] = outside[:vertex] & (coins < threshold)
        owed += _single(size * to_clique)
        while owed >= 1:
            member = clique[bisect.bisect_left(member_limits, next(draws) % _BROCK_COIN_SIDES)]
            if not missing[vertex, member]:
                missing[vertex, member] = True
                owed -= _single(1)
    return Planted(Graph.from_matrix(missing).complement(), tuple(sorted(clique)))


BUILDERS: Mapping[str, Callable[[], Planted]] = {
    "C125.9": partial(_c, 125, 0.9, seed=74328432),
    "C250.9": partial(_c, 250, 0.9, seed=438282),
    "C500.9": partial(_c, 500, 0.9, seed=839494),
    "C1000.9": partial(_c, 1000, 0.9, seed=832034),
    "C2000.9": partial(_c, 2000, 0.9, seed=4144056237),
    "C2000.5": partial(_c, 2000, 0.5, seed=4732423),
    "brock200_2": partial(_brock, 200, 12, 0.5, depth=1, seed=20),
    "brock200_4": partial(_brock, 200, 17, 0.65, depth=0, seed=16),
    "brock400_2": partial(_brock, 400, 29, 0.75, depth=1, seed=0),
    "brock400_4": partial(_brock, 400, 33, 0.75, depth=1, seed=3),
    "brock800_2": partial(_brock, 800, 24, 0.65, depth=2, seed=1),
    "brock800_4": partial(_brock, 800, 26, 0.65, depth=2, seed=3),
} | {
    f"p_hat{vertices}-{number}": partial(_p_hat, vertices, low, high, seed=seed)
    for vertices, seed in ((300, 8713), (700, 16313), (1500, 31513))
    for number, (low, high) in enumerate(((0.0, 0.5), (0.0, 1.0), (0.5, 1.0)), 1)
}
