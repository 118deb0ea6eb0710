// Click a set together, see what keeps it from being a clique, and watch it being repaired.
import { Dial } from "./controls/dial.js";
import { numbersIn, showInLinks, upTo } from "./teaching/figure_state.js";
import { Feed } from "../web/feed.js";
import { prefersStillness } from "./page/keys.js";
import { moreMenu } from "./page/menu.js";
import { BACK, FORWARD, SCRUBBER, paceChoice, playButton } from "./player.js";
import { GRAIN, StoryPlayer, make } from "./story.js";

const MARKUP = `
  <div class="panels">
    <figure class="story-scene"><div class="story-graph"></div></figure>
    <div class="story-side">
      <p class="sentence" aria-live="polite"></p>
      <div class="bar"><button class="primary repair">Repair</button><button class="clear">Clear</button></div>
      <div class="dials"></div>
      <div class="bar playback">
        ${playButton("quiet")}${BACK}${FORWARD}${SCRUBBER}
        ${moreMenu(paceChoice({ Slow: 0.3, Normal: 0.8, Fast: 4 }) + GRAIN("coin"))}
      </div>
      <details class="fold">
        <summary>Pick vertices from a list</summary>
        <div class="chips" role="group" aria-label="Vertices of your set"></div>
      </details>
      <details class="fold rules"><summary>The rules of repair</summary><div class="code"></div></details>
    </div>
  </div>`;

export class View extends StoryPlayer {
  constructor(element, act) {
    super(element, MARKUP, act);
    element.className = "playground";
    this.turn = 0;
    this.find(".repair").onclick = () => this.repair();
    this.find(".clear").onclick = () => this.edit(new Set());
  }

  update({ feed, drawing, kind, start, alphas, largest, state }, { dark }) {
    const isNew = drawing.id !== this.drawing?.id;
    const isReplaced = feed !== this.feed?.token;
    if (isReplaced) this.feed?.close();
    Object.assign(this, { drawing, dark, largest, feed: isReplaced ? new Feed(feed) : this.feed });
    if (isReplaced && !isNew && this.toRepair === this.chosen) this.repair();
    if (!isNew) return this.draw();
    this.joined = new Set(drawing.edges.flatMap(([u, v]) => [`${u} ${v}`, `${v} ${u}`]));
    const chips = drawing.labels.map((label, vertex) => Object.assign(make("button", "", label.slice(0, 16)), { onclick: () => this.pick(vertex) }));
    this.find(".chips").replaceChildren(...chips);
    this.find(".repair").hidden = kind === "clique";
    this.element.dataset.kind = kind;
    if (alphas.length > 1 && !this.alpha) {
      this.alpha = new Dial(this.find(".dials"), "α: chance of dropping a vertex", alphas.map(String), () => this.repair(false));
    }
    const [alpha, turn, ...linked] = numbersIn(state ?? "");
    this.isInLesson = state !== null;
    this.alpha?.set(upTo(alpha, alphas.length - 1, 0));
    this.edit(new Set(state ? linked.filter((vertex) => vertex in drawing.labels) : start));
    this.turn = turn ? turn - 1 : 0; // a link counts from 1, and has 0 for no repair
    if (turn) this.repair(false);
  }

  pick(vertex) {
    const chosen = new Set(this.length ? this.frame.set : this.chosen);
    if (vertex >= 0 && !chosen.delete(vertex)) chosen.add(vertex);
    this.edit(chosen);
  }

  edit(chosen) {
    this.chosen = chosen;
    this.setPlaying(false);
    this.tell({ code: [], frames: [] });
  }

  async repair(isNew = true) {
    const { chosen } = this;
    const set = this.drawing.labels.map((_, vertex) => Number(chosen.has(vertex))).join("");
    this.toRepair = chosen;
    const query = (this.query = { set, turn: isNew ? ++this.turn : this.turn, alpha: this.alpha?.position ?? 0 });
    const story = await this.feed.ask(query);
    if (!story || chosen !== this.chosen || query !== this.query) return;
    this.toRepair = null;
    this.tell(story);
    if (isNew && !prefersStillness()) this.setPlaying(true);
    else if (!isNew) this.jump(story.frames.findIndex((frame) => !frame.coin));
  }

  ownFrame() {
    const { labels } = this.drawing;
    const set = [...this.chosen];
    const isJoined = (u, v) => this.joined.has(`${u} ${v}`);
    const missing = set.flatMap((u) => set.filter((v) => u < v && !isJoined(u, v)).map((v) => [u, v]));
    const fitting = labels.filter((_, v) => set.every((u) => isJoined(u, v))).length;
    let text = `This clique of ${set.length} cannot grow, so it is called maximal. Is there a larger one elsewhere?`;
    if (set.length === this.largest) text = `No clique in this graph has more than these ${set.length} vertices: you have found a maximum clique!`;
    if (fitting) text = `This is a clique of ${set.length}. ${fitting === 1 ? "One more vertex" : `Any one of ${fitting} other vertices`} could join it.`;
    if (!set.length) text = "Click a few vertices to make a set.";
    if (missing.length) {
      const more = missing.length > 1 ? ` In all, ${missing.length} pairs are not joined.` : "";
      text = `This is not a clique, because ${labels[missing[0][0]]} and ${labels[missing[0][1]]} are not joined.${more}`;
    }
    return { set, missing, text };
  }

  draw() {
    this.element.classList.toggle("repairing", this.length > 0);
    this.find(".repair").textContent = this.length ? "Repair again" : "Repair";
    const frame = this.length ? this.frame : this.ownFrame();
    [...this.find(".chips").children].forEach((chip, vertex) => chip.setAttribute("aria-pressed", frame.set.includes(vertex)));
    if (this.isInLesson) showInLinks(this.element, [this.alpha?.position ?? 0, this.length ? this.turn + 1 : 0, ...this.chosen]);
    this.show(frame);
  }
}
