// The search over four parameters: parallel coordinates that keep their brushes while lines come in.
import { counted, create, say } from "../shared/elements.js";
import { Plot } from "../shared/plot.js";
import { part } from "../shared/sheet.js";

/** @typedef {number[] | number[][]} Brush one stretch of an axis, or several */
/** @typedef {{ label: string, values: number[], constraintrange?: Brush }} Dimension */
/** @typedef {{ data: { dimensions: Dimension[] }[] }} Figure */

const MARKUP = `
  <div class="panels">
    <div class="figure-main"><div class="figure-chart"></div></div>
    <div class="figure-side">
      <h4>How much each matters</h4><div class="matters"></div><p class="key"></p>
      <p class="sentence" aria-live="polite"></p>
    </div>
  </div>`;

/**
 * @param {Brush | undefined} brush
 * @param {number} value
 */
function isWithin(brush, value) {
  const ends = brush?.flat() ?? [];
  const isInStretch = (/** @type {number} */ low, /** @type {number} */ at) =>
    at % 2 === 0 && low <= value && value <= ends[at + 1];
  return !ends.length || ends.some(isInStretch);
}

export class View {
  /** @param {HTMLElement} element */
  constructor(element) {
    element.className = "figure tuning";
    element.innerHTML = MARKUP;
    this.element = element;
    this.plot = new Plot(part(element, ".figure-chart"), "tuning");
    /** @type {import("./payloads.js").TuningPayload | null} */
    this.payload = null;
    this.isDragged = false;
    const chart = /** @type {any} */ (this.plot.chart);
    const onDrawn = () => {
      chart.removeAllListeners("plotly_restyle");
      chart.on("plotly_restyle", () => this.describe());
    };
    Object.assign(this.plot, { onDrawn });
    // New lines would break off a brush that is being drawn.
    element.onpointerdown = () => {
      this.isDragged = true;
      const release = () => setTimeout(() => this.resume(), 100);
      for (const type of ["pointerup", "pointercancel"])
        addEventListener(type, release, { once: true });
    };
  }

  resume() {
    if (!this.isDragged) return;
    this.isDragged = false;
    if (this.payload) this.update(this.payload);
  }

  /** @returns {Dimension[]} as they are on the screen, where they can be brushed and moved */
  get dimensions() {
    return /** @type {any} */ (this.plot.chart).data?.[0].dimensions ?? [];
  }

  /** @param {import("./payloads.js").TuningPayload} payload */
  update(payload) {
    const brushed = payload.id === this.payload?.id ? this.dimensions : [];
    this.payload = payload;
    if (this.isDragged) return;
    const figure = /** @type {Figure} */ (structuredClone(payload.figure));
    for (const dimension of figure.data[0].dimensions) {
      const before = brushed.find(({ label }) => label === dimension.label);
      dimension.constraintrange = before?.constraintrange;
    }
    this.plot.draw(figure);
    const bars = payload.importance.flatMap((share, at) => {
      const bar = create("i");
      bar.style.width = `${Math.max(100 * share, 1)}%`;
      const meaning = create("small", "", payload.meanings[at]);
      return [create("b", "", payload.symbols[at]), bar, `${Math.round(100 * share)}%`, meaning];
    });
    part(this.element, ".matters").replaceChildren(...bars);
    part(this.element, ".key").textContent = bars.length
      ? "How much of the spread in scores comes from each. What two cause together counts for both, so the sum can pass 100%."
      : "This is worked out after the first round.";
    this.describe();
  }

  describe() {
    const { dimensions } = this;
    const means = dimensions.find(({ label }) => label === "Mean size")?.values ?? [];
    const chosen = means.filter((_, at) =>
      dimensions.every(({ constraintrange, values }) => isWithin(constraintrange, values[at])),
    );
    /** @param {number[]} them */
    const average = (them) => (them.reduce((sum, it) => sum + it, 0) / them.length).toFixed(1);
    let sentence =
      "Each line is a setting: the yellower, the better, and the leader is red. With a mouse, **drag along an axis** to pick some out.";
    if (dimensions.some((it) => it.constraintrange?.length)) {
      const score = chosen.length ? `, with a mean of **${average(chosen)}**` : "";
      sentence = `${counted(chosen.length, "setting")} picked out${score}; all ${means.length} have ${average(means)}. Click an axis to clear it.`;
    }
    say(part(this.element, ".sentence"), sentence);
  }

  close() {
    this.plot.close();
  }
}
