// One run under one cursor: the graph, the population, p over time and the timeline.
import { count } from "./canvas.js";
import { Feed, pause } from "./feed.js";
import { ModelView, aboutRing } from "./model.js";
import { Matrix, Population } from "./moments.js";
import { Player, SCRUBBER, playerButtons } from "./player.js";
import { Recording, SavedFeed, membersOf } from "./recording.js";
import { Scenes } from "./scenes.js";
import { HeatMap, Overview, Timeline } from "./timelines.js";

const MOST_NAMED = 14;
const STAND_IN_AFTER_MS = 80; // a slow replay shows the nearest frame of the overview meanwhile
const ABOUT_PHASES = "Step 5 starts a new phase after a record, and Step 6 when the population has settled.";
const MARKUP = `
  <div class="bar">
    ${playerButtons({ Slow: 2, "Normal pace": 6, Fast: 30, "Very fast": 200 })}
    <button class="to-gain">Next improvement</button>
    <button class="to-restart">Next restart</button>
    <button data-action="new-seed" title="The same settings, other random numbers">New seed</button>
    <label class="status">Generation <input class="generation" type="number" min="0" value="0"></label>
  </div>
  <div class="overview" title="The best size over the whole run: drag to move in time"><div></div>${SCRUBBER}</div>
  <p class="sentence"></p>
  <div class="panels">
    <div class="moment">
      <div class="heading">
        <select class="form" aria-label="Picture"><option>Graph</option><option>Matrix</option></select>
        <input class="vertex" placeholder="Find a vertex" aria-label="Find a vertex">
      </div>
      <div class="inside-graph"></div><div class="inside-matrix" hidden></div>
    </div>
    <div class="over-time">
      <div class="heading">
        <span class="heat-title"></span>
        <select class="span" aria-label="Time span"><option>Near the cursor</option><option>Whole run</option></select>
      </div>
      <div class="inside-heat"></div>
      <div class="inside-timeline"></div>
      <div class="heading"><span><b>Population:</b> a row for each clique</span></div>
      <div class="inside-population"></div>
    </div>
  </div>
  <p class="selection"></p>`;

export class View extends Player {
  constructor(element, act) {
    super(element, MARKUP, act);
    element.className = "inside";
    Object.assign(this, { act, selected: -1 });
    const goTo = (index) => this.jump(index);
    this.graph = new ModelView(this.find(".inside-graph"), (vertex) => this.select(vertex));
    this.matrix = new Matrix(this.find(".inside-matrix"));
    this.population = new Population(this.find(".inside-population"));
    this.overview = new Overview(this.find(".overview div"), "", goTo);
    this.heat = new HeatMap(this.find(".inside-heat"), "p-over-time", goTo);
    this.timeline = new Timeline(this.find(".inside-timeline"), "timeline", goTo);
    this.find(".to-gain").onclick = () => goTo(this.nextOf("gains"));
    this.find(".to-restart").onclick = () => goTo(this.nextOf("restarts"));
    this.find(".generation").onchange = ({ target }) => goTo(this.recording.indexOfGeneration(Math.trunc(target.value)));
    this.find(".vertex").oninput = ({ target }) => {
      this.selected = this.recording.drawing.labels.indexOf(target.value.trim());
      this.draw();
    };
    this.find(".form").onchange = this.find(".span").onchange = () => this.draw();
  }

  // A saved file brings what was `saved`; a page brings a `feed`.
  async update({ id, feed: token, saved, reported }, { dark }) {
    this.dark = dark;
    if (token && token === this.feed?.token) return this.draw();
    this.feed?.close();
    this.setPlaying(false);
    const feed = (this.feed = saved ? new SavedFeed(saved) : new Feed(token));
    let overview;
    while (!overview?.frames) {
      if (overview) this.find(".sentence").textContent = overview.waiting || `Recording the run: ${Math.round(100 * overview.progress)}%`;
      if (overview) await pause(50);
      overview = await feed.ask();
      if (!overview) return;
    }
    const recording = await Recording.open(overview, feed, () => this.draw());
    if (feed.closed) return;
    if (recording.drawing.id !== this.recording?.drawing.id) this.select(-1);
    this.recording = recording;
    this.scenes = recording.drawing.edges ? null : new Scenes(feed, recording.length, () => this.draw());
    const what = recording.hasModel ? "p" : "Frequency";
    this.find(".heat-title").innerHTML = `<b>${what} over time:</b> a row for each vertex; a solid band is a clique`;
    this.setPlaying(!this.open(recording.length, id));
    if (!reported) this.act("finished");
  }

  select(vertex) {
    this.selected = vertex;
    this.find(".vertex").value = this.recording?.drawing.labels[vertex] ?? "";
    this.draw();
  }

  nextOf(events) {
    return this.recording?.[events].find(([index]) => index > this.cursor)?.[0];
  }

  following(by) {
    if (!this.feed?.keyFramesOnly || !this.recording) return this.cursor + by;
    const frames = this.recording.keyFrames;
    const at = frames.findLastIndex((frame) => frame.index <= this.cursor) + by;
    return frames[Math.min(Math.max(at, 0), frames.length - 1)].index;
  }

  draw() {
    const { recording, cursor, dark, selected } = this;
    if (!recording || !this.element.isConnected) return;
    recording.prepare(cursor);
    const stretch = recording.stretchAt(cursor);
    const frame = recording.frameAt(cursor);
    this.scenes?.prepare(frame?.index ?? cursor, this.playing);
    this.waiting = !stretch || (this.scenes && !this.scenes.at(frame.index));
    const frames = this.find(".span").value === "Whole run" ? recording.keyFrames : stretch;
    this.overview.draw({ recording, frames: recording.keyFrames, cursor, dark });
    if (frames) this.heat.draw({ recording, frames, cursor, dark, selected });
    if (frames) this.timeline.draw({ recording, frames, cursor, dark });
    this.find(".to-gain").disabled = this.nextOf("gains") === undefined;
    this.find(".to-restart").disabled = this.nextOf("restarts") === undefined;
    Object.assign(this.element.dataset, { cursor, around: stretch ? cursor : "" });
    if (frame) this.drawMoment(frame);
    else this.standIn ??= setTimeout(() => this.drawMoment(this.recording.keyFrameBefore(this.cursor)), STAND_IN_AFTER_MS);
  }

  drawMoment(frame) {
    clearTimeout(this.standIn);
    this.standIn = undefined;
    const { recording, selected } = this;
    const scene = this.scenes?.at(frame.index);
    if (this.scenes && !scene) return;
    const look = [recording, frame.index, this.dark, selected, this.find(".form").value, recording.bandsLoaded];
    if (look.every((each, at) => each === this.look?.[at])) return;
    this.look = look;
    this.population.draw(frame, recording.drawing.labels);
    this.drawGraph(frame, scene);
    if (document.activeElement !== this.find(".generation")) this.find(".generation").value = frame.generation;
    this.find(".sentence").textContent = this.sentence(frame);
    this.element.dataset.frame = frame.index;
  }

  drawGraph(frame, scene) {
    const { recording, dark, selected } = this;
    const { drawing } = recording;
    const asMatrix = this.find(".form").value === "Matrix";
    this.find(".inside-graph").hidden = asMatrix;
    this.find(".inside-matrix").hidden = !asMatrix;
    const clique = membersOf(frame.fittestBits);
    const [ring, clashes] = [scene?.ring ?? null, scene?.ring.clashes?.[frame.index - scene.first]];
    const bars = recording.hasModel ? "model" : "shares";
    const row = selected >= 0 && recording.row(selected);
    const neighbours = row ? new Set(membersOf(row)) : undefined;
    if (asMatrix) this.matrix.draw({ recording, frame, clique });
    else this.graph.draw({ drawing, ring, bars, p: Float32Array.from(frame.p, (p) => p / 255), clique, clashes, selected, neighbours, dark });
    this.find(".selection").textContent = neighbours
      ? this.aboutSelected(neighbours, clique)
      : `${ring ? `${aboutRing(ring)} ` : ""}Click a vertex to see its history, and in purple what it is not joined to. ${recording.restarts.length ? ABOUT_PHASES : ""}`;
  }

  aboutSelected(neighbours, clique) {
    const { labels } = this.recording.drawing;
    const names = (vertices) => vertices.slice(0, MOST_NAMED).map((vertex) => labels[vertex]).join(", ") + (vertices.length > MOST_NAMED ? ", …" : "");
    const strangers = clique.filter((vertex) => !neighbours.has(vertex));
    const relation = clique.includes(this.selected) ? "It is in the fittest clique." : `What keeps it out of the fittest clique: ${names(strangers)}.`;
    return `Vertex ${labels[this.selected]} has ${count(neighbours.size)} neighbours (${names([...neighbours]) || "none"})${this.scenes ? "" : "; all other vertices are purple"}. ${relation}`;
  }

  sentence(frame) {
    const { restarts, gains, delta, seed } = this.recording;
    const reason = restarts.find(([index]) => index === frame.index)?.[1];
    const area = `random sets of ${frame.low + 1} to ${frame.low + delta} vertices, repaired`;
    let news = `The fittest clique has ${count(frame.fittest)} vertices, and the best so far ${count(frame.best)}.`;
    if (gains.some(([index]) => index === frame.index)) news = `A new record: a clique of ${count(frame.best)}.`;
    if (frame.index === 0 && restarts.length) news = `Step 1: one random set, repaired to a clique of ${count(frame.best)}.`;
    if (reason) {
      const lead = { start: "Step 2 begins with", improved: "Step 5, after a record: now", converged: "Step 6, a restart from" }[reason];
      news = `${lead} ${area}; the best is ${count(frame.best)}.`;
    }
    return `Seed ${seed} · after ${count(frame.repairs)} repairs · ${news}`;
  }
}
