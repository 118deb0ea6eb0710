// Reports λ, β, α and Δ while they are dragged. Streamlit reports a slider only once it is let go.
import { HeldKeys } from "./held_keys.js";

const NAME = /st-key-widget_(lambda|beta|alpha|delta)-/;
const VALUE = "aria-valuetext";
const GRIPS = ["pointerdown", "keydown"];

/** @param {EventTarget | null} target */
const controlOf = (target) =>
  target instanceof Element ? target.closest("[class*=st-key-widget_]") : null;

export class Sliders {
  /** @param {() => void} onMove */
  constructor(onMove) {
    /** @type {Map<string, Element>} the inputs that the visitor has moved, by name */
    this.moved = new Map();
    /** @type {Element | null} */
    let gripped = null;
    /** @param {Event} event */
    this.grip = ({ target }) => {
      gripped = controlOf(target);
    };
    for (const type of GRIPS) document.addEventListener(type, this.grip, true);
    this.watching = new MutationObserver((changes) => {
      const name = gripped?.className.match(NAME)?.[1];
      const input = changes.find(({ target }) => controlOf(target) === gripped)?.target;
      if (!name || !(input instanceof Element)) return;
      this.moved.set(name, input);
      onMove();
    });
    this.heldKeys = new HeldKeys((input) => NAME.test(controlOf(input)?.className ?? ""));
    this.watching.observe(document.body, { subtree: true, attributeFilter: [VALUE] });
  }

  /**
   * A slider that the server has set, as after Back, is a new element, and so no longer counts.
   * @returns {Record<string, number>}
   */
  values() {
    const inUse = [...this.moved].filter(([, input]) => input.isConnected);
    return Object.fromEntries(
      inUse.map(([name, input]) => [name, Number(input.getAttribute(VALUE))]),
    );
  }

  close() {
    this.watching.disconnect();
    this.heldKeys.close();
    for (const type of GRIPS) document.removeEventListener(type, this.grip, true);
  }
}
