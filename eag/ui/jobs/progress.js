// The bar of some long work, with Cancel. See progress.py.
import { part } from "../shared/page/elements.js";
import { Feed } from "../web/feed.js";

/** @typedef {import("./payloads.js").WorkState} WorkState */

const MARKUP = `<label><span></span><progress></progress></label><button></button>`;

export class View {
  /**
   * @param {HTMLElement} element
   * @param {(action: "cancel" | "resume" | "grown" | "ended") => void} act
   */
  constructor(element, act) {
    element.className = "work bar";
    element.innerHTML = MARKUP;
    this.element = element;
    this.act = act;
    /** @type {Feed | null} */
    this.feed = null;
  }

  /**
   * @param {import("./payloads.js").WorkPayload} payload
   * @param {import("../web/views.js").Surroundings} surroundings
   */
  update(payload, { isBehind }) {
    if (isBehind) return;
    this.close();
    this.element.hidden = !payload.hasBar;
    this.show(payload.state);
    if (payload.state.isCancelled && !payload.state.isOver) return;
    this.feed = new Feed(payload.feed);
    this.follow(this.feed, payload);
  }

  /**
   * It ends by asking for the page, whose new payload starts it again. So a slow server is never
   * asked twice.
   * @param {Feed} feed
   * @param {import("./payloads.js").WorkPayload} payload
   */
  async follow(feed, { state: drawnAt, isLive }) {
    for (;;) {
      /** @type {WorkState | null} */
      const state = await feed.ask({}, () => this.element.isConnected);
      if (!state || !this.element.isConnected) return;
      this.show(state);
      if (state.isOver) return this.act("ended");
      if (isLive && state.share > drawnAt.share) return this.act("grown");
    }
  }

  /** @param {WorkState} state */
  show({ share, text, isCancelled }) {
    part(this.element, "span").textContent = text;
    part(this.element, "progress").setAttribute("value", `${share}`);
    const button = part(this.element, "button");
    const title = isCancelled ? "Resume" : "Cancel";
    if (button.textContent !== title) button.textContent = title; // or a click on it may be lost
    button.onclick = () => this.act(isCancelled ? "resume" : "cancel");
  }

  close() {
    this.feed?.close();
  }
}
