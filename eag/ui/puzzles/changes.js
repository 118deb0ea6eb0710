// The controls that change a puzzle: its size, another of its kind, or one that is typed.
import { create } from "../shared/page/elements.js";

/** @typedef {Record<string, string | number>} Change as feed.py takes it */

const SEEDS = 1000000;

/**
 * @param {import("./payloads.js").PuzzleDial} dial
 * @param {(change: Change) => void} onChange
 */
function slider({ name, label, low, high, step, value }, onChange) {
  const shown = create("b", "", `${value}`);
  const input = Object.assign(create("input"), { type: "range", min: low, max: high, step, name });
  input.value = `${value}`;
  input.setAttribute("aria-label", label);
  input.oninput = () => {
    shown.textContent = input.value;
  };
  input.onchange = () => onChange({ dial: name, value: input.value });
  const row = create("div", "dial");
  row.append(create("span", "", label), shown, input);
  return row;
}

/** @param {(change: Change) => void} onChange */
function typingForm(onChange) {
  const placeholder = "Or paste 81 digits, with a dot for an empty cell";
  const field = Object.assign(create("input"), { placeholder, name: "typed", maxLength: 2000 });
  field.setAttribute("aria-label", "Your own puzzle");
  const form = create("form", "bar");
  form.append(field, create("button", "", "Use it"));
  form.onsubmit = (event) => {
    event.preventDefault();
    onChange({ typed: field.value });
  };
  return form;
}

/**
 * Whatever had the focus has it again afterwards.
 * @param {HTMLElement} element
 * @param {import("./payloads.js").PuzzleSheet} sheet
 * @param {(change: Change) => void} onChange
 */
export function showChanges(element, sheet, onChange) {
  const focused = element.contains(document.activeElement) && document.activeElement;
  const name = focused ? focused.getAttribute("name") : null;
  const buttons = sheet.examples.map(([title, recipe]) => {
    const button = Object.assign(create("button", "", title), { name: title });
    button.setAttribute("aria-pressed", `${recipe === sheet.recipe}`);
    button.onclick = () => onChange({ recipe });
    return button;
  });
  if (sheet.seed !== null) {
    const value = (sheet.seed + 1) % SEEDS;
    const onclick = () => onChange({ dial: "seed", value });
    buttons.push(Object.assign(create("button", "", "Draw another"), { name: "another", onclick }));
  }
  const bar = create("div", "bar");
  bar.append(...buttons);
  element.replaceChildren(
    ...sheet.dials.map((dial) => slider(dial, onChange)),
    ...(buttons.length ? [bar] : []),
    ...(sheet.canBeTyped ? [typingForm(onChange)] : []),
  );
  const again = name && element.querySelector(`[name="${name}"]`);
  if (again instanceof HTMLElement) again.focus();
}
