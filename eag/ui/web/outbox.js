// This tab's actions, numbered. They are state, which Streamlit sends along with every rerun, so
// none depends on the fate of one rerun or one connection. web/inbox.py is the other end.

/** @typedef {{ number: number, sender: string, action: unknown }} NumberedAction */
/** @typedef {(state: { inbox: string, actions: NumberedAction[] }) => void} Publish */

export class Outbox {
  /** @type {NumberedAction[]} */
  unheard = [];
  lastNumber = 0;
  inbox = "";
  /** @type {Publish} */
  publish = () => {};

  /**
   * A server that has restarted, or has forgotten this tab, has a new inbox.
   * @param {string} inbox
   * @param {Publish} publish which also has the page drawn again
   */
  connect(inbox, publish) {
    const isNew = inbox !== this.inbox;
    this.inbox = inbox;
    this.publish = publish;
    if (isNew && this.unheard.length) publish({ inbox, actions: this.unheard });
  }

  /**
   * @param {string} sender
   * @param {unknown} action
   */
  send(sender, action) {
    this.lastNumber += 1;
    this.unheard = [...this.unheard, { number: this.lastNumber, sender, action }];
    this.publish({ inbox: this.inbox, actions: this.unheard });
  }

  /** @param {number} heard the number of the last action that the server has dealt with */
  acknowledge(heard) {
    this.unheard = this.unheard.filter(({ number }) => number > heard);
  }

  /**
   * @param {string} sender
   * @param {number} heard
   */
  hasUnheard(sender, heard) {
    return this.unheard.some((each) => each.sender === sender && each.number > heard);
  }
}

export const outbox = new Outbox();
