// One run under one cursor: the graph and p over time, and in sections that unfold, the rest.
import { Feed, pause } from "../web/feed.js";
import { explainFork, nameBranches } from "./fork.js";
import { MARKUP, explain, measureRoom } from "./markup.js";
import { aboutSelected, clickPromise, progress, sentence } from "./text.js";
import { prefersStillness } from "../shared/page/keys.js";
import { Adjacency } from "../shared/pictures/adjacency.js";
import { Marking } from "../shared/pictures/marking.js";
import { ModelView, isDrawnAsWeb } from "../shared/pictures/model.js";
import { Matrix, Population } from "./moments.js";
import { Player } from "../shared/player.js";
import { Recording, SavedFeed, membersOf } from "../shared/recording.js";
import { Scenes } from "./scenes.js";
import { HeatMap, Overview, Sizes, Variety } from "./timelines.js";
import { WholeRunPicture } from "./whole_run.js";

const STAND_IN_AFTER_MS = 80; // a slow replay shows the nearest frame of the overview meanwhile
const STEP_SECONDS = 0.3; // for the glide to a moment that was chosen by hand

export class View extends Player {
  constructor(element, act) {
    super(element, MARKUP, act);
    element.className = "inside";
    Object.assign(this, { selected: -1, feeds: [], showsWhole: false, pictured: 0 });
    const goTo = (index) => this.jump(index);
    this.graph = new ModelView(this.find(".inside-graph"), (vertex) => this.select(vertex), this.find(".inside-vector"));
    this.marking = new Marking(() => this.drawAfresh());
    this.matrix = new Matrix(this.find(".inside-matrix"));
    this.population = new Population(this.find(".inside-population"));
    this.overview = new Overview(this.find(".overview div"), "", goTo);
    this.heats = [".new", ".old"].map((course) => new HeatMap(this.find(`${course} .inside-heat`), "p-over-time", goTo));
    this.wholes = [".new", ".old"].map((course) => new WholeRunPicture(this.find(`${course} .inside-whole`), goTo));
    this.trends = [new Sizes(this.find(".inside-sizes"), "sizes", goTo), new Variety(this.find(".inside-variety"), "entropy", goTo)];
    this.find(".to-gain").onclick = () => goTo(this.nextOf("gains"));
    this.find(".to-restart").onclick = () => goTo(this.nextOf("restarts"));
    this.find(".generation").onchange = ({ target }) => goTo(this.recordings[this.pictured].indexOfGeneration(Math.trunc(target.value)));
    this.find(".vertex").oninput = ({ target }) => {
      this.selected = this.recording.drawing.labels.indexOf(target.value.trim());
      this.draw();
    };
    this.find(".form").onchange = () => {
      this.fetchMatrix();
      this.draw();
    };
    this.find(".whole").onclick = () => this.showWhole(!this.showsWhole);
    element.querySelectorAll(".picture-it").forEach((button, at) => {
      button.onclick = () => {
        this.pictured = at;
        this.draw();
      };
    });
    for (const section of element.querySelectorAll(".fold")) {
      section.ontoggle = () => section.open && section.scrollIntoView({ block: "nearest" });
    }
    new ResizeObserver(() => requestAnimationFrame(() => measureRoom(element))).observe(element);
  }

  // A source is a course, and after a fork the old one follows. A file has what was `saved`; a page, a `feed`.
  async update(data, { dark }) {
    const { id, sources, fork, moment, whole = false, vertex = "" } = data;
    this.dark = dark;
    const tokens = sources.map((source) => source.feed).join();
    if (sources[0].feed && tokens === this.tokens && moment === this.moment) return this.draw();
    Object.assign(this, { tokens, moment });
    for (const feed of this.feeds) feed.close();
    this.setPlaying(false);
    const feeds = (this.feeds = sources.map(({ feed, saved }) => (saved ? new SavedFeed(saved) : new Feed(feed))));
    this.feed = feeds[0];
    const recordings = await Promise.all(feeds.map((feed) => this.recorded(feed)));
    if (this.feed !== feeds[0] || recordings.includes(null)) return;
    const [recording] = recordings;
    if (recording.drawing.id !== this.recording?.drawing.id) this.select(-1);
    // The same repairs last one course more generations than the other, and the longer sets the time axis.
    const longer = recordings[1]?.length > recording.length ? recordings[1] : recording;
    Object.assign(this, { recording, recordings, longer, fork, pictured: 0 });
    this.adjacency = new Adjacency((query) => recording.feed.ask(query));
    this.fetchMatrix();
    this.scenes = !isDrawnAsWeb(recording.drawing) ? [] : recordings.map(({ feed, length }) => new Scenes(feed, length, () => this.draw()));
    explain(this.element, recording);
    this.find(".about").textContent = data.about;
    explainFork(this.element, data, recordings);
    this.setPlaying(!this.open(longer.length, sources[0].feed && id, moment) && !prefersStillness());
    if (whole !== (this.linkedWhole ?? false)) this.showWhole(whole);
    if (vertex !== (this.linkedVertex ?? "")) this.select(recording.drawing.labels.indexOf(vertex));
    Object.assign(this, { linkedWhole: whole, linkedVertex: vertex });
  }

  async recorded(feed) {
    let overview;
    while (!overview?.frames) {
      if (overview) this.find(".sentence").textContent = overview.waiting || `Recording the run: ${Math.round(100 * overview.progress)}%`;
      if (overview) await pause(50);
      overview = await feed.ask();
      if (!overview) return null;
    }
    return Recording.open(overview, feed, () => this.draw());
  }

  close() {
    super.close();
    for (const feed of this.feeds) feed.close();
  }

  // A screen reader is told of each step, but not six times a second.
  setPlaying(playing) {
    super.setPlaying(playing);
    this.find(".sentence").ariaLive = this.playing ? "off" : "polite";
  }

  showWhole(isWhole) {
    this.showsWhole = isWhole;
    this.find(".whole").ariaPressed = isWhole;
    for (const each of this.element.querySelectorAll(".heat-title, .inside-heat")) each.hidden = isWhole;
    for (const each of this.element.querySelectorAll(".whole-title, .inside-whole, .story")) each.hidden = !isWhole;
    this.draw();
  }

  select(vertex) {
    this.selected = vertex;
    this.find(".vertex").value = this.recording?.drawing.labels[vertex] ?? "";
    this.draw();
  }

  async fetchMatrix() {
    const { recording, adjacency } = this;
    if (this.find(".form").value !== "Matrix" || !recording?.hasMatrix || adjacency.rows.size === recording.n) return;
    await adjacency.fetch("all");
    this.drawAfresh();
  }

  drawAfresh() {
    this.look = null;
    this.draw();
  }

  nextOf(events) {
    return this.recordings?.[this.pictured][events].find(([index]) => index > this.cursor)?.[0];
  }

  following(by) {
    if (!this.feed?.keyFramesOnly || !this.recording) return this.cursor + by;
    const frames = this.longer.keyFrames;
    const at = frames.findLastIndex((frame) => frame.index <= this.cursor) + by;
    return frames[Math.min(Math.max(at, 0), frames.length - 1)].index;
  }

  draw() {
    const { recording, cursor, dark } = this;
    if (!recording || !this.element.isConnected) return;
    const indices = this.recordings.map((each) => Math.min(cursor, each.length - 1));
    this.recordings.forEach((each, at) => each.prepare(indices[at]));
    const [stretch, oldStretch] = this.recordings.map((each, at) => each.stretchAt(indices[at]));
    const columns = this.longer.stretchAt(cursor);
    const [index, scenes] = [indices[this.pictured], this.scenes[this.pictured]];
    const frame = this.recordings[this.pictured].frameAt(index);
    scenes?.prepare(frame?.index ?? index, this.playing);
    this.waiting = !columns || !frame || (scenes && !scenes.at(frame.index));
    measureRoom(this.element);
    const [old, fork] = [this.recordings[1], this.fork?.moment];
    this.overview.draw({ recording, old, frames: this.longer.keyFrames, cursor, dark, fork });
    if (this.fork) nameBranches(this.element, this.fork, this.recordings, this);
    if (this.showsWhole) this.drawWhole();
    else if (columns) this.drawHeat([stretch, oldStretch], columns);
    if (stretch) for (const trend of this.trends) trend.draw({ recording, frames: stretch, others: oldStretch, cursor, dark, fork });
    this.find(".to-gain").disabled = this.nextOf("gains") === undefined;
    this.find(".to-restart").disabled = this.nextOf("restarts") === undefined;
    Object.assign(this.element.dataset, { cursor, around: stretch ? cursor : "" });
    const parts = { ...(this.showsWhole && { whole: 1 }), ...(this.selected >= 0 && { vertex: recording.drawing.labels[this.selected] }) };
    this.find(".whole").dataset.link = new URLSearchParams(parts);
    if (frame) this.drawMoment(frame);
    else this.standIn ??= setTimeout(() => this.drawMoment(this.recordings[this.pictured].keyFrameBefore(this.cursor)), STAND_IN_AFTER_MS);
  }

  // Both courses take the same columns, so that a moment has one place in both.
  drawHeat(stretches, columns) {
    const { cursor, dark, selected, recordings } = this;
    stretches.forEach((frames, at) => {
      const [recording, others, otherRecording] = [recordings[at], stretches[1 - at], recordings[1 - at]];
      if (frames) this.heats[at].draw({ recording, frames, others, otherRecording, columns, cursor, dark, selected, fork: this.fork?.moment });
    });
  }

  drawWhole() {
    const { cursor, dark } = this;
    const wholes = this.recordings.map((recording) => recording.wholeRun());
    const hasPhases = this.recording.restarts.length > 0;
    wholes.forEach((whole, at) => this.wholes[at].draw({ whole, alongside: wholes[1 - at]?.parts ?? [], hasPhases, cursor, dark, fork: this.fork?.moment }));
    this.find(".story").textContent = wholes.includes(undefined) ? "" : this.fork ? `With ${this.fork.after}, it has ${wholes[0].brief} As it was, it has ${wholes[1].brief}` : wholes[0].story;
  }

  drawMoment(frame) {
    clearTimeout(this.standIn);
    this.standIn = undefined;
    const { selected, pictured } = this;
    const recording = this.recordings[pictured];
    const scene = this.scenes[pictured]?.at(frame.index);
    if (this.scenes.length && !scene) return;
    const look = [recording, frame.index, this.dark, selected, this.find(".form").value, this.find(".vertex").value];
    if (look.every((each, at) => each === this.look?.[at])) return;
    this.look = look;
    this.population.draw(frame, recording.drawing.labels);
    this.drawGraph(frame, scene);
    if (document.activeElement !== this.find(".generation")) this.find(".generation").value = frame.generation;
    this.find(".sentence").textContent = sentence(recording, frame);
    this.find(".progress").textContent = progress(recording, frame);
    this.find(".pictured").textContent = this.fork ? [`, with ${this.fork.after}`, ", as it was"][pictured] : "";
    this.find(".scrubber").ariaValueText = `Generation ${frame.generation}`;
    this.element.dataset.frame = frame.index;
  }

  drawGraph(frame, scene) {
    const { recording, adjacency, dark, selected } = this;
    const { drawing } = recording;
    const asMatrix = this.find(".form").value === "Matrix";
    this.find(".inside-graph").hidden = asMatrix;
    this.find(".inside-matrix").hidden = !asMatrix;
    const clique = membersOf(frame.fittestBits);
    const bars = recording.hasModel ? "model" : "shares";
    const { neighboursOf } = adjacency;
    const mark = this.marking.markOf(selected, { drawing, clique, neighboursOf });
    const glideSeconds = this.playing ? 1 / this.find(".pace").value : STEP_SECONDS;
    const sought = selected < 0 ? this.find(".vertex").value.trim() : "";
    if (asMatrix) this.matrix.draw({ recording, adjacency, frame, clique });
    else this.graph.draw({ drawing, bars, p: Float32Array.from(frame.p, (p) => p / 255), clique, lastClique: scene?.lastClique ?? clique, selected, neighboursOf, glideSeconds, dark });
    this.find(".caption").textContent = asMatrix ? "Each vertex has a row and a column, and a cell is filled where two are joined. A clique is a solid square." : drawing.caption;
    this.find(".selection").hidden = asMatrix || !mark;
    this.find(".selection").textContent = mark ? aboutSelected(mark, { drawing, clique }) : "";
    this.find(".promise").textContent = clickPromise(drawing, sought);
  }
}
