// A run in WebAssembly's memory. This drives its kernel and reads its state, as run.py does.
import { seededState } from "./seeding.js";

/** @typedef {Generator<void, void>} Work which can pause every few milliseconds */
/** @typedef {{ repairs: number, generation: number, followsRecord: boolean }} PhaseStart */

export class CompiledRun {
  static CALL_MILLISECONDS = 4;
  // These two are as in searches/phases.py.
  static PHASES_KEPT = 4096;
  static IMPROVED = 1;

  /**
   * @param {import("./machine.js").Kernel} kernel
   * @param {ArrayBuffer} memory
   * @param {import("../payloads.js").RacerKit} racer
   * @param {number} vertexCount
   */
  constructor(kernel, memory, racer, vertexCount) {
    this.kernel = kernel;
    this.memory = memory;
    this.view = new DataView(memory);
    this.racer = racer;
    this.addresses = racer.addresses;
    this.vertexCount = vertexCount;
    this.stepsPerCall = 4;
  }

  /** @param {number | bigint} seed */
  setSeed(seed) {
    const isWhole = typeof seed === "bigint" || Number.isSafeInteger(seed);
    if (!isWhole || seed < 0) throw new Error("The seed must be a whole number of at least 0.");
    new Uint32Array(this.memory, this.addresses.rng).set(seededState(BigInt(seed)));
  }

  /**
   * Nothing else checks it, and a kernel could run out of its arrays.
   * @param {import("../payloads.js").ValueName} name
   * @param {number} value
   */
  setValue(name, value) {
    if (name === "delta") {
      const isAllowed = Number.isInteger(value) && value >= 1 && value <= 20_000;
      if (!isAllowed)
        throw new Error("The value of delta must be a whole number from 1 to 20,000.");
      this.view.setBigInt64(this.addresses.delta, BigInt(value), true);
    } else {
      if (!(value >= 0 && value <= 1)) throw new Error(`The value of ${name} must be from 0 to 1.`);
      this.view.setFloat64(this.addresses[name === "lambda" ? "lambda_" : name], value, true);
    }
  }

  /**
   * Reads a scalar, or an item of an array, that has 64 bits.
   * @param {string} name
   */
  read(name, place = 0) {
    return Number(this.view.getBigInt64(this.addresses[name] + 8 * place, true));
  }

  /** @param {string} name */
  has(name) {
    return name in this.addresses;
  }

  /**
   * @param {number} address
   * @param {number} count
   */
  sortedVertices(address, count) {
    return [...new Uint16Array(this.memory, address, count).slice().sort()];
  }

  get steps() {
    return this.read("steps");
  }

  get generation() {
    return this.read("generation");
  }

  get size() {
    return this.read("best_size");
  }

  get isDone() {
    return this.steps >= this.racer.budget || this.size >= this.read("target");
  }

  /**
   * @param {number} steps
   * @returns {Work}
   */
  *advance(steps) {
    const until = Math.min(this.steps + steps, this.racer.budget);
    while (this.steps < until && !this.isDone) {
      this.callKernel(Math.min(this.steps + this.stepsPerCall, until));
      yield;
    }
  }

  /** @param {number} until */
  callKernel(until) {
    const first = this.steps;
    const started = performance.now();
    const hasRaised = this.kernel(this.addresses.arguments, BigInt(until)) !== 0;
    if (hasRaised) throw new Error("The algorithm has failed in this browser.");
    if (this.has("has_failed") && this.view.getUint8(this.addresses.has_failed)) {
      throw new Error("The formula gives NaN, which is no number, for some vertex.");
    }
    // A browser's clock may be so coarse that it has not moved.
    const elapsed = Math.max(performance.now() - started, 0.001);
    const growth = Math.min(CompiledRun.CALL_MILLISECONDS / elapsed, 2);
    this.stepsPerCall = Math.max(Math.ceil(growth * (this.steps - first)), 1);
  }

  /** @returns {Work} */
  *nextPopulation() {
    yield* this.advance(1);
    while (!this.isDone && this.missingMembers()) yield* this.advance(this.missingMembers());
  }

  missingMembers() {
    const isFirstString = this.has("purpose") && this.read("purpose") === 0;
    const scouts = this.has("scouts_left") ? this.read("scouts_left") : 0;
    return isFirstString ? 0 : this.racer.population - this.read("filled") + scouts;
  }

  best() {
    return this.sortedVertices(this.addresses.best, this.size);
  }

  /** @returns {import("../types.js").Outcome} */
  outcome() {
    const gains = Array.from({ length: this.read("gain_count") }, (_, row) => {
      const [steps, generation, size] = [0, 1, 2].map((at) => this.read("gains", 3 * row + at));
      return { steps, generation, size };
    });
    return { steps: this.steps, generations: this.generation, gains, clique: this.best() };
  }

  population() {
    return Array.from({ length: this.read("filled") }, (_, place) => {
      const row = this.read("order", place);
      const address = this.addresses.cliques + 2 * row * this.racer.cliqueRoom;
      return this.sortedVertices(address, this.read("sizes", row));
    });
  }

  /** Returns p, or null if the algorithm has none. */
  probabilities() {
    if (!this.has("p")) return null;
    const bySlot = new Float64Array(this.memory, this.addresses.p, this.read("used"));
    const vertexIn = new Uint16Array(this.memory, this.addresses.vertex_in, bySlot.length);
    const p = new Float64Array(this.vertexCount);
    for (const [slot, vertex] of vertexIn.entries()) p[vertex] = Math.min(bySlot[slot], 1);
    return p;
  }

  /**
   * Appends the phases that the list lacks, as a run forgets its earlier ones.
   * @param {PhaseStart[]} phases
   */
  collectPhases(phases) {
    while (this.has("phases") && phases.length < this.read("phase_count")) {
      const row = phases.length % CompiledRun.PHASES_KEPT;
      const [repairs, generation, , reason] = [0, 1, 2, 3].map((at) =>
        this.read("phases", 4 * row + at),
      );
      phases.push({ repairs, generation, followsRecord: reason === CompiledRun.IMPROVED });
    }
  }
}
