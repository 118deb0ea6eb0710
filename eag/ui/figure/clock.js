// Ticks for a playback. It rests longer than it has worked, so that on a slow machine the sliders
// still answer and the picture still glides.
const SHORTEST_REST_MS = 80;
const LONGEST_REST_MS = 400;
const REST_FOR_EACH_MS_OF_WORK = 4;

export class Clock {
  timer = 0;
  isRunning = false;

  /** @param {(seconds: number) => void} onTick which is told the time since the last one */
  constructor(onTick) {
    this.onTick = onTick;
  }

  /** @param {boolean} isRunning */
  setRunning(isRunning) {
    if (isRunning === this.isRunning) return;
    this.isRunning = isRunning;
    clearTimeout(this.timer);
    if (isRunning) this.tickAfter(SHORTEST_REST_MS, performance.now());
  }

  /**
   * @param {number} milliseconds
   * @param {number} lastTick
   */
  tickAfter(milliseconds, lastTick) {
    this.timer = setTimeout(() => {
      const now = performance.now();
      this.onTick((now - lastTick) / 1000);
      const earned = REST_FOR_EACH_MS_OF_WORK * (performance.now() - now);
      const rest = Math.min(Math.max(earned, SHORTEST_REST_MS), LONGEST_REST_MS);
      if (this.isRunning) this.tickAfter(rest, now);
    }, milliseconds);
  }
}
