"""SplitMix64 for compiled code. Each run holds its own generator: there is no global state."""

import math

import numpy as np
from numpy.typing import NDArray

from eag.algorithms.compiling import inline

Rng = NDArray[np.uint64]

NEVER = 1 << 62
_STRIDE = np.uint64(0x9E3779B97F4A7C15)


def new_rng(seed: int) -> Rng:
    # Hashed, so that neighbouring seeds give unrelated streams.
    return np.random.SeedSequence(seed).generate_state(1, np.uint64).astype(np.uint64)


@inline
def reserve(rng: Rng, count: int) -> np.uint64:
    """Set `count` draws aside, for a hot loop to take by `reserved_bits` from registers."""
    start = rng[0]
    rng[0] = start + np.uint64(count) * _STRIDE
    return start


@inline
def reserved_bits(start: np.uint64, draw: int) -> np.uint64:
    z = start + np.uint64(draw + 1) * _STRIDE
    z = (z ^ (z >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    z = (z ^ (z >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return z ^ (z >> np.uint64(31))


@inline
def random_bits(rng: Rng) -> np.uint64:
    return reserved_bits(reserve(rng, 1), 0)


@inline
def scaled(bits: np.uint64, bound: int) -> int:
    """Random bits as a whole number from 0 to bound − 1."""
    return int(np.int64(bits >> np.uint64(32)) * bound >> 32)


@inline
def below(rng: Rng, bound: int) -> int:
    return scaled(random_bits(rng), bound)


@inline
def uniform(rng: Rng) -> float:
    """A number in [0, 1)."""
    return float(np.int64(random_bits(rng) >> np.uint64(11)) * 2.0**-53)


@inline
def tails_before_heads(rng: Rng, heads: float) -> int:
    """One draw in place of a long series of coins that rarely show heads."""
    if heads <= 0:
        return NEVER
    if heads >= 1:
        return 0
    return int(min(math.log(1 - uniform(rng)) / math.log1p(-heads), NEVER))
