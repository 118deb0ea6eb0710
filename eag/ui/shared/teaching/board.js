// A table with a column for each vertex. It keeps its cells, so that their bars can glide.
import { create } from "../page/elements.js";
import { prefersStillness } from "../page/keys.js";

/**
 * @typedef {object} Cell
 * @property {string} [look] its classes
 * @property {string} [text]
 * @property {string} [brief] for a column too narrow for the text
 * @property {number} [level] of its bar, from 0 to 1
 * @property {number} [tick] where the bar was
 * @property {number} [dot] a random number
 */

/**
 * @typedef {object} Row
 * @property {string} key a row with the same key keeps its elements
 * @property {string} title
 * @property {number} [size] of its set
 * @property {string} [look]
 * @property {HTMLElement} [control] stands before the title
 * @property {Cell[]} cells
 */

const LETTER_WIDTH = 0.48; // of the type size
const LONGEST_NAME = 12; // letters

/**
 * @param {HTMLElement} element
 * @param {string} name
 * @param {number | undefined} share
 */
function setShare(element, name, share) {
  element.classList.toggle(`has-${name}`, share !== undefined);
  element.style.setProperty(`--${name}`, `${share ?? 0}`);
}

export class Board {
  /**
   * @param {HTMLElement} element
   * @param {string} description
   * @param {(vertex: number) => void} [onPick]
   */
  constructor(element, description, onPick) {
    this.element = element;
    element.classList.add("board");
    Object.assign(element, { role: "group", ariaLabel: description, tabIndex: 0 });
    this.table = element.appendChild(create("table"));
    this.head = this.table.createTHead().insertRow();
    this.body = this.table.createTBody();
    /** @type {Map<string, HTMLTableRowElement>} */
    this.lines = new Map();
    /** @type {string[]} */
    this.labels = [];
    /** @type {Row[]} */
    this.rows = [];
    this.focus = -1;
    this.table.onclick = ({ target }) => {
      const cell = target instanceof Element && target.closest("td, th");
      if (cell instanceof HTMLTableCellElement && cell.cellIndex) onPick?.(cell.cellIndex - 1);
    };
    new ResizeObserver(() => requestAnimationFrame(() => this.paint())).observe(element);
  }

  /**
   * @param {string[]} labels
   * @param {Row[]} rows
   */
  draw(labels, rows, focus = -1) {
    if (labels.join("\n") !== this.labels.join("\n")) this.name(labels);
    this.rows = rows;
    this.focus = focus;
    this.paint();
  }

  /** @param {string[]} labels */
  name(labels) {
    this.labels = labels;
    this.lines.clear();
    this.body.replaceChildren();
    this.table.style.setProperty("--columns", `${labels.length}`);
    const heads = ["vertex", ...labels].map((label) => {
      const head = Object.assign(create("th"), { scope: "col", title: label });
      head.append(create("span", "", label.slice(0, LONGEST_NAME)));
      return head;
    });
    this.head.replaceChildren(...heads);
  }

  paint() {
    const { head, rows, lines } = this;
    if (!this.labels.length) return;
    const letter = LETTER_WIDTH * Number.parseFloat(getComputedStyle(head).fontSize);
    const room = (head.cells[1].getBoundingClientRect().width - 1) / letter;
    this.labels.forEach((label, vertex) => {
      head.cells[vertex + 1].classList.toggle("upright", label.length > room);
      head.cells[vertex + 1].classList.toggle("focus", vertex === this.focus);
    });
    for (const [key, line] of lines) {
      if (rows.some((row) => row.key === key)) continue;
      line.remove();
      lines.delete(key);
    }
    rows.forEach((row, at) => {
      const line = lines.get(row.key) ?? this.newLine(row);
      if (this.body.rows[at] !== line) this.body.insertBefore(line, this.body.rows[at] ?? null);
      this.fill(line, row, room);
    });
  }

  /** @param {Row} row */
  newLine({ key, control }) {
    const line = create("tr");
    line.dataset.row = key;
    const title = create(control ? "label" : "div");
    title.append(...(control ? [control] : []), create("span"));
    line.appendChild(Object.assign(create("th"), { scope: "row" })).append(title);
    for (const _ of this.labels) line.insertCell().append(create("i"), create("span"));
    this.lines.set(key, line);
    return line;
  }

  /**
   * @param {HTMLTableRowElement} line
   * @param {Row} row
   * @param {number} room letters that fit into a cell
   */
  fill(line, row, room) {
    const [title, ...texts] = line.querySelectorAll("span");
    line.className = row.look ?? "";
    title.textContent = row.title;
    if (row.size === undefined) delete title.dataset.size;
    else title.dataset.size = `${row.size}`;
    // A row is written in one way throughout.
    const isFull = row.cells.every(({ text = "" }) => text.length <= room);
    const isBrief = row.cells.every(({ text = "", brief = text }) => brief.length <= room);
    row.cells.forEach(({ look = "", text = "", brief = text, level, tick, dot }, vertex) => {
      const cell = line.cells[vertex + 1];
      cell.className = look;
      cell.classList.toggle("focus", vertex === this.focus);
      cell.classList.toggle("unwritten", !isFull && !isBrief);
      cell.title = text && `${this.labels[vertex]}: ${text}`;
      texts[vertex].textContent = isBrief && !isFull ? brief : text;
      setShare(cell, "level", level);
      setShare(cell, "tick", tick);
      setShare(cell, "dot", dot);
    });
  }

  /**
   * Lets rows come in one after another.
   * @param {string[]} keys
   * @param {number} wait in milliseconds
   */
  bringIn(keys, wait) {
    if (prefersStillness()) return;
    keys.forEach((key, at) => {
      const timing = { duration: 250, delay: wait + 90 * at };
      this.lines.get(key)?.animate({ opacity: [0, 1] }, { ...timing, fill: "backwards" });
    });
  }
}
