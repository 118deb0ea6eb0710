// Makes a held arrow key a drag. Streamlit would rerun the page for each of its repeats, which
// leaves no time for previews.
const ARROWS = ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"];
const RELEASES = ["keyup", "focusout"];

export class HeldKeys {
  /** @param {(input: HTMLInputElement) => boolean} isPreviewed */
  constructor(isPreviewed) {
    /** @type {HTMLInputElement | null} */
    let held = null;
    /** @param {KeyboardEvent} event */
    this.press = (event) => {
      const { target, key, altKey, ctrlKey, metaKey, shiftKey } = event;
      if (!ARROWS.includes(key) || altKey || ctrlKey || metaKey || shiftKey) return;
      if (!(target instanceof HTMLInputElement && isPreviewed(target))) return;
      // The browser then moves the input itself, which Streamlit shows but does not report.
      event.stopPropagation();
      held = target;
    };
    this.release = () => {
      const input = held;
      held = null;
      // Streamlit reports a slider when a pointer lets go of it.
      for (const type of ["pointerdown", "pointerup"]) {
        input?.dispatchEvent(new PointerEvent(type, { bubbles: true, pointerType: "mouse" }));
      }
    };
    document.addEventListener("keydown", this.press, true);
    for (const type of RELEASES) document.addEventListener(type, this.release, true);
  }

  close() {
    document.removeEventListener("keydown", this.press, true);
    for (const type of RELEASES) document.removeEventListener(type, this.release, true);
  }
}
