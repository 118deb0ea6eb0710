// A cursor over numbered frames: play, pause, step, pace, a scrubber and the arrow keys.
import { stepOf } from "./page/keys.js";
import { recallInTab, rememberInTab } from "./page/storage.js";

export const BACK = `<button class="back quiet" aria-label="Back" title="Back (←)">◀</button>`;
export const FORWARD = `<button class="forward quiet" aria-label="Forward" title="Forward (→)">▶</button>`;
export const playButton = (look) => `<button class="play ${look}">Play</button>`;

export const paceChoice = (paces) => `
  <label>Pace <select class="pace" aria-label="Pace">
    ${Object.entries(paces).map(([name, pace], at) => `<option value="${pace}"${at === 1 ? " selected" : ""}>${name}</option>`).join("")}
  </select></label>`;

export const SCRUBBER = `<input class="scrubber" type="range" min="0" max="0" value="0" aria-label="Position">`;

// A subclass has `draw`, and may change `following` to skip frames.
export class Player {
  constructor(element, markup, act) {
    element.innerHTML = markup;
    Object.assign(this, { element, cursor: 0, length: 0, playing: false });
    this.find = (selector) => element.querySelector(selector);
    this.find(".play").onclick = () => {
      if (this.cursor >= this.length - 1) this.go(0);
      this.setPlaying(!this.playing);
    };
    this.find(".back").onclick = () => this.jump(this.following(-1));
    this.find(".forward").onclick = () => this.jump(this.following(1));
    this.find(".scrubber").oninput = (event) => this.jump(Number(event.target.value));
    for (const button of element.querySelectorAll("[data-action]")) {
      button.onclick = () => act(button.dataset.action);
    }
    this.onKey = (event) => {
      const by = stepOf(event);
      if (!by || !element.isConnected) return;
      // At either end, a clicker's key is left to the page.
      if (event.key.startsWith("Page") && (by > 0 ? this.cursor >= this.length - 1 : !this.cursor || !this.length)) return;
      event.preventDefault();
      this.jump(this.following(by));
    };
    document.addEventListener("keydown", this.onKey);
    this.hold = () => this.setPlaying(false);
    addEventListener("eag-hold", this.hold);
  }

  close() {
    this.setPlaying(false);
    this.feed?.close();
    document.removeEventListener("keydown", this.onKey);
    removeEventListener("eag-hold", this.hold);
  }

  // With a name, the place is remembered across a reload. Returns whether it was, or was given.
  open(length, name, moment = 0) {
    this.length = length;
    this.find(".scrubber").max = Math.max(length - 1, 0);
    const visit = new URLSearchParams(window.location.search).get("visit") ?? "";
    this.name = this.feed?.token && name && `${name} ${moment}${visit && ` ${visit}`}`;
    const [known, place] = this.name ? JSON.parse(recallInTab(this.element.className) || "[]") : [];
    const remembered = Boolean(this.name) && known === this.name;
    this.go(remembered ? place : moment);
    return remembered || moment > 0;
  }

  following(by) {
    return this.cursor + by;
  }

  jump(cursor) {
    this.setPlaying(false);
    this.go(cursor);
  }

  go(cursor) {
    if (!this.length) return this.draw();
    this.cursor = Math.min(Math.max(cursor, 0), this.length - 1);
    this.find(".scrubber").value = this.cursor;
    if (this.name) this.element.dataset.link = `moment=${this.cursor}`;
    if (this.name) rememberInTab(this.element.className, JSON.stringify([this.name, this.cursor]));
    this.draw();
  }

  setPlaying(playing) {
    clearTimeout(this.timer);
    this.playing = playing && this.length > 0;
    this.find(".play").textContent = this.playing ? "Pause" : "Play";
    if (this.playing) this.tickAfter(performance.now(), 0);
  }

  // Keeps the pace by skipping frames, and rests as long as it worked, so that controls answer.
  tickAfter(since, worked) {
    const interval = 1000 / this.find(".pace").value;
    const tick = () => {
      const started = performance.now();
      const due = interval > 200 ? 1 : Math.min(Math.max(Math.round((started - since) / interval), 1), 30);
      if (!this.waiting) this.go(this.following(due));
      if (this.cursor >= this.length - 1) return this.setPlaying(false);
      this.tickAfter(started, performance.now() - started);
    };
    this.timer = setTimeout(tick, Math.max(interval - worked, 2 * worked, 16));
  }
}
