"""The paper's pseudo-code in plain Python: slow, and meant to be read.

The tests hold the compiled operators to these distributions. It is private: its names may change.
"""

from collections.abc import Iterator, Sequence
from random import Random
from typing import NamedTuple

from eag.algorithms.parameters import Parameters
from eag.graph import Graph

VertexSet = frozenset[int]


class Event(NamedTuple):
    """The state after one of the paper's steps."""

    step: int
    population: tuple[VertexSet, ...]
    p: tuple[float, ...]
    low: int
    best: VertexSet
    repairs: int


def repair(graph: Graph, vertices: VertexSet, alpha: float, random: Random) -> VertexSet:
    """Section III-C: cut a set down to a clique, then extend that to a maximal one."""
    clique, waiting = set(vertices), sorted(vertices)
    while waiting:  # extraction
        k = waiting.pop(random.randrange(len(waiting)))
        if random.random() < alpha:
            clique.remove(k)
        else:
            clique = {v for v in clique if v == k or graph.has_edge(k, v)}
            waiting = [v for v in waiting if v in clique]
    waiting = [v for v in range(graph.vertex_count) if v not in clique]
    while waiting:  # extension
        k = waiting.pop(random.randrange(len(waiting)))
        if all(graph.has_edge(k, v) for v in clique):
            clique.add(k)
    return frozenset(clique)


def guided_mutation(p: Sequence[float], x: VertexSet, beta: float, random: Random) -> VertexSet:
    """Section II: each bit is drawn from p with probability β, and otherwise copied from x."""
    y = set()
    for i, p_i in enumerate(p):
        bit = random.random() < p_i if random.random() < beta else i in x
        if bit:
            y.add(i)
    return frozenset(y)


def uniform_crossover(first: VertexSet, second: VertexSet, random: Random) -> VertexSet:
    """Each bit comes from either parent with equal chance."""
    return frozenset(v for v in sorted(first | second) if v in random.choice((first, second)))


def centre(population: Sequence[VertexSet], n: int) -> list[float]:
    """Equation (1): the share of the population that holds each vertex."""
    return [sum(i in x for x in population) / len(population) for i in range(n)]


def learn(p: Sequence[float], parents: Sequence[VertexSet], lambda_: float) -> list[float]:
    """Equation (2): move p by λ towards the centre of the parents."""
    shares = centre(parents, len(p))
    return [(1 - lambda_) * p_i + lambda_ * share for p_i, share in zip(p, shares, strict=True)]


def sample_area(n: int, low: int, delta: int, random: Random) -> VertexSet:
    """A set of low+1 … low+Δ vertices, or all of them if there are fewer."""
    return frozenset(random.sample(range(n), min(low + random.randint(1, delta), n)))


def eag(graph: Graph, parameters: Parameters, random: Random) -> Iterator[Event]:
    """Section III-E, without end: the caller decides when to stop."""
    n, size, switches = graph.vertex_count, parameters.population or 10, parameters.switches
    best: VertexSet = frozenset()
    repairs = 0

    def repaired(vertices: VertexSet) -> VertexSet:
        nonlocal best, repairs
        clique = repair(graph, vertices, parameters.alpha, random)
        best, repairs = max(best, clique, key=len), repairs + 1
        return clique

    def event(step: int) -> Event:
        return Event(step, tuple(population), tuple(p), low, best, repairs)

    population = [repaired(frozenset(v for v in range(n) if random.random() < 0.5))]
    low, p = len(best), [0.0] * n
    yield event(1)
    kept: list[VertexSet] = []
    while True:
        area = [sample_area(n, low, parameters.delta, random) for _ in range(size - len(kept))]
        population = kept + [repaired(x) for x in area]
        p = centre(population, n)
        yield event(2)
        contenders = population
        while True:
            population = parents = sorted(contenders, key=len, reverse=True)[: size // 2]
            p = learn(p, parents, parameters.lambda_)
            yield event(3)
            offspring = [
                repaired(
                    guided_mutation(p, parents[0], parameters.beta, random)
                    | {random.randrange(n) for _ in range(switches.enlarge)}
                )
                for _ in parents
            ]
            population = parents + offspring
            contenders = offspring + parents if switches.ties == "offspring" else population
            yield event(4)
            if len(best) > low:
                low, kept = len(best), [best] if switches.keep_best else []
                yield event(5)
                break
            if len(set(population)) == 1:
                kept = []
                yield event(6)
                break
