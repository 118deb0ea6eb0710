// The loop as a diagram that lights up, with the search for the hidden picture running through it.
import { create, part } from "../shared/page/elements.js";
import { prefersStillness } from "../shared/page/keys.js";
import { paintPixels } from "./pixels.js";

const STATIONS = ["Draw new guesses", "Score them", "Keep the best", "Average them"];
// Milliseconds at a station, in the first rounds. Later the rounds are too quick for a light.
const SLOW_ROUNDS = [800, 500, 250];
const QUICK_ROUND_MS = 110;

export class PictureLoop {
  /** @param {(latest: import("./payloads.js").PictureRound, isOver: boolean) => void} onMove */
  constructor(onMove) {
    this.onMove = onMove;
    this.element = create("ol", "cycle");
    this.stations = STATIONS.map((title) => {
      const station = this.element.appendChild(create("li"));
      station.append(create("b", "", title), create("canvas"), create("span"));
      return station;
    });
    /** @type {import("./payloads.js").PictureRound[]} */
    this.rounds = [];
    this.tick = 0; // the stations that have been passed
    this.timer = 0;
  }

  get isOver() {
    return this.tick >= STATIONS.length * this.rounds.length - 1;
  }

  /** @param {import("./payloads.js").PictureRound[]} rounds */
  start(rounds) {
    Object.assign(this, { rounds, tick: STATIONS.length - 1 });
    if (prefersStillness()) this.show(false);
    else this.play();
  }

  /** One station on in the first rounds, and after those a whole round. */
  advance() {
    const round = Math.floor(this.tick / STATIONS.length);
    const isSlow = this.tick + 1 < STATIONS.length * (SLOW_ROUNDS.length + 1);
    this.tick += isSlow ? 1 : STATIONS.length;
    return isSlow ? SLOW_ROUNDS[Math.max(round - 1, 0)] : QUICK_ROUND_MS;
  }

  play(wait = SLOW_ROUNDS[0]) {
    this.stop();
    if (!this.isOver) this.timer = setTimeout(() => this.play(this.advance()), wait);
    this.show(wait === QUICK_ROUND_MS);
  }

  /** For those who want no motion: a station a click at first, and then ten rounds. */
  stepOn() {
    for (let rounds = 0; rounds < 10 && !this.isOver; rounds++) {
      if (this.advance() !== QUICK_ROUND_MS) break;
    }
    this.show(false);
  }

  stop() {
    clearTimeout(this.timer);
    this.timer = 0;
  }

  /** @param {boolean} isAllLit */
  show(isAllLit) {
    const [round, lit] = [Math.floor(this.tick / STATIONS.length), this.tick % STATIONS.length];
    this.stations.forEach((station, place) => {
      const { guess, best, p } = this.rounds[place <= lit ? round : round - 1];
      const pixels = [guess.pixels, guess.pixels, best.pixels, p][place];
      const canvas = /** @type {HTMLCanvasElement} */ (part(station, "canvas"));
      paintPixels(canvas, pixels, { sources: ["", "", "x", "p"][place] });
      const captions = ["one of ten", `${guess.score} right`, `${best.score} right`, "model p"];
      part(station, "span").textContent = captions[place];
      station.classList.toggle("lit", !this.isOver && (isAllLit || place === lit));
    });
    this.onMove(this.rounds[lit < 2 ? round - 1 : round], this.isOver);
  }
}
