// The teacher's part of the Class page: the code for the projector, what to start, and the class's end.

import { counted, create } from "../shared/elements.js";
import { menu } from "../shared/menu.js";
import { save } from "../shared/saving.js";
import { part } from "../shared/sheet.js";
import { Feed } from "../web/feed.js";
import { link } from "./link.js";

/** @typedef {import("./payloads.js").ClassPage} ClassPage */
/** @typedef {(deed: () => Promise<unknown>) => Promise<boolean>} Attempt shows a refusal */

export const INVITATION = `
  <div class="invitation teachers">
    <img alt="A QR code that joins this class">
    <div><h1>Join this class</h1><p>Scan the picture, or go to <b class="address"></b> and type</p><p class="class-code"></p><p class="count"></p></div>
  </div>`;

const MANAGEMENT = `
  <button class="copy">Copy my private link</button>
  <p class="copied" role="status">With this link you can steer the class from another device. It is never shown on the screen.</p>
  <button class="lock"></button>
  <div class="bar">
    <button data-sheet="votes">Votes (CSV)</button><button data-sheet="races">Races (CSV)</button>
    <button data-sheet="entries">Entries (CSV)</button>
  </div>
  <button class="delete">Delete the class</button>`;

export const DESK = `
  <div class="desk teachers">
    <p class="local">This address works only on this computer. To let a class in, start the app with
      <code>eag app --host 0.0.0.0</code>.</p>
    <div class="choices">
      <form data-kind="vote"><h2>Vote</h2><p>The class predicts the result of an experiment.</p>
        <div class="bar"><select name="lesson" aria-label="Lesson"></select><button class="primary">Start the vote</button></div></form>
      <form data-kind="race"><h2>One run each</h2><p>Everyone runs the same race, and luck changes who wins.</p>
        <div class="bar"><button>Start the races</button></div></form>
      <form data-kind="challenge"><h2>Challenge</h2><p>Students try to beat the paper's settings.</p>
        <div class="bar"><select name="graph" aria-label="Graph"></select>
          <label>Budget in cliques <input name="budget" type="number" title="How many cliques a run may try" required></label>
          <button>Start the challenge</button></div></form>
    </div>
    <div class="bar managing">
      <p class="hint">To show the class another page, open it and press <i>Bring everyone here</i>.</p>
      ${menu("Manage the class", MANAGEMENT)}
    </div>
    <ul class="members" aria-label="Students"></ul>
  </div>`;

/**
 * Without showing it. On plain http, as in a classroom, there is only this old way.
 * @param {string} text
 */
function copyUnseen(text) {
  let isCopied = false;
  /** @param {ClipboardEvent} event */
  const fill = (event) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
    isCopied = true;
  };
  addEventListener("copy", fill, true);
  document.execCommand("copy");
  removeEventListener("copy", fill, true);
  return isCopied;
}

export class Desk {
  /**
   * @param {HTMLElement} element which holds both pieces of markup
   * @param {Attempt} attempt
   */
  constructor(element, attempt) {
    this.element = element;
    this.attempt = attempt;
    this.address = "";
    this.invited = "";
    for (const form of element.querySelectorAll("form")) {
      if (!form.dataset.kind) continue;
      form.onsubmit = (event) => {
        event.preventDefault();
        const given = Object.fromEntries(new FormData(form));
        attempt(() =>
          link.do("start", { ...given, budget: Number(given.budget), kind: form.dataset.kind }),
        );
      };
    }
    for (const button of element.querySelectorAll("[data-sheet]")) {
      const sheet = button.getAttribute("data-sheet");
      const download = async () =>
        save(await (await link.request("sheet", { sheet })).blob(), `${link.code}-${sheet}.csv`);
      button.addEventListener("click", () => attempt(download));
    }
    part(element, ".lock").onclick = () =>
      attempt(() => link.do("lock", { locked: !link.state?.isLocked }));
    part(element, ".copy").onclick = () => this.handOverLink();
    part(element, ".delete").onclick = () => {
      if (!confirm("Delete this class, with all its votes and entries? That cannot be undone."))
        return;
      attempt(() => link.request("delete").then(() => link.leave("The class has been deleted.")));
    };
  }

  handOverLink() {
    const own = `${this.address}?code=${link.code}&key=${link.keyFor()}`;
    const isCopied = copyUnseen(own);
    if (!isCopied) save(new Blob([own]), `${link.code}-private-link.txt`);
    part(this.element, ".copied").textContent =
      `${isCopied ? "The link is copied" : "The link is saved as a file"}. Keep it to yourself, because whoever has it can steer the class.`;
  }

  /** @param {ClassPage} page */
  furnish({ lessons, graphs, graph, budgets: [min, max] }) {
    /** @type {(pairs: string[][], chosen: string) => HTMLOptionElement[]} */
    const options = (pairs, chosen) =>
      pairs.map(([name, title]) => new Option(title, name, false, name === chosen));
    part(this.element, "[name=lesson]").replaceChildren(...options(lessons, ""));
    part(this.element, "[name=graph]").replaceChildren(...options(graphs, graph));
    Object.assign(part(this.element, "[name=budget]"), { min, max, value: max });
  }

  /**
   * @param {import("./payloads.js").ClassState} state
   * @param {ClassPage} page
   */
  draw({ code, members, isLocked }, { address, isLocal, links }) {
    const { element } = this;
    this.address = address;
    part(element, ".class-code").textContent = code;
    part(element, ".address").textContent = address.replace(/^http:\/\//, "");
    part(element, ".count").textContent =
      `${counted(members.length, "student")} here${isLocked ? ", and no more can join" : ""}`;
    part(element, ".lock").textContent = isLocked ? "Let students join again" : "Let no more join";
    part(element, ".local").hidden = !isLocal;
    this.invite(code, links);
    const list = part(element, ".members");
    if (list.dataset.look === JSON.stringify(members)) return;
    list.dataset.look = JSON.stringify(members);
    list.replaceChildren(...members.map((member) => this.chip(member)));
  }

  /**
   * @param {string} code
   * @param {string} feed
   */
  async invite(code, feed) {
    if (this.invited === code + feed) return;
    this.invited = code + feed;
    const shared = await new Feed(feed).ask({ code });
    if (shared) part(this.element, ".invitation img").setAttribute("src", shared.qr);
  }

  /** @param {import("./payloads.js").Member} member */
  chip({ id, nickname }) {
    const remove = Object.assign(create("button", "", "✕"), { ariaLabel: `Remove ${nickname}` });
    remove.onclick = () => {
      if (confirm(`Remove ${nickname}, with their votes and entries?`))
        this.attempt(() => link.do("remove", { member: id }));
    };
    const item = create("li");
    item.append(create("bdi", "", nickname), remove);
    return item;
  }
}
