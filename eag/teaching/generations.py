"""A run of the reference, a generation at a time; and the search for runs that teach well."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import islice
from random import Random
from typing import Any, NamedTuple

from eag import reference
from eag.algorithms.parameters import Parameters
from eag.graph import Graph
from eag.reference import VertexSet

ENDINGS = ("continued", "improved", "converged")
_MOST_SEEDS = 200
_SHORTEST_CLIMB, _LONGEST_LOOP = 2, 8  # generations


class TracedGeneration(NamedTuple):
    phase: int  # counted from 1
    number: int  # within its phase, from 1
    low: int  # the size that the phase must beat
    samples: list[VertexSet]  # the random sets with which its phase began
    population: list[VertexSet]  # from which the parents were chosen
    parents: list[VertexSet]  # the fittest first
    old_p: list[float]
    p: list[float]
    drafts: list[VertexSet]
    copied: list[VertexSet]  # for each draft, the vertices whose bits were copied
    offspring: list[VertexSet]  # the drafts, repaired
    ending: str


def generations(graph: Graph, parameters: Parameters, seed: int) -> Iterator[TracedGeneration]:
    """Without end."""
    phase = number = 0
    facts: dict[str, Any] = {"p": []}
    population: list[VertexSet] = []
    samples: list[VertexSet] = []
    repaired: list[VertexSet] = []
    drafts: list[VertexSet] = []
    copied: list[VertexSet] = []
    copying: set[int] = set()
    for name, new_facts in reference.eag(graph, parameters, Random(seed)):
        if name == "learned":
            old_p, number, drafts, copied, repaired = facts["p"], number + 1, [], [], []
        facts |= new_facts
        if name == "sampled":
            samples = [*samples, facts["x"]] if facts["population"] else [facts["x"]]
        elif name == "initialised":
            phase, number, population = phase + 1, 0, [*facts["population"], facts["clique"]]
        elif name == "copied":
            copying.add(facts["i"])
        elif name == "mutated":
            drafts.append(facts["y"])
            copied.append(frozenset(copying))
            copying.clear()
        elif name == "extended":
            repaired.append(facts["clique"])
        elif name in ENDINGS:
            parents, low, p = facts["parents"], facts["low"], facts["p"]
            yield TracedGeneration(
                phase,
                number,
                low,
                samples,
                population,
                parents,
                old_p,
                p,
                drafts,
                copied,
                [*repaired],
                name,
            )
            population = parents + repaired


def until_stalled(run: Iterator[TracedGeneration], most: int) -> list[TracedGeneration]:
    """Up to the first restart by Step 6, and the generation after it."""
    found: list[TracedGeneration] = []
    for generation in islice(run, most):
        found.append(generation)
        if len(found) > 1 and found[-2].ending == "converged":
            break
    return found


def mutation_pays_at_once(run: Iterator[TracedGeneration]) -> bool:
    """The first offspring beats every parent, and owes that to drawn and copied bits alike."""
    first = next(run)
    parent, draft, child = first.parents[0], first.drafts[0], first.offspring[0]
    is_varied = len(set(first.parents)) > len(first.parents) // 2
    is_record = len(child) > max(len(parent), first.low)
    is_mutations = len(child - draft) <= 1 and len(child & draft - parent) >= 2
    return is_varied and is_record and is_mutations and bool(first.copied[0] & parent & child)


def climbs_then_stalls(run: Iterator[TracedGeneration]) -> bool:
    """It takes some generations to set a record, and stalls soon after."""
    start = until_stalled(run, _LONGEST_LOOP + 1)
    endings = [generation.ending for generation in start[:-1]]
    if endings[-1] != "converged" or endings.count("improved") != 1:
        return False
    record = start[endings.index("improved")]
    is_bred = max(map(len, record.offspring)) > len(record.parents[0])
    return is_bred and record.number >= _SHORTEST_CLIMB


@lru_cache(maxsize=64)
def _first_seed(
    graph: Graph, parameters: Parameters, teaches: Callable[[Iterator[TracedGeneration]], bool]
) -> int | None:
    seeds = range(1, _MOST_SEEDS + 1)
    return next((seed for seed in seeds if teaches(generations(graph, parameters, seed))), None)


def example_seed(
    graph: Graph, parameters: Parameters, teaches: Callable[[Iterator[TracedGeneration]], bool]
) -> int | None:
    """The first whose run `teaches` at the paper's λ and β, so that moving them keeps the example.

    Whoever shows it must say that it was chosen.
    """
    at_the_papers = replace(parameters, lambda_=Parameters.lambda_, beta=Parameters.beta)
    return _first_seed(graph, at_the_papers, teaches)
