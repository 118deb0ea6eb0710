// A race that the server runs, as the figure's source. feed.py answers.
import { Adjacency } from "../shared/pictures/adjacency.js";
import { Feed, pause } from "../web/feed.js";

/** @typedef {import("../figure/payloads.js").RacePayload} Race */

// A whole class may be asking, so nobody asks as often as they could.
const ASK_EVERY_MS = 150;
const ASK_IN_LINE_EVERY_MS = 900;

export class ServedRace {
  /** @param {string} token */
  constructor(token) {
    this.feed = new Feed(token);
    this.neighboursOf = new Adjacency((query) => this.feed.ask(query)).neighboursOf;
  }

  /**
   * Hands the race to the figure as it grows, until it is complete or this is closed.
   * @param {import("../figure/race_figure.js").RaceFigure} figure
   * @param {(race: Race) => Promise<void>} show
   */
  async follow(figure, show) {
    // A new race's first curves come alone, so that they are there at once. After a slider's move
    // they would only flash in the place of whole ones.
    /** @type {Record<string, string | number>} */
    let query = figure.isBehindSliders ? { whole: 1, clips: 0 } : {};
    for (;;) {
      /** @type {Race | import("./payloads.js").RaceInLine | null} */
      const answer = await this.feed.ask({ ...query, drawing: figure.shown?.race.graph ?? "" });
      if (!answer) return;
      if ("waiting" in answer) {
        figure.showWaiting(answer.waiting);
        await pause(ASK_IN_LINE_EVERY_MS);
        continue;
      }
      figure.showWaiting("");
      await show(answer);
      if (answer.film?.record) return;
      if (answer.film) await pause(ASK_EVERY_MS);
      const { clips, seed } = figure.playback.film;
      query = answer.film ? { clips: clips.length, seed, seen: answer.state } : { clips: 0 };
    }
  }

  close() {
    this.feed.close();
  }
}
