// Plays a race back at a pace a class can follow, never ahead of what has been computed.
import { count } from "../shared/canvas.js";
import { Feed, pause } from "../web/feed.js";
import { HeldAxis } from "./axes.js";
import { Drag } from "./drag.js";
import { Film } from "./film.js";
import { prefersStillness, stepOf } from "../shared/page/keys.js";
import { Marker } from "./marker.js";
import { MARKUP, connectSaving, showRivals } from "./markup.js";
import { FINISH, momentOf, placeOf, stepFrom } from "./places.js";
import { Plot } from "../shared/plot.js";
import { showResult } from "./result.js";
import { Sliders } from "./sliders.js";

const SECONDS_AT_NORMAL_PACE = 10;
const DRAW_EVERY_MS = 80;
const ASK_EVERY_MS = 150;
const YIELD_MS = 500;
const USES = ["keydown", "pointerup"];
const FIRST_SHOWN = 0.005; // of the race, so that a new one never starts with an empty chart

export class View {
  constructor(element, act) {
    element.innerHTML = MARKUP;
    element.className = "race";
    Object.assign(this, { element, act });
    this.find = (selector) => element.querySelector(selector);
    this.film = new Film(this.find(".race-model"), (x) => {
      Object.assign(this, { shown: x > this.front() ? this.reach() : this.shown, playing: false, goal: null });
      this.draw();
    }, this.find(".film-caption"));
    this.axis = new HeldAxis();
    this.sliders = new Sliders(() => this.drag.follow());
    this.drag = new Drag(() => this.sliders.values(), () => {
      if (this.drag.preview && !this.isFinished()) this.stopAt(FINISH);
      else if (this.drag.preview?.note !== "") this.draw();
    });
    connectSaving(element);
    this.find(".spread").onchange = () => this.draw();
    this.plot = new Plot(this.find(".race-plot"), "race");
    this.plot.chart.className = "race-chart";
    this.marker = new Marker(this.plot.chart);
    this.plot.onDrawn = () => {
      this.plot.chart.removeAllListeners("plotly_relayout");
      this.plot.chart.on("plotly_relayout", () => this.drawModel());
      requestAnimationFrame(() => setTimeout(() => this.drawModel())); // once the curves are on the screen
    };
    this.find(".play").onclick = () => {
      if (this.isFinished()) return this.restart();
      Object.assign(this, { playing: !this.playing, goal: null });
      this.draw();
    };
    this.find(".replay").onclick = () => this.restart();
    for (const button of element.querySelectorAll("button[data-action]")) {
      button.onclick = () => act(button.dataset.action);
    }
    this.find("select[data-action]").onchange = ({ target }) => act(target.value);
    // While a control elsewhere is being used, the browser has better things to do than play.
    this.yieldTo = ({ target }) => {
      if (element.contains(target)) return;
      this.yieldUntil = performance.now() + YIELD_MS;
      if (target.closest?.("[data-testid=stSidebar], .st-key-dials, .st-key-present_controls")) this.expectAnother();
    };
    for (const type of USES) document.addEventListener(type, this.yieldTo, true);
    this.onKey = (event) => {
      const by = stepOf(event);
      if (!by || event.defaultPrevented || !element.isConnected || !this.watched) return;
      this.drawModel(); // which may still be due after the last key
      const { x } = this.race.figure.data.find((trace) => trace.name === this.race.watched);
      const place = stepFrom(this.film, x, by);
      if (!place) return;
      event.preventDefault();
      this.stopAt(place === FINISH ? place : { ...place, points: Math.max(place.points, this.watched.x.length) });
      this.drawModel();
    };
    document.addEventListener("keydown", this.onKey);
    this.hold = () => {
      if (!this.watched || !this.playing || this.isFinished()) return;
      this.playing = false;
      this.drawModel();
    };
    addEventListener("eag-hold", this.hold);
    this.keepTicking();
  }

  // A saved file brings the whole `race`; a page brings a `feed`, and has `reported` the finish or not.
  update({ feed, race, reported, pinned, hasPins, scales = {}, moment = 0, title = "", rivals = [] }, { dark }) {
    const themeChanged = dark !== this.dark;
    Object.assign(this, { dark, reported });
    this.find("[data-action=pin]").disabled = !reported || pinned;
    this.find("[data-action=unpin]").hidden = !hasPins;
    const axis = this.find("select[data-action]");
    if (!axis.length) axis.append(...Object.entries(scales).map(([value, title]) => new Option(title, value)));
    this.find(".race-scale").hidden = !axis.length;
    Object.assign(this.find(".race-heading h2"), { textContent: title, hidden: !title });
    showRivals(this.find(".race-rivals"), rivals, this.act);
    if (this.race) this.showState();
    const isLinked = moment && moment !== this.moment;
    this.moment = moment;
    if (isLinked && feed === this.feed?.token && this.race) this.stopAt(placeOf(moment));
    else if (isLinked) this.linked = placeOf(moment);
    if (race) this.receive(race, true);
    else if (feed !== this.feed?.token && feed !== this.replaced) this.follow(feed);
    else if (themeChanged) this.draw();
  }

  // The server has a new race well before Streamlit has redrawn the page and told this view of it.
  async expectAnother() {
    const { feed } = this;
    if (!feed || this.expecting === feed) return;
    this.expecting = feed;
    const race = await feed.ask({ next: 1, drawing: this.drawing?.id ?? "" }, () => performance.now() < this.yieldUntil);
    this.expecting = null;
    if (!race) return;
    Object.assign(this, { replaced: feed.token, reported: false });
    this.follow(race.feed, race);
  }

  // The first answer brings the curves alone, so that they are there at once.
  async follow(token, first) {
    this.feed?.close();
    const feed = (this.feed = new Feed(token));
    for (let asked = 0; ; ) {
      const film = asked ? { clips: this.film.clipCount, seen: this.race.state } : {};
      const race = first ?? await feed.ask({ ...film, drawing: this.drawing?.id ?? "" });
      first = null;
      if (!race) return;
      Object.assign(this.find(".race-waiting"), { textContent: race.waiting ?? "", hidden: !race.waiting });
      if (race.waiting) {
        await pause(6 * ASK_EVERY_MS);
        continue;
      }
      await this.receive(race, !asked);
      if (race.complete && race.film) break;
      await pause(asked++ ? ASK_EVERY_MS : DRAW_EVERY_MS);
    }
    if (!this.reported) this.act("finished");
  }

  async receive(race, isFirst) {
    const { id } = race;
    const isNew = id !== this.id;
    const onlySlidersMoved = isNew && race.setup === this.race?.setup;
    const staysPaused = this.race && !this.playing && !this.isFinished() && !race.drawing && race.seeds === this.race.seeds;
    Object.assign(this, { id, race, drawing: race.drawing ?? this.drawing });
    this.find(".race-caption").textContent = race.caption;
    this.find("select[data-action]").value = race.scale;
    if (isFirst) this.film.clear();
    const isFresh = isNew && !staysPaused;
    const start = this.linked ?? (onlySlidersMoved ? FINISH : isFresh ? prefersStillness() && FINISH : this.goal);
    this.linked = null;
    if (start) this.stopAt(start);
    else if (isFresh) this.restart();
    else this.draw();
    if (this.feed) this.drag.use(this.feed, race);
    if (!race.film) return;
    await this.film.add(race.film, this.drawing);
    this.drawModel();
  }

  close() {
    clearTimeout(this.timer);
    for (const type of USES) document.removeEventListener(type, this.yieldTo, true);
    document.removeEventListener("keydown", this.onKey);
    removeEventListener("eag-hold", this.hold);
    this.sliders.close();
    this.drag.close();
    this.feed?.close();
    this.plot.close();
  }

  restart() {
    Object.assign(this, { shown: FIRST_SHOWN, playing: true, goal: null, ticked: performance.now() });
    this.film.go(0);
    this.draw();
  }

  // A place that has not been computed yet is kept as the goal.
  stopAt(place) {
    const { positions, complete } = this.race;
    const shown = place.points >= positions.length ? this.reach() : positions[Math.max(place.points, 2) - 1];
    Object.assign(this, { shown, playing: false, goal: complete ? null : place });
    this.film.go(place.frame);
    this.film.resting = place === FINISH;
    this.draw();
  }

  // How much of the axis has been computed.
  reach() {
    return this.race.complete ? 1 : Math.min(this.race.positions.at(-1), 0.999);
  }

  isFinished() {
    return this.shown >= 1 && this.film.resting;
  }

  // How far the watched curve has been drawn.
  front() {
    return this.shown >= 1 ? Infinity : this.watched.x.at(-1);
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
    if (!this.plot.Plotly || !this.playing || now < this.yieldUntil || !this.watched) return;
    const paced = seconds * this.find(".pace").value;
    const isGrowing = this.shown < this.reach();
    if (isGrowing) this.shown = Math.min(this.shown + paced / SECONDS_AT_NORMAL_PACE, this.reach());
    const hasMoved = this.film.advance(paced, this.front());
    if (isGrowing) this.draw();
    else if (hasMoved) this.drawModel();
  }

  draw() {
    if (!this.element.isConnected || !this.race) return;
    const { positions, watched, limit, unit, seeds, setup } = this.race;
    const { preview } = this.drag;
    const { figure } = preview ?? this.race;
    const points = Math.max(positions.findLastIndex((position) => position <= this.shown) + 1, 2);
    const data = figure.data.filter((trace) => !trace.isBand || this.find(".spread").checked).map((trace) =>
      trace.meta === "grows" && !preview
        ? { ...trace, x: trace.x.slice(0, points), y: trace.y.slice(0, points) }
        : trace,
    );
    this.watched = data.find((trace) => trace.name === watched);
    this.plot.draw({ data, layout: this.axis.layoutFor(figure, setup) });
    const amount = (value) => (unit === "seconds" ? value.toFixed(2) : count(value));
    const done = this.shown >= 1 ? limit : this.race.points.slice(0, points).at(-1);
    this.find(".status").textContent = `The chart has reached ${amount(done)} of ${amount(limit)} ${unit === "seconds" ? unit : "tries"}, with ${seeds}.`;
    this.showState();
  }

  drawModel() {
    if (!this.watched) return;
    const pictured = this.film.draw(this.dark, this.front());
    this.marker.show(this.drag.preview ? undefined : pictured, this.watched);
    this.showState();
  }

  showState() {
    const state = this.isFinished() ? "finished" : this.playing ? "playing" : "paused";
    this.find(".play").textContent = { finished: "Play", playing: "Pause", paused: "Resume" }[state];
    Object.assign(this.element.dataset, { state, race: this.id, preview: this.drag.previewed });
    showResult(this.find(".race-result"), this.race.result, this.shown >= 1, this.drag.preview?.note);
    const frame = this.film.frames.length ? this.film.shown : 0;
    const isHeld = state === "paused" && this.goal !== FINISH;
    if (isHeld) this.element.dataset.link = `moment=${momentOf(this.goal ?? { frame, points: this.watched.x.length })}`;
    else delete this.element.dataset.link;
  }
}
