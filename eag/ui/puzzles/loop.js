// A picture on which runs play by themselves, one after another: in the gallery, and on the tour.
import { prefersStillness } from "../shared/page/keys.js";
import { Refusal } from "./library.js";
import { PuzzlePicture } from "./picture.js";
import { Projector } from "./projector.js";

const REST_MS = 5000;
const RETRY_MS = 3000;
const SEEDS = 5; // so that what the server and the browser keep does not grow with the hours

export class Loop {
  /**
   * @param {HTMLElement} element
   * @param {() => import("./library.js").Library} library
   * @param {(sheet: import("./payloads.js").PuzzleSheet, score: string, verdict: string) => void} onFrame
   */
  constructor(element, library, onFrame) {
    this.library = library;
    this.picture = new PuzzlePicture(element);
    /** @type {import("./payloads.js").PuzzleSheet | null} */
    this.sheet = null;
    this.projector = new Projector(this.picture, (show, place, isFinal) => {
      const score = `EA/G has ${this.picture.figure?.counted(show.frames[place].clique.length)}`;
      if (this.sheet) onFrame(this.sheet, score, isFinal ? show.verdict : "");
      if (isFinal && this.moves) this.playAfter(REST_MS, this.count + 1);
    });
    /** @type {string[]} */
    this.recipes = [];
    this.moves = true;
    this.count = 0; // of the runs so far
    this.turn = 0;
    this.timer = 0;
  }

  /**
   * @param {string[]} recipes which take turns
   * @param {boolean} moves or else it rests on the first run's end
   */
  start(recipes, moves = !prefersStillness()) {
    Object.assign(this, { recipes, moves });
    this.play(0);
  }

  /**
   * @param {number} milliseconds
   * @param {number} count
   */
  playAfter(milliseconds, count) {
    this.timer = setTimeout(() => this.play(count), milliseconds);
  }

  /** @param {number} count */
  async play(count) {
    this.stop();
    const { turn, recipes } = this;
    const recipe = recipes[count % recipes.length];
    const seed = 1 + (Math.floor(count / recipes.length) % SEEDS);
    try {
      const [sheet, show] = await Promise.all([
        this.library().sheet(recipe),
        this.library().show(recipe, "eag", seed),
      ]);
      if (turn !== this.turn) return;
      Object.assign(this, { sheet, count });
      this.projector.load(sheet.drawing, show, this.moves);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (turn === this.turn) this.playAfter(RETRY_MS, count); // a stand outlasts a restart
    }
  }

  stop() {
    this.turn++;
    clearTimeout(this.timer);
    this.projector.unload();
  }
}
