"""The probability vector, and guided mutation (Sections II and III-D).

Only vertices with p > 0 are visited, so nothing here costs time in proportion to n.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from eag.algorithms.bitsets import Vertices, vertex_list
from eag.algorithms.compiling import inline
from eag.algorithms.population import Population, member
from eag.algorithms.randomness import Rng, reserve, reserved_bits, tails_before_heads, uniform
from eag.algorithms.repair import Workspace
from eag.algorithms.search import Records, records

_NEGLIGIBLE = 1e-9  # a smaller p becomes 0, which also keeps slow denormal numbers away
_RARE = 1 / 32  # rarer vertices are reached by skipping, not by a coin each
_COIN_SIDES = 2.0**32


class Model(NamedTuple):
    now: Records
    p: NDArray[np.float64]
    support: Vertices  # the vertices with p > 0
    # Each vertex's chance of being in an offspring: common ones from the front, rare from the end.
    choices: Vertices
    chances: NDArray[np.int64]  # out of _COIN_SIDES


def new_model(vertex_count: int, lambda_: float, beta: float) -> Model:
    now = records(1, lambda_=float, beta=float, supported=int, common=int, rare=int, rare_top=int)
    now["lambda_"], now["beta"] = lambda_, beta
    room = vertex_count + 2  # branch-free appends write one place ahead
    return Model(
        now, np.zeros(vertex_count), vertex_list(room), vertex_list(room), np.zeros(room, np.int64)
    )


@inline
def initialise(model: Model, population: Population) -> None:
    """Equation (1): p is the centre of the population."""
    _move_towards(model, population, len(population.order), 1.0)


@inline
def learn(model: Model, population: Population) -> None:
    """Equation (2): p moves by λ towards the centre of the parents, the better half."""
    _move_towards(model, population, len(population.order) // 2, model.now[0].lambda_)


@inline
def _move_towards(model: Model, population: Population, count: int, rate: float) -> None:
    p, support = model.p, model.support
    supported = np.uint64(0)
    for at in range(model.now[0].supported):
        vertex = support[at]
        faded = p[vertex] * (1 - rate)
        if faded >= _NEGLIGIBLE:
            p[vertex], support[supported] = faded, vertex
            supported += np.uint64(1)
        else:
            p[vertex] = 0
    share = rate / count
    for place in range(count if share else 0):
        for vertex in member(population, place):
            if p[vertex] == 0:
                support[supported] = vertex
                supported += np.uint64(1)
            p[vertex] += share
    model.now[0].supported = supported


@inline
def aim_at(model: Model, work: Workspace, parent: Vertices) -> None:
    """Prepare to mutate `parent`: vertex i is in an offspring with chance β·p_i + (1−β)·x_i."""
    now, last = model.now[0], len(model.choices) - 1
    beta, common, rare, rare_top = now.beta, 0, 0, 0
    for vertex in parent:
        work.marked[vertex] = 1
        model.choices[np.uint64(common)] = vertex
        model.chances[np.uint64(common)] = (beta * model.p[vertex] + 1 - beta) * _COIN_SIDES + 0.5
        common += 1
    for at in range(now.supported):
        vertex = model.support[at]
        chance = int(beta * model.p[vertex] * _COIN_SIDES + 0.5) * (work.marked[vertex] == 0)
        is_common = chance >= int(_RARE * _COIN_SIDES)
        place = np.uint64(common if is_common else last - rare)
        model.choices[place], model.chances[place] = vertex, chance
        common += is_common
        rare += (chance > 0) & (not is_common)
        rare_top = max(rare_top, 0 if is_common else chance)
    for vertex in parent:
        work.marked[vertex] = 0
    now.common, now.rare, now.rare_top = common, rare, rare_top


@inline
def mutate(model: Model, work: Workspace, rng: Rng) -> int:
    """Draft one offspring of the parent last aimed at, and return its size."""
    now = model.now[0]
    count = np.uint64(0)
    coins, draws = np.uint64(0), reserve(rng, now.common)
    for at in range(now.common):
        coins = coins >> np.uint64(32) if at & 1 else reserved_bits(draws, at)
        work.draft[count] = model.choices[at]
        count += np.uint64(np.int64(coins & np.uint64(0xFFFFFFFF)) < model.chances[at])
    # Visit each rare vertex with the top rare chance, then thin the visits to its own.
    visit = now.rare_top / _COIN_SIDES
    at = len(model.choices) - now.rare + tails_before_heads(rng, visit)
    while at < len(model.choices):
        work.draft[count] = model.choices[at]
        count += np.uint64(uniform(rng) * now.rare_top < model.chances[at])
        at += 1 + tails_before_heads(rng, visit)
    return int(np.int64(count))
