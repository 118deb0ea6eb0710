// The elements of Inside a run, with the explanations that stand beside its pictures.
// An element with `data-needs` is shown only for an algorithm that has that, or with "no-" lacks it.
import { playerButtons, SCRUBBER } from "../shared/player.js";

const LEAD = `
  <p class="lead">
    <span data-says="title"></span> keeps a <b>population</b> of <span data-says="members"></span>
    cliques. Each <b>generation</b> it picks new sets of vertices, <b>repairs</b> them into cliques,
    and keeps the largest.
    <span data-needs="model">It picks with the help of <b>p</b>, a chance for each vertex that it
      learns as it goes.</span>
    <span data-needs="phases">When it sets a record size, or stalls, it restarts: a new <b>phase</b>.</span>
  </p>`;

const CONTROLS = `
  <div class="controls">
    <div class="bar">
      ${playerButtons({ Slow: 2, "Normal pace": 6, Fast: 30, "Very fast": 200 })}
      <button class="to-gain">Next improvement</button>
      <button class="to-restart" data-needs="phases">Next restart</button>
      <button data-action="new-seed" title="The same settings, other random numbers">New seed</button>
      <label class="status">Generation <input class="generation" type="number" min="0" value="0"></label>
    </div>
    <div class="overview" title="The record over the whole run: drag to move in time"><div></div>${SCRUBBER}</div>
    <p class="sentence"></p>
  </div>`;

const FORK = `
  <div class="fork-note bar" hidden>
    <p></p>
    <button data-action="old-course"></button>
    <button data-action="from-start"></button>
  </div>`;

/** @param {string} name */
const branch = (name) => `
  <div class="branch ${name}">
    <div class="branch-heading bar" hidden>
      <p class="branch-name"></p>
      <button class="picture-it"></button>
    </div>
    <div class="inside-heat"></div><div class="inside-whole" hidden></div>
  </div>`;

const PANELS = `
  <div class="panels">
    <div class="moment"><div class="inside-graph"></div><div class="inside-matrix" hidden></div></div>
    <div class="over-time">
      <div class="heading">
        <span class="heat-title">
          <span data-needs="model"><b>p over time:</b> a row for each vertex, bluer as its p rises.</span>
          <span data-needs="no-model"><b>Shares over time:</b> a row for each vertex, stronger as more
            cliques have it.</span>
          A solid block is one clique taking over.
        </span>
        <span class="whole-title" hidden>
          <span data-needs="phases"><b>A column for each phase.</b></span>
          <span data-needs="no-phases"><b>A column for each record.</b></span> Click one to go there.
        </span>
        <span class="bar spans" role="group" aria-label="Time span">
          <button class="near" aria-pressed="true">Around now</button>
          <button class="whole" aria-pressed="false">Whole run</button>
        </span>
      </div>
      ${branch("new")}${branch("old")}
      <p class="story" hidden></p>
      <p class="selection"></p>
      <p class="what-if" hidden></p>
      <p class="more"><button class="to-more">More below: clique sizes, entropy, the population ↓</button></p>
    </div>
  </div>
  <div class="heading about-picture">
    <select class="form" aria-label="Picture"><option>Graph</option><option>Matrix</option></select>
    <input class="vertex" placeholder="Find a vertex" aria-label="Find a vertex">
    <span class="caption"></span>
  </div>`;

const SIZES = `
  <details>
    <summary>How large are the cliques<span data-needs="phases">, and why does it restart</span>?</summary>
    <div class="explained">
      <div class="inside-sizes"></div>
      <div>
        <p>The <b>record</b> is the largest clique so far. The <b>fittest</b> is the largest in the
          population now, and the <b>mean</b> is the average size there.</p>
        <p data-needs="no-phases">This algorithm never restarts and always keeps its fittest clique, so
          that is also its record.</p>
        <p data-needs="phases">The <b>search band</b> is where a phase starts (the paper's Step 2): random
          sets with up to Δ = <span data-says="delta"></span> more vertices than the record. Repair turns
          them into cliques, often far smaller ones, and the phase has to climb from there.</p>
        <p data-needs="phases"><b>▲ Step 5:</b> the record was beaten, so the band moves up and a new phase
          starts. <b>▼ Step 6:</b> the phase stalled, as a rule because its cliques had all become the same
          one, so it starts afresh in the same band.</p>
      </div>
    </div>
  </details>`;

const VARIETY = `
  <details>
    <summary>How much is still undecided?</summary>
    <div class="explained">
      <div><div class="inside-vector"></div><div class="inside-variety"></div></div>
      <div>
        <p data-needs="model">The bars are p for every vertex of the graph: the whole <b>model</b>.
          <b>Entropy</b> counts how many coin tosses it still leaves open. A vertex with p = ½ adds one
          bit, and one with p = 0 or 1 adds none.</p>
        <p data-needs="no-model">The bars are each vertex's share of the population. <b>Entropy</b> counts
          how much is still open. A vertex that half the cliques have adds one bit, and one that all or
          none have adds nothing.</p>
        <p><b>Diversity</b> is the number of vertices in which two cliques of the population differ, on
          average.</p>
        <p>Both fall as the population agrees on one clique, and near 0 little that is new gets tried.
          <span data-needs="phases">A restart sends them up again.</span></p>
      </div>
    </div>
  </details>`;

const POPULATION = `
  <details>
    <summary>Which cliques are in the population?</summary>
    <div class="explained">
      <div class="inside-population"></div>
      <div>
        <p>A row is a clique and a column is a vertex, filled where the clique has it.</p>
        <p><b>Parents</b> are the largest cliques of the generation before, which stay.
          <b>Offspring</b> are this generation's new cliques. Step forward, and watch the rows grow alike.</p>
        <p data-needs="model">Each generation, p moves towards the share of the parents that have each
          vertex. λ says how far.</p>
      </div>
    </div>
  </details>`;

export const MARKUP = [LEAD, CONTROLS, FORK, PANELS, SIZES, VARIETY, POPULATION].join("");

/**
 * Fits the explanations to a run's algorithm.
 * @param {HTMLElement} element
 * @param {import("./text.js").Run} run
 */
export function explain(element, { hasModel, restarts, title, members, delta }) {
  const has = [hasModel ? "model" : "no-model", restarts.length ? "phases" : "no-phases"];
  for (const each of element.querySelectorAll("[data-needs]")) {
    each.toggleAttribute("hidden", !has.includes(each.getAttribute("data-needs") ?? ""));
  }
  for (const [name, value] of Object.entries({ title, members, delta })) {
    for (const each of element.querySelectorAll(`[data-says=${name}]`)) {
      each.textContent = String(value);
    }
  }
}

/**
 * Tells inside.css how much of the window lies above the pictures, so that they can fill the rest.
 * The sentence is left out: its length changes with every frame.
 * @param {HTMLElement} element
 */
export function measureRoom(element) {
  const [panels, sentence] = [".panels", ".sentence"].map((it) => element.querySelector(it));
  if (!panels || !sentence) return;
  const scrolled = scrollY + (element.closest("[data-testid=stMain]")?.scrollTop ?? 0);
  const above = panels.getBoundingClientRect().top + scrolled - sentence.clientHeight;
  const known = Number.parseFloat(element.style.getPropertyValue("--above")) || 0;
  if (Math.abs(above - known) > 2) element.style.setProperty("--above", `${Math.round(above)}px`);
}
