// The puzzles and runs that the page asks for: see feed.py. The latest few are kept.
import { membersOf } from "../shared/recording.js";
import { Feed, unpack } from "../web/feed.js";

/** @typedef {import("./payloads.js").PuzzleSheet} Sheet */
/** @typedef {{ p: Float32Array, clique: number[], story: string, isTurningPoint: boolean }} Frame */
/** @typedef {import("./payloads.js").PuzzleShow & { frames: Frame[] }} Show */

const MOST_KEPT = 24;

/** Its message is a sentence for the visitor. */
export class Refusal extends Error {}

export class Library {
  /** @param {string} token */
  constructor(token) {
    this.feed = new Feed(token);
    /** @type {Map<string, Promise<any>>} */
    this.kept = new Map();
  }

  /** @param {Record<string, string | number>} query */
  async ask(query) {
    const answer = await this.feed.ask(query);
    if (answer && !answer.refusal) return answer;
    throw new Refusal(answer?.refusal ?? "The server gave no answer. Try again in a moment.");
  }

  /**
   * @template Answer
   * @param {string} name
   * @param {() => Promise<Answer>} fetchIt
   * @returns {Promise<Answer>}
   */
  once(name, fetchIt) {
    const answer = this.kept.get(name) ?? fetchIt();
    this.kept.delete(name);
    this.kept.set(name, answer);
    if (this.kept.size > MOST_KEPT) this.kept.delete([...this.kept.keys()][0]);
    answer.catch(() => this.kept.delete(name));
    return answer;
  }

  /** @type {(recipe: string) => Promise<Sheet>} */
  sheet(recipe) {
    return this.once(recipe, () => this.ask({ recipe }));
  }

  /** @type {(recipe: string, change: Record<string, string | number>) => Promise<Sheet>} */
  async changed(recipe, change) {
    const sheet = await this.ask({ recipe, ...change });
    return this.once(sheet.recipe, async () => sheet);
  }

  /** @type {(recipe: string, labels: string[]) => Promise<import("./payloads.js").PuzzleVerdict>} */
  verdict(recipe, labels) {
    const answer = labels.join(",");
    return this.once(`${recipe} ${answer}`, () => this.ask({ recipe, answer }));
  }

  /** @type {(sheet: Sheet) => Promise<import("./payloads.js").TinyPuzzle>} */
  tiny({ recipe, drawing }) {
    return this.once(`tiny ${drawing.kind}`, () => this.ask({ recipe, tiny: 1 }));
  }

  /** @type {(recipe: string, solver: string, seed: number) => Promise<Show>} */
  show(recipe, solver, seed) {
    return this.once(`${recipe} ${solver} ${seed}`, async () => {
      const [sheet, show] = await Promise.all([
        this.sheet(recipe),
        /** @type {Promise<import("./payloads.js").PuzzleShow>} */ (
          this.ask({ recipe, solver, seed })
        ),
      ]);
      const bytes = await unpack(show.packed);
      const [count, length] = [sheet.labels.length, bytes.length / show.stories.length];
      const frames = show.stories.map((story, place) => {
        const row = bytes.subarray(place * length, (place + 1) * length);
        const p = Float32Array.from(row.subarray(0, count), (byte) =>
          show.hasModel ? byte / 255 : 0,
        );
        const isTurningPoint = show.isTurningPoint[place];
        return { p, clique: membersOf(row.subarray(count)), story, isTurningPoint };
      });
      return { ...show, frames };
    });
  }
}
