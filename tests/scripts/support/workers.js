// A browser's `Worker` and `navigator` for Node, on real threads.
import { resolveObjectURL } from "node:buffer";
import { Worker as Thread } from "node:worker_threads";

const SCOPE = `
  const { parentPort } = require("node:worker_threads");
  globalThis.self = { postMessage: (data) => parentPort.postMessage(data) };
  parentPort.on("message", (data) => self.onmessage({ data }));
`;

class ThreadWorker {
  /** @param {string} address */
  constructor(address) {
    /** @type {(event: { data: unknown }) => void} */
    this.onmessage = () => {};
    this.thread = Promise.resolve(resolveObjectURL(address)?.text()).then((source) => {
      const thread = new Thread(`${SCOPE}\n{${source}}`, { eval: true });
      return thread.on("message", (data) => this.onmessage({ data }));
    });
  }

  /** @param {unknown} data */
  postMessage(data) {
    this.thread.then((thread) => thread.postMessage(data));
  }

  terminate() {
    this.thread.then((thread) => thread.terminate());
  }
}

/** @param {number} cores */
export function provideWorkers(cores) {
  Object.defineProperties(globalThis, {
    Worker: { value: ThreadWorker, configurable: true },
    navigator: { value: { hardwareConcurrency: cores }, configurable: true },
  });
}
