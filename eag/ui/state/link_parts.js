// Tells the server which moment is on show, when a slider is to fork the run there.
const ANSWER_AGAIN_MS = 2000;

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
    this.timer = 0;
  }

  /** @param {import("./payloads.js").MomentRequest} request */
  update({ wanted }) {
    if (!wanted) this.close();
    else if (!this.timer) {
      dispatchEvent(new Event("eag-hold"));
      this.answer();
      // The page waits for the answer, which a lost connection may swallow.
      this.timer = setInterval(this.answer, ANSWER_AGAIN_MS);
    }
  }

  close() {
    clearInterval(this.timer);
    this.timer = 0;
  }
}
