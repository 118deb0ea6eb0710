// The choice of the graph, where it stands in no figure.
import { GraphMenu } from "../shared/controls/graph_menu.js";
import { create } from "../shared/page/elements.js";
import { stepTo } from "../state/history.js";

export class View {
  /**
   * @param {HTMLElement} element
   * @param {(action: object) => void} act
   */
  constructor(element, act) {
    element.className = "graph-picker";
    this.setting = "";
    const label = element.appendChild(create("label", "", "Graph "));
    this.facts = element.appendChild(create("p"));
    this.menu = new GraphMenu(label, element, (key) => act(stepTo(this.setting, key)));
  }

  /**
   * @param {import("../shared/controls/payloads.js").GraphChoices} choices
   * @param {import("../web/views.js").Surroundings} surroundings
   */
  update(choices, { isBehind }) {
    if (isBehind && this.menu.choices) return;
    this.setting = choices.setting;
    this.menu.update(choices);
    this.menu.button.setAttribute("aria-label", `Graph: ${choices.title}`);
    this.facts.textContent = choices.facts;
  }
}
