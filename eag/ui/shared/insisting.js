// A view's actions, each sent until the server says that it has heard that very one.
import { Repeating } from "./repeating.js";

export class Insisting {
  /**
   * @param {HTMLElement} element its view's, which leaves the page before the view is closed
   * @param {(action: object) => void} act
   */
  constructor(element, act) {
    this.element = element;
    this.act = act;
    this.sent = 0;
    this.sending = new Repeating();
  }

  /** @param {object} action which takes the place of any that is still unheard */
  send(action) {
    this.sent = Math.max(Date.now(), this.sent + 1);
    const message = { ...action, sent: this.sent };
    const isOnPage = () => this.element.isConnected;
    this.sending.start(() => this.act(message), isOnPage);
  }

  /**
   * Returns whether nothing is left unheard.
   * @param {number} heard the `sent` of the last action that the server has heard
   */
  settle(heard) {
    if (heard === this.sent) this.stop();
    return !this.sending.isOn;
  }

  stop() {
    this.sending.stop();
  }
}
