// A server and a clock that move only when a test says so.
import { deflateSync } from "node:zlib";
import { fakeTimers } from "./timers.js";

const realSetImmediate = setImmediate;

/** Lets everything run that waits for neither a timer nor an answer. */
export const settle = () => new Promise((resolve) => realSetImmediate(resolve));

/** @param {number[]} bytes */
export const pack = (bytes) => deflateSync(Uint8Array.from(bytes)).toString("base64");

/** A call of `fetch` that waits for the test to answer it. */
class HeldRequest {
  /**
   * @param {URL} address
   * @param {RequestInit} options
   * @param {(response: Response | Promise<Response>) => void} respond
   */
  constructor(address, { body, signal }, respond) {
    this.route = address.pathname.split("/").slice(-2).join("/");
    this.query = Object.fromEntries(address.searchParams);
    this.message = body ? JSON.parse(`${body}`) : null;
    this.respond = respond;
    signal?.addEventListener("abort", () => this.fail());
  }

  /** @param {unknown} payload */
  answer(payload, status = 200) {
    return this.answerText(JSON.stringify(payload), status);
  }

  /**
   * @param {string | null} text
   * @param {number} status
   */
  answerText(text, status) {
    this.respond(new Response(text, { status }));
    return settle();
  }

  fail() {
    this.respond(Promise.reject(new TypeError("Failed to fetch")));
    return settle();
  }
}

/**
 * Takes over `fetch` and the timers until the test ends.
 * @param {import("node:test").TestContext} context
 */
export function fakeServer(context) {
  /** @type {HeldRequest[]} */
  const requests = [];
  /** @type {(address: URL, options?: RequestInit) => Promise<Response>} */
  const hold = (address, options = {}) =>
    new Promise((respond) => requests.push(new HeldRequest(address, options, respond)));
  const realFetch = fetch;
  Object.assign(globalThis, { fetch: hold });
  context.after(() => Object.assign(globalThis, { fetch: realFetch }));
  fakeTimers(context);
  return {
    requests,
    get latest() {
      return requests[requests.length - 1];
    },
    /** @param {number} milliseconds */
    pass(milliseconds) {
      context.mock.timers.tick(milliseconds);
      return settle();
    },
  };
}
