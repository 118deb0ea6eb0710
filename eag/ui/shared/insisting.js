// Any rerun can cut short the run that would hear an action, so it is sent until it has been heard.
const SEND_AGAIN_MS = 2000;

export class Insisting {
  /**
   * @param {HTMLElement} element its view's, which leaves the page before the view is closed
   * @param {(action: object) => void} act
   */
  constructor(element, act) {
    this.element = element;
    this.act = act;
    this.sent = 0;
    this.timer = 0;
  }

  /** @param {object} action which takes the place of any that is still unheard */
  send(action) {
    this.sent = Math.max(Date.now(), this.sent + 1);
    const message = { ...action, sent: this.sent };
    this.stop();
    this.timer = setInterval(() => this.element.isConnected && this.act(message), SEND_AGAIN_MS);
    this.act(message);
  }

  /**
   * Returns whether nothing is left unheard.
   * @param {number} heard the `sent` of the last action that the server has heard
   */
  settle(heard) {
    if (heard === this.sent) this.stop();
    return !this.timer;
  }

  stop() {
    clearInterval(this.timer);
    this.timer = 0;
  }
}
