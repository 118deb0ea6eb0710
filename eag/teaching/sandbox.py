"""What the figures of the first lessons show, all of it from runs of eag/reference.py."""

from collections.abc import Iterable
from functools import lru_cache
from random import Random

from eag import reference
from eag.algorithms.parameters import Parameters
from eag.experiments.statistics.sentences import listed
from eag.graph import Graph
from eag.reference import Dials, VertexSet
from eag.teaching.generations import (
    TracedGeneration,
    climbs_then_stalls,
    example_seed,
    generations,
    mutation_pays_at_once,
    until_stalled,
)
from eag.teaching.payloads import Lineage, Loop, Mutation, Turn

_PAPER = Parameters()
_LONGEST_LOOP = 40  # generations
_STARTING_SIZE = 6
_MOST_TURNS = 100


def _rows(cliques: Iterable[VertexSet]) -> list[list[int]]:
    return [sorted(clique) for clique in cliques]


def broken_set(graph: Graph) -> list[int]:
    """Some vertices at random, for repair to work on."""
    return Random(1).sample(range(graph.vertex_count), min(_STARTING_SIZE, graph.vertex_count))


@lru_cache(maxsize=16)
def lineage(graph: Graph) -> Lineage:
    seed = example_seed(graph, _PAPER, mutation_pays_at_once)
    first = next(generations(graph, _PAPER, seed or 1))
    source = f"This is a real run on {graph.name}, with seed 1."
    if seed:
        source = (
            f"This is a teaching example: we chose seed {seed} because it shows the idea early."
        )
    return {
        "parents": _rows(first.parents),
        "oldP": first.old_p,
        "p": first.p,
        "rate": _PAPER.lambda_,
        "source": source,
    }


@lru_cache(maxsize=256)
def mutation(graph: Graph, turn: int) -> Mutation:
    """Of the lineage's fittest parent. With β = 1, the reference flips both coins of every bit."""
    family = lineage(graph)
    parent = frozenset(family["parents"][0])
    *bits, end = reference.guided_mutation(family["p"], parent, Dials(beta=1), Random(turn))
    coins, sample = [bit.facts["coin"] for bit in bits], end.facts["y"]
    by_coin = sorted(range(len(coins)), key=coins.__getitem__)
    drafts = [
        sample & drawn | parent - drawn
        for drawn in (frozenset(by_coin[:count]) for count in range(len(coins) + 1))
    ]
    repaired = [
        reference.made(reference.repair(graph, draft, _PAPER.alpha, Random(f"repair {turn}")))
        for draft in drafts
    ]
    return {
        "coins": coins,
        "draws": [bit.facts["draw"] for bit in bits],
        "drafts": _rows(drafts),
        "repaired": _rows(repaired),
    }


@lru_cache(maxsize=16)
def first_gain(graph: Graph) -> int:
    """The first turn whose offspring beats its parent at β = 0.5, and does so by a drawn bit."""
    parent = {*lineage(graph)["parents"][0]}
    for turn in range(_MOST_TURNS):
        made = mutation(graph, turn)
        drawn = sum(coin < 0.5 for coin in made["coins"])
        draft, repaired = {*made["drafts"][drawn]}, {*made["repaired"][drawn]}
        if len(repaired) > len(parent) and draft & repaired - parent and draft - repaired:
            return turn
    return 0


def _sizes(cliques: Iterable[VertexSet]) -> str:
    return listed([str(len(clique)) for clique in cliques])


def _fresh_turn(first: TracedGeneration, delta: int) -> Turn:
    size = len(first.population)
    lead = (
        "**Start.**"
        if first.phase == 1
        else "**Restart.** EA/G drops its cliques and p, to look elsewhere."
    )
    told = [
        f"{lead} This stretch of the search, a “phase”, has to beat a clique of {first.low}.",
        f"**Sample.** So {size} random sets get up to {first.low} + Δ = {first.low + delta} "
        "vertices. Repair throws out those marked ×, and adds the pale ones.",
        "**Count.** Each p begins as the share of these cliques that have its vertex.",
    ]
    return Turn(
        phase=first.phase,
        number=0,
        parents=[],
        newcomers=_rows(first.population),
        samples=_rows(first.samples),
        oldP=[],
        p=first.old_p,
        ending="",
        told=told,
    )


def _verdict(generation: TracedGeneration) -> str:
    members = generation.parents + generation.offspring
    if generation.ending == "improved":
        return (
            f"**A record!** A clique of {max(map(len, members))} beats {generation.low}. A larger "
            "one may lie far from where p points, so EA/G notes this one down and starts afresh."
        )
    if generation.ending == "converged":
        return (
            f"**Stalled.** All {len(members)} cliques are the same, so p offers hardly anything "
            "new. The search must restart."
        )
    return f"**Go on.** There is no record yet, and {len(set(members))} different cliques remain."


def _bred_turn(generation: TracedGeneration) -> Turn:
    parents, offspring = generation.parents, generation.offspring
    sizes = _sizes(offspring)
    told = [
        f"**Select.** The {len(parents)} largest cliques become the parents.",
        "**Learn.** Each p moves towards them. The ticks show where it was.",
        f"**Mutate.** The best parent gets {len(offspring)} offspring.",
        f"**Repair.** They become cliques of {sizes}.",
        _verdict(generation),
    ]
    return Turn(
        phase=generation.phase,
        number=generation.number,
        parents=_rows(parents),
        newcomers=_rows(offspring),
        samples=[],
        oldP=generation.old_p,
        p=generation.p,
        ending=generation.ending,
        told=told,
    )


@lru_cache(maxsize=64)
def loop(graph: Graph, seed: int, delta: int = _PAPER.delta) -> Loop:
    """A run until it has stalled and started again. Seed 0 asks for a teaching example."""
    chosen = None if seed else example_seed(graph, _PAPER, climbs_then_stalls)
    source = f"This is a real run on {graph.name}, with seed {chosen or seed or 1}."
    if chosen and delta == _PAPER.delta:
        source = (
            f"This is a teaching example: we chose seed {chosen} because it sets a record and "
            "stalls within a few clicks."
        )
    turns = []
    run = generations(graph, Parameters(delta=delta), chosen or seed or 1)
    for generation in until_stalled(run, _LONGEST_LOOP):
        if generation.number == 1:
            turns.append(_fresh_turn(generation, delta))
        turns.append(_bred_turn(generation))
    has_restarted = len(turns) > 2 and turns[-3]["ending"] == "converged"
    return {"turns": turns[:-1] if has_restarted else turns, "source": source}
