// Has the page drawn again when the compilers are done, and meanwhile loads the race's scripts.
import { Feed } from "../web/feed.js";
import "./race_view.js";

export class View {
  /**
   * @param {HTMLElement} _element
   * @param {(action: string) => void} act
   */
  constructor(_element, act) {
    this.act = act;
    /** @type {Feed | null} */
    this.feed = null;
  }

  /** @param {import("./payloads.js").WaitingPayload} payload */
  async update({ feed }) {
    if (feed === this.feed?.token) return;
    this.close();
    this.feed = new Feed(feed);
    if (await this.feed.ask()) this.act("ready");
  }

  close() {
    this.feed?.close();
  }
}
