// A worker's side of pool.js: it answers each order, and listens meanwhile for "stop".
import { filmOf } from "./film.js";
import { Machine } from "./machine.js";

/** @typedef {import("../types.js").Order} Order */

/** Lets messages in. A timer would do so too, but only after 4 ms of idling. */
export function pause() {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

/**
 * Returns the work's result, or null if it was stopped.
 * @param {Generator<void, unknown>} work
 * @param {() => boolean} isStopped
 */
export async function carryOut(work, isStopped) {
  const sliceMilliseconds = 12;
  while (!isStopped()) {
    const deadline = performance.now() + sliceMilliseconds;
    do {
      const { done, value } = work.next();
      if (done) return value;
    } while (performance.now() < deadline);
    await pause();
  }
  return null;
}

/** @param {import("./compiled_run.js").CompiledRun} run */
export function* outcomeOf(run) {
  yield* run.advance(Infinity);
  return run.outcome();
}

/** @param {Pick<Worker, "onmessage" | "postMessage">} scope */
export function serve(scope) {
  /** @type {Machine} */
  let machine;
  let isStopped = false;

  /** @param {Order} order */
  async function resultOf(order) {
    if (order.kind === "load") {
      machine = await Machine.load(order.kit);
      return null;
    }
    const start = () => machine.start(order.request);
    return carryOut(order.kind === "film" ? filmOf(start) : outcomeOf(start()), () => isStopped);
  }

  scope.onmessage = (/** @type {MessageEvent<Order | "stop">} */ { data }) => {
    isStopped = data === "stop";
    if (data === "stop") return;
    resultOf(data).then(
      (result) => scope.postMessage({ result }),
      (error) => scope.postMessage({ failure: error.message }),
    );
  };
}
