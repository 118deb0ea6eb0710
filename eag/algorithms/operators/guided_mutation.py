"""The probability vector, and guided mutation (Sections II and III-D).

Vertices with p > 0 sit side by side in *slots*, so that the work on them vectorises, and nothing
here costs time in proportion to n.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from eag.algorithms.lowlevel.bitsets import Bits, Vertices, lowest_bit, vertex_list
from eag.algorithms.lowlevel.randomness import COIN_SIDES, Rng, flip_coins
from eag.algorithms.lowlevel.state import Records, records
from eag.algorithms.operators.population import Population, member
from eag.algorithms.operators.repair import Workspace
from eag.compiling.jit import inline

_NEGLIGIBLE = 1e-9  # a smaller p becomes 0, which also keeps slow denormal numbers away
_NO_SLOT = 0xFFFF
_SPARE_SLOTS = 48  # this many whose p is 0 are worth closing up


class ModelScalars:
    lambda_: float  # λ, the learning rate
    beta: float  # β, the share of an offspring drawn from p
    used: int  # slots that hold a vertex
    words: int  # of 64 coins each, that cover those slots
    parent_words: int  # of 64 coins each, that cover the parent


class Model(NamedTuple):
    scalars: Records[ModelScalars]
    slot_of: Vertices
    vertex_in: Vertices
    p: NDArray[np.float64]  # by slot
    chances: NDArray[np.int32]  # of being in an offspring, by slot; 0 for the parent's vertices
    parent: Vertices
    parent_chances: NDArray[np.int32]
    heads: Bits


def new_model(vertex_count: int, lambda_: float, beta: float) -> Model:
    scalars = records(ModelScalars)
    scalars["lambda_"], scalars["beta"] = lambda_, beta
    words = vertex_count // 64 + 1
    return Model(
        scalars,
        slot_of=np.full(vertex_count, _NO_SLOT, np.uint16),
        vertex_in=vertex_list(vertex_count),
        p=np.zeros(64 * words),
        chances=np.zeros(64 * words, np.int32),
        parent=vertex_list(vertex_count),
        parent_chances=np.zeros(64 * words, np.int32),
        heads=np.zeros(words, np.uint64),
    )


def probability_vector(model: Model) -> NDArray[np.float64]:
    p, used = np.zeros(len(model.slot_of)), model.scalars["used"][0]
    p[model.vertex_in[:used]] = np.minimum(model.p[:used], 1.0)  # shares can sum to just above 1
    return p


@inline
def initialise(model: Model, population: Population) -> None:
    """Equation (1): p is the centre of the population."""
    _move_towards(model, population, len(population.order), 1.0)


@inline
def learn(model: Model, population: Population) -> None:
    """Equation (2): p moves by λ towards the centre of the parents, the better half."""
    _move_towards(model, population, len(population.order) // 2, model.scalars[0].lambda_)


@inline
def _move_towards(model: Model, population: Population, count: int, rate: float) -> None:
    p, spare = model.p, 0
    for slot in range(model.scalars[0].used):
        faded = p[slot] * (1 - rate)
        p[slot] = faded if faded >= _NEGLIGIBLE else 0.0
        spare += faded < _NEGLIGIBLE
    if spare >= _SPARE_SLOTS:
        _close_up(model)
    share = rate / count
    for place in range(count):
        for vertex in member(population, place):
            p[_slot(model, vertex)] += share


@inline
def _slot(model: Model, vertex: int) -> np.uint16:
    slot = model.slot_of[vertex]
    if slot == _NO_SLOT:
        slot = model.slot_of[vertex] = np.uint16(model.scalars[0].used)
        model.vertex_in[slot] = vertex
        model.scalars[0].used += 1
    return slot


@inline
def _close_up(model: Model) -> None:
    used = np.uint64(0)
    for slot in range(model.scalars[0].used):
        vertex, p = model.vertex_in[slot], model.p[slot]
        model.p[slot] = 0
        model.vertex_in[used], model.p[used] = vertex, p
        model.slot_of[vertex] = np.uint16(used) if p > 0 else np.uint16(_NO_SLOT)
        used += np.uint64(p > 0)
    model.scalars[0].used = int(np.int64(used))


@inline
def aim_at(model: Model, parent: Vertices) -> None:
    """Prepare to mutate `parent`: vertex i is in an offspring with chance β·p_i + (1−β)·x_i.

    The parent is one of the members that p has just moved towards, so its vertices have slots.
    """
    scalars, p, chances = model.scalars[0], model.p, model.chances
    sides = scalars.beta * COIN_SIDES
    scalars.words, scalars.parent_words = (scalars.used + 63) >> 6, (len(parent) + 63) >> 6
    for slot in range(64 * scalars.words):
        chances[slot] = np.int32(p[slot] * sides + 0.5)
    for place in range(64 * scalars.parent_words):
        model.parent_chances[place] = 0
    copied = COIN_SIDES - np.int32(sides + 0.5)
    for place in range(len(parent)):
        vertex = model.parent[place] = parent[place]
        slot = model.slot_of[vertex]
        model.parent_chances[place], chances[slot] = chances[slot] + copied, 0


@inline
def mutate(model: Model, workspace: Workspace, rng: Rng) -> int:
    """Draft one offspring of the parent last aimed at, and return its size."""
    scalars, heads = model.scalars[0], model.heads
    flip_coins(rng, model.parent_chances, scalars.parent_words, heads)
    workspace.scalars[0].joined = _append_chosen(
        model.parent, heads, scalars.parent_words, workspace.draft, 0
    )
    flip_coins(rng, model.chances, scalars.words, heads)
    return _append_chosen(
        model.vertex_in, heads, scalars.words, workspace.draft, workspace.scalars[0].joined
    )


@inline
def _append_chosen(offered: Vertices, chosen: Bits, words: int, draft: Vertices, count: int) -> int:
    for word in range(words):
        rest = chosen[word]
        while rest:
            draft[np.uint64(count)] = offered[np.uint64(64 * word + lowest_bit(rest))]
            rest &= rest - np.uint64(1)
            count += 1
    return count
