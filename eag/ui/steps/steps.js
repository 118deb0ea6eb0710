// A run of the reference, one event at a time, beside the pseudo-code.
import { Board } from "../shared/teaching/board.js";
import { Chapters, beginningOf } from "./chapters.js";
import { Feed } from "../web/feed.js";
import { moreMenu } from "../shared/page/menu.js";
import { OldBranch } from "./old_branch.js";
import { BACK, SCRUBBER, paceChoice, playButton } from "../shared/player.js";
import { GRAIN, PACES, StoryPlayer } from "../shared/story.js";
import { KEY, placeOf, sceneOf, showKey } from "./story_scene.js";

const MOST_COLUMNS_BESIDE_GRAPH = 20;
const MORE = `
  ${paceChoice(PACES)}${GRAIN("whole")}
  <button class="to-mutation">Follow the next mutation bit by bit</button>
  <button class="to-fork" hidden>Go to the fork</button>
  <button data-action="quiz"></button>
  <button data-action="new-seed">New seed</button>
  <p class="status"></p>
  <p>The keys ← and → step too. Click a vertex to see how its p comes about. Move β or λ, and the run goes on from this moment with the new value.</p>`;
const MARKUP = `
  <div class="bar story-controls">
    ${BACK}<button class="forward primary" title="Next step (→)">Next step</button>${playButton("quiet")}
    ${SCRUBBER}
    <div class="chapters"></div>
    <button class="to-rules quiet" aria-pressed="false">Rules</button>
    ${moreMenu(MORE)}
  </div>
  <div class="bar fork-note" hidden>
    <p></p>
    <button data-action="old-branch"></button>
    <button data-action="from-start"></button>
  </div>
  <div class="story-layout">
    <div class="story-new">
      <p class="branch-title" hidden></p>
      <div class="story-picture"><div class="story-graph"></div>${KEY}</div>
      <div class="story-board"></div>
      <p class="sentence" aria-live="polite"></p>
    </div>
    <div class="story-old" hidden></div>
    <div class="story-code" hidden><div class="code"></div><p class="key">N is the number of cliques that EA/G keeps. Click a line to go to it.</p></div>
  </div>
  <p class="source"></p>`;

export class View extends StoryPlayer {
  constructor(element, act) {
    super(element, MARKUP, act);
    element.className = "steps";
    this.board = new Board(this.find(".story-board"), "The sets and p, a column for each vertex", (vertex) => this.pick(vertex));
    this.oldBranch = new OldBranch(this.find(".story-old"));
    this.chapters = new Chapters(this.find(".chapters"), (chapter) => this.story && this.jump(beginningOf(this.story.frames, this.cursor, chapter)));
    this.find(".to-mutation").onclick = () => {
      this.find(".grain").value = "coin";
      this.seek((frame) => frame.bits === 1);
    };
    this.find(".to-fork").onclick = () => this.jump(this.story.fork.moment);
    this.find(".to-rules").onclick = ({ target }) => {
      const isShown = element.querySelector(".story-layout").classList.toggle("with-rules");
      target.ariaPressed = isShown;
      this.find(".story-code").hidden = !isShown;
    };
  }

  async update({ id, feed, story, moment, quiz }, { dark }) {
    Object.assign(this, { dark, quiz });
    this.find("[data-action=quiz]").textContent = quiz ? "Show each equation's result at once" : "Hide each equation's result for a quiz";
    if (feed && feed === this.feed?.token) return this.draw();
    this.feed?.close();
    if (feed) story = await (this.feed = new Feed(feed)).ask();
    if (!story) return;
    Object.assign(this, { drawing: story.drawing, picked: -1, revealed: this.revealed === moment ? moment : -1 });
    const { fork } = story;
    for (const each of [".fork-note", ".to-fork", ".story-old", ".branch-title"]) this.find(each).hidden = !fork;
    this.find(".story-layout").dataset.layout = fork ? "fork" : story.drawing.labels.length > MOST_COLUMNS_BESIDE_GRAPH ? "wide" : "usual";
    this.find(".source").textContent = story.note;
    if (fork) {
      this.find(".branch-title").textContent = `With ${fork.newTitle}`;
      this.find("[data-action=old-branch]").textContent = `Return to ${fork.oldTitle}`;
      this.find("[data-action=from-start]").textContent = `Run from the start with ${fork.newTitle}`;
    }
    this.tell(story, id, moment);
  }

  get isHidden() {
    return Boolean(this.quiz && this.story && this.frame?.formulas && this.revealed !== this.cursor);
  }

  // A step forward reveals a hidden result first.
  jump(cursor) {
    if (this.isHidden && cursor === this.following(1)) this.revealed = cursor = this.cursor;
    super.jump(cursor);
  }

  pick(vertex) {
    this.picked = vertex;
    this.draw();
  }

  draw() {
    if (!this.story) return;
    const { story, cursor, picked, isHidden, dark } = this;
    const { labels } = this.drawing;
    const { frame, rows, marks } = sceneOf(story, this.frame, { count: labels.length, picked, isHidden });
    this.show(frame, marks);
    showKey(this.element, frame, marks);
    this.board.draw(labels, rows, frame.focus);
    this.chapters.draw(frame.chapter);
    const { fork } = story;
    if (fork) {
      this.oldBranch.draw(story, fork, { cursor, picked, isHidden, dark });
      const elsewhere = `The run ${cursor > fork.moment ? "forked" : "will fork"} ${placeOf(story.frames[fork.moment])}.`;
      this.find(".fork-note p").textContent = cursor === fork.moment ? "The run forks here. Step on to see the difference." : elsewhere;
    }
    this.find(".forward").textContent = isHidden ? "Reveal" : "Next step";
    this.find(".status").textContent = `This step is ${placeOf(frame)}.`;
    this.find(".scrubber").setAttribute("aria-valuetext", placeOf(frame));
    this.element.dataset.cursor = cursor;
  }
}
