"""Many offspring of the same parents, by four operators, and whether guidance helped."""

from collections.abc import Generator
from functools import lru_cache
from itertools import islice
from random import Random
from typing import NamedTuple

from eag import reference
from eag.experiments.running.tasks import Task
from eag.reference import Dials, VertexSet
from eag.teaching.generations import TracedGeneration, generations
from eag.teaching.payloads import Guidance

OFFSPRING, GENERATIONS = 200, 12
OPERATORS = {
    "guided": "Guided mutation",
    "unguided": "Unguided mutation",
    "crossover": "Uniform crossover",
    "bit-flip": "Bit-flip mutation",
}
WITH_BETA = ("guided", "unguided")
_LEVEL = 0.01  # strict, as a dozen generations are judged side by side
_IN_A_SLICE = 40  # offspring


class Brood(NamedTuple):
    shares: list[float]  # by vertex: of the offspring that have it, before repair
    distances: list[int]  # from the fittest parent, before repair
    sizes: list[int]  # after repair
    better: int  # offspring that beat the fittest parent
    repeats: int  # offspring that repair turned into one of the parents


@lru_cache(maxsize=32)
def families(task: Task) -> list[TracedGeneration]:
    """The first generations of the task's run."""
    return [*islice(generations(task.graph, task.parameters, task.seed), GENERATIONS)]


def _draft(operator: str, family: TracedGeneration, beta: float, random: Random) -> VertexSet:
    fittest, p = family.parents[0], family.p
    if operator == "crossover":
        return reference.uniform_crossover(fittest, random.choice(family.parents[1:]), random)
    if operator == "bit-flip":
        return reference.bit_flip(fittest, len(p), random)
    if operator == "unguided":  # sets of the same size, but no idea of where to look
        p = [sum(p) / len(p)] * len(p)
    return reference.made(reference.guided_mutation(p, fittest, Dials(beta=beta), random))


def brood(task: Task, generation: int, operator: str, beta: float) -> Generator[None, None, Brood]:
    """`beta` is that of these offspring alone, so that the parents stay the same as it moves."""
    family = families(task)[generation]
    fittest, drafts, repaired = family.parents[0], [], []
    for number in range(OFFSPRING):
        random = Random(f"{task.seed} {generation} {operator} {number}")
        drafts.append(_draft(operator, family, beta, random))
        repair = reference.repair(task.graph, drafts[-1], task.parameters.alpha, random)
        repaired.append(reference.made(repair))
        if len(drafts) % _IN_A_SLICE == 0:
            yield
    return Brood(
        shares=reference.centre(drafts, task.graph.vertex_count),
        distances=[len(draft ^ fittest) for draft in drafts],
        sizes=[len(clique) for clique in repaired],
        better=sum(len(clique) > len(fittest) for clique in repaired),
        repeats=sum(clique in family.parents for clique in repaired),
    )


def guidance(guided: Brood, unguided: Brood) -> Guidance:
    """By Fisher's exact test on how many offspring beat the parent."""
    from scipy.stats import fisher_exact  # slow to import

    counts = [[each.better, OFFSPRING - each.better] for each in (guided, unguided)]
    if fisher_exact(counts).pvalue >= _LEVEL:
        return "unclear"
    return "helps" if guided.better > unguided.better else "hurts"


def summary(brood: Brood) -> str:
    return f"{brood.better} of {OFFSPRING} beat the parent."


def verdict(guided: Brood, unguided: Brood) -> str:
    """In Markdown."""
    if not any(guided.distances + unguided.distances):
        return "**Nothing is drawn from the model,** so every mutation is a copy of the parent."
    lead = {
        "helps": "Guidance helps here",
        "hurts": "Guidance hurts here",
        "unclear": "Guidance makes no clear difference here",
    }[found := guidance(guided, unguided)]
    if found == "helps":
        return f"**{lead},** because EA/G has learnt which vertices go well with the parent's."
    if 2 * guided.repeats > OFFSPRING:
        return (
            f"**{lead}.** EA/G has settled on a few cliques, and {guided.repeats} of the "
            f"{OFFSPRING} guided offspring only repeat one of them."
        )
    return f"**{lead}.** It helps most after EA/G has learnt something, and before it settles."
