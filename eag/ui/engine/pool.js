// Workers that each carry out one order at a time, in the order of asking.
import { workerSource } from "./worker_source.js";

/** @typedef {import("./types.js").Order} Order */
/** @typedef {import("./types.js").Answer} Answer */
/** @typedef {{ order: Order, settle: (answer: Answer) => void }} Job */

const NOTHING = { result: null };
const WORKER_FAILED = { failure: "The browser has stopped the algorithms." };

export class WorkerPool {
  /**
   * @param {number} count
   * @param {import("./types.js").UnpackedKit} kit
   */
  static async start(count, kit) {
    const address = URL.createObjectURL(new Blob([workerSource()], { type: "text/javascript" }));
    const pool = new WorkerPool();
    try {
      for (let made = 0; made < count; made++) pool.add(new Worker(address));
      // All are idle, so each gets one of these orders.
      await Promise.all(pool.workers.map(() => pool.ask({ kind: "load", kit })));
      return pool;
    } catch (error) {
      pool.close();
      throw error;
    } finally {
      URL.revokeObjectURL(address);
    }
  }

  constructor() {
    /** @type {Worker[]} */
    this.workers = [];
    /** @type {Job[]} */
    this.waiting = [];
    /** @type {Map<Worker, Job>} */
    this.underWay = new Map();
    /** @type {Answer | null} Once the workers are gone, every order gets this answer. */
    this.lastAnswer = null;
  }

  /** @param {Worker} worker */
  add(worker) {
    this.workers.push(worker);
    worker.onerror = (event) => {
      event.preventDefault();
      this.end(WORKER_FAILED);
    };
    worker.onmessage = ({ data }) => {
      this.underWay.get(worker)?.settle(data);
      this.underWay.delete(worker);
      this.handOut();
    };
  }

  /**
   * @template Result
   * @param {Order} order
   * @param {AbortSignal} [signal]
   * @returns {Promise<Result | null>}
   */
  ask(order, signal) {
    return new Promise((resolve, reject) => {
      const abort = () => this.abort(job);
      /** @param {Answer} answer */
      const settle = (answer) => {
        signal?.removeEventListener("abort", abort);
        if ("failure" in answer) reject(new Error(answer.failure));
        else resolve(/** @type {Result | null} */ (answer.result));
      };
      // The caller may change its values while the order waits.
      const job = { order: order.kind === "load" ? order : structuredClone(order), settle };
      if (signal?.aborted) return settle(NOTHING);
      if (this.lastAnswer) return settle(this.lastAnswer);
      signal?.addEventListener("abort", abort);
      this.waiting.push(job);
      this.handOut();
    });
  }

  handOut() {
    for (const worker of this.workers.filter((each) => !this.underWay.has(each))) {
      const job = this.waiting.shift();
      if (!job) return;
      this.underWay.set(worker, job);
      worker.postMessage(job.order);
    }
  }

  /**
   * A worker that is told to stop stays busy until it has answered.
   * @param {Job} job
   */
  abort(job) {
    job.settle(NOTHING);
    this.waiting = this.waiting.filter((other) => other !== job);
    for (const [worker, itsJob] of this.underWay) {
      if (itsJob === job) worker.postMessage("stop");
    }
  }

  close() {
    this.end(NOTHING);
  }

  /** @param {Answer} answer */
  end(answer) {
    this.lastAnswer = answer;
    for (const worker of this.workers) worker.terminate();
    for (const job of [...this.underWay.values(), ...this.waiting]) job.settle(answer);
    this.underWay.clear();
    this.waiting = [];
  }
}
