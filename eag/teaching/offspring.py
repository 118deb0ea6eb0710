"""Many offspring of the same parents, by three operators."""

from functools import lru_cache
from random import Random
from typing import Any, NamedTuple

from eag import reference
from eag.algorithms.parameters import Parameters
from eag.graph import Graph

OFFSPRING = 300
SOURCES = (  # in the order of `broods`
    "the model p with chance β, else the fittest parent",
    "the fittest or another parent, by a fair coin",
    "the fittest parent, flipped with chance 1/n",
)


class Brood(NamedTuple):
    distances: list[int]  # from the fittest parent, before repair
    sizes: list[int]  # after repair


@lru_cache(maxsize=64)
def broods(graph: Graph, parameters: Parameters, seed: int) -> tuple[int, dict[str, Brood]]:
    """The fittest parent's size, and each operator's offspring, in a run's first generation.

    β plays no part before the first mutation, so the parents stay the same as it moves.
    """
    facts: dict[str, Any] = {}
    for event in reference.eag(graph, parameters, Random(seed)):
        facts |= event.facts
        if event.name == "learned":
            break
    parents, p, random = facts["parents"], facts["p"], Random(seed)
    fittest = parents[0]
    operators = {
        "Guided mutation": lambda: reference.made(
            reference.guided_mutation(p, fittest, parameters.beta, random)
        ),
        "Uniform crossover": lambda: reference.uniform_crossover(
            fittest, random.choice(parents[1:]), random
        ),
        "Bit-flip mutation": lambda: reference.bit_flip(fittest, graph.vertex_count, random),
    }
    found = {}
    for title, operator in operators.items():
        random.seed(seed)  # so that β changes nothing for the operators that ignore it
        children = [operator() for _ in range(OFFSPRING)]
        repaired = [
            reference.made(reference.repair(graph, y, parameters.alpha, random)) for y in children
        ]
        found[title] = Brood([len(y ^ fittest) for y in children], [*map(len, repaired)])
    return len(fittest), found
