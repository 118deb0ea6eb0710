// The course's last table, which fills in a row at a time as its runs end.
import { create, part, say } from "../shared/page/elements.js";
import { notebook } from "../shared/teaching/notebook.js";
import { Feed } from "../web/feed.js";

/** @typedef {import("./payloads.js").TournamentRow} TournamentRow */

const ROWS_AT_ONCE = 2;
/** @type {Record<string, string>} */
const MARKS = { better: " ▲", worse: " ▼" };
const MARKUP = `
  <table><thead></thead><tbody></tbody></table>
  <p class="key"><span class="worse">▼ clearly worse than guided mutation</span>
    <span class="better">▲ clearly better</span> <span class="method"></span></p>`;

export class View {
  /** @param {HTMLElement} element */
  constructor(element) {
    element.className = "figure tournament";
    element.innerHTML = MARKUP;
    this.element = element;
    /** @type {Feed | null} */
    this.feed = null;
  }

  /** @param {import("./payloads.js").Tournament} tournament */
  async update(tournament) {
    if (tournament.feed === this.feed?.token) return;
    this.close();
    const feed = new Feed(tournament.feed);
    this.feed = feed;
    const { formula } = notebook.notes;
    const titles = [...tournament.contestants, ...(formula ? [tournament.own] : [])];
    const lines = this.layOut(tournament, titles, formula);

    this.element.ariaBusy = "true";
    const waiting = [...lines.keys()];
    const work = async () => {
      for (let row = waiting.shift(); row !== undefined; row = waiting.shift()) {
        const answer = await feed.ask({ row, formula });
        if (!answer) return false;
        this.fill(lines[row], answer);
      }
      return true;
    };
    const ends = await Promise.all(Array.from({ length: ROWS_AT_ONCE }, work));
    if (feed !== this.feed) return;
    this.element.ariaBusy = "false";
    if (ends.includes(false)) return;
    const rows = lines.map((line, row) => [
      tournament.grounds[row][0],
      ...[...line.querySelectorAll(".mean")].map((cell) => cell.textContent ?? ""),
    ]);
    const { lesson, title, seed } = tournament;
    notebook.note(lesson, { title, seed, table: [["Problem", ...titles], ...rows] });
  }

  /**
   * @param {import("./payloads.js").Tournament} tournament
   * @param {string[]} titles
   * @param {string} formula
   */
  layOut({ grounds, own, method }, titles, formula) {
    const head = create("tr");
    for (const title of ["Problem", ...titles, "How guided mutation does, and why"]) {
      const cell = head.appendChild(Object.assign(create("th", "", title), { scope: "col" }));
      if (title === own) cell.title = formula;
    }
    const lines = grounds.map(([title, link]) => {
      const line = create("tr");
      const name = line.appendChild(Object.assign(create("th"), { scope: "row" }));
      const tip = "See this problem, in a new tab";
      name.append(
        Object.assign(create("a", "", title), { href: link, target: "_blank", title: tip }),
      );
      line.append(...titles.map(() => create("td", "mean", "…")), create("td", "why"));
      return line;
    });
    this.element.style.setProperty("--contestants", `${titles.length}`);
    part(this.element, "thead").replaceChildren(head);
    part(this.element, "tbody").replaceChildren(...lines);
    part(this.element, ".method").textContent = method;
    return lines;
  }

  /**
   * @param {HTMLElement} line
   * @param {TournamentRow} row
   */
  fill(line, { cells, why }) {
    line.querySelectorAll(".mean").forEach((cell, place) => {
      const { mean, verdict } = cells[place];
      cell.textContent = mean + (MARKS[verdict] ?? "");
      cell.className = `mean ${verdict}`;
    });
    say(part(line, ".why"), why);
  }

  close() {
    this.feed?.close();
  }
}
