// Follow me, on the teacher's side: one tab leads, also from one address to the next.
import { recallInTab, rememberInTab } from "../shared/page/storage.js";
import { linkParts } from "../state/link_parts.js";
import { link, randomKey } from "./link.js";
import { path } from "./places.js";

const TAB = "eag-class-tab";

/** It is in the tab's storage only between two pages, so a duplicate of the tab does not get it. */
function nameOfTab() {
  const name = recallInTab(TAB) || randomKey();
  const take = () => rememberInTab(TAB, "");
  take();
  addEventListener("pageshow", take);
  addEventListener("pagehide", () => rememberInTab(TAB, name));
  return name;
}

const tab = nameOfTab();

export const isLeading = () => Boolean(link.state?.view) && link.state?.leadingTab === tab;

/** The lesson on this page, which its address need not name. */
export const openLesson = () =>
  document.querySelector(".course[data-lesson]")?.getAttribute("data-lesson") ?? "";

/** The address's settings, and apart from them whether a lesson's result is on show. */
function placeNow() {
  const query = new URLSearchParams(location.search);
  const showsResult = query.has("answer");
  query.delete("answer");
  if (path() === "lessons" && !query.has("lesson")) query.set("lesson", openLesson());
  return { view: `${path()}?${query}`, showsResult };
}

let led = "";
let lastSeen = "";

/** With the moment on show, which only the page's views know. */
export function bringEveryone() {
  const place = placeNow();
  led = JSON.stringify(place);
  const query = new URLSearchParams(place.view.slice(place.view.indexOf("?")));
  for (const [name, value] of linkParts()) query.set(name, value);
  return link.do("lead", { ...place, view: `${path()}?${withNewVisit(query)}`, tab });
}

/**
 * Views that are already open then start again from the link: see web/views.js.
 * @param {URLSearchParams} query
 */
export function withNewVisit(query) {
  query.set("visit", `${1 + Math.floor(1e8 * Math.random())}`);
  return query;
}

/** While this tab leads, the class goes wherever its address comes to rest. */
export async function keepLeading() {
  const place = placeNow();
  const [now, before] = [JSON.stringify(place), lastSeen];
  lastSeen = now;
  if (!isLeading() || now !== before || now === led || /[?&]lesson=(&|$)/.test(place.view)) return;
  const hasMoved = !led || JSON.parse(led).view !== place.view;
  await link.do("keep-leading", { ...place, view: hasMoved ? place.view : "", tab });
  led = now;
}
