// The name of the graph, as a button that opens the list of all the others.
import { create } from "../page/elements.js";

/** @typedef {import("./payloads.js").GraphChoices} GraphChoices */

export class GraphMenu {
  /**
   * @param {HTMLElement} buttonPlace
   * @param {HTMLElement} listPlace where the list's words do not become part of a heading
   * @param {(key: string) => void} onChoose
   */
  constructor(buttonPlace, listPlace, onChoose) {
    this.onChoose = onChoose;
    this.button = buttonPlace.appendChild(create("button", "graph-menu graph-button"));
    this.button.title = "Choose another graph";
    this.button.setAttribute("aria-haspopup", "dialog");
    this.dialog = listPlace.appendChild(create("dialog", "graph-menu graph-list"));
    this.dialog.setAttribute("aria-label", "Choose a graph");
    /** @type {GraphChoices | null} */
    this.choices = null;
    this.button.onclick = () => this.open();
    // The list fills the dialog, so a click on the dialog itself is one on its backdrop.
    // The second half of a double click on the button lands there too.
    this.dialog.onclick = ({ target, detail }) => {
      if (target === this.dialog && detail < 2) this.dialog.close();
    };
  }

  /** @param {GraphChoices} choices */
  update(choices) {
    this.choices = choices;
    if (this.button.textContent !== choices.title) this.button.textContent = choices.title;
    this.button.disabled = !choices.groups.length;
  }

  open() {
    const close = create("button", "graph-list-close", "✕");
    close.setAttribute("aria-label", "Close");
    close.onclick = () => this.dialog.close();
    const list = create("div");
    list.append(close, ...(this.choices?.groups ?? []).map((group) => this.section(group)));
    this.dialog.replaceChildren(list);
    this.dialog.showModal();
    const current = this.dialog.querySelector("[aria-current=true]");
    if (current instanceof HTMLElement) current.focus({ preventScroll: true });
  }

  /** @param {import("./payloads.js").GraphGroup} group */
  section({ title, families }) {
    const section = create("section");
    section.append(create("h3", "", title));
    for (const { words, graphs } of families) {
      const buttons = create("div");
      buttons.append(...graphs.map((graph) => this.choice(graph)));
      const row = section.appendChild(create("div", "graph-family"));
      row.append(create("span", "", words), buttons);
    }
    return section;
  }

  /** @param {import("./payloads.js").OfferedGraph} graph */
  choice({ key, title, description }) {
    const button = Object.assign(create("button", "", title), { title: description });
    const isCurrent = key === this.choices?.chosen;
    button.setAttribute("aria-current", `${isCurrent}`);
    button.onclick = ({ detail }) => {
      if (detail > 1) return; // the second half of the double click that has opened the list
      this.dialog.close();
      if (isCurrent || !this.choices) return;
      this.update({ ...this.choices, chosen: key, title });
      this.onChoose(key);
    };
    return button;
  }
}
