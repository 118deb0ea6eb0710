// Where this tab is, and how it gets elsewhere: within the app, or between it and the join page.
import { recall } from "../shared/page/storage.js";
import { addressOf, DOOR, link } from "./link.js";

export const path = () => location.pathname.slice(addressOf("").pathname.length).replace(/\/$/, "");

export const isAtClass = () => path() === "class" || path() === "join";

/** Students who came by the join page go back to it, which frees their session. */
export const classPage = () =>
  `${!link.state?.isTeacher && recall(DOOR) ? "join" : "class"}?code=${link.code}`;

/** @param {string} view a path and a query */
export function goTo(view) {
  const address = addressOf(view.replace(/\?$/, ""));
  if (path() !== "join" && !view.startsWith("join?")) {
    // As Back and Forward do it, which spares the server a new visitor.
    History.prototype.pushState.call(history, null, "", address);
    dispatchEvent(new PopStateEvent("popstate"));
  } else if (link.isStored) location.assign(address);
  else open(address); // this tab's memory is all that holds the student's place
}
