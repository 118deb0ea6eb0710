// Tells the server which moment is on show, when a slider is to fork the run there.
import { Repeating } from "../shared/repeating.js";

/** What the page's views add to a link, such as `moment=12`: each states it in its `data-link`. */
export function linkParts() {
  const views = [...document.querySelectorAll("[data-link]")];
  return new URLSearchParams(views.map((view) => view.getAttribute("data-link")).join("&"));
}

export class View {
  /**
   * @param {HTMLElement} _element
   * @param {(action: { moment: number }) => void} act
   */
  constructor(_element, act) {
    this.answer = () => act({ moment: Number(linkParts().get("moment")) });
    this.answering = new Repeating();
  }

  /** @param {import("./payloads.js").MomentRequest} request */
  update({ wanted }) {
    if (!wanted) this.close();
    else if (!this.answering.isOn) {
      dispatchEvent(new Event("eag-hold"));
      this.answering.start(this.answer);
    }
  }

  close() {
    this.answering.stop();
  }
}
