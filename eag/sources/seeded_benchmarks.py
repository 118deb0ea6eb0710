"""The random benchmarks, edge for edge, from their generators' methods and seeds.

The methods are by Morgenstern (C), by Johnson, Aragon, McGeoch and Schevon (DSJC), by Gendreau and
Soriano (p_hat), by Brockington and Culberson (brock), and by Sanchis (gen). Edges depend only on
whole numbers and correctly rounded arithmetic, so every platform builds the same graphs.
"""

import bisect
import math
from collections import deque
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from itertools import combinations, islice, product

import numpy as np
from numpy.typing import NDArray

from eag.graph import Graph
from eag.sources.random_graphs import Planted

_WORD = 1 << 32
_BSD_WORDS, _BSD_LAG, _BSD_DISCARDED = 31, 3, 310
_BROCK_VERTEX_RANGE, _BROCK_COIN_SIDES = 1 << 12, 1 << 20
_single = np.float32  # the brock generator rounds to this, and its edges depend on that

# No short seeds are known for these two, so their first draws were recovered from their edges.
_DSJC500_DRAWS = (
    445884876, 366277408, 776458682, 507099854, 1055053448, 708796281, 546583629, 207804595,
    726164331, 917336283, 984417798, 1050533111, 1020479864, 518126538, 74800571, 595175400,
    833441928, 857182305, 999992289, 606142832, 705108970, 21173722, 205076576, 1002813071,
    704331370, 1061404576, 74587032, 871424508, 37601452, 169817939, 174397219, 470730783,
    552024155, 725949578, 496158774, 61681803, 647589206, 71879709, 985914476, 541924240,
    108919189, 411051516, 665570765, 533904187, 495153349, 375352575, 529693678, 364223130,
    935183902, 404279462, 465772254, 801833530, 197813269, 446528895, 674543136,
)  # fmt: skip
_DSJC1000_DRAWS = (
    1404066309, 702652094, 2106995489, 1381123718, 1752192628, 154257548, 663818502, 1939317739,
    220659368, 475468518, 467095618, 862324412, 508572709, 195585695, 1315195173, 1798205810,
    1902788122,
)  # fmt: skip

_Pair = tuple[int, int]


def _congruential(seed: int, count: int) -> NDArray[np.uint32]:
    """Return the first 32-bit draws of Morgenstern's generator."""
    factor, offset = 3373259429, 907633385
    states = np.array([(factor * seed + offset) % _WORD], np.uint32)
    while len(states) < count:  # two steps are again one step, so the known stretch can double
        states = np.concatenate([states, states * np.uint32(factor) + np.uint32(offset)])
        factor, offset = factor * factor % _WORD, (factor * offset + offset) % _WORD
    return states[:count]


def _additive(first_draws: Sequence[int], lag: int, modulus: int) -> Iterator[int]:
    """Each later draw is the sum of the oldest one that is kept and the one `lag` steps back."""
    yield from first_draws
    kept = deque(first_draws, len(first_draws))
    while True:
        kept.append(draw := (kept[0] + kept[-lag]) % modulus)
        yield draw


def _bsd_random(seed: int) -> Iterator[int]:
    """The 31-bit draws of BSD Unix's random(), seeded as it was in 1993."""
    words = deque([seed])
    while len(words) < _BSD_WORDS:
        words.append((1103515245 * words[-1] + 12345) % _WORD)
    words.rotate(-_BSD_LAG)  # the word that is replaced next comes first
    sums = islice(_additive(words, _BSD_LAG, _WORD), _BSD_WORDS + _BSD_DISCARDED, None)
    return (word >> 1 for word in sums)


def _from_pairs(vertices: int, joined: NDArray[np.bool_]) -> Graph:
    """`joined` has the pairs i < j, row by row."""
    adjacent = np.zeros((vertices, vertices), bool)
    adjacent[~np.tri(vertices, dtype=bool)] = joined
    return Graph.from_matrix(adjacent)


def _c(vertices: int, density: float, seed: int) -> Planted:
    joined = _congruential(seed, math.comb(vertices, 2)) <= int(density * _WORD)
    return Planted(_from_pairs(vertices, joined))


def _dsjc(vertices: int, width: int, first_draws: Sequence[int], lag: int, bits: int) -> Planted:
    """The graph is the first `vertices` vertices of one that has `width` of them."""
    modulus = 1 << bits
    draws = np.fromiter(_additive(first_draws, lag, modulus), np.int64, math.comb(width, 2))
    _, second = np.triu_indices(width, 1)
    return Planted(_from_pairs(vertices, draws[second < vertices] < modulus // 2))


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


def _pick(draws: Iterator[int], count: int) -> int:
    """Sanchis's generator picks a number below `count` from the top down."""
    return count - 1 - (next(draws) * count >> 31)


def _selected(pairs: Sequence[_Pair], quota: int, draws: Iterator[int]) -> Iterator[_Pair]:
    """Select `quota` of the pairs. Every pair takes a draw, even when the quota is filled."""
    for position, pair in enumerate(pairs):
        if _pick(draws, len(pairs) - position) < quota:
            quota -= 1
            yield pair


def _eligible_pairs(blocks: Sequence[list[int]], heads: int) -> tuple[list[_Pair], list[_Pair]]:
    """List the pairs that may lose their edge: those outside the clique, and those that touch it.

    The blocks form two sides. Within a side, only the first `heads` of each block are eligible.
    """
    block_of = {vertex: number for number, block in enumerate(blocks) for vertex in block}
    leading = {vertex for block in blocks for vertex in block[:heads]}
    half = len(blocks) // 2

    def is_eligible(pair: _Pair) -> bool:
        one, other = block_of[pair[0]], block_of[pair[1]]
        return one != other and ((one < half) != (other < half) or leading.issuperset(pair))

    left, right = (
        [vertex for block in side for vertex in block[1:]]
        for side in (blocks[:half], blocks[half:])
    )
    outside = [*product(left, right), *combinations(left, 2), *combinations(right, 2)]
    touching = product((block[0] for block in blocks), left + right)
    return [*filter(is_eligible, outside)], [*filter(is_eligible, touching)]


def _gen(vertices: int, size: int, heads: int, edge_seed: int, order_seed: int) -> Planted:
    """No edge lies within any of `size` blocks, so their first vertices are a maximum clique."""
    missing_count = math.comb(vertices, 2) // 10  # all five have a density of 0.9
    blocks = [block.tolist() for block in np.array_split(np.arange(vertices), size)]
    missing = [pair for block in blocks for pair in combinations(block, 2)]
    outside, touching = _eligible_pairs(blocks, heads)
    touching_quota = 2 * missing_count * size // vertices - (vertices - size)
    draws = _bsd_random(edge_seed)
    missing += _selected(outside, missing_count - len(missing) - touching_quota, draws)
    missing += _selected(touching, touching_quota, draws)

    draws, order = _bsd_random(order_seed), [*range(vertices)]
    for position in range(vertices):
        chosen = position + _pick(draws, vertices - position)
        order[position], order[chosen] = order[chosen], order[position]
    graph = Graph.from_edges(vertices, [(order[one], order[other]) for one, other in missing])
    return Planted(graph.complement(), tuple(sorted(order[block[0]] for block in blocks)))


BUILDERS: Mapping[str, Callable[[], Planted]] = {
    "C125.9": partial(_c, 125, 0.9, seed=74328432),
    "C250.9": partial(_c, 250, 0.9, seed=438282),
    "C500.9": partial(_c, 500, 0.9, seed=839494),
    "C1000.9": partial(_c, 1000, 0.9, seed=832034),
    "C2000.9": partial(_c, 2000, 0.9, seed=4144056237),
    "C2000.5": partial(_c, 2000, 0.5, seed=4732423),
    "C4000.5": partial(_c, 4000, 0.5, seed=873429433),
    "DSJC500.5": partial(_dsjc, 500, 512, _DSJC500_DRAWS, lag=24, bits=30),
    "DSJC1000.5": partial(_dsjc, 1000, 1024, _DSJC1000_DRAWS, lag=5, bits=31),
    "brock200_2": partial(_brock, 200, 12, 0.5, depth=1, seed=20),
    "brock200_4": partial(_brock, 200, 17, 0.65, depth=0, seed=16),
    "brock400_2": partial(_brock, 400, 29, 0.75, depth=1, seed=0),
    "brock400_4": partial(_brock, 400, 33, 0.75, depth=1, seed=3),
    "brock800_2": partial(_brock, 800, 24, 0.65, depth=2, seed=1),
    "brock800_4": partial(_brock, 800, 26, 0.65, depth=2, seed=3),
    "gen200_p0.9_44": partial(_gen, 200, 44, heads=3, edge_seed=2192, order_seed=151248),
    "gen200_p0.9_55": partial(_gen, 200, 55, heads=3, edge_seed=1842, order_seed=23946),
    "gen400_p0.9_55": partial(_gen, 400, 55, heads=4, edge_seed=888, order_seed=39960),
    "gen400_p0.9_65": partial(_gen, 400, 65, heads=3, edge_seed=790, order_seed=38710),
    "gen400_p0.9_75": partial(_gen, 400, 75, heads=3, edge_seed=875, order_seed=0),
} | {
    f"p_hat{vertices}-{number}": partial(_p_hat, vertices, low, high, seed=seed)
    for vertices, seed in ((300, 8713), (700, 16313), (1500, 31513))
    for number, (low, high) in enumerate(((0.0, 0.5), (0.0, 1.0), (0.5, 1.0)), 1)
}
