// λ, β, α and Δ, where they stand in no figure.
import { Sliders } from "../shared/controls/sliders.js";
import { stepTo } from "../state/history.js";
import { linkParts } from "../state/link_parts.js";

const FORKING = ["lambda", "beta"];

/** Pauses the run on show, and returns its moment. */
function holdTheRun() {
  dispatchEvent(new Event("eag-hold"));
  return { moment: Number(linkParts().get("moment")) };
}

export class View {
  /**
   * @param {HTMLElement} element
   * @param {(action: object) => void} act
   */
  constructor(element, act) {
    this.sliders = new Sliders(element, {
      onLetGo(name, value) {
        const fork = FORKING.includes(name) ? holdTheRun() : {};
        act({ ...stepTo(name, value), ...fork });
      },
    });
  }

  /**
   * @param {import("./payloads.js").SlidersPayload} payload
   * @param {import("../web/views.js").Surroundings} surroundings
   */
  update({ sliders }, { isBehind }) {
    if (!isBehind || !this.sliders.byName.size) this.sliders.update(sliders);
  }
}
