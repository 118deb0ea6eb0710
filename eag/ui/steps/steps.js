// A run of the reference, one event at a time, beside the pseudo-code.
import { Board } from "../shared/board.js";
import { Chapters, beginningOf } from "./chapters.js";
import { Feed } from "../web/feed.js";
import { OldCourse } from "./old_branch.js";
import { SCRUBBER, playerButtons } from "../shared/player.js";
import { GRAIN, PACES, StoryPlayer } from "../shared/story.js";
import { placeOf, sceneOf } from "./story_scene.js";

const MOST_COLUMNS_BESIDE_CODE = 20;
const MARKUP = `
  <div class="bar">
    ${playerButtons(PACES)}${GRAIN("whole")}
    <button class="to-mutation" title="Skip to the next guided mutation">Next mutation</button>
    <button data-action="new-seed" title="The same settings, other random numbers">New seed</button>
    ${SCRUBBER}
  </div>
  <div class="bar chapters" role="group" aria-label="Chapters"><span class="status"></span></div>
  <div class="bar fork" hidden>
    <span class="fork-text"></span>
    <button class="to-fork">Go to the fork</button>
    <button data-action="old-course">Back to the old value</button>
    <button data-action="new-values">Start over with the new</button>
  </div>
  <div class="story-layout">
    <div class="story-new">
      <p class="course-title" hidden></p>
      <div class="story-words"><p class="sentence" aria-live="polite"></p><span class="bar"><button class="primary reveal" hidden>Reveal</button></span></div>
      <div class="story-graph"></div>
      <div class="story-board"></div>
    </div>
    <div class="story-old" hidden></div>
    <figure class="story-code">
      <div class="code"></div>
      <figcaption><span class="key"><i class="key-ring"></i>the set being made <i class="key-halo"></i>its parent
        <i class="key-model"></i>p, the model's chance for a vertex <i class="key-missing"></i>a missing edge.</span>
        <span class="story-hint">N is the number of cliques in a population. Step with ← and →, or click a line. <b>What if?</b> Move β or λ, and the run forks at this moment.</span></figcaption>
    </figure>
  </div>
  <p class="source"></p>`;

export class View extends StoryPlayer {
  constructor(element, act) {
    super(element, MARKUP, act);
    element.className = "steps";
    this.board = new Board(this.find(".story-board"), "The sets and p, a column for each vertex", (vertex) => this.pick(vertex));
    this.oldCourse = new OldCourse(this.find(".story-old"));
    this.chapters = new Chapters(this.find(".chapters"), (chapter) => this.story && this.jump(beginningOf(this.story.frames, this.cursor, chapter)));
    this.find(".to-mutation").onclick = () => {
      this.find(".grain").value = "coin";
      this.seek((frame) => frame.bits === 1);
    };
    this.find(".to-fork").onclick = () => this.jump(this.story.fork.moment);
    this.find(".reveal").onclick = () => {
      this.find(".forward").focus();
      this.jump(this.following(1));
    };
  }

  async update({ id, feed, story, moment, quiz }, { dark }) {
    Object.assign(this, { dark, quiz });
    if (feed && feed === this.feed?.token) return this.draw();
    this.feed?.close();
    if (feed) story = await (this.feed = new Feed(feed)).ask();
    if (!story) return;
    Object.assign(this, { drawing: story.drawing, picked: -1, revealed: this.revealed === moment ? moment : -1 });
    const { fork } = story;
    for (const each of [".fork", ".story-old", ".course-title"]) this.find(each).hidden = !fork;
    this.find(".story-layout").dataset.layout = fork ? "fork" : story.drawing.labels.length > MOST_COLUMNS_BESIDE_CODE ? "wide" : "usual";
    this.find(".source").textContent = story.note;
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
    this.board.draw(labels, rows, frame.focus);
    this.chapters.draw(frame.chapter);
    const { fork } = story;
    if (fork) {
      this.oldCourse.draw(story, fork, { cursor, picked, isHidden, dark });
      const isPast = cursor > fork.moment;
      this.find(".course-title").textContent = `What if ${fork.newTitle}${isPast ? "" : ", from the step after the fork"}`;
      this.find(".fork-text").textContent = cursor === fork.moment ? "The run forks here: step on to see the two courses part." : `The run ${isPast ? "forked" : "will fork"} at: ${placeOf(story.frames[fork.moment])}.`;
    }
    this.find(".reveal").hidden = !isHidden;
    this.find(".status").textContent = placeOf(frame);
    this.find(".scrubber").setAttribute("aria-valuetext", placeOf(frame));
    this.element.dataset.cursor = cursor;
  }
}
