// One puzzle in three stages: try it yourself, watch EA/G, and see why it is a clique.
import { create, part } from "../shared/page/elements.js";
import { showChanges } from "./changes.js";
import { PuzzleFigure } from "./figure.js";
import { Hand } from "./hand.js";
import { Refusal } from "./library.js";
import { PuzzlePicture } from "./picture.js";
import { Pointing } from "./pointing.js";
import { Projector } from "./projector.js";
import { WhyPicture } from "./why.js";

/** @typedef {import("./puzzles.js").Place} Place */

const STAGES = { try: "Try it yourself", watch: "Watch EA/G", why: "Why is this a clique?" };
const ON_A_SPOT_PIXELS = 9;
const SEEDS = 1000000000;

const MARKUP = `
  <div class="bar puzzle-heading">
    <button class="quiet to-gallery">← All puzzles</button><h1></h1>
    <div class="bar stages" role="group" aria-label="Stages">
      ${Object.entries(STAGES)
        .map(
          ([stage, title], place) =>
            `<button data-stage="${stage}">${place + 1}. ${title}</button>`,
        )
        .join("")}
      <button class="to-race">4. Race the algorithms</button>
    </div>
  </div>
  <div class="puzzle-body">
    <div class="puzzle-stage">
      <div class="puzzle-picture" data-in="try watch" tabindex="0" role="application"
        aria-label="The puzzle. The arrow keys move, and Enter presses."></div>
      <div class="why-picture" data-in="why" tabindex="0" role="application"
        aria-label="The puzzle and its graph. The arrow keys go from choice to choice."></div>
      <div class="bar keypad"></div>
      <div class="bar" data-in="watch">
        <button class="play quiet">Pause</button>
        <input class="scrubber" type="range" min="0" max="0" value="0" aria-label="Moment of the run">
      </div>
    </div>
    <div class="puzzle-side">
      <p class="task" data-in="try watch"></p>
      <dl class="scores" data-in="try watch">
        <div><dt>You</dt><dd class="own-score"></dd></div>
        <div data-in="watch"><dt class="solver">EA/G</dt><dd class="solver-score"></dd></div>
      </dl>
      <ol class="why-steps" data-in="why"><li></li><li></li><li></li></ol>
      <p class="puzzle-story" role="status"></p>
      <p class="spoken" aria-live="polite"></p>
      <div class="bar puzzle-actions">
        <button class="primary onward"></button>
        <button class="clear" data-in="try">Start again</button>
        <button class="again" data-in="watch">Another run</button>
        <span class="bar offers" data-in="watch"></span>
      </div>
      <details class="changing" data-in="try watch">
        <summary>Change the puzzle</summary>
        <div class="changes"></div>
        <label class="editing"><input type="checkbox"> Edit it on the picture</label>
        <p class="how-to-change"></p>
      </details>
      <p class="refusal" role="alert"></p>
    </div>
  </div>`;

export class Workbench {
  /**
   * @param {HTMLElement} element
   * @param {() => import("./library.js").Library} library
   * @param {(place: Partial<Place>, then?: string) => void} go
   */
  constructor(element, library, go) {
    element.innerHTML = MARKUP;
    this.element = element;
    this.library = library;
    this.go = go;
    /** @type {{ place: Place, sheet: import("./payloads.js").PuzzleSheet, hand: Hand } | null} */
    this.state = null;
    this.turn = 0; // of the latest opening, so that an earlier one's answers are dropped
    this.picture = new PuzzlePicture(this.find(".puzzle-picture"), "puzzle");
    this.projector = new Projector(this.picture, (...frame) => this.showFrame(...frame));
    this.why = new WhyPicture(this.find(".why-picture"), (sentence) => this.say(sentence));
    this.pointing = new Pointing(
      this.find(".puzzle-picture"),
      this.picture,
      (touch) => this.press(touch),
      () => this.showPointer(),
    );
    this.changing = /** @type {HTMLDetailsElement} */ (this.find(".changing"));
    this.editing = /** @type {HTMLInputElement} */ (this.find(".editing input"));
    this.editing.onchange = () => this.showPointer();
    this.changing.ontoggle = () => {
      this.editing.checked &&= this.changing.open;
      this.showPointer();
    };
    this.scrubber = /** @type {HTMLInputElement} */ (this.find(".scrubber"));
    this.scrubber.oninput = () => this.projector.go(this.scrubber.valueAsNumber, false);
    this.connectButtons();
  }

  /** @param {string} selector */
  find(selector) {
    return part(this.element, selector);
  }

  connectButtons() {
    for (const stage of Object.keys(STAGES)) {
      this.find(`[data-stage=${stage}]`).onclick = () => this.go({ stage });
    }
    this.find(".to-gallery").onclick = () => this.go({ recipe: "", stage: "try", solver: "eag" });
    this.find(".to-race").onclick = () => this.go({}, "race");
    this.find(".onward").onclick = () => this.find(".stages [aria-current] + button").click();
    this.find(".play").onclick = () => this.projector.toggle();
    this.find(".again").onclick = () =>
      this.go({ seed: ((this.state?.place.seed ?? 0) + 1) % SEEDS });
    this.find(".clear").onclick = () => {
      if (this.state) this.state.hand = new Hand(this.state.hand.figure, this.state.sheet);
      this.showHand();
    };
  }

  /** @param {string} sentence */
  say(sentence) {
    const story = this.find(".puzzle-story");
    if (story.textContent !== sentence) story.textContent = sentence; // or it would be read again
  }

  /** @param {() => Promise<void>} work */
  async attempt(work) {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.find(".refusal").textContent = error.message;
    }
  }

  /** @param {Place} place */
  open(place) {
    const turn = ++this.turn;
    this.projector.unload();
    this.find(".refusal").textContent = "";
    return this.attempt(async () => {
      const sheet = await this.library().sheet(place.recipe);
      if (turn !== this.turn) return;
      this.lay(place, sheet);
      if (place.stage === "try") return this.showHand();
      if (place.stage === "why") {
        const tiny = await this.library().tiny(sheet);
        return turn === this.turn ? this.showWhy(tiny) : undefined;
      }
      this.say("The search is running…");
      this.picture.draw(sheet.drawing, {});
      const show = await this.library().show(place.recipe, place.solver, place.seed);
      if (turn === this.turn) this.projector.load(sheet.drawing, show);
    });
  }

  /**
   * @param {Place} place
   * @param {import("./payloads.js").PuzzleSheet} sheet
   */
  lay(place, sheet) {
    const before = this.state;
    const isSame = before?.sheet.recipe === sheet.recipe;
    const hand = isSame ? before.hand : new Hand(new PuzzleFigure(sheet.drawing), sheet);
    this.state = { place, sheet, hand };
    const { script, spots } = hand.figure;
    if (before?.sheet.drawing.kind !== sheet.drawing.kind) this.changing.open = false;
    if (before?.hand.figure.spots.length !== spots.length) this.pointing.spot = -1;
    if (!isSame) showChanges(this.find(".changes"), sheet, (change) => this.change(change));
    Object.assign(this.element.dataset, { stage: place.stage, recipe: sheet.recipe, state: "" });
    this.element.style.setProperty("--aspect", `${script.aspect}`);
    for (const each of this.element.querySelectorAll("[data-in]")) {
      each.toggleAttribute("hidden", !each.getAttribute("data-in")?.includes(place.stage));
    }
    for (const stage of Object.keys(STAGES)) {
      this.find(`button[data-stage=${stage}]`).ariaCurrent = stage === place.stage ? "step" : null;
    }
    const next = this.find(".stages [aria-current] + button").textContent ?? "";
    this.find(".onward").textContent = next.replace(/^\d\. /, "");
    this.find("h1").textContent = sheet.heading;
    // A run's verdict has the notes too.
    this.find(".task").textContent = `${sheet.task} ${place.stage === "try" ? sheet.notes : ""}`;
    this.find(".editing").hidden = !sheet.howToChange;
    this.find(".how-to-change").textContent = sheet.howToChange;
    this.find(".own-score").textContent = this.scoreText(hand.score);
    this.find(".solver-score").textContent = "…";
    this.find(".offers").replaceChildren();
    this.find(".keypad").replaceChildren(
      ...[...(script.keys ?? "")].map((key) =>
        Object.assign(create("button", "", key === "0" ? "Erase" : key), {
          onclick: () => this.pointing.press(key),
        }),
      ),
    );
    this.showKeypad();
  }

  /** @param {number} score */
  scoreText(score) {
    const { sheet, hand } = this.state ?? {};
    return sheet?.goal && sheet.goalIsMost
      ? `${score} of ${hand?.figure.counted(sheet.goal)}`
      : `${hand?.figure.counted(score)}`;
  }

  /** Whether a press changes the puzzle, and not the answer. */
  get isChanging() {
    return this.changing.open && this.editing.checked;
  }

  /** @param {import("./pointing.js").Touch} touch */
  press({ spot, point: [x, y], key, pixels }) {
    if (!this.state) return;
    const { place, hand } = this.state;
    if (!this.isChanging) {
      if (place.stage === "try") hand.press(spot, key);
    } else if (key || !hand.figure.script.keys) {
      this.change({ spot: pixels < ON_A_SPOT_PIXELS ? spot : -1, x, y, key });
    }
    this.showPointer();
  }

  /** @param {import("./changes.js").Change} change */
  change(change) {
    // One after another, as each builds on the last.
    this.changes = (this.changes ?? Promise.resolve()).then(() =>
      this.attempt(async () => {
        const { recipe } = await this.library().changed(this.state?.place.recipe ?? "", change);
        if (this.state) this.state.place = { ...this.state.place, recipe };
        this.find(".refusal").textContent = "";
        this.go({ recipe });
      }),
    );
  }

  showKeypad() {
    const stage = this.state?.place.stage;
    this.find(".keypad").hidden = !(stage === "try" || (stage === "watch" && this.isChanging));
  }

  get mark() {
    const { hand, place } = this.state ?? {};
    const { spot, byKeys } = this.pointing;
    const waitsForKey = hand?.figure.script.keys && (this.isChanging || place?.stage === "try");
    return hand?.figure.spots[byKeys || waitsForKey ? spot : hand.picked];
  }

  showPointer() {
    if (!this.state) return;
    const { script, data } = this.state.hand.figure;
    const { spot } = this.pointing;
    this.showKeypad();
    this.find(".spoken").textContent = spot < 0 ? "" : script.nameOf(data, spot);
    if (this.state.place.stage === "try") this.showHand();
    else this.picture.setMark(this.isChanging ? this.mark : undefined);
  }

  showHand() {
    if (!this.state) return;
    const { sheet, hand } = this.state;
    this.picture.draw(sheet.drawing, { chosen: hand.chosen, clashes: hand.clashes });
    this.picture.setMark(this.mark);
    this.find(".own-score").textContent = this.scoreText(hand.score);
    if (hand.isComplete) this.attempt(() => this.showVerdict(sheet, hand));
    else this.say(this.isChanging ? "" : hand.sentence || sheet.howToPlay);
  }

  /**
   * @param {import("./payloads.js").PuzzleSheet} sheet
   * @param {Hand} hand
   */
  async showVerdict({ recipe, labels }, { chosen, figure }) {
    const { turn } = this;
    const answer = chosen.map((choice) => labels[figure.choices.indexOf(choice)]);
    const { verdict } = await this.library().verdict(recipe, answer);
    if (turn === this.turn && chosen === this.state?.hand.chosen) this.say(verdict);
  }

  /**
   * @param {import("./library.js").Show} show
   * @param {number} place
   * @param {boolean} isFinal
   */
  showFrame(show, place, isFinal) {
    const { clique, story } = show.frames[place];
    const state = isFinal ? "finished" : this.projector.isPlaying ? "playing" : "paused";
    const labels = clique.map((vertex) => this.state?.sheet.labels[vertex]);
    Object.assign(this.element.dataset, { state, answer: labels.join(",") });
    Object.assign(this.scrubber, { max: show.frames.length - 1, value: place });
    this.find(".play").textContent = { finished: "Replay", playing: "Pause", paused: "Play" }[
      state
    ];
    this.find(".solver").textContent = show.solver;
    this.find(".solver-score").textContent = this.scoreText(clique.length);
    this.say(isFinal ? `${show.verdict} ${show.effort}` : story);
    this.picture.setMark(this.isChanging ? this.mark : undefined);
    const offers = isFinal ? show.offers : [];
    this.find(".offers").replaceChildren(
      ...offers.map(([solver, title]) =>
        Object.assign(create("button", "", title), { onclick: () => this.go({ solver }) }),
      ),
    );
  }

  /** @param {import("./payloads.js").TinyPuzzle} tiny */
  showWhy(tiny) {
    const sentences = [
      `In this tiny example, each dot is ${tiny.choice}.`,
      `A line joins two that ${tiny.fit}.`,
      "So an answer is a group of dots that are all joined, like the orange one. That is a clique, and the best answer is the largest.",
    ];
    for (const [place, item] of this.element.querySelectorAll(".why-steps li").entries()) {
      item.textContent = sentences[place];
    }
    this.why.open(tiny);
  }

  close() {
    this.turn++;
    this.projector.unload();
  }
}
