"""The paper's pseudo-code in plain Python: slow, and meant to be read.

Each `yield` reports what has just happened, down to single coins; skip those lines to read the
algorithm. The Step by step page plays the reports, and the tests hold the compiled operators to
these distributions. It is private: its names may change.
"""

from collections.abc import Generator, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from random import Random
from typing import Any, NamedTuple

from eag.algorithms.parameters import Parameters
from eag.graph import Graph

VertexSet = frozenset[int]


class Event(NamedTuple):
    name: str
    facts: dict[str, Any]


Making = Generator[Event, None, VertexSet]  # events, and in the end a set


@dataclass
class Dials:
    """λ and β, which may be turned between any two events."""

    lambda_: float = Parameters.lambda_
    beta: float = Parameters.beta


def event(name: str, **facts: Any) -> Event:
    return Event(name, facts)


def made(making: Making) -> VertexSet:
    """The result, without the events."""
    try:
        while True:
            next(making)
    except StopIteration as end:
        return end.value


@lru_cache(maxsize=8)
def _neighbours(graph: Graph) -> list[VertexSet]:
    return [frozenset(graph.neighbours(k).tolist()) for k in range(graph.vertex_count)]


def repair(graph: Graph, vertices: VertexSet, alpha: float, random: Random) -> Making:
    """Section III-C: cut a set down to a clique, then extend that to a maximal one."""
    clique, waiting, neighbours = vertices, sorted(vertices), _neighbours(graph)
    while waiting:  # extraction
        k, coin = waiting.pop(random.randrange(len(waiting))), random.random()
        if coin < alpha:
            clique -= {k}
            yield event("dropped", k=k, coin=coin, clique=clique)
        else:
            strangers = clique - neighbours[k] - {k}
            clique -= strangers
            waiting = [v for v in waiting if v in clique]
            yield event("kept", k=k, coin=coin, strangers=strangers, clique=clique)
    yield event("extracted", clique=clique)
    waiting = [v for v in range(graph.vertex_count) if v not in clique]
    while waiting:  # extension
        k = waiting.pop(random.randrange(len(waiting)))
        strangers = clique - neighbours[k]
        if not strangers:
            clique |= {k}
        yield event("tried", k=k, strangers=strangers, clique=clique)
    yield event("extended", clique=clique)
    return clique


def guided_mutation(p: Sequence[float], x: VertexSet, dials: Dials, random: Random) -> Making:
    """Section II: each bit is drawn from p with probability β, and otherwise copied from x."""
    y: VertexSet = frozenset()
    for i, p_i in enumerate(p):
        coin = random.random()
        if coin < dials.beta:
            draw = random.random()
            y |= {i} if draw < p_i else set()
            yield event("drawn", i=i, coin=coin, draw=draw, y=y)
        else:
            y |= x & {i}
            yield event("copied", i=i, coin=coin, y=y)
    yield event("mutated", x=x, y=y)
    return y


def uniform_crossover(first: VertexSet, second: VertexSet, random: Random) -> VertexSet:
    """Each bit comes from either parent with equal chance."""
    return frozenset(v for v in sorted(first | second) if v in random.choice((first, second)))


def bit_flip(x: VertexSet, n: int, random: Random) -> VertexSet:
    """The textbook mutation, for comparison: each bit flips with probability 1/n."""
    return x ^ {v for v in range(n) if random.random() < 1 / n}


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


def eag(
    graph: Graph, parameters: Parameters, random: Random, dials: Dials | None = None
) -> Iterator[Event]:
    """Section III-E, without end: the caller decides when to stop."""
    n, size, switches = graph.vertex_count, parameters.population or 10, parameters.switches
    dials = dials or Dials(parameters.lambda_, parameters.beta)

    x = frozenset(v for v in range(n) if random.random() < 0.5)  # Step 1
    yield event("started", x=x)
    best = yield from repair(graph, x, parameters.alpha, random)
    low = len(best)
    yield event("bounded", low=low)
    population: list[VertexSet] = []
    while True:
        while len(population) < size:  # Step 2
            x = sample_area(n, low, parameters.delta, random)
            yield event("sampled", x=x, low=low, population=[*population])
            population.append((yield from repair(graph, x, parameters.alpha, random)))
        p = centre(population, n)
        yield event("initialised", p=p)
        contenders = population
        while True:
            parents = sorted(contenders, key=len, reverse=True)[: size // 2]  # Step 3
            yield event("selected", parents=parents)
            p = learn(p, parents, dials.lambda_)
            yield event("learned", p=p)
            offspring = []
            for _ in parents:  # Step 4
                y = yield from guided_mutation(p, parents[0], dials, random)
                if switches.enlarge:
                    y |= {random.randrange(n) for _ in range(switches.enlarge)}
                    yield event("enlarged", y=y)
                offspring.append((yield from repair(graph, y, parameters.alpha, random)))
            population = parents + offspring
            contenders = offspring + parents if switches.ties == "offspring" else population
            best = max(best, *population, key=len)
            if len(best) > low:  # Step 5
                yield event("improved", best=best, low=low)
                low, population = len(best), [best] if switches.keep_best else []
                break
            if len(set(population)) == 1:  # Step 6
                yield event("converged")
                population = []
                break
            yield event("continued", low=low)
