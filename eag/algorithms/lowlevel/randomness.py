"""Random numbers for compiled code. Each run holds its own generator: there is no global state."""

import math

import numpy as np
from numpy.typing import NDArray

from eag.algorithms.lowlevel.simd import HALF_WORDS, halves_below, load, store
from eag.compiling.jit import inline

Rng = NDArray[np.uint64]

NEVER = 1 << 62
COIN_SIDES = 1 << 30
_STATE_WORDS = 17  # one for SplitMix64, then four xoshiro256+ generators side by side
_STRIDE = np.uint64(0x9E3779B97F4A7C15)


def new_rng(seed: int) -> Rng:
    # Hashed, so that neighbouring seeds give unrelated streams.
    return np.random.SeedSequence(seed).generate_state(_STATE_WORDS, np.uint64).astype(np.uint64)


@inline
def random_bits(rng: Rng) -> np.uint64:
    rng[0] += np.uint64(1)
    return mixed(rng[0])


@inline
def mixed(number: np.uint64) -> np.uint64:
    """SplitMix64's output for a counter; it serves as a hash too."""
    z = number * _STRIDE
    z = (z ^ (z >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    z = (z ^ (z >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return z ^ (z >> np.uint64(31))


@inline
def stirred(bits: np.uint64) -> np.uint64:
    """A cheap next draw within one hot loop, by Knuth's congruence: only its top half is good."""
    return bits * np.uint64(6364136223846793005) + np.uint64(1442695040888963407)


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


@inline
def flip_coins(rng: Rng, chances: NDArray[np.int32], words: int, heads: NDArray[np.uint64]) -> None:
    """Set each bit i of `heads[:words]` with chance chances[i] / COIN_SIDES, eight at a time."""
    a, b, c, d = load(rng, 1), load(rng, 5), load(rng, 9), load(rng, 13)
    for word in range(words):
        bits = np.uint64(0)
        for first in range(0, 64, HALF_WORDS):
            eight = halves_below(a + d, load(chances, (64 * word + first) >> 1))
            bits |= eight << np.uint64(first)
            shifted, c, d = b << 17, c ^ a, d ^ b
            a, b, c, d = a ^ d, b ^ c, c ^ shifted, d << 45 | d >> 19
        heads[word] = bits
    store(rng, 1, a)
    store(rng, 5, b)
    store(rng, 9, c)
    store(rng, 13, d)
