// What students and teachers both have: the door, and behind it whatever is on show.
import { part } from "../shared/page/elements.js";
import { Challenge, Races, Sentences, Vote } from "./activities.js";
import "./bar.js";
import { HOMEWORK_LIST, HomeworkList } from "./homework_list.js";
import { addressOf, CODE_LENGTH, link, Refusal, tidyCode } from "./link.js";

const MARKUP = `
  <div class="door">
    <form class="joining">
      <h1>Join a class</h1>
      <label>The code on the projector
        <input name="code" required maxlength="24" autocomplete="off" autocapitalize="characters" spellcheck="false"></label>
      <label class="naming">A nickname, which the class will see <input name="nickname" required maxlength="20" autocomplete="off"></label>
      <div class="bar"><button class="primary">Join</button><span class="hint">You need no account.</span></div>
    </form>
  </div>
  <div class="room" hidden>
    <p class="greeting students"></p>
    <div class="activity"></div>
    <div class="lobby students"><h1>You have joined</h1><p>Whatever the teacher starts will appear here.</p></div>
    ${HOMEWORK_LIST}
    <p class="hint foot"><span class="notes"></span>
      <button class="move students">Use another device</button><button class="leave">Leave for now</button></p>
    <p class="moving students" role="status"></p>
  </div>
  <p class="refusal" role="alert"></p>`;

export class Room {
  /** @param {HTMLElement} element */
  constructor(element) {
    element.className = "classroom figure";
    element.innerHTML = MARKUP;
    this.element = element;
    /** @type {string[][]} examples for a challenge */
    this.formulas = [];
    /** @type {Vote | Sentences | Races | Challenge | null} */
    this.activity = null;
    this.shown = 0;
    this.refusal = "";
    this.isKnocking = false;
    this.homework = new HomeworkList(element, (deed) => this.attempt(deed));
    const [code, nickname] = part(element, ".joining").querySelectorAll("input");
    this.codeInput = code;
    // A longer code is a student's own, from their other device, and brings its nickname along.
    const isMoving = () => tidyCode(code.value).length > CODE_LENGTH + 1;
    code.oninput = () => {
      nickname.disabled = isMoving();
    };
    part(element, ".joining").onsubmit = (event) => {
      event.preventDefault();
      const typed = tidyCode(code.value);
      this.attempt(() => (isMoving() ? link.moveHere(typed) : link.join(typed, nickname.value)));
    };
    part(element, ".leave").onclick = () => {
      Object.assign(code, { value: link.code }).dispatchEvent(new Event("input"));
      link.leave("You have left the class. To get your place back, join again in this browser.");
    };
    part(element, ".move").onclick = () => this.attempt(() => this.offerMove());
    this.redraw = () => this.draw();
    link.addEventListener("change", this.redraw);
  }

  async offerMove() {
    const { movingCode } = await (await link.request("move")).json();
    const groups = [
      movingCode.slice(0, CODE_LENGTH),
      ...movingCode.slice(CODE_LENGTH).match(/.{4}/g),
    ];
    const address = addressOf("join")
      .href.replace("/~/+", "")
      .replace(/^http:\/\//, "");
    const code = Object.assign(document.createElement("b"), { textContent: groups.join("-") });
    part(this.element, ".moving").replaceChildren(
      `Within ten minutes, open ${address} on the other device, and type `,
      code,
      " as the code. Both devices then work. Keep the code to yourself.",
    );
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

  /**
   * A link may name a class: go in by its key, or by the one that this browser has.
   * @param {string} linkedCode
   * @param {string} linkedKey
   */
  async arrive(linkedCode, linkedKey = "") {
    const code = tidyCode(linkedCode);
    if (code) this.codeInput.value = code;
    if (code && (code !== link.code || linkedKey)) {
      const key = linkedKey || link.keyFor(code);
      this.isKnocking = true;
      const isIn = Boolean(key) && (await this.attempt(() => link.enter(code, key)));
      if (!isIn && !linkedKey) this.refusal = "";
      if (!isIn && code !== link.code) link.leave();
      this.isKnocking = false;
    }
    this.draw();
  }

  draw() {
    const { element } = this;
    const { state } = link;
    if (this.isKnocking) return;
    const trouble = link.code && !link.isReached ? `${link.trouble} This page keeps trying.` : "";
    part(element, ".refusal").textContent = this.refusal || trouble || link.farewell;
    part(element, ".door").hidden = Boolean(link.code);
    part(element, ".room").hidden = !state;
    this.showActivity();
    if (!state) return part(element, ".moving").replaceChildren();
    element.dataset.role = state.isTeacher ? "teacher" : "student";
    element.classList.toggle("busy", state.activity > 0);
    const place = state.name ? `${state.name} (${state.code})` : `class ${state.code}`;
    part(element, ".greeting").textContent = `\u2068${state.nickname}\u2069, in ${place}`;
    part(element, ".notes").textContent = state.notes.join(" ");
    element.classList.toggle("has-homework", state.homework.length > 0);
    this.homework.draw(state);
    this.activity?.draw(state);
  }

  showActivity() {
    const { state } = link;
    if ((state?.activity ?? 0) === this.shown) return;
    this.shown = state?.activity ?? 0;
    this.activity?.close();
    this.refusal = "";
    const place = part(this.element, ".activity");
    place.replaceChildren();
    const Kind =
      (state?.vote && Vote) ||
      (state?.sentences && Sentences) ||
      (state?.race && Races) ||
      (state?.challenge && Challenge);
    /** @type {import("./activities.js").Do} */
    const act = (deed, more) => this.attempt(() => link.do(deed, more));
    this.activity = Kind ? new Kind(place, act, this.formulas) : null;
    (document.querySelector("[data-testid=stMain]") ?? window).scrollTo(0, 0);
  }

  close() {
    this.activity?.close();
    link.removeEventListener("change", this.redraw);
  }
}
