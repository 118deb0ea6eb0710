// The whole course on one screen.
import { create, part, say } from "../shared/page/elements.js";
import { breedingRow } from "./pixels.js";

/** @type {["mutated" | "crossed" | "drawn", string][]} */
const OPERATORS = [
  ["mutated", "**Mutation** changes one parent at random."],
  ["crossed", "**Crossover** mixes two parents."],
  [
    "drawn",
    "**Guided mutation** copies some of the best, and draws the rest from a model of many.",
  ],
];
const STATIONS = [
  ["Start, or restart", "**Δ** says how much larger than the best clique the random sets are."],
  ["Select and learn", "**λ** says how fast the model p follows the best cliques."],
  ["Mutate", "**β** is the share of bits that are drawn from p, and not copied."],
  ["Repair", "**α** is the chance that a vertex is dropped, to make room."],
];
const MORALS = [
  [
    "Why cliques",
    "The most choices that fit together are a **maximum clique**, in a sudoku as in a timetable.",
  ],
  [
    "When it helps",
    "It helps when **good answers share parts with better ones**. If not, the model misleads. Copying pays when the model is poor.",
  ],
  [
    "For another problem",
    "Keep the loop and the model. Bring your own **bits, score and repair**, and keep p off 0 and 1.",
  ],
];
const MARKUP = `<div class="ways"></div><ol class="cycle"></ol><div class="morals"></div>`;

/** @param {string} text */
function paragraph(text) {
  const element = create("p");
  say(element, text);
  return element;
}

export class View {
  /** @param {HTMLElement} element */
  constructor(element) {
    element.className = "figure recap";
    element.innerHTML = MARKUP;
    this.element = element;
    for (const [title, text] of STATIONS) {
      const station = part(element, ".cycle").appendChild(create("li"));
      station.append(create("b", "", title), paragraph(text));
    }
    for (const [title, text] of MORALS) {
      const moral = part(element, ".morals").appendChild(create("section"));
      moral.append(create("h2", "", title), paragraph(text));
    }
  }

  /** @param {import("./payloads.js").Breedings} breedings */
  update(breedings) {
    const sections = OPERATORS.map(([name, text]) => {
      const section = create("section");
      section.append(breedingRow(breedings[name], false), paragraph(text));
      return section;
    });
    part(this.element, ".ways").replaceChildren(...sections);
  }
}
