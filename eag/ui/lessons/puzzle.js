// A tiny puzzle to solve by hand, beside its graph: whatever fits together is a clique.
import { WhyPicture } from "../puzzles/why.js";
import { part, say } from "../shared/page/elements.js";
import { numbersIn, showInLinks } from "../shared/teaching/figure_state.js";

/** @typedef {import("../puzzles/payloads.js").TinyPuzzle} TinyPuzzle */

const MARKUP = `
  <div class="why-picture" tabindex="0" role="application"
    aria-label="The puzzle and its graph. Arrow keys move, and the space bar makes a choice or takes it back."></div>
  <p class="sentence" aria-live="polite"></p>`;

/**
 * @param {TinyPuzzle} tiny
 * @param {number} one
 * @param {number} other
 */
const areJoined = ({ edges }, one, other) =>
  one !== other && edges.some((edge) => edge.includes(one) && edge.includes(other));

class PuzzleByHand extends WhyPicture {
  /** @type {number[]} */
  chosen = [];

  get partners() {
    return [];
  }

  get inOrange() {
    return this.chosen;
  }

  get isByHand() {
    return true;
  }

  /** @returns {[number, number][]} */
  get clashes() {
    const tiny = this.state?.tiny;
    return this.chosen.flatMap((one, place) =>
      this.chosen
        .slice(0, place)
        .filter((other) => tiny && !areJoined(tiny, one, other))
        .map((other) => /** @type {[number, number]} */ ([other, one])),
    );
  }
}

export class View {
  /** @param {HTMLElement} element */
  constructor(element) {
    element.className = "figure first-puzzle";
    element.innerHTML = MARKUP;
    this.element = element;
    const place = part(element, ".why-picture");
    this.picture = new PuzzleByHand(place, () => {});
    place.onclick = () => this.toggle();
    place.addEventListener("keydown", (event) => {
      if (event.key !== " " && event.key !== "Enter") return;
      event.preventDefault();
      this.toggle();
    });
  }

  /** @param {import("./payloads.js").PuzzleToSolve} puzzle */
  update({ tiny, state }) {
    const { picture } = this;
    if (JSON.stringify(tiny) === JSON.stringify(picture.state?.tiny)) return picture.paint();
    picture.chosen = [...new Set(numbersIn(state))].filter((vertex) => vertex in tiny.labels);
    picture.open(tiny);
    this.tell();
  }

  toggle() {
    const { picture } = this;
    const { chosen, pointed } = picture;
    if (pointed < 0) return;
    picture.chosen = chosen.includes(pointed)
      ? chosen.filter((vertex) => vertex !== pointed)
      : [...chosen, pointed];
    picture.paint();
    this.tell();
  }

  tell() {
    const { chosen, clashes, state } = this.picture;
    if (!state) return;
    const { labels, clique, choice, fit } = state.tiny;
    const canGrow = labels.some((_, vertex) =>
      chosen.every((other) => areJoined(state.tiny, vertex, other)),
    );
    let sentence = `These ${chosen.length} fit together, so their vertices are all joined: they are a **clique**.`;
    if (chosen.length < 2)
      sentence = `In the **graph**, each dot or **vertex** is ${choice}. A line joins two that ${fit}.`;
    if (!canGrow)
      sentence = `This **clique** of ${chosen.length} cannot grow, so you are stuck. Click to take some away, and try elsewhere.`;
    if (chosen.length === clique.length)
      sentence = `**Solved!** These ${chosen.length} are a **maximum clique**, the largest there is. Whatever finds cliques can solve such puzzles.`;
    if (clashes.length) {
      const [one, other] = clashes[0].map((vertex) => labels[vertex]);
      sentence = `${one} and ${other} clash. Purple dashes mark the line that they lack. Click one to take it away.`;
    }
    say(part(this.element, ".sentence"), sentence);
    showInLinks(this.element, chosen);
  }
}
