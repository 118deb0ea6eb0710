// Carries out one of these deeds for tests/portable/node.py, with JSON in and out.
import { json } from "node:stream/consumers";
import { Engine } from "../../../eag/ui/engine/engine.js";
import { unpackedKit } from "../../../eag/ui/engine/unpacking.js";
import { Machine } from "../../../eag/ui/engine/worker/machine.js";
import { seededState } from "../../../eag/ui/engine/worker/seeding.js";
import { provideWorkers } from "./workers.js";

/** @typedef {import("../../../eag/ui/engine/payloads.js").EngineKit} EngineKit */
/** @typedef {import("../../../eag/ui/engine/types.js").RunRequest} RunRequest */

/**
 * @param {EngineKit} kit
 * @param {number} cores
 * @param {(engine: Engine) => Promise<unknown>} use
 */
async function withEngine(kit, cores, use) {
  provideWorkers(cores);
  const engine = await Engine.start(kit);
  return use(engine).finally(() => engine.close());
}

/** @param {Promise<unknown>} promise */
const resultOrFailure = (promise) => promise.catch((error) => error.message);

/** @type {Record<string, (...given: any[]) => unknown>} */
const DEEDS = {
  /** @param {string[]} seeds */
  seed: (seeds) => seeds.map((seed) => seededState(BigInt(seed))),

  /**
   * It goes past the workers, as they tell p only in 255ths.
   * @param {EngineKit} kit
   * @param {RunRequest[]} requests
   */
  async finish(kit, requests) {
    const machine = await Machine.load(await unpackedKit(kit));
    return requests.map((request) => {
      const run = machine.start(request);
      Array.from(run.advance(Infinity));
      return { ...run.outcome(), p: run.probabilities() };
    });
  },

  /**
   * @param {EngineKit} kit
   * @param {"run" | "film"} kind
   * @param {RunRequest[]} requests
   */
  ask: (kit, kind, requests) =>
    withEngine(kit, 2, (engine) =>
      Promise.all(requests.map((request) => resultOrFailure(engine[kind](request)))),
    ),

  /**
   * @param {EngineKit} kit
   * @param {number[]} vertices
   */
  neighbours: (kit, vertices) =>
    withEngine(kit, 1, ({ neighboursOf }) => Promise.all(vertices.map(neighboursOf))),

  /**
   * Returns the answers in the order of their arrival. Only an abort can free the one worker.
   * @param {EngineKit} kit
   * @param {RunRequest} endless
   * @param {RunRequest} brief
   */
  abort: (kit, endless, brief) =>
    withEngine(kit, 1, async (engine) => {
      /** @type {[string, unknown][]} */
      const arrivals = [];
      const [underWay, waiting] = [new AbortController(), new AbortController()];
      const asked = {
        "aborted before": engine.run(endless, AbortSignal.abort()),
        first: engine.run(brief),
        "under way": engine.film(endless, underWay.signal),
        waiting: engine.run(endless, waiting.signal),
        second: engine.run(brief),
        third: engine.run(brief),
        "at the close": engine.run(endless),
      };
      const noted = Object.entries(asked).map(async ([name, answer]) => {
        arrivals.push([name, await answer]);
      });
      await asked.first;
      waiting.abort();
      underWay.abort();
      await asked.third;
      engine.close();
      await Promise.all(noted);
      return [...arrivals, ["after the close", await engine.run(brief)]];
    }),
};

const given = /** @type {unknown[]} */ (await json(process.stdin));
const result = await DEEDS[process.argv[2]](...given);
const listed = (/** @type {string} */ _, /** @type {any} */ value) =>
  ArrayBuffer.isView(value) || value instanceof Set
    ? Array.from(/** @type {any} */ (value))
    : value;
process.stdout.write(JSON.stringify(result, listed));
