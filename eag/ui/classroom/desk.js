// The teacher's part of the Class page: what to start, what to show again, and the class's end.

import { create, part } from "../shared/page/elements.js";
import { menu } from "../shared/page/menu.js";
import { save } from "../shared/page/saving.js";
import { HOMEWORK_DESK, HomeworkDesk } from "./homework_desk.js";
import { link } from "./link.js";
import { mayEndActivity } from "./slips.js";

/** @typedef {(deed: () => Promise<unknown>) => Promise<boolean>} Attempt shows a refusal */

const SHEETS = ["Votes", "Sentences", "Races", "Entries", "Homework"];
const MANAGEMENT = `
  <form class="bar renaming"><input name="name" aria-label="The class's name" placeholder="A name for the class" maxlength="60">
    <button>Name it</button></form>
  <div class="bar"><button class="keep">Keep it for a term</button><button class="lock"></button></div>
  <p class="kept" role="status"></p>
  <button class="copy">Copy my private link</button>
  <p class="copied" role="status">With this link you can steer the class from another device. It is never shown on the screen.</p>
  <div class="bar">${SHEETS.map((title) => `<button data-sheet="${title.toLowerCase()}">${title} (CSV)</button>`).join("")}</div>
  <button class="delete">Delete the class</button>`;
const CLASSES = `<div class="bar own-classes"></div><button class="another">Open another class</button>`;

export const DESK = `
  <div class="desk teachers">
    <div class="choices">
      <form data-kind="vote"><h2>Vote</h2><p>The class predicts the result of an experiment.</p>
        <div class="bar"><select name="lesson" aria-label="Lesson"></select><button class="primary">Start the vote</button></div></form>
      <form data-kind="race"><h2>One run each</h2><p>Everyone runs the same race, and luck changes who wins.</p>
        <div class="bar"><button>Start the races</button></div></form>
      <form data-kind="challenge"><h2>Challenge</h2><p>Beat the paper's settings, on this graph with so many tries.</p>
        <div class="bar"><select name="graph" aria-label="Graph"></select>
          <input name="budget" type="number" aria-label="Budget: cliques that a run may try" title="How many cliques a run may try" required>
          <button>Start the challenge</button></div></form>
      <form data-kind="own" class="bar asking">
        <input name="question" aria-label="A question of your own" placeholder="A question of your own" maxlength="200" required autocomplete="off">
        <input name="choices" aria-label="Its choices" placeholder="Choices, as in yes; no. Or none, for a sentence." autocomplete="off">
        <button>Ask it</button></form>
    </div>
    <div class="bar managing">
      <p class="hint">To show the class another page, open it and press <i>Bring everyone here</i>.</p>
      ${menu("Show again", '<div class="places past"></div>')}${menu("My classes", CLASSES)}${menu("Manage the class", MANAGEMENT)}
    </div>
    ${HOMEWORK_DESK}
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

/** @param {HTMLFormElement} form */
function activityIn(form) {
  const { choices, budget, ...given } = Object.fromEntries(new FormData(form));
  const { kind } = form.dataset;
  if (kind !== "own") return { ...given, budget: Number(budget), kind };
  const answers = `${choices}`.split(";").filter((choice) => choice.trim());
  return { ...given, answers, kind: answers.length ? "vote" : "sentences" };
}

/**
 * Fills a list only if it would change, as its buttons may have the focus.
 * @template Item
 * @param {HTMLElement} list
 * @param {Item[]} items
 * @param {(item: Item) => HTMLElement} make
 */
function fill(list, items, make) {
  if (list.dataset.look === JSON.stringify(items)) return;
  list.dataset.look = JSON.stringify(items);
  list.replaceChildren(...items.map(make));
}

export class Desk {
  /**
   * @param {HTMLElement} element which holds the markup
   * @param {Attempt} attempt
   * @param {() => string} root gives the app's address for others
   */
  constructor(element, attempt, root) {
    this.element = part(element, ".desk");
    this.attempt = attempt;
    this.homework = new HomeworkDesk(element, attempt);
    this.name = /** @type {HTMLInputElement} */ (this.part("[name=name]"));
    for (const form of part(element, ".choices").querySelectorAll("form")) {
      form.onsubmit = async (event) => {
        event.preventDefault();
        const isTaken =
          mayEndActivity() && (await attempt(() => link.do("start", activityIn(form))));
        if (isTaken && form.dataset.kind === "own") form.reset();
      };
    }
    for (const button of element.querySelectorAll("[data-sheet]")) {
      const sheet = button.getAttribute("data-sheet");
      const download = async () =>
        save(await (await link.request("sheet", { sheet })).blob(), `${link.code}-${sheet}.csv`);
      button.addEventListener("click", () => attempt(download));
    }
    this.part(".renaming").onsubmit = (event) => {
      event.preventDefault();
      attempt(() => link.do("rename", { name: this.name.value }));
    };
    this.part(".keep").onclick = () => attempt(() => link.do("keep"));
    this.part(".lock").onclick = () =>
      attempt(() => link.do("lock", { locked: !link.state?.isLocked }));
    this.part(".copy").onclick = () => this.handOverLink(root());
    this.part(".another").onclick = () => {
      this.part(".another").closest("details")?.removeAttribute("open");
      attempt(() => link.open());
    };
    this.part(".delete").onclick = () => {
      if (!confirm("Delete this class, with all its answers and homework? That cannot be undone."))
        return;
      attempt(() => link.request("delete").then(() => link.leave("The class has been deleted.")));
    };
  }

  /** @param {string} selector */
  part(selector) {
    return part(this.element, selector);
  }

  /** @param {string} root */
  handOverLink(root) {
    const own = `${root}class?code=${link.code}&key=${link.keyFor()}`;
    const isCopied = copyUnseen(own);
    if (!isCopied) save(new Blob([own]), `${link.code}-private-link.txt`);
    this.part(".copied").textContent =
      `${isCopied ? "The link is copied" : "The link is saved as a file"}. Keep it to yourself, because whoever has it can steer the class.`;
  }

  /** @param {import("./payloads.js").ClassPage} page */
  furnish({ lessons, homework, graphs, graph, budgets: [min, max] }) {
    /** @type {(pairs: string[][], chosen: string) => HTMLOptionElement[]} */
    const options = (pairs, chosen) =>
      pairs.map(([name, title]) => new Option(title, name, false, name === chosen));
    this.part("[name=lesson]").replaceChildren(...options(lessons, ""));
    this.part("[name=lessons]").replaceChildren(...options(homework, ""));
    this.part("[name=graph]").replaceChildren(...options(graphs, graph));
    Object.assign(this.part("[name=budget]"), { min, max, value: max });
  }

  /** @param {import("./payloads.js").ClassState} state */
  draw(state) {
    const { code, name, members, isLocked, past } = state;
    this.part(".lock").textContent = isLocked ? "Let students join again" : "Let no more join";
    this.part(".kept").textContent = state.notes.join(" ");
    if (this.name.dataset.of !== code + name) this.name.value = name;
    this.name.dataset.of = code + name;
    fill(this.part(".members"), members, (member) => this.chip(member));
    const numbered = past.map(({ id, title }, place) => ({ id, title: `${place + 1}. ${title}` }));
    fill(this.part(".past"), numbered, (activity) => this.wayBack(activity));
    this.part(".past").closest("details")?.toggleAttribute("hidden", !past.length);
    this.homework.draw(state);
  }

  /** @param {import("./payloads.js").PastActivity} activity */
  wayBack({ id, title }) {
    const button = create("button", "quiet", title);
    button.onclick = () => {
      button.closest("details")?.removeAttribute("open");
      if (id !== link.state?.activity && mayEndActivity())
        this.attempt(() => link.do("show-again", { past: id }));
    };
    return button;
  }

  /** @param {import("./payloads.js").Member} member */
  chip({ id, nickname }) {
    const remove = Object.assign(create("button", "", "✕"), { ariaLabel: `Remove ${nickname}` });
    remove.onclick = () => {
      if (confirm(`Remove ${nickname}, with their answers and homework?`))
        this.attempt(() => link.do("remove", { member: id }));
    };
    const item = create("li");
    item.append(create("bdi", "", nickname), remove);
    return item;
  }
}
