// Keeps the page's views. Streamlit at times remounts an element, and a View outlives that, so that
// a chart keeps its zoom and a playback its place.
import "./buttons.js";
import "./navigation.js";
import { outbox } from "./outbox.js";

/**
 * What Streamlit hands to a component.
 * @typedef {object} Mounting
 * @property {HTMLElement} parentElement
 * @property {import("./payloads.js").ViewMessage} data
 * @property {(name: string, value: unknown) => void} setStateValue
 */

/**
 * @typedef {object} Surroundings
 * @property {boolean} dark
 * @property {boolean} isBehind the data was made before the server had heard all the view's actions
 */

/** @typedef {{ update(data: unknown, surroundings: Surroundings): void, close?(): void }} View */
/** @typedef {{ element: HTMLElement, visit: number, view: Promise<View> }} Slot */

const KEPT_OFF_THE_PAGE_MS = 3000;

/** @type {Map<string, Slot>} by key */
const slots = new Map();
// The tests wait until each view has come, and each action has been heard.
Object.assign(window, { eagViews: slots, eagOutbox: outbox });

/** @param {unknown} error */
function waitForReload(error) {
  console.error(error);
  dispatchEvent(new Event("eag-script-missing"));
  return new Promise(() => {});
}

/**
 * @param {import("./payloads.js").ViewMessage} message
 * @returns {Slot}
 */
function open({ view, key, visit }) {
  const element = document.createElement("div");
  element.dataset.view = view;
  /** @param {unknown} action */
  const act = (action) => outbox.send(key, action);
  const script = import(new URL(`../${view}.js`, import.meta.url).href);
  return { element, visit, view: script.then(({ View }) => new View(element, act), waitForReload) };
}

/** @param {string} key */
function close(key) {
  const slot = slots.get(key);
  slots.delete(key);
  slot?.element.remove();
  slot?.view.then((view) => view.close?.());
}

function isDark() {
  const app = document.querySelector(".stApp") ?? document.body;
  const [red] = getComputedStyle(app).color.match(/\d+/g) ?? [];
  return Number(red) > 128;
}

/**
 * Returns what Streamlit calls when the element leaves the page.
 * @param {Mounting} mounting
 */
export function mount({ parentElement, data: message, setStateValue }) {
  if (!message.view) {
    const { inbox } = /** @type {{ inbox: string }} */ (message.data);
    return outbox.connect(inbox, (state) => setStateValue("outbox", state));
  }
  // This call comes late, after an import, and by then Streamlit may have replaced the element.
  if (!parentElement.isConnected) return;
  const { key, visit } = message;
  // A class has been brought to a moment, which a view reads only as it opens.
  if (visit && visit !== slots.get(key)?.visit) close(key);
  const slot = slots.get(key) ?? open(message);
  slots.set(key, slot);
  if (slot.element.parentNode !== parentElement) parentElement.append(slot.element);
  slot.view.then((view) => {
    const isBehind = outbox.hasUnheard(key, message.heard);
    view.update(message.data, { dark: isDark(), isBehind });
  });
  const closeIfGone = () => !slot.element.isConnected && slots.get(key) === slot && close(key);
  return () => setTimeout(closeIfGone, KEPT_OFF_THE_PAGE_MS);
}
