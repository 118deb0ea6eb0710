// Keeps a race's curves up with the sliders. It asks one question at a time, and always about the
// latest values, so those that the finger has passed are never worked out.

/** @typedef {import("../shared/controls/sliders.js").SliderValues} SliderValues */
/** @typedef {import("./payloads.js").PreviewPayload} Preview */

/**
 * Resolves to a preview with more than `knownRuns`, or to null if none can be had or is wanted.
 * @typedef {(values: SliderValues, knownRuns: number, isWanted: () => boolean) => Promise<Preview | null>} AskPreview
 */

export class Previews {
  /** @type {Preview | null} what is drawn in place of the race */
  shown = null;
  // Each of these is the values of all the sliders, as text that can be compared.
  raced = "";
  wanted = "";
  shownFor = "";
  isAsking = false;
  /** @type {AskPreview} */
  ask = async () => null;

  /** @param {() => void} onArrival */
  constructor(onArrival) {
    this.onArrival = onArrival;
  }

  /** Whether the sliders stand elsewhere than the race that is on hand. */
  get isAhead() {
    return this.wanted !== this.raced;
  }

  /**
   * @param {{ sliders: SliderValues, isComplete: boolean }} race
   * @param {SliderValues} values of the sliders that are on show
   * @param {AskPreview} ask about that race
   */
  follow(race, values, ask) {
    this.raced = JSON.stringify(race.sliders);
    this.wanted = JSON.stringify({ ...race.sliders, ...values });
    this.ask = ask;
    if (this.isAhead) return void this.catchUp();
    // After letting go, the preview stays until its race has caught up with it.
    const standsForTheRace = this.shownFor === this.raced && !race.isComplete;
    if (!standsForTheRace) Object.assign(this, { shown: null, shownFor: "" });
  }

  get isUpToDate() {
    return !this.isAhead || (this.shownFor === this.wanted && this.shown?.isComplete);
  }

  async catchUp() {
    if (this.isAsking || this.isUpToDate) return;
    const { wanted, ask } = this;
    const knownRuns = wanted === this.shownFor ? (this.shown?.runs ?? 0) : 0;
    const isWanted = () => wanted === this.wanted && ask === this.ask;
    this.isAsking = true;
    const preview = await ask(JSON.parse(wanted), knownRuns, isWanted);
    this.isAsking = false;
    // An answer for values that have just been passed is still newer than what is drawn.
    const isOfUse = preview && this.isAhead;
    if (isOfUse) Object.assign(this, { shown: preview, shownFor: wanted });
    if (preview || !isWanted()) this.catchUp();
    // It is drawn last, so that the source works on the next question meanwhile.
    if (isOfUse) this.onArrival();
  }
}
