// A seed's first random state, as NumPy's SeedSequence makes it.

/**
 * Each call hashes a word with the next of a series of constants.
 * @param {number} constant
 * @param {number} multiplier
 */
export function hasher(constant, multiplier) {
  return (/** @type {number} */ word) => {
    const masked = word ^ constant;
    constant = Math.imul(constant, multiplier);
    const product = Math.imul(masked, constant);
    return product ^ (product >>> 16);
  };
}

/**
 * @param {number} one
 * @param {number} other
 */
export function mixed(one, other) {
  const difference = Math.imul(0xca01f9dd, one) - Math.imul(0x4973f715, other);
  return difference ^ (difference >>> 16);
}

/**
 * Returns the halves of the 17 words of `new_rng` in randomness.py.
 * @param {bigint} seed
 */
export function seededState(seed) {
  const poolSize = 4;
  const words = [];
  for (let rest = seed; rest > 0n || words.length < poolSize; rest >>= 32n) {
    words.push(Number(rest & 0xffffffffn));
  }
  const hashIn = hasher(0x43b0d7e5, 0x931e8875);
  const pool = words.slice(0, poolSize).map(hashIn);
  for (const source of words.keys()) {
    const word = source < poolSize ? pool[source] : words[source];
    for (const target of pool.keys()) {
      if (target !== source) pool[target] = mixed(pool[target], hashIn(word));
    }
  }
  const hashOut = hasher(0x8b51f9dd, 0x58f38ded);
  return Uint32Array.from({ length: 2 * 17 }, (_, at) => hashOut(pool[at % poolSize]));
}
