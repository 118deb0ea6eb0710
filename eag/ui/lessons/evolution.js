// How evolution searches, a step at a time, on a hidden picture that can only be scored.
import { create, part, say } from "../shared/page/elements.js";
import { prefersStillness } from "../shared/page/keys.js";
import { numbersIn, showInLinks, upTo } from "../shared/teaching/figure_state.js";
import { Follower } from "../web/follower.js";
import { PictureLoop } from "./picture_loop.js";
import { breedingRow, paintPixels, pixelFigure } from "./pixels.js";
import { Sketchpad } from "./sketchpad.js";
import { STEPPER, Stepper } from "./stepper.js";

/** @typedef {import("./payloads.js").FirstGuesses} FirstGuesses */
/** @typedef {import("./payloads.js").PictureSearch} PictureSearch */

const [GUESS, KEEP, MUTATE, CROSS, AVERAGE, DRAW, LOOP] = [0, 1, 2, 3, 4, 5, 6];
const BUTTONS = [
  "Keep the best",
  "Mutate one",
  "Cross two",
  "Average them all",
  "Draw from it",
  "Repeat it all",
  "Pause",
];
const SENTENCES = [
  "**Guess.** Twenty random guesses get about half of the pixels right. Under each is its score.",
  "**Keep the best.** The better half become the **parents**. There are three ways to make new guesses from them.",
  "**Mutation** copies one parent, and flips a few pixels at random. It may gain, or lose.",
  "**Crossover** takes each pixel from one of two parents.",
  "**Or average all the parents.** This grey picture is the **model p**. A pixel is dark if most good guesses have it.",
  "**Draw from the model**, which is blue from now on. The darker a pixel is in p, the more likely a new guess is to have it.",
];
const MOST_TURNS = 999999;
const MARKUP = `
  <div class="bar">${STEPPER}<button class="again">Again</button></div>
  <p class="sentence" aria-live="polite"></p>
  <div class="evolution-body">
    <div class="stage"></div>
    <div class="sketch" hidden><canvas></canvas></div>
    <div class="secret">
      <figure class="pixels"><span class="cover" aria-hidden="true">?</span><figcaption></figcaption></figure>
      <div class="bar"><button class="to-sketch"></button></div>
    </div>
  </div>`;

export class View {
  /** @param {HTMLElement} element */
  constructor(element) {
    element.className = "figure evolution";
    element.innerHTML = MARKUP;
    this.element = element;
    this.seed = 1;
    this.turn = 0;
    this.drawing = "";
    this.isSketching = false;
    this.isOpened = false;
    this.stepper = new Stepper(
      element,
      BUTTONS,
      () => this.ask(),
      () => this.pressInLoop(),
    );
    this.sketchpad = new Sketchpad(/** @type {HTMLCanvasElement} */ (this.part(".sketch canvas")));
    this.loop = new PictureLoop((latest, isOver) => this.tellLoop(latest, isOver));
    /** @type {Follower<FirstGuesses | PictureSearch>} */
    this.follower = new Follower(element, (answer) => this.show(answer));
    this.part(".again").onclick = () => {
      if ([MUTATE, CROSS, DRAW].includes(this.stepper.step)) this.turn += 1;
      else this.seed += 1;
      this.ask();
    };
    this.part(".to-sketch").onclick = () => (this.isSketching ? this.hideSketch() : this.sketch());
  }

  /** @param {string} selector */
  part(selector) {
    return part(this.element, selector);
  }

  /** @param {import("./payloads.js").FedFigure} figure */
  update({ feed, state }) {
    if (!this.isOpened) {
      const [step, seed, turn] = numbersIn(state);
      this.stepper.set(upTo(step, LOOP, GUESS));
      Object.assign(this, { seed: upTo(seed, MOST_TURNS, 1), turn: upTo(turn, MOST_TURNS, 0) });
      this.sketchpad.drawing = state.split(",")[3] ?? "";
      this.isOpened = true;
    }
    if (this.follower.use(feed)) this.ask();
  }

  /** @param {boolean} isSketching */
  arrange(isSketching) {
    this.isSketching = isSketching;
    this.loop.stop();
    this.part(".cover").replaceChildren("?");
    this.part(".again").hidden = this.stepper.step === LOOP;
    this.part(".stage").hidden = isSketching;
    this.part(".sketch").hidden = !isSketching;
    this.part(".to-sketch").textContent = isSketching ? "Hide it" : "Draw your own";
  }

  sketch() {
    this.arrange(true);
    say(this.part(".sentence"), "Draw a picture for the search to find, and press **Hide it**.");
    this.part(".sketch canvas").focus({ preventScroll: true });
  }

  /** Whoever has drawn a picture wants to see it found. */
  hideSketch() {
    if (this.sketchpad.drawing !== this.drawing && this.stepper.step > GUESS)
      this.stepper.set(LOOP);
    this.ask();
  }

  ask() {
    this.arrange(false);
    this.drawing = this.sketchpad.drawing;
    const { seed, turn, drawing } = this;
    const { step } = this.stepper;
    this.part(".secret figcaption").textContent = `${drawing ? "your" : "the"} hidden picture`;
    // The loop's sentence changes too often to be read out.
    this.part(".sentence").ariaLive = step === LOOP && !prefersStillness() ? "off" : "polite";
    showInLinks(this.element, [step, seed, turn, drawing]);
    this.follower.follow(step === LOOP ? { drawing, seed } : { drawing, seed, turn });
  }

  /** @param {FirstGuesses | PictureSearch} answer */
  show(answer) {
    const { step } = this.stepper;
    if (this.isSketching || "rounds" in answer !== (step === LOOP)) return;
    if ("rounds" in answer) {
      this.part(".stage").replaceChildren(this.loop.element);
      this.loop.start(answer.rounds);
    } else {
      this.part(".stage").replaceChildren(this.sceneOf(answer));
      say(this.part(".sentence"), SENTENCES[step]);
    }
  }

  /** @param {FirstGuesses} first */
  sceneOf({ guesses, breedings: { mutated, crossed, drawn } }) {
    const { step } = this.stepper;
    const breeding = { [MUTATE]: mutated, [CROSS]: crossed, [DRAW]: drawn }[step];
    if (breeding) return breedingRow(breeding, true);
    const ranked = guesses.toSorted((one, other) => other.score - one.score);
    const shown = { [GUESS]: guesses, [KEEP]: ranked }[step] ?? ranked.slice(0, ranked.length / 2);
    const crowd = create("div", `crowd ${step === KEEP ? "halved" : ""}`);
    crowd.append(...shown.map(({ pixels, score }) => pixelFigure(pixels, `${score}`)));
    if (step !== AVERAGE) return crowd;
    const row = create("div", "breeding");
    const average = pixelFigure(drawn.p, "model p");
    average.classList.add("average");
    row.append(crowd, create("span", "sign", "→"), average);
    return row;
  }

  /** @param {string} pixels */
  uncover(pixels) {
    const canvas = create("canvas");
    paintPixels(canvas, pixels);
    this.part(".cover").replaceChildren(canvas);
  }

  pressInLoop() {
    const { loop } = this;
    if (loop.isOver && !this.isSketching) this.seed += 1;
    if (this.isSketching || loop.isOver) this.ask();
    else if (prefersStillness()) loop.stepOn();
    else if (!loop.timer) loop.play();
    else {
      loop.stop();
      loop.show(false);
    }
  }

  /**
   * @param {import("./payloads.js").PictureRound} latest
   * @param {boolean} isOver
   */
  tellLoop({ best, used }, isOver) {
    const isFound = best.score === best.pixels.length;
    const guesses = `After ${used.toLocaleString("en")} guesses`;
    say(
      this.part(".sentence"),
      isFound
        ? `**Found!** ${guesses} every pixel is right, and the search has seen nothing but scores.`
        : `**This loop is an evolutionary algorithm.** ${guesses}, the best has ${best.score} of ${best.pixels.length} pixels right.`,
    );
    if (isFound) this.uncover(best.pixels);
    const whileRunning = this.loop.timer ? "Pause" : "Go on";
    this.part(".forward").textContent = isOver ? "Search again" : whileRunning;
  }

  close() {
    this.loop.stop();
    this.stepper.close();
    this.follower.close();
  }
}
