// One worker's kernels, and the memory in which they make one run at a time.
import { CompiledRun } from "./compiled_run.js";

/** @typedef {import("../types.js").UnpackedKit} UnpackedKit */
/** @typedef {(argumentsAddress: number, until: bigint) => number} Kernel */

/**
 * C's `pow`, which has an answer in two cases where JavaScript's gives NaN.
 * @param {number} base
 * @param {number} exponent
 */
export function power(base, exponent) {
  const isOne = base === 1 || (base === -1 && Math.abs(exponent) === Infinity);
  return isOne ? 1 : base ** exponent;
}

export class Machine {
  /** @param {UnpackedKit} kit */
  static async load(kit) {
    const pageBytes = 1 << 16;
    const stateBytes = Math.max(...Object.values(kit.states).map((state) => state.length));
    const pages = Math.ceil((kit.stateAddress + stateBytes) / pageBytes);
    const memory = new WebAssembly.Memory({ initial: pages });
    new Uint8Array(memory.buffer).set(kit.matrix, kit.matrixAddress);
    const env = {
      __linear_memory: memory,
      __stack_pointer: new WebAssembly.Global({ value: "i32", mutable: true }, kit.matrixAddress),
      exp: Math.exp,
      log: Math.log,
      log1p: Math.log1p,
      pow: power,
    };
    /** @type {Record<string, Kernel>} */
    const kernels = {};
    for (const [algorithm, code] of Object.entries(kit.modules)) {
      const { instance } = await WebAssembly.instantiate(code, { env });
      kernels[algorithm] = /** @type {Kernel} */ (instance.exports.call);
    }
    return new Machine(kit, memory.buffer, kernels);
  }

  /**
   * @param {UnpackedKit} kit
   * @param {ArrayBuffer} memory
   * @param {Record<string, Kernel>} kernels
   */
  constructor(kit, memory, kernels) {
    this.kit = kit;
    this.memory = memory;
    this.kernels = kernels;
  }

  /**
   * The new run takes the place of the one before.
   * @param {import("../types.js").RunRequest} request
   */
  start({ racer, values, seed }) {
    const { racers, states, stateAddress, vertexCount } = this.kit;
    if (!Object.hasOwn(racers, racer)) throw new Error(`There is no racer called ${racer}.`);
    new Uint8Array(this.memory).set(states[racer], stateAddress);
    const kernel = this.kernels[racers[racer].algorithm];
    const run = new CompiledRun(kernel, this.memory, racers[racer], vertexCount);
    run.setSeed(seed);
    for (const name of racers[racer].uses) run.setValue(name, values[name] ?? Number.NaN);
    return run;
  }
}
