// My notes: shows the sheet, and prints it, saves it or forgets it.

import { plotlyFor } from "../shared/charts/plotly.js";
import { create, part } from "../shared/page/elements.js";
import { save } from "../shared/page/saving.js";
import { recall } from "../shared/page/storage.js";
import { notebook } from "../shared/teaching/notebook.js";
import { sheetOf } from "./notes_sheet.js";

const PICTURE = { format: "svg", width: 560, height: 290 };
const ON_PAPER = {
  font: { size: 15, color: "#222" },
  paper_bgcolor: "white",
  plot_bgcolor: "white",
};
const MARKUP = `
  <div class="bar">
    <input aria-label="Your name, for the sheet" placeholder="Your name" maxlength="80" autocomplete="off">
    <button class="primary print">Print</button><button class="save">Save as a file</button>
    <button class="forget quiet">Forget everything</button><button class="shut quiet" aria-label="Close" autofocus>✕</button>
  </div>
  <p class="whereabouts"></p>
  <iframe title="The sheet of notes"></iframe>`;

/**
 * A figure that cannot be drawn leaves its table to speak for it.
 * @param {Record<string, any>} figure
 * @returns {Promise<string>}
 */
async function pictureOf({ data, layout }) {
  try {
    const Plotly = /** @type {any} */ (await plotlyFor({ data }));
    return await Plotly.toImage({ data, layout: { ...layout, ...ON_PAPER } }, PICTURE);
  } catch {
    return "";
  }
}

/**
 * @param {HTMLElement} host gives it the page's theme
 * @param {import("./payloads.js").Progress} progress
 * @param {() => void} onForget
 */
export async function openNotes(host, progress, onForget) {
  const dialog = Object.assign(create("dialog", "notes-dialog"), { ariaLabel: "My notes" });
  dialog.innerHTML = MARKUP;
  host.append(dialog);
  const name = /** @type {HTMLInputElement} */ (part(dialog, "input"));
  const frame = /** @type {HTMLIFrameElement} */ (part(dialog, "iframe"));
  /** @type {Map<string, string>} */
  const pictures = new Map();
  const sheet = () => sheetOf(notebook.notes, progress, pictures);
  const show = () =>
    new Promise((loaded) => Object.assign(frame, { onload: loaded, srcdoc: sheet() }));

  name.value = notebook.notes.name;
  name.oninput = () => notebook.change({ name: name.value });
  name.onchange = show;
  const unless = recall("eag-class") ? ", apart from homework that you agree to share" : "";
  part(dialog, ".whereabouts").textContent =
    notebook.warning ||
    `Your notes stay in this browser${unless}. On a shared computer, forget them.`;
  part(dialog, ".shut").onclick = () => dialog.close();
  dialog.onclose = () => dialog.remove();
  part(dialog, ".forget").onclick = () => {
    const what = recall("eag-class") ? "notes, and a student's place in a class," : "notes";
    if (!confirm(`Forget all your ${what} in this browser? That cannot be undone.`)) return;
    notebook.forget();
    dialog.close();
    onForget();
  };

  const drawn = (async () => {
    for (const [lesson, { figure }] of Object.entries(notebook.notes.lessons)) {
      if (figure.data) pictures.set(lesson, await pictureOf(figure));
    }
  })();
  part(dialog, ".print").onclick = async () => {
    await drawn.then(show);
    frame.contentWindow?.print();
  };
  part(dialog, ".save").onclick = async () => {
    await drawn;
    save(new Blob([sheet()], { type: "text/html" }), "my-notes.html");
  };
  dialog.showModal();
  show();
  await drawn;
  if (pictures.size) show();
}
