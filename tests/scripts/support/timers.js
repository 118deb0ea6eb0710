/**
 * Takes over the timers until the test ends. Node 18's mock clears the wrong timers and stops at
 * the first interval, so only its `setTimeout` is used.
 * @param {import("node:test").TestContext} context
 */
export function fakeTimers(context) {
  context.mock.timers.enable();
  const mockTimeout = setTimeout;
  const cleared = new Set();
  /**
   * @param {boolean} repeats
   * @param {() => void} callback
   * @param {number} milliseconds
   */
  function start(repeats, callback, milliseconds) {
    const fire = () => {
      if (cleared.has(fire)) return;
      if (repeats) mockTimeout(fire, milliseconds);
      callback();
    };
    mockTimeout(fire, milliseconds);
    return fire;
  }
  Object.assign(globalThis, {
    setTimeout: start.bind(null, false),
    setInterval: start.bind(null, true),
    clearTimeout: cleared.add.bind(cleared),
    clearInterval: cleared.add.bind(cleared),
  });
}
