// On every page, for a browser that is in a class: Follow me, and the way back to the class.

import { create } from "../shared/elements.js";
import { linkParts } from "../state/link_parts.js";
import { addressOf, link } from "./link.js";

const LOOK_EVERY_MS = 1000;
const SEEN = "eag-class-seen";

const bar = Object.assign(create("aside", "class-bar"), { ariaLabel: "Your class", hidden: true });
document.body.append(bar);

const path = () => location.pathname.slice(addressOf("").pathname.length).replace(/\/$/, "");
const place = () => `${path()}?${location.search.slice(1)}`;
const classPage = () => `class?code=${link.code}`;

/**
 * As Back and Forward do it, which spares the server a new visitor.
 * @param {string} view a path and a query
 */
export function goTo(view) {
  History.prototype.pushState.call(history, null, "", addressOf(view.replace(/\?$/, "")));
  dispatchEvent(new PopStateEvent("popstate"));
}

/** With the moment on show, which only the page's views know. */
function currentView() {
  const query = new URLSearchParams(location.search);
  for (const [name, value] of linkParts()) query.set(name, value);
  return `${path()}?${query}`;
}

let refusal = "";

/** @param {() => unknown} deed */
async function attempt(deed) {
  try {
    refusal = "";
    await deed();
  } catch (error) {
    refusal = error instanceof Error ? error.message : "";
  }
  draw();
}

/** @returns {[string, () => unknown][]} */
function offers() {
  const { state } = link;
  if (!state) return [];
  /** @type {[string, () => unknown][]} */
  const found = [];
  const isAway = path() !== "class";
  if (state.isTeacher) {
    const bring = () => link.do("lead", { view: currentView() });
    if (isAway)
      found.push([state.view ? "Bring them to this moment" : "Bring everyone here", bring]);
    if (state.view) found.push(["Let them go", () => link.do("lead", { view: "" })]);
    const lesson = new URLSearchParams(location.search).get("lesson") ?? "clique";
    const vote = () => link.do("start", { kind: "vote", lesson }).then(() => goTo(classPage()));
    if (path() === "lessons") found.push(["Put it to the vote", vote]);
  } else if (state.view && state.view.split("?")[0] !== path()) {
    found.push(["Go to the teacher's page", () => goTo(state.view)]);
  }
  if (isAway)
    found.push([state.isOpen ? "Back to the activity" : "Class page", () => goTo(classPage())]);
  return found;
}

function draw() {
  const { state } = link;
  const buttons = offers();
  const who = state?.isTeacher ? `${state.members.length} in class ${state.code}` : state?.nickname;
  const following = state?.isTeacher ? ", following you" : ", following the teacher";
  const text = refusal || `${who}${state?.view ? following : ""}`;
  const look = JSON.stringify([text, buttons.map(([title]) => title)]);
  bar.hidden = !buttons.length;
  document.documentElement.classList.toggle("in-class", !bar.hidden);
  if (look === bar.dataset.look) return;
  bar.dataset.look = look;
  const made = buttons.map(([title]) => {
    const onclick = () => attempt(() => offers().find(([its]) => its === title)?.[1]());
    return Object.assign(create("button", "", title), { onclick });
  });
  bar.replaceChildren(create("span", "", text), ...made);
}

/** @type {string[]} what this tab has already been taken to, which outlasts a reload */
let seen = [];
try {
  seen = sessionStorage.getItem(SEEN)?.split("|") ?? [];
} catch {
  // Then a reload takes it there again.
}

/** A student is taken along once to each new activity, and to each view that the teacher leads to. */
function follow() {
  const { state } = link;
  if (!state || state.isTeacher) return;
  const now = [`${state.code} ${state.activity}`, `${state.code} ${state.viewNumber}`];
  if (state.isOpen && now[0] !== seen[0]) {
    if (path() !== "class") goTo(classPage());
  } else if (state.view && now[1] !== seen[1]) goTo(state.view);
  seen = now;
  try {
    sessionStorage.setItem(SEEN, now.join("|"));
  } catch {
    // As above.
  }
}

let [ledFrom, lastPlace] = [place(), place()];

/** While the class follows, it goes wherever the teacher's address comes to rest. */
function lead() {
  const [now, isAtRest] = [place(), place() === lastPlace];
  lastPlace = now;
  if (!link.state?.isTeacher || !link.state.view) ledFrom = now;
  if (now === ledFrom || !isAtRest) return;
  ledFrom = now;
  attempt(() => link.do("lead", { view: now }));
}

link.addEventListener("change", () => {
  follow();
  draw();
});
setInterval(() => {
  lead();
  draw();
}, LOOK_EVERY_MS);
