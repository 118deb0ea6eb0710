// Gives the scripts the globals of a browser's page.
import { webcrypto } from "node:crypto";
import { Window } from "happy-dom";

const CLASSES = ["Element", "HTMLElement", "HTMLTableCellElement", "ResizeObserver"];
const OBJECTS = ["document", "localStorage", "sessionStorage"];
const FUNCTIONS = ["addEventListener", "removeEventListener", "getComputedStyle", "matchMedia"];

/**
 * @param {string} name
 * @param {unknown} value
 */
export const setGlobal = (name, value) =>
  Object.defineProperty(globalThis, name, { value, configurable: true, writable: true });

/** Replaces the page with an empty one, and returns an element on it. */
export function openPage() {
  const page = new Window();
  setGlobal("window", page);
  setGlobal("crypto", webcrypto);
  for (const name of [...CLASSES, ...OBJECTS]) setGlobal(name, Reflect.get(page, name));
  for (const name of FUNCTIONS) setGlobal(name, Reflect.get(page, name).bind(page));
  // The tables of happy-dom lack this list in their bodies.
  Object.defineProperty(page.HTMLTableSectionElement.prototype, "rows", {
    configurable: true,
    get() {
      return this.children;
    },
  });
  return document.body.appendChild(document.createElement("div"));
}

export function startPresenting() {
  document.documentElement.style.setProperty("--presenting", "1");
}

/**
 * @param {Element | null} control
 * @param {string} value
 */
export function enter(control, value) {
  /** @type {HTMLInputElement} */ (control).value = value;
  control?.dispatchEvent(new window.Event("input"));
}

/**
 * Returns the event, once it has bubbled.
 * @param {string} key
 * @param {Element} target
 * @param {KeyboardEventInit} modifiers
 */
export function press(key, target = document.body, modifiers = {}) {
  const options = { key, bubbles: true, cancelable: true, ...modifiers };
  const event = new window.KeyboardEvent("keydown", options);
  target.dispatchEvent(event);
  return event;
}
