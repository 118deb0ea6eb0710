// The join page: a student's part of the Class page, without the app around it.
import { remember } from "../shared/page/storage.js";
import { addressOf, DOOR, link } from "./link.js";
import { Room } from "./room.js";

/**
 * @param {HTMLElement} element
 * @param {string[][]} formulas examples for a challenge
 */
export function start(element, formulas) {
  remember(DOOR, "join");
  const room = new Room(element);
  room.formulas = formulas;
  link.addEventListener("change", () => {
    const { state } = link;
    if (state?.isTeacher) location.replace(addressOf(`class?code=${state.code}`));
    else if (state) history.replaceState(null, "", `?code=${state.code}`); // for a reload
  });
  room.arrive(new URLSearchParams(location.search).get("code") ?? "");
}
