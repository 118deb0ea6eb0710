// The teacher's homework: which lessons are set, and a grid of the notes that students share.
import { create, part } from "../shared/page/elements.js";
import { link } from "./link.js";

export const HOMEWORK_DESK = `
  <details class="fold homework-desk">
    <summary>Homework</summary>
    <form class="bar"><select name="lessons" aria-label="What to set"></select>
      <label>due on <input name="due" type="date" required></label><button>Set it as homework</button></form>
    <div class="homework-grid" tabindex="0" role="region" aria-label="Who has done what"></div>
  </details>`;

/** @param {import("./payloads.js").SharedNote | null} note */
function cellOf(note) {
  const cell = create("td", note ? "begun" : "", note ? "" : "–");
  if (!note) return cell;
  const { prediction, measured, sentence, isLate } = note;
  const remarks = [
    measured && (prediction === measured ? "as the runs said" : "the runs said otherwise"),
    isLate && "late",
  ];
  cell.append(create("b", "", prediction), create("small", "", remarks.filter(Boolean).join("; ")));
  if (sentence) cell.append(Object.assign(create("q", "", sentence), { dir: "auto" }));
  return cell;
}

export class HomeworkDesk {
  /**
   * @param {HTMLElement} element which holds the markup
   * @param {import("./desk.js").Attempt} attempt
   */
  constructor(element, attempt) {
    this.fold = /** @type {HTMLDetailsElement} */ (part(element, ".homework-desk"));
    this.attempt = attempt;
    this.fetchedFor = "";
    this.isFetching = false;
    this.look = "";
    this.fold.ontoggle = () => this.refresh();
    const form = /** @type {HTMLFormElement} */ (part(this.fold, "form"));
    form.onsubmit = (event) => {
      event.preventDefault();
      const { lessons, due } = Object.fromEntries(new FormData(form));
      attempt(() => link.do("assign", { lessons: `${lessons}`.split(","), due }));
    };
  }

  /** @param {import("./payloads.js").ClassState} state */
  draw({ homework, activity }) {
    part(this.fold, "summary").textContent =
      `Homework${homework.length ? ` (${homework.length})` : ""}`;
    this.fold.hidden = activity > 0;
    this.refresh();
  }

  /** The grid is large, and on a projector it is private: so it is fetched only while it is open. */
  async refresh() {
    const wanted = `${link.code} ${link.state?.version}`;
    if (!this.fold.open || this.fold.hidden || this.isFetching || wanted === this.fetchedFor)
      return;
    Object.assign(this, { isFetching: true, fetchedFor: wanted });
    const grid = await link.request("grid").then(
      (answer) => answer.json(),
      () => null,
    );
    this.isFetching = false;
    if (grid && JSON.stringify(grid) !== this.look) this.show(grid);
    this.refresh();
  }

  /** @param {import("./payloads.js").HomeworkGrid} grid */
  show(grid) {
    const { lessons, rows } = grid;
    this.look = JSON.stringify(grid);
    const table = create("table");
    const heads = lessons.map(({ lesson, title, due }, place) => {
      const head = Object.assign(create("th", "", title), { scope: "col" });
      const withdraw = Object.assign(create("button", "", "✕"), { ariaLabel: `Withdraw ${title}` });
      withdraw.onclick = () => this.attempt(() => link.do("withdraw", { lesson }));
      const count = rows.filter((row) => row.notes[place]).length;
      head.append(withdraw, create("small", "", `due ${due}; ${count} of ${rows.length}`));
      return head;
    });
    table
      .createTHead()
      .insertRow()
      .append(create("th", "", "Student"), ...heads);
    const body = table.createTBody();
    for (const { nickname, sharesNotes, notes } of rows) {
      const who = Object.assign(create("th"), { scope: "row" });
      who.append(
        create("bdi", "", nickname),
        create("small", "", sharesNotes ? "" : "not sharing"),
      );
      body.insertRow().append(who, ...notes.map(cellOf));
    }
    part(this.fold, ".homework-grid").replaceChildren(...(lessons.length ? [table] : []));
  }
}
