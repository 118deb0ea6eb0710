// The search over four parameters: parallel coordinates that keep their brushes while lines come in.
import { counted, create, part, say } from "../shared/page/elements.js";
import { Plot } from "../shared/plot.js";

/** @typedef {number[] | number[][]} Brush one stretch of an axis, or several */
/** @typedef {{ label: string, values: number[], constraintrange?: Brush }} Dimension */
/** @typedef {{ data: { dimensions: Dimension[] }[] }} Figure */

const MARKUP = `
  <div class="panels">
    <div class="figure-main"><div class="figure-chart"></div><p class="sentence" aria-live="polite"></p></div>
    <div class="figure-side"><h2>How much each matters</h2><div class="matters"></div></div>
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
    // The rows are there before the first round has given their shares.
    const rows = payload.symbols.flatMap((symbol, at) => {
      const share = payload.importance.at(at);
      const name = create("span");
      name.append(create("b", "", symbol), ` ${payload.meanings[at]}`);
      const bar = create("i");
      bar.style.width = share === undefined ? "0" : `${Math.max(100 * share, 1)}%`;
      return [name, bar, share === undefined ? "?" : `${Math.round(100 * share)}%`];
    });
    part(this.element, ".matters").replaceChildren(...rows);
    this.describe();
  }

  describe() {
    const { dimensions } = this;
    const means = dimensions.find(({ label }) => label === "Clique size")?.values ?? [];
    const chosen = means.filter((_, at) =>
      dimensions.every(({ constraintrange, values }) => isWithin(constraintrange, values[at])),
    );
    /** @param {number[]} sizes */
    const average = (sizes) =>
      (sizes.reduce((sum, size) => sum + size, 0) / sizes.length).toFixed(1);
    let sentence =
      "Each line is one combination of settings, and the red one leads. Drag the mouse along an axis to pick some.";
    if (dimensions.some((dimension) => dimension.constraintrange?.length)) {
      const score = chosen.length
        ? ` Their mean is **${average(chosen)}**, against ${average(means)} for all.`
        : "";
      sentence = `You picked ${counted(chosen.length, "line")}.${score} Click the axis to clear it.`;
    }
    say(part(this.element, ".sentence"), sentence);
  }

  close() {
    this.plot.close();
  }
}
