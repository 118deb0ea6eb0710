// The Class page: the door, and behind it the teacher's screen or a student's.

import { part } from "../shared/sheet.js";
import { Challenge, Races, Vote } from "./activities.js";
import { DESK, Desk, INVITATION } from "./desk.js";
import { link, Refusal, tidyCode } from "./link.js";

/** @typedef {import("./payloads.js").ClassPage} ClassPage */

const MARKUP = `
  <div class="door">
    <form class="joining">
      <h1>Join a class</h1>
      <label>The code on the projector
        <input name="code" required maxlength="12" autocomplete="off" autocapitalize="characters" spellcheck="false"></label>
      <label>A nickname, which the class will see <input name="nickname" required maxlength="20" autocomplete="off"></label>
      <div class="bar"><button class="primary">Join</button><span class="hint">You need no account.</span></div>
    </form>
    <div class="opening">
      <h2>Are you the teacher?</h2>
      <p>Your students can follow your screen, vote and compete on their phones.</p>
      <div class="bar"><button>Open a class</button></div>
    </div>
  </div>
  <div class="room">
    ${INVITATION}
    <p class="greeting students"></p>
    <div class="activity"></div>
    <div class="lobby students"><h1>You have joined</h1><p>Whatever the teacher starts will appear here.</p></div>
    ${DESK}
    <p class="hint"><span class="notes"></span> <button class="leave">Leave</button></p>
  </div>
  <p class="refusal" role="alert"></p>`;

export class View {
  /**
   * @param {HTMLElement} element
   * @param {(action: { code: string }) => void} act
   */
  constructor(element, act) {
    element.className = "classroom figure";
    element.innerHTML = MARKUP;
    this.element = element;
    this.act = act;
    /** @type {ClassPage | null} */
    this.page = null;
    /** @type {Vote | Races | Challenge | null} */
    this.activity = null;
    this.shown = 0;
    this.refusal = "";
    this.isKnocking = false;
    this.announced = ""; // the code that the page was last told
    this.desk = new Desk(element, (deed) => this.attempt(deed));
    const [code, nickname] = part(element, ".joining").querySelectorAll("input");
    this.codeInput = code;
    part(element, ".joining").onsubmit = (event) => {
      event.preventDefault();
      this.attempt(() => link.join(tidyCode(code.value), nickname.value));
    };
    part(element, ".opening button").onclick = () => this.attempt(() => link.open());
    part(element, ".leave").onclick = () => {
      code.value = link.code;
      link.leave("You have left the class. To get your place back, join again in this browser.");
    };
    this.redraw = () => this.draw();
    link.addEventListener("change", this.redraw);
  }

  /**
   * Resolves to whether it was taken.
   * @param {() => Promise<unknown>} deed
   */
  async attempt(deed) {
    this.refusal = "";
    try {
      await deed();
    } catch (error) {
      this.refusal =
        error instanceof Refusal ? error.message : "The connection broke off. Please try again.";
    }
    this.draw();
    return !this.refusal;
  }

  /** @param {ClassPage} page */
  async update(page) {
    const before = this.page;
    this.page = page;
    if (!before) this.desk.furnish(page);
    const code = tidyCode(page.code);
    if (code && (page.code !== before?.code || (page.key && page.key !== before.key)))
      await this.knock(code, page.key);
    this.draw();
  }

  /**
   * A link names a class: go in by its key, or by the one that this browser has.
   * @param {string} code
   * @param {string} linkedKey
   */
  async knock(code, linkedKey) {
    this.codeInput.value = code;
    if (code === link.code && !linkedKey) return;
    const key = linkedKey || link.keyFor(code);
    this.isKnocking = true;
    const isIn = Boolean(key) && (await this.attempt(() => link.enter(code, key)));
    if (!isIn && !linkedKey) this.refusal = "";
    if (!isIn && code !== link.code) link.leave();
    this.isKnocking = false;
    if (linkedKey) this.act({ code });
  }

  draw() {
    const { element, page } = this;
    const { state } = link;
    if (!page || this.isKnocking) return;
    const unreached =
      link.code && !link.isReached
        ? "The class cannot be reached just now. This page keeps trying."
        : "";
    part(element, ".refusal").textContent = this.refusal || unreached || link.farewell;
    part(element, ".door").hidden = Boolean(link.code);
    part(element, ".room").hidden = !state;
    this.showActivity();
    if (!state) return;
    element.dataset.role = state.isTeacher ? "teacher" : "student";
    element.classList.toggle("busy", state.activity > 0);
    part(element, ".greeting").textContent = `${state.nickname}, in class ${state.code}`;
    part(element, ".notes").textContent = state.notes.join(" ");
    if (state.isTeacher) this.desk.draw(state, page);
    this.activity?.draw(state);
    if (state.code !== this.announced && state.code !== page.code && element.isConnected) {
      this.announced = state.code;
      this.act({ code: state.code });
    }
  }

  showActivity() {
    const { state } = link;
    if ((state?.activity ?? 0) === this.shown) return;
    this.shown = state?.activity ?? 0;
    this.activity?.close();
    this.refusal = "";
    const place = part(this.element, ".activity");
    place.replaceChildren();
    const Kind = state?.vote ? Vote : state?.race ? Races : state?.challenge ? Challenge : null;
    /** @type {import("./activities.js").Do} */
    const act = (deed, more) => this.attempt(() => link.do(deed, more));
    this.activity = Kind && new Kind(place, act, this.page?.formulas ?? []);
    document.querySelector("[data-testid=stMain]")?.scrollTo(0, 0);
  }

  close() {
    this.activity?.close();
    link.removeEventListener("change", this.redraw);
  }
}
