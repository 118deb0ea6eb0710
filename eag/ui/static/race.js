// Plays a race back at a pace a class can follow, never ahead of what has been computed.
import { GraphView } from "./graph.js";

const SECONDS_AT_NORMAL_PACE = 10;
const DRAW_EVERY_MS = 80;

const plotly = new Promise((resolve, reject) => {
  const src = new URL("plotly.min.js", import.meta.url).href;
  const onload = () => resolve(window.Plotly);
  document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror: reject }));
});

const MARKUP = `
  <div class="race-bar">
    <button class="race-play">Pause</button>
    <button class="race-replay" title="The same seeds, from the start">Replay</button>
    <button data-action="new-seeds" title="The same settings, other random numbers">New seeds</button>
    <button data-action="pin" title="Keep these curves as faint lines, then move a slider">Pin</button>
    <button data-action="unpin">Clear pins</button>
    <select aria-label="Pace">
      <option value="0.3">Slow</option><option value="1" selected>Normal pace</option>
      <option value="4">Fast</option><option value="1000">At once</option>
    </select>
    <span class="race-status"></span>
  </div>
  <div class="race-panels">
    <figure class="race-curves"><div class="race-chart"></div><figcaption></figcaption></figure>
    <figure class="race-model">
      <div class="race-watched"></div><div class="race-graph"></div><figcaption></figcaption>
    </figure>
  </div>`;

export class View {
  constructor(element, act) {
    element.innerHTML = MARKUP;
    element.className = "race";
    this.element = element;
    this.find = (selector) => element.querySelector(selector);
    this.graph = new GraphView(this.find(".race-graph"));
    this.find(".race-play").onclick = () => {
      if (this.shown >= 1) return this.restart();
      this.playing = !this.playing;
      this.draw();
    };
    this.find(".race-replay").onclick = () => this.restart();
    for (const button of element.querySelectorAll("[data-action]")) {
      button.onclick = () => act(button.dataset.action);
    }
    this.resizing = new ResizeObserver(() => this.data && this.draw());
    this.resizing.observe(this.find(".race-chart"));
    this.keepTicking();
    plotly.then((Plotly) => {
      this.Plotly = Plotly;
      if (this.data) this.draw();
    });
  }

  update(data, theme) {
    const isNew = data.id !== this.data?.id;
    Object.assign(this, { data, theme });
    this.find(".race-curves figcaption").textContent = data.curvesCaption;
    this.find(".race-model figcaption").textContent = data.modelCaption;
    this.find("[data-action=pin]").disabled = !data.canPin;
    this.find("[data-action=unpin]").hidden = !data.hasPins;
    if (isNew) this.restart();
    else this.draw();
  }

  close() {
    clearTimeout(this.timer);
    this.resizing.disconnect();
    this.Plotly?.purge(this.find(".race-chart"));
  }

  restart() {
    Object.assign(this, { shown: 0, playing: true, ticked: performance.now() });
    this.draw();
  }

  // Rests twice as long as it worked, so that on a slow machine the sliders still answer.
  keepTicking() {
    const started = performance.now();
    this.tick();
    this.timer = setTimeout(() => {
      const rest = Math.min(Math.max(2 * (performance.now() - started), DRAW_EVERY_MS), 400);
      this.timer = setTimeout(() => this.keepTicking(), rest);
    });
  }

  tick() {
    const now = performance.now();
    const seconds = (now - this.ticked) / 1000;
    this.ticked = now;
    if (!this.Plotly || !this.playing || this.shown >= this.data.computed) return;
    const step = (seconds * this.find("select").value) / SECONDS_AT_NORMAL_PACE;
    this.shown = Math.min(this.shown + step, this.data.computed);
    this.draw();
  }

  draw() {
    if (!this.element.isConnected) return;
    const { data, shown } = this;
    const state = shown >= 1 ? "finished" : this.playing ? "playing" : "paused";
    Object.assign(this.element.dataset, { state, race: data.id });
    this.find(".race-play").textContent = { finished: "Start", playing: "Pause", paused: "Resume" }[state];
    const count = (share) => Math.round(share * data.budget).toLocaleString("en");
    this.find(".race-status").textContent = `${count(shown)} of ${count(1)} repairs · ${data.seeds}`;
    this.drawModel();
    if (this.Plotly) this.drawCurves();
  }

  drawModel() {
    const { frames, drawing, watched } = this.data;
    const frame = frames.findLast((each) => each.share <= this.shown) ?? frames[0];
    const look = `${this.data.id} ${frame?.share} ${this.theme.dark}`;
    if (!frame || look === this.look) return;
    this.look = look;
    const p = frame.p && new Float32Array(drawing.x.length);
    frame.support?.forEach((vertex, at) => (p[vertex] = frame.p[at] / 1000));
    const clique = this.data.cliques[frame.size];
    this.find(".race-watched").textContent = `${watched}: best clique ${frame.size}`;
    this.graph.draw(drawing, p, clique, this.theme);
  }

  drawCurves() {
    const chart = this.find(".race-chart");
    // A redraw would break off a zoom that is being dragged.
    if (chart._dragging) return void setTimeout(() => this.draw(), DRAW_EVERY_MS);
    const { figure, shares } = this.data;
    const points = shares.findLastIndex((share) => share <= this.shown) + 1;
    const traces = figure.data.map((trace) =>
      trace.meta === "grows"
        ? { ...trace, x: trace.x.slice(0, points), y: trace.y.slice(0, points) }
        : trace,
    );
    const { color: ink, backgroundColor: paper } = getComputedStyle(chart.closest(".stApp"));
    const layout = structuredClone(figure.layout);
    Object.assign(layout.font, { color: ink, family: getComputedStyle(chart).fontFamily });
    layout.xaxis.gridcolor = layout.yaxis.gridcolor = "rgba(128,128,128,0.2)";
    Object.assign(layout, {
      width: chart.clientWidth,
      height: chart.clientHeight,
      paper_bgcolor: paper,
      plot_bgcolor: paper,
    });
    const modeBarButtons = [["toImage", "resetScale2d"]];
    this.Plotly.react(chart, traces, layout, { displaylogo: false, modeBarButtons });
  }
}
