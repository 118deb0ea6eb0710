// The notes as one page of HTML, which needs nothing else. All that was typed is set as text.
import { create } from "../shared/page/elements.js";
import { isBegun } from "../shared/teaching/notebook.js";

/** @typedef {import("../shared/teaching/notebook.js").Note} Note */

const STYLE = `
  body { max-width: 46rem; margin: 1rem auto; padding: 0 1rem; font: 15px/1.4 system-ui, sans-serif; color: #222; background: white; overflow-wrap: anywhere; }
  h1 { margin: 0; font-size: 1.5rem; } h2 { margin: 0 0 0.3rem; font-size: 1.1rem; } p { margin: 0.3rem 0; }
  section { margin-top: 1rem; padding-top: 0.7rem; border-top: 1px solid #bbb; break-inside: avoid; }
  blockquote { margin: 0.3rem 0; padding-left: 0.7rem; white-space: pre-wrap; border-left: 3px solid #888; }
  figure { display: flex; flex-wrap: wrap; gap: 0 1rem; align-items: center; margin: 0.3rem 0; }
  img { width: 25rem; max-width: 100%; } table { border-collapse: collapse; font-size: 0.85rem; overflow-wrap: normal; }
  th, td { padding: 0.1rem 0.4rem; text-align: left; border-bottom: 1px solid #ddd; } a { font-size: 0.85rem; color: #05549b; }`;

/**
 * @param {string} lead
 * @param {string} text
 */
function line(lead, text) {
  const paragraph = create("p");
  paragraph.append(create("b", "", lead), ` ${text}`);
  return paragraph;
}

/** @param {string[][]} rows the first has the titles */
function tableOf(rows) {
  const table = create("table");
  for (const [place, row] of rows.entries()) {
    const cells = row.map((text) => create(place ? "td" : "th", "", text));
    table.appendChild(create("tr")).append(...cells);
  }
  return table;
}

/**
 * @param {string} heading
 * @param {Note} note
 * @param {string} link
 * @param {string} picture a data URL; empty for none
 */
function sectionOf(heading, note, link, picture) {
  const { question, prediction, measured, table, prompt, sentence } = note;
  const section = create("section");
  section.append(create("h2", "", heading));
  if (prediction) section.append(create("p", "", question), line("I predicted:", prediction));
  if (measured) section.append(line("The runs said:", measured));
  if (table.length) {
    const figure = section.appendChild(create("figure"));
    const alt = "A chart of the runs that the table sums up.";
    if (picture) figure.append(Object.assign(create("img"), { src: picture, alt }));
    figure.append(tableOf(table));
  }
  if (sentence.trim()) section.append(line(prompt, ""), create("blockquote", "", sentence));
  section.append(Object.assign(create("a", "", link), { href: link, target: "_blank" }));
  return section;
}

/**
 * @param {import("../shared/teaching/notebook.js").Notes} notes
 * @param {import("./payloads.js").Progress} progress
 * @param {Map<string, string>} pictures data URLs, by lesson
 */
export function sheetOf({ name, lessons, formula, formulas }, { steps, address }, pictures) {
  const body = create("body");
  const date = new Date().toLocaleDateString("en-GB", { dateStyle: "long" });
  const title = "My notes on guided mutation";
  body.append(create("h1", "", title), create("p", "", [name, date].filter(Boolean).join(", ")));
  // A lesson that this server no longer has still keeps its note.
  const order = steps.map((step) => step.name);
  for (const lesson of new Set([...order, ...Object.keys(lessons)])) {
    if (!Object.hasOwn(lessons, lesson) || !isBegun(lessons[lesson])) continue;
    const note = lessons[lesson];
    const number = order.includes(lesson) ? `${order.indexOf(lesson) + 1}. ` : "";
    const query = new URLSearchParams({ lesson });
    if (note.answer) query.set("answer", `${note.answer}`);
    if (note.table.length) query.set("seed", `${note.seed}`);
    const picture = pictures.get(lesson) ?? "";
    body.append(sectionOf(number + note.title, note, `${address}?${query}`, picture));
  }
  const isKept = formulas.some(([, text]) => text === formula);
  const own = [...formulas, ...(formula && !isKept ? [["The latest", formula]] : [])];
  if (own.length) {
    const section = body.appendChild(create("section"));
    section.append(create("h2", "", "My formulas"), tableOf([["Name", "Chance"], ...own]));
  }
  if (!body.querySelector("section")) {
    const promise = "Your predictions, results, sentences and formulas will appear here.";
    body.append(create("p", "", promise));
  }
  const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${title}</title>`;
  return `<!doctype html><html lang="en"><head>${head}<style>${STYLE}</style></head>${body.outerHTML}</html>`;
}
