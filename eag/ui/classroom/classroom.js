// The Class page: the room, with all that only a teacher has.

import { part } from "../shared/page/elements.js";
import { remember } from "../shared/page/storage.js";
import { DESK, Desk } from "./desk.js";
import { INVITATION, InvitationCard } from "./invitation.js";
import { DOOR, link } from "./link.js";
import { listOwnClasses } from "./own_classes.js";
import { Room } from "./room.js";

/** @typedef {import("./payloads.js").ClassPage} ClassPage */

const OPENING = `
  <div class="opening">
    <h2>Are you the teacher?</h2>
    <p>Your students can follow your screen, vote and compete on their phones.</p>
    <div class="bar"><button class="open">Open a class</button></div>
    <div class="bar own-classes"></div>
  </div>`;

export class View extends Room {
  /**
   * @param {HTMLElement} element
   * @param {(action: { code: string }) => void} act
   */
  constructor(element, act) {
    super(element);
    part(element, ".door").insertAdjacentHTML("beforeend", OPENING);
    part(element, ".room").insertAdjacentHTML("afterbegin", INVITATION);
    part(element, ".foot").insertAdjacentHTML("beforebegin", DESK);
    this.act = act;
    /** @type {ClassPage | null} */
    this.page = null;
    this.announced = ""; // the code that the page was last told
    /** @type {string | null} */
    this.listedFor = null;
    /** @type {import("./desk.js").Attempt} */
    const attempt = (deed) => this.attempt(deed);
    this.invitation = new InvitationCard(element);
    this.desk = new Desk(element, attempt, () => this.invitation.root);
    part(element, ".opening .open").onclick = () => attempt(() => link.open());
    part(element, ".joining").addEventListener("submit", () => remember(DOOR, ""));
  }

  /** @param {ClassPage} page */
  async update(page) {
    const before = this.page;
    Object.assign(this, { page, formulas: page.formulas });
    if (!before) this.desk.furnish(page);
    const isNewLink = page.code !== before?.code || (page.key && page.key !== before.key);
    if (isNewLink && page.code !== this.announced) await this.arrive(page.code, page.key);
    if (isNewLink && page.key) this.act({ code: page.code });
    this.announced = "";
    this.draw();
  }

  draw() {
    const { element, page } = this;
    if (!page || this.isKnocking) return;
    super.draw();
    const { state } = link;
    const seen = JSON.stringify([link.code, state?.name, state?.notes]);
    if (seen !== this.listedFor && (state?.isTeacher || !link.code)) {
      this.listedFor = seen;
      listOwnClasses(element, (deed) => this.attempt(deed));
    }
    if (!state) return;
    if (state.isTeacher) {
      this.invitation.draw(state, page);
      this.desk.draw(state);
    }
    if (state.code !== this.announced && state.code !== page.code && element.isConnected) {
      this.announced = state.code;
      this.act({ code: state.code });
    }
  }

  close() {
    super.close();
    this.invitation.close();
  }
}
