// The elements of Inside a run, with the explanations that stand beside its pictures.
// An element with `data-needs` is shown only for an algorithm that has that, or with "no-" lacks it.
import { moreMenu } from "../shared/page/menu.js";
import { BACK, FORWARD, paceChoice, playButton, SCRUBBER } from "../shared/player.js";

const MORE = `
  ${paceChoice({ Slow: 2, Normal: 6, Fast: 30, "Very fast": 200 })}
  <label>Generation <input class="generation" type="number" min="0" value="0"></label>
  <div class="bar">
    <button class="to-gain">Next record</button>
    <button class="to-restart" data-needs="phases">Next restart</button>
    <button data-action="new-seed">New seed</button>
  </div>
  <p class="progress"></p>
  <label>Picture
    <select class="form" aria-label="Picture"><option>Graph</option><option>Matrix</option></select>
  </label>
  <p class="caption"></p>
  <label>Find a vertex <input class="vertex"></label>
  <p class="promise"></p>
  <p class="what-if" hidden></p>`;

const CONTROLS = `
  <div class="controls bar">
    ${playButton("primary")}${BACK}${FORWARD}
    <div class="overview"><div></div>${SCRUBBER}</div>
    ${moreMenu(MORE)}
  </div>`;

const FORK = `
  <div class="fork-note bar" hidden>
    <p></p>
    <button data-action="old-branch"></button>
    <button data-action="from-start"></button>
  </div>`;

/** @param {string} name */
const branch = (name) => `
  <div class="branch ${name}">
    <div class="branch-heading bar" hidden>
      <p class="branch-name"></p>
      <button class="picture-it quiet"></button>
    </div>
    <div class="inside-heat"></div><div class="inside-whole" hidden></div>
  </div>`;

const PANELS = `
  <div class="panels">
    <div class="moment">
      <p class="picture-title">
        <span data-needs="model">What it believes now</span><span data-needs="no-model">Its cliques
        now</span><span class="pictured"></span>
      </p>
      <div class="inside-graph"></div><div class="inside-matrix" hidden></div>
    </div>
    <div class="over-time">
      <div class="bar">
        <p class="picture-title heat-title">
          <span data-needs="model">Each vertex's chance p over time</span>
          <span data-needs="no-model">How many cliques have each vertex</span>
        </p>
        <p class="picture-title whole-title" hidden>
          A column for each <span data-needs="phases">phase</span><span data-needs="no-phases">record</span>
        </p>
        <button class="whole quiet" aria-pressed="false">Show the whole run</button>
      </div>
      ${branch("new")}${branch("old")}
      <p class="story" hidden></p>
      <p class="selection" hidden></p>
    </div>
  </div>
  <p class="sentence"></p>`;

const METHOD = `
  <details class="fold">
    <summary>What am I looking at?</summary>
    <p class="about"></p>
    <p><span data-says="title"></span> keeps a <b>population</b> of <span data-says="members"></span>
      cliques. In each <b>generation</b> it picks new sets of vertices, <b>repairs</b> them into cliques,
      and keeps the largest.
      <span data-needs="model">It learns a chance <b>p</b> for each vertex, and picks by that.</span>
      <span data-needs="phases">When it sets a record or stalls, it starts afresh, and a new
        <b>phase</b> begins.</span></p>
    <p>The picture over time has a row for each vertex.
      <span data-needs="model">A row turns blue as its p rises.</span>
      <span data-needs="no-model">A row grows stronger as more cliques have its vertex.</span>
      A solid block is one clique taking over. Click anywhere in it to go to that moment. The whole run
      has a column for each <span data-needs="phases">phase</span><span data-needs="no-phases">record</span>.</p>
  </details>`;

const SIZES = `
  <details class="fold">
    <summary>How large are the cliques<span data-needs="phases">, and why does it restart</span>?</summary>
    <div class="explained">
      <div class="inside-sizes"></div>
      <div>
        <p>The <b>record</b> is the largest clique so far. The <b>fittest</b> is the largest in the
          population now, and the <b>mean</b> is the average size there.</p>
        <p data-needs="no-phases">This algorithm never restarts and always keeps its fittest clique, so
          that is also its record.</p>
        <p data-needs="phases">The <b>search band</b> is where a phase starts (the paper's Step 2). It holds random
          sets with up to Δ = <span data-says="delta"></span> more vertices than the record. Repair turns
          them into cliques, often far smaller ones, and the phase has to climb from there.</p>
        <p data-needs="phases">At <b>▲</b> the record was beaten, so the band moves up and a new phase
          starts (Step 5). At <b>▼</b> the phase stalled, usually because its cliques had all become the
          same, so a new one starts in the same band (Step 6).</p>
      </div>
    </div>
  </details>`;

const VARIETY = `
  <details class="fold">
    <summary>How much is still undecided?</summary>
    <div class="explained">
      <div><div class="inside-vector"></div><div class="inside-variety"></div></div>
      <div>
        <p data-needs="model">The bars show p for every vertex. Together they are the <b>model</b>.
          <b>Entropy</b> counts how many coin tosses it still leaves open. A vertex with p = ½ adds one
          bit, and one with p = 0 or 1 adds none.</p>
        <p data-needs="no-model">The bars are each vertex's share of the population. <b>Entropy</b> counts
          how much is still open. A vertex that half the cliques have adds one bit, and one that all or
          none have adds nothing.</p>
        <p><b>Diversity</b> is the number of vertices in which two cliques of the population differ, on
          average.</p>
        <p>Both fall as the population agrees on one clique. Near 0, the search tries little that is new.
          <span data-needs="phases">A restart sends them up again.</span></p>
      </div>
    </div>
  </details>`;

const POPULATION = `
  <details class="fold">
    <summary>Which cliques are in the population?</summary>
    <div class="explained">
      <div class="inside-population"></div>
      <div>
        <p>A row is a clique and a column is a vertex, filled where the clique has it.</p>
        <p><b>Parents</b> are the largest cliques of the generation before, which stay.
          <b>Offspring</b> are this generation's new cliques. Step forward, and watch the rows grow alike.</p>
        <p data-needs="model">Each generation, p moves towards the share of the parents that have each
          vertex. The learning rate λ says how far.</p>
      </div>
    </div>
  </details>`;

export const MARKUP = [CONTROLS, FORK, PANELS, METHOD, SIZES, VARIETY, POPULATION].join("");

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
 * @param {HTMLElement} element
 */
export function measureRoom(element) {
  const panels = element.querySelector(".panels");
  if (!panels) return;
  const scrolled = scrollY + (element.closest("[data-testid=stMain]")?.scrollTop ?? 0);
  const above = panels.getBoundingClientRect().top + scrolled;
  const known = Number.parseFloat(element.style.getPropertyValue("--above")) || 0;
  if (Math.abs(above - known) > 2) element.style.setProperty("--above", `${Math.round(above)}px`);
}
