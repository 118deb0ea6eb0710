// The figure in a file of its own, which has one graph and forgets its changes on a reload.
import { Show } from "./show.js";

const TASK = "EA/G, from a 2005 paper, seeks the largest clique: dots that are all joined.";

export class View {
  /** @param {HTMLElement} element */
  constructor(element) {
    this.element = element;
  }

  /** @param {import("./payloads.js").Exhibit} written */
  update(written) {
    const exhibit = { ...written, task: written.task || TASK };
    /** @type {Show} */
    const show = new Show(this.element, (changes) => {
      show.open(exhibit, { ...show.settings, .../** @type {Record<string, number>} */ (changes) });
    });
    show.open(exhibit, {});
  }
}
