// The package's own compiled searches, in the browser. eag/portable makes the kit.
import { membersOf } from "../shared/recording.js";
import { WorkerPool } from "./pool.js";
import { unpackedKit } from "./unpacking.js";

/** @typedef {import("./payloads.js").EngineKit} EngineKit */
/** @typedef {import("./types.js").RunRequest} RunRequest */
/** @typedef {import("./types.js").Outcome} Outcome */
/** @typedef {import("./types.js").Film} Film */

const MOST_WORKERS = 4;

export class Engine {
  /**
   * It rejects if the browser refuses workers, WebAssembly or its SIMD.
   * @param {EngineKit} kit
   */
  static async start(kit) {
    const count = Math.min(navigator.hardwareConcurrency || 1, MOST_WORKERS);
    try {
      const unpacked = await unpackedKit(kit);
      return new Engine(await WorkerPool.start(count, unpacked), unpacked.matrix, kit.rowBytes);
    } catch (cause) {
      throw new Error("This browser does not let the page run the algorithms.", { cause });
    }
  }

  /**
   * @param {WorkerPool} pool
   * @param {Uint8Array} matrix
   * @param {number} rowBytes
   */
  constructor(pool, matrix, rowBytes) {
    this.pool = pool;
    this.matrix = matrix;
    this.rowBytes = rowBytes;
  }

  /**
   * The outcome is null if the request is aborted, or the engine is closed.
   * @param {RunRequest} request
   * @param {AbortSignal} [signal]
   * @returns {Promise<Outcome | null>}
   */
  run({ racer, values, seed }, signal) {
    return this.pool.ask({ kind: "run", request: { racer, values, seed } }, signal);
  }

  /**
   * @param {RunRequest} request
   * @param {AbortSignal} [signal]
   * @returns {Promise<Film | null>}
   */
  film({ racer, values, seed }, signal) {
    return this.pool.ask({ kind: "film", request: { racer, values, seed } }, signal);
  }

  /**
   * It is bound, to be handed to a picture.
   * @param {number} vertex
   * @returns {Promise<Set<number>>}
   */
  neighboursOf = async (vertex) => {
    const start = vertex * this.rowBytes;
    return new Set(membersOf(this.matrix.subarray(start, start + this.rowBytes)));
  };

  close() {
    this.pool.close();
  }
}
