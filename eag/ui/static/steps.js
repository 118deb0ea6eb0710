// A run of the reference, one event at a time, beside the pseudo-code.
import { count, shade } from "./canvas.js";
import { Feed } from "./feed.js";
import { SCRUBBER, playerButtons } from "./player.js";
import { GRAIN, PACES, StoryPlayer, make } from "./story.js";

const MOST_COLUMNS_WITH_TEXT = 20;
const MARKUP = `
  <div class="bar">
    ${playerButtons(PACES)}${GRAIN("whole")}
    <button class="to-mutation" title="Skip to the next guided mutation">Next mutation</button>
    <button data-action="new-seed" title="The same settings, other random numbers">New seed</button>
    ${SCRUBBER}<span class="status"></span>
  </div>
  <p class="sentence" aria-live="polite"></p>
  <div class="panels">
    <figure class="story-scene">
      <div class="story-graph"></div>
      <div class="board"></div>
    </figure>
    <figure class="story-code">
      <div class="code"></div>
      <figcaption>Step with ← and →, or click a line. <b>p</b> (blue) is the model: each vertex's
        chance to be drawn. <b>N</b> cliques make a population, a row each in the table. Orange is the
        set in hand, and a purple dash a missing edge. In a mutation, <b>d</b> marks a bit drawn from p
        and <b>c</b> one copied; a strong colour means “in”.</figcaption>
    </figure>
  </div>`;

export class View extends StoryPlayer {
  constructor(element, act) {
    super(element, MARKUP, act);
    element.className = "steps";
    this.find(".to-mutation").onclick = () => {
      this.find(".grain").value = "coin";
      this.seek((frame) => frame.coin && frame.sources?.length === 1);
    };
  }

  async update({ id, feed, story }, { dark }) {
    this.dark = dark;
    if (feed && feed === this.feed?.token) return this.draw();
    this.feed?.close();
    if (feed) story = await (this.feed = new Feed(feed)).ask();
    if (!story) return;
    Object.assign(this, { drawing: story.drawing, picked: -1 });
    this.tell(story, id);
  }

  pick(vertex) {
    this.picked = vertex;
    this.draw();
  }

  draw() {
    if (!this.story) return;
    let { frame } = this;
    const board = this.story.boards[frame.board];
    if (frame.formulas) {
      const focus = this.picked >= 0 ? this.picked : frame.focus;
      frame = { ...frame, focus, text: `${frame.text} ${frame.formulas[focus]} Click another vertex for its sum.` };
    }
    this.show(frame, { p: board.p.length ? board.p : null });
    this.drawBoard(board, frame);
    this.find(".status").textContent = `${count(this.cursor + 1)} of ${count(this.length)}`;
    this.element.dataset.cursor = this.cursor;
  }

  drawBoard({ members, parents, p }, frame) {
    const { labels } = this.drawing;
    const roomy = labels.length <= MOST_COLUMNS_WITH_TEXT;
    const cells = [];
    const row = (title, cellOf) => {
      cells.push(make("span", "row-title", title));
      labels.forEach((label, vertex) => {
        const cell = cellOf(vertex, label);
        cell.title = label;
        cell.classList.toggle("focus", vertex === frame.focus);
        cell.onclick = () => this.pick(vertex);
        cells.push(cell);
      });
    };
    if (roomy) row("vertex", (_, label) => make("span", "label", label.slice(0, 3)));
    row(frame.sources ? "drawn / copied" : "in hand", (vertex) => {
      const source = frame.sources?.[vertex] ?? "";
      return make("span", `tall source-${source} ${frame.set.includes(vertex) ? "held" : ""}`, roomy ? source : "");
    });
    row("p", (vertex) => {
      const cell = make("span", "tall", roomy && p.length ? p[vertex].toFixed(2).replace(/^0|\.00$/g, "") || "0" : "");
      if (p.length) cell.style.background = shade(p[vertex], this.dark);
      if (p.length) cell.style.color = p[vertex] > 0.25 !== this.dark ? "white" : "black";
      return cell;
    });
    members.forEach((member, at) => {
      const kind = at >= parents ? (parents ? "offspring" : "member") : at ? "parent" : "fittest";
      row(`${kind} (${member.length})`, (vertex) => make("span", member.includes(vertex) ? kind : ""));
    });
    const grid = this.find(".board");
    grid.style.gridTemplateColumns = `6.2rem repeat(${labels.length}, minmax(0, 1fr))`;
    grid.replaceChildren(...cells);
  }
}
