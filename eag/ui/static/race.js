// Plays a race back at a pace a class can follow, never ahead of what has been computed.
import { count } from "./canvas.js";
import { Feed, pause } from "./feed.js";
import { GraphView } from "./graph.js";
import { Plot } from "./plot.js";

const SECONDS_AT_NORMAL_PACE = 10;
const DRAW_EVERY_MS = 80;
const ASK_EVERY_MS = 400;
const YIELD_MS = 500;
const USES = ["keydown", "pointerup"];
const FIRST_SHOWN = 0.005; // of the race, so that a new one never starts with an empty chart

const MARKUP = `
  <div class="bar">
    <button class="play">Pause</button>
    <button class="replay" title="The same seeds, from the start">Replay</button>
    <button data-action="new-seeds" title="The same settings, other random numbers">New seeds</button>
    <button data-action="pin" title="Keep these curves as faint lines, then move a slider" disabled>Pin</button>
    <button data-action="unpin" hidden>Clear pins</button>
    <select aria-label="Pace">
      <option value="0.3">Slow</option><option value="1" selected>Normal pace</option>
      <option value="4">Fast</option><option value="1000">At once</option>
    </select>
    <span class="status race-status"></span>
  </div>
  <div class="panels">
    <figure class="race-curves"><div class="race-plot"></div><figcaption></figcaption></figure>
    <figure class="race-model">
      <div class="race-watched"></div><div class="race-graph"></div><figcaption></figcaption>
    </figure>
  </div>`;

export class View {
  constructor(element, act) {
    element.innerHTML = MARKUP;
    element.className = "race";
    Object.assign(this, { element, act });
    this.find = (selector) => element.querySelector(selector);
    this.graph = new GraphView(this.find(".race-graph"));
    this.plot = new Plot(this.find(".race-plot"), "race");
    this.plot.chart.className = "race-chart";
    this.find(".play").onclick = () => {
      if (this.shown >= 1) return this.restart();
      this.playing = !this.playing;
      this.draw();
    };
    this.find(".replay").onclick = () => this.restart();
    for (const button of element.querySelectorAll("[data-action]")) {
      button.onclick = () => act(button.dataset.action);
    }
    // While a control elsewhere is being used, the browser has better things to do than play.
    this.yieldTo = ({ target }) => element.contains(target) || (this.yieldUntil = performance.now() + YIELD_MS);
    for (const type of USES) document.addEventListener(type, this.yieldTo, true);
    this.keepTicking();
  }

  // A saved file brings the whole `race`; a page brings a `feed`, and has `reported` the finish or not.
  update({ id, feed, race, reported }, { dark }) {
    const themeChanged = dark !== this.dark;
    Object.assign(this, { dark, reported });
    if (race) this.receive(id, race, []);
    else if (feed !== this.feed?.token) this.follow(id, feed);
    else if (themeChanged) this.draw();
  }

  async follow(id, token) {
    this.feed?.close();
    const feed = (this.feed = new Feed(token));
    for (let frames = []; ; await pause(ASK_EVERY_MS)) {
      const race = await feed.ask({ frames: frames.length, drawing: this.drawing?.id ?? "" });
      if (!race) return;
      frames = this.receive(id, race, frames);
      if (race.computed === 1) break;
    }
    if (!this.reported) this.act("finished");
  }

  receive(id, race, earlierFrames) {
    const isNew = id !== this.id;
    race.frames = [...earlierFrames, ...race.frames];
    Object.assign(this, { id, race, drawing: race.drawing ?? this.drawing });
    this.find(".race-curves figcaption").textContent = race.curvesCaption;
    this.find(".race-model figcaption").textContent = race.modelCaption;
    this.find("[data-action=pin]").disabled = !race.canPin;
    this.find("[data-action=unpin]").hidden = !race.hasPins;
    if (isNew) this.restart();
    else this.draw();
    return race.frames;
  }

  close() {
    clearTimeout(this.timer);
    for (const type of USES) document.removeEventListener(type, this.yieldTo, true);
    this.feed?.close();
    this.plot.close();
  }

  restart() {
    Object.assign(this, { shown: FIRST_SHOWN, playing: true, ticked: performance.now() });
    this.draw();
  }

  // Rests three times as long as it worked, so that on a slow machine the sliders still answer.
  keepTicking() {
    const started = performance.now();
    this.tick();
    this.timer = setTimeout(() => {
      const rest = Math.min(Math.max(3 * (performance.now() - started), DRAW_EVERY_MS), 400);
      this.timer = setTimeout(() => this.keepTicking(), rest);
    });
  }

  tick() {
    const now = performance.now();
    const seconds = (now - this.ticked) / 1000;
    this.ticked = now;
    if (!this.plot.Plotly || !this.playing || now < this.yieldUntil || this.shown >= this.race.computed) return;
    const step = (seconds * this.find("select").value) / SECONDS_AT_NORMAL_PACE;
    this.shown = Math.min(this.shown + step, this.race.computed);
    this.draw();
  }

  draw() {
    if (!this.element.isConnected || !this.race) return;
    const { race, shown } = this;
    const state = shown >= 1 ? "finished" : this.playing ? "playing" : "paused";
    this.find(".play").textContent = { finished: "Start", playing: "Pause", paused: "Resume" }[state];
    const amount = (share) => (race.unit === "seconds" ? (share * race.limit).toFixed(2) : count(Math.round(share * race.limit)));
    this.find(".status").textContent = `${amount(shown)} of ${amount(1)} ${race.unit} · ${race.seeds}`;
    this.drawCurves();
    requestAnimationFrame(() => setTimeout(() => this.drawModel())); // once the curves are on the screen
    Object.assign(this.element.dataset, { state, race: this.id });
  }

  drawModel() {
    const { drawing, dark } = this;
    const { frames, cliques, watched } = this.race;
    const frame = frames.findLast((each) => each.share <= this.shown) ?? frames[0];
    const look = `${this.id} ${frame?.share} ${dark}`;
    if (!frame || look === this.look) return;
    this.look = look;
    const p = frame.p && new Float32Array(drawing.x.length);
    frame.support?.forEach((vertex, at) => (p[vertex] = frame.p[at] / 1000));
    this.find(".race-watched").textContent = `${watched}: best clique ${frame.size}`;
    this.graph.draw({ drawing, p, clique: cliques[frame.size], dark });
  }

  drawCurves() {
    const { figure, shares } = this.race;
    const points = shares.findLastIndex((share) => share <= this.shown) + 1;
    const data = figure.data.map((trace) =>
      trace.meta === "grows"
        ? { ...trace, x: trace.x.slice(0, points), y: trace.y.slice(0, points) }
        : trace,
    );
    this.plot.draw({ data, layout: figure.layout });
  }
}
