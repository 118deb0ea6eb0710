"""Seeded random graphs.

Links rely on one seed giving one graph everywhere. So the only source of chance is PCG64's raw
stream, which NumPy promises to keep, and edges depend only on correctly rounded arithmetic.
"""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from eag.errors import InputError
from eag.graph import Graph

_GEN_SPREAD = 0.38  # gives the spread of degrees that the five gen benchmarks have
_FEW_CLIQUES = 0.2  # an expected number of larger cliques below which we take it there is none


class Planted(NamedTuple):
    graph: Graph
    clique: tuple[int, ...] = ()  # the indices of the vertices that were made a clique


class _Chance:
    def __init__(self, seed: int) -> None:
        self._bits = np.random.PCG64(seed)

    def uniform(self, count: int) -> NDArray[np.float64]:
        return (self._bits.random_raw(count) >> 11).astype(np.float64) * 2.0**-53

    def permutation(self, count: int) -> NDArray[np.intp]:
        return np.argsort(self._bits.random_raw(count), kind="stable")

    def spread(self, count: int, low: float, high: float) -> NDArray[np.float64]:
        """Evenly spaced values in random order, so that their mean is no matter of luck."""
        return low + (high - low) * ((self.permutation(count) + 0.5) / count)

    def lower_triangle(
        self, count: int, chances: Callable[[int], float | NDArray[np.float64]]
    ) -> NDArray[np.bool_]:
        """Vertex u is joined to each earlier vertex with `chances(u)`."""
        adjacent = np.zeros((count, count), bool)
        for u in range(count):
            adjacent[u, :u] = self.uniform(u) < chances(u)
        return adjacent


def uniform(vertices: int, density: float, seed: int) -> Graph:
    """G(n, p): every pair is joined with the same chance."""
    return Graph.from_matrix(_Chance(seed).lower_triangle(vertices, lambda _: density))


def p_hat(vertices: int, low: float, high: float, seed: int) -> Graph:
    """Each vertex has its own chance, and a pair is joined with the mean of its two."""
    chance = _Chance(seed)
    own = chance.spread(vertices, low, high)
    return Graph.from_matrix(chance.lower_triangle(vertices, lambda u: (own[u] + own[:u]) / 2))


def planted(vertices: int, density: float, clique: int, seed: int) -> Planted:
    """G(n, p) with `clique` vertices all joined, which raises their degrees."""
    _check_fits(clique, vertices)
    chance = _Chance(seed)
    adjacent = chance.lower_triangle(vertices, lambda u: 1 if u < clique else density)
    return _with_best_known(_shuffled(adjacent, clique, chance), density, density)


def brock(vertices: int, density: float, clique: int, hiding: float, seed: int) -> Planted:
    """A planted clique that pays for its inner edges with fewer edges to the other vertices.

    Its mean degree lies `hiding` standard deviations below theirs, as far as sizes allow.
    """
    _check_fits(clique, vertices)
    others = vertices - clique
    deviation = math.sqrt((vertices - 1) * density * (1 - density))
    degree = density * (vertices - 1) - hiding * deviation * others / vertices
    across = min(max(round(clique * (degree - (clique - 1))), 0), clique * others)
    left = density * _pairs(vertices) - _pairs(clique) - across
    outside = left / max(_pairs(others), 1)

    chance = _Chance(seed)
    adjacent = chance.lower_triangle(vertices, lambda u: 1 if u < clique else outside)
    # An exact count, because chance alone could lift a small clique above the mean.
    adjacent[clique:, :clique] = (chance.permutation(others * clique) < across).reshape(-1, clique)
    hidden = _shuffled(adjacent, clique, chance)
    return _with_best_known(hidden, across / max(clique * others, 1), outside)


def gen(vertices: int, density: float, clique: int, seed: int) -> Planted:
    """A planted clique of average degree that is certain to be a maximum one.

    The vertices form `clique` groups with no edge inside, so no clique is larger, and the first
    vertices of the groups are all joined. Further edges are left out to reach the density.
    """
    _check_fits(clique, vertices)
    others = vertices - clique
    group = np.arange(vertices) % clique
    inside_groups = sum(_pairs(size) for size in np.bincount(group).tolist())
    missing = (1 - density) * _pairs(vertices)
    # The clique's vertices bear their share of the missing edges, all towards the others.
    across = max(2 * missing * clique / vertices - others, 0)
    outside = max(missing - inside_groups - across, 0)
    open_outside = _pairs(others) - (inside_groups - others)

    chance = _Chance(seed)
    weight = np.ones(vertices)
    weight[clique:] = chance.spread(others, 1 - _GEN_SPREAD, 1 + _GEN_SPREAD)
    gap = weight * (outside / max(open_outside, 1))
    gap[:clique] = across / max(others * (clique - 1), 1)
    adjacent = chance.lower_triangle(
        vertices, lambda u: 1 if u < clique else (1 - weight[u] * gap[:u]) * (group[:u] != group[u])
    )
    graph, members = _shuffled(adjacent, clique, chance)
    return Planted(replace(graph, best_known=clique), members)


def _pairs(count: int) -> int:
    return count * (count - 1) // 2


def _check_fits(clique: int, vertices: int) -> None:
    if clique > vertices:
        raise InputError(f"A clique of {clique:,} does not fit into {vertices:,} vertices.")


def _shuffled(adjacent: NDArray[np.bool_], clique: int, chance: _Chance) -> Planted:
    """Scatter the clique, which is built on the first vertices."""
    order = chance.permutation(len(adjacent))
    graph = Graph.from_matrix(adjacent.take(order, axis=0).take(order, axis=1))
    return Planted(graph, tuple(np.flatnonzero(order < clique).tolist()))


def _with_best_known(hidden: Planted, across: float, outside: float) -> Planted:
    """Name the planted size as the best known, unless chance may well have made a larger clique."""
    graph, clique = hidden
    size, others = len(clique), graph.vertex_count - len(clique)
    log_across, log_outside = (math.log(min(max(p, 1e-300), 1)) for p in (across, outside))
    expected = 0.0  # cliques of size + 1, counted by how many vertices they add to the planted one
    for added in range(2, min(size + 1, others) + 1):
        kept = size + 1 - added
        log_ways = math.log(math.comb(size, kept) * math.comb(others, added))
        log_chance = kept * added * log_across + _pairs(added) * log_outside
        expected += math.exp(min(log_ways + log_chance, 0))
    if expected < _FEW_CLIQUES and graph.is_maximal_clique(clique):
        return Planted(replace(graph, best_known=size), clique)
    return hidden
