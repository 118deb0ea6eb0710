// On every page, for a browser that is in a class: Follow me, and the way back to the class.

import { create } from "../shared/page/elements.js";
import { recallInTab, rememberInTab } from "../shared/page/storage.js";
import { bringEveryone, isLeading, keepLeading, openLesson, withNewVisit } from "./leading.js";
import { link } from "./link.js";
import { classPage, goTo, isAtClass, path } from "./places.js";
import { Sharing } from "./sharing.js";
import { mayEndActivity } from "./slips.js";

/** @typedef {import("./payloads.js").ClassState} ClassState */
/** @typedef {[string, () => unknown]} Offer a button's title, and what it does */

const LOOK_EVERY_MS = 700;
const SEEN = "eag-class-seen";

const bar = Object.assign(create("aside", "class-bar"), { ariaLabel: "Your class", hidden: true });
document.body.append(bar);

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

/** @param {ClassState} state */
const leadsAway = ({ view }) => Boolean(view) && !view.startsWith("class?");

/** @param {ClassState} state */
const homeworkHere = ({ homework }) => homework.find(({ lesson }) => lesson === openLesson());

async function putToTheVote() {
  const lesson = openLesson();
  if (link.state?.heldLesson !== lesson || !link.state.isOpen || !link.state.vote) {
    if (!mayEndActivity()) return;
    await link.do("start", { kind: "vote", lesson });
  }
  goTo(classPage());
}

/**
 * @param {ClassState} state
 * @returns {(Offer | false)[]}
 */
function teachersOffers({ view }) {
  return [
    !isAtClass() && [
      isLeading() ? "Bring them to this moment" : "Bring everyone here",
      bringEveryone,
    ],
    Boolean(view) && ["Let them go", () => link.do("lead", { view: "" })],
    Boolean(document.querySelector(".course[data-has-question]")) && [
      "Put it to the vote",
      putToTheVote,
    ],
  ];
}

/**
 * @param {ClassState} state
 * @returns {(Offer | false)[]}
 */
function studentsOffers(state) {
  const [page, ...query] = state.view.split("?");
  const follow = () => goTo(`${page}?${withNewVisit(new URLSearchParams(query.join("?")))}`);
  return [leadsAway(state) && ["Go to the teacher's page", follow]];
}

function offers() {
  const { state } = link;
  if (!state) return [];
  let back = state.isOpen ? "Back to the activity" : "Class page";
  if (!state.isOpen && !state.isTeacher && state.homework.length) back = "My homework";
  /** @type {(Offer | false)[]} */
  const found = [
    ...(state.isTeacher ? teachersOffers(state) : studentsOffers(state)),
    !isAtClass() && [back, () => goTo(classPage())],
  ];
  return found.filter((offer) => offer !== false);
}

/** @param {ClassState} state */
function status(state) {
  if (state.isTeacher) {
    const who = `${state.members.length} in class ${state.code}`;
    if (!state.view) return who;
    if (!isLeading()) return `${who}, following another tab of yours`;
    return `${who}, ${state.isCrowd ? "who are offered a button to this page" : "following you"}`;
  }
  const homework = homeworkHere(state);
  if (homework && state.sharesNotes)
    return "Homework: your teacher sees your notes on this lesson.";
  if (homework) return "Homework: to hand this in, share your notes under My homework.";
  return leadsAway(state) && !isAtClass()
    ? `${state.nickname}, following the teacher`
    : state.nickname;
}

function draw() {
  const { state } = link;
  const buttons = offers();
  const { classList } = document.documentElement;
  const isHeld = !state?.isTeacher && Boolean(openLesson()) && state?.heldLesson === openLesson();
  classList.toggle("experiment-held", isHeld);
  bar.hidden = !buttons.length;
  classList.toggle("in-class", !bar.hidden);
  const text = refusal || (state ? status(state) : "");
  const look = JSON.stringify([text, buttons.map(([title]) => title)]);
  if (look === bar.dataset.look) return;
  bar.dataset.look = look;
  const made = buttons.map(([title]) => {
    const onclick = () => attempt(() => offers().find(([its]) => its === title)?.[1]());
    return Object.assign(create("button", "", title), { onclick });
  });
  bar.replaceChildren(Object.assign(create("span", "", text), { title: text }), ...made);
}

// What this tab has already been taken to, which outlasts a reload.
let seen = recallInTab(SEEN).split("|");

/** A student is taken along once to each new activity, and to each view that the teacher leads to. */
function follow() {
  const { state } = link;
  if (!state || state.isTeacher) return;
  const [before, now] = [
    seen,
    [`${state.code} ${state.activity}`, `${state.code} ${state.viewNumber}`],
  ];
  seen = now;
  rememberInTab(SEEN, now.join("|"));
  const isLed = Boolean(state.view) && now[1] !== before[1];
  const staysLight = path() === "join" && (state.isCrowd || !link.isStored);
  if ((state.isOpen && now[0] !== before[0]) || (isLed && !leadsAway(state))) {
    if (!isAtClass()) goTo(classPage());
  } else if (isLed && !staysLight) goTo(state.view);
}

new Sharing(link);
link.addEventListener("change", () => {
  follow();
  draw();
});
addEventListener("eag-lesson", draw);
setInterval(() => {
  keepLeading().catch(() => {}); // the next look tries again
  draw();
}, LOOK_EVERY_MS);
