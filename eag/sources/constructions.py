"""The graph families that a definition fixes exactly."""

from itertools import combinations, product

import numpy as np

from eag.graph import Graph

_Triples = list[tuple[int, int, int]]

STEINER_POINTS = (9, 15, 27, 45, 81)


def hamming(bits: int, distance: int) -> Graph:
    """All words of `bits` bits, adjacent when they differ in at least `distance` places."""
    words = np.arange(1 << bits, dtype=np.uint16)
    return Graph.from_matrix(np.bitwise_count(words[:, None] ^ words) >= distance)


def keller(dimension: int) -> Graph:
    """The neighbours of one word in the Keller graph.

    Words over {0, 1, 2, 3} are adjacent when they differ in at least two places, and by exactly
    2 (mod 4) in at least one. A letter takes two bits here, so a gap of 2 is an XOR of 0b10.
    """
    words = np.arange(4**dimension, dtype=np.uint16)
    gaps = words[:, None] >> 2 * np.arange(dimension) & 3
    joins = ((gaps > 0).sum(axis=1) >= 2) & (gaps == 2).any(axis=1)  # by the XOR of two words
    neighbours = words[joins]
    return Graph.from_matrix(joins[neighbours[:, None] ^ neighbours])


def mann(points: int) -> Graph:
    """Covering a Steiner triple system, as a clique problem.

    The complement has a vertex for each point and a triangle for each triple, with each corner
    joined to its point.
    """
    missing: list[tuple[int, int]] = []
    triples = _steiner_triples(points)
    for position, triple in enumerate(triples):
        corners = range(points + 3 * position, points + 3 * position + 3)
        missing += [*combinations(corners, 2), *zip(corners, triple, strict=True)]
    return Graph.from_edges(points + 3 * len(triples), missing).complement()


def _steiner_triples(points: int) -> _Triples:
    if points == 3:
        return [(0, 1, 2)]
    if points == 15:
        return _bose_triples(5)
    return _tripled(_steiner_triples(points // 3), points // 3)


def _bose_triples(order: int) -> _Triples:
    """Bose's system on three layers of the integers modulo an odd `order`."""
    half = pow(2, -1, order)
    return [(x, order + x, 2 * order + x) for x in range(order)] + [
        (layer * order + x, layer * order + y, (layer + 1) % 3 * order + (x + y) * half % order)
        for layer in range(3)
        for x, y in combinations(range(order), 2)
    ]


def _tripled(triples: _Triples, points: int) -> _Triples:
    """The direct product with the system of three points."""
    layers = [each for each in product(range(3), repeat=3) if sum(each) % 3 == 0]
    return [(x, points + x, 2 * points + x) for x in range(points)] + [
        (i * points + x, j * points + y, k * points + z)
        for i, j, k in layers
        for x, y, z in triples
    ]
