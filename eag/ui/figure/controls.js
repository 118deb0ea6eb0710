// The figure's controls that ask for another race: the graph, the sliders, the rivals and a few more.
import { GraphMenu } from "../shared/controls/graph_menu.js";
import { Sliders } from "../shared/controls/sliders.js";
import { create, part } from "../shared/page/elements.js";

/**
 * Whoever shows the figure, and can have another race run.
 * @typedef {object} Host
 * @property {(name: string, value: string | number) => void} change a setting, by its name in a link
 * @property {(action: string) => void} act on the `data-action` of a button
 */

const LONGEST_BRIEF_FACTS = 20; // letters

export class RaceControls {
  /**
   * @param {HTMLElement} element the figure's
   * @param {Host} host
   * @param {() => void} onMove of a slider, and when it is let go
   */
  constructor(element, host, onMove) {
    this.element = element;
    this.host = host;
    this.isPinned = false;
    this.sliders = new Sliders(part(element, ".race-sliders"), {
      onMove,
      onLetGo(name, value) {
        host.change(name, value);
        onMove();
      },
    });
    const heading = part(element, ".race-heading h2");
    this.graphs = new GraphMenu(heading, element, (key) => host.change("graph", key));
    this.scale = /** @type {HTMLSelectElement} */ (part(element, ".race-scale select"));
    this.scale.onchange = () => host.change("scale", this.scale.value);
    for (const button of element.querySelectorAll("button")) {
      const { action } = button.dataset;
      if (!action) continue;
      button.onclick = () => {
        button.closest("details")?.removeAttribute("open"); // which would cover what follows
        host.act(action);
      };
    }
  }

  /** @param {import("./payloads.js").FigureControls} controls */
  update({ graphs, sliders, rivals, scales, isPinned, hasPins }) {
    const { element } = this;
    this.isPinned = isPinned;
    this.sliders.update(sliders);
    this.graphs.update(graphs);
    part(element, ".race-heading h2").hidden = false;
    const facts = part(element, ".race-facts");
    facts.textContent = graphs.facts;
    facts.classList.toggle("long", graphs.facts.length > LONGEST_BRIEF_FACTS);
    part(element, "[data-action=unpin]").hidden = !hasPins;
    part(element, ".race-scale").hidden = !Object.keys(scales).length;
    for (const [value, title] of Object.entries(scales).slice(this.scale.length)) {
      this.scale.append(Object.assign(create("option", "", title), { value }));
    }
    this.showRivals(rivals);
  }

  /** @param {import("./payloads.js").RacePayload} race */
  showRace({ isComplete, scale }) {
    const canPin = isComplete && !this.isPinned;
    part(this.element, "[data-action=pin]").toggleAttribute("disabled", !canPin);
    this.scale.value = scale;
  }

  /** @param {import("./payloads.js").Rival[]} rivals */
  showRivals(rivals) {
    const menu = part(this.element, ".race-rivals");
    const panel = part(menu, ".menu-panel");
    menu.hidden = !rivals.length;
    if (panel.children.length !== rivals.length) panel.replaceChildren(...rivals.map(rivalRow));
    const boxes = [...panel.querySelectorAll("input")];
    for (const [place, box] of boxes.entries()) {
      box.checked = rivals[place].isChosen;
      box.onchange = () => {
        const chosen = rivals.filter((_, other) => boxes[other].checked);
        if (chosen.length) this.host.change("algorithms", chosen.map(({ key }) => key).join());
        else box.checked = true; // a race needs one
      };
    }
  }
}

/** @param {import("./payloads.js").Rival} rival */
function rivalRow({ title, gist, meaning }) {
  const row = Object.assign(create("label"), { title: meaning });
  const box = Object.assign(create("input"), { type: "checkbox" });
  row.append(box, create("b", "", title), create("span", "", ` ${gist}`));
  return row;
}
