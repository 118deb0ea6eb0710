// Compare operators: the parent, p, and where each operator's offspring land.

import { Sliders } from "../shared/controls/sliders.js";
import { create, listed, part, say } from "../shared/page/elements.js";
import { stepOf } from "../shared/page/keys.js";
import { menu } from "../shared/page/menu.js";
import { Plot } from "../shared/plot.js";
import { Board } from "../shared/teaching/board.js";
import { barRow, setRow } from "../shared/teaching/rows.js";
import { stepTo } from "../state/history.js";
import { pause } from "../web/feed.js";
import { Follower } from "../web/follower.js";

/** @typedef {import("./payloads.js").OperatorsFigure} Payload */

const SIGNS = { helps: "▲", hurts: "▼", unclear: "≈" };
const GENERATIONS = `
  <div class="generations chips" role="group" aria-label="Generation of the parent"></div>
  <p>In each generation of the run, guidance helps (▲), hurts (▼) or makes no clear difference (≈).</p>`;
const MARKUP = `
  <div class="bar"><div class="dials"></div>${menu("Generation", GENERATIONS)}</div>
  <div class="landings"></div>
  <p class="key">The dots are new cliques, the offspring of one parent. Orange ones are larger than it.</p>
  <p class="sentence" aria-live="polite"></p>
  <details class="fold">
    <summary>How do the four ways differ?</summary>
    <p><b>Guided mutation</b> copies some of the parent, and picks the other vertices with the chance p
      that EA/G has learnt for each. <b>Unguided mutation</b> does the same, but gives every vertex
      the same chance. <b>Uniform crossover</b> decides each vertex as one of two parents does.
      <b>Bit-flip mutation</b> adds or removes about one vertex.</p>
    <p>Every new set is then repaired into a clique. <span class="means"></span></p>
    <p>The grey bars show how many of the offspring have each vertex before repair.</p>
    <div class="figure-board"></div>
  </details>`;

export class View {
  /**
   * @param {HTMLElement} element
   * @param {(action: object) => void} act
   */
  constructor(element, act) {
    element.className = "figure operators";
    element.innerHTML = MARKUP;
    this.element = element;
    this.board = new Board(part(element, ".figure-board"), "The parent, p, and the offspring");
    /** @type {Payload | null} */
    this.payload = null;
    this.sliders = new Sliders(part(element, ".dials"), {
      onMove: () => this.moveBeta(),
      onLetGo: (name, value) => act(stepTo(name, value)),
    });
    this.generation = 0;
    /** @type {HTMLButtonElement[]} */
    this.chips = [];
    /** @type {{ caption: HTMLElement, plot: Plot }[]} */
    this.landings = [];
    /** @type {Follower<import("./payloads.js").Landings>} */
    this.follower = new Follower(element, (landings) => this.show(landings));
    this.judging = 0;
    /** @param {KeyboardEvent} event */
    this.onKey = (event) => {
      const wanted = this.generation + stepOf(event);
      if (!element.isConnected || wanted === this.generation || !this.chips[wanted]) return;
      event.preventDefault();
      this.ask(wanted);
    };
    document.addEventListener("keydown", this.onKey);
  }

  /**
   * @param {Payload} payload
   * @param {import("../web/views.js").Surroundings} surroundings
   */
  update(payload, { isBehind }) {
    const before = this.payload;
    const betaBefore = this.sliders.values.beta;
    this.payload = payload;
    if (!isBehind || !before) this.sliders.update([payload.beta]);
    if (!this.follower.use(payload.feed)) {
      for (const { plot } of this.landings) plot.redraw();
      if (this.sliders.values.beta !== betaBefore) this.moveBeta();
      return;
    }
    this.chips = Array.from({ length: payload.generations }, (_, at) =>
      Object.assign(create("button"), { onclick: () => this.ask(at) }),
    );
    part(this.element, ".generations").replaceChildren(...this.chips);
    this.ask(before ? this.generation : payload.generation);
    this.judge();
  }

  /** The feed knows each β by its place. */
  get betaPlace() {
    return this.payload?.betas.indexOf(this.sliders.values.beta) ?? 0;
  }

  moveBeta() {
    this.ask(this.generation);
    this.judge();
  }

  /** @param {number} generation */
  ask(generation) {
    this.generation = generation;
    this.chips.forEach((chip, at) => {
      chip.setAttribute("aria-pressed", `${at === generation}`);
    });
    part(this.element, ".menu > summary").textContent = `Generation ${generation + 1}`;
    this.element.dataset.link = `moment=${generation + 1}`;
    this.follower.follow({ generation, beta: this.betaPlace });
  }

  /** Marks each generation, once the picture has come, with whether guidance helps there. */
  async judge() {
    const turn = ++this.judging;
    const { feed } = this.follower;
    const isWanted = () => turn === this.judging;
    this.chips.forEach((chip, at) => {
      Object.assign(chip, { textContent: `${at + 1} ·`, title: "" });
    });
    for (const [generation, chip] of this.chips.entries()) {
      await pause(generation ? 0 : 600);
      /** @type {import("./payloads.js").GuidanceAnswer | null} */
      const answer = await feed?.ask({ generation, beta: this.betaPlace, judge: 1 }, isWanted);
      if (!answer || !isWanted()) return;
      chip.textContent = `${generation + 1} ${SIGNS[answer.guidance]}`;
      chip.title = `Guidance ${answer.guidance === "unclear" ? "makes no clear difference" : answer.guidance}`;
    }
  }

  /** @param {import("./payloads.js").Landings} landings */
  show({ parent, p, operators, verdict }) {
    const shares = operators.map(({ title, shares }) => ({
      ...barRow(title, title, shares),
      look: "bars tally",
    }));
    const top = setRow("parent", "Parent", p.length, parent, "clique");
    const rows = [{ ...top, look: "slim" }, barRow("p", "Chance p", p), ...shares];
    this.board.draw(this.payload?.labels ?? [], rows);
    operators.forEach(({ title, summary, figure }, at) => {
      this.landings[at] ??= this.newLanding(title);
      say(this.landings[at].caption, `**${title}**${summary}`);
      this.landings[at].plot.draw(figure);
    });
    const means = operators.map(
      ({ title, meanSize }) => `${meanSize.toFixed(1)} for ${title.toLowerCase()}`,
    );
    part(this.element, ".means").textContent = `The mean size is then ${listed(means)}.`;
    say(part(this.element, ".sentence"), verdict);
  }

  /** @param {string} title */
  newLanding(title) {
    const place = part(this.element, ".landings").appendChild(create("div"));
    const caption = place.appendChild(create("p"));
    return { caption, plot: new Plot(place.appendChild(create("div")), title) };
  }

  close() {
    this.follower.close();
    for (const { plot } of this.landings) plot.close();
    document.removeEventListener("keydown", this.onKey);
  }
}
