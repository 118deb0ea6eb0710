// The pictures of one moment of a run: its population, and the adjacency matrix.
import { CLIQUE, NEUTRAL, Picture, count } from "../shared/canvas.js";
import { membersOf } from "../shared/recording.js";

const parts = (colour) => colour.split(",").map(Number);
const has = (bits, vertex) => (bits[vertex >> 3] >> (vertex & 7)) & 1;
const LEFT = 62;
const MOST_MATRIX_ROWS = 420;

export class Population extends Picture {
  constructor(element) {
    super(element, "population", () => this.frame && this.draw(this.frame, this.labels));
  }

  draw(frame, labels) {
    Object.assign(this, { frame, labels });
    const { rows, parents } = frame;
    const sizes = (some) => some.map((bits) => membersOf(bits).length).join(", ");
    const listed = parents ? `parents of ${sizes(rows.slice(0, parents))} vertices, and offspring` : "new cliques";
    if (!this.begin(`A population of ${frame.members}. Drawn are ${listed} of ${sizes(rows.slice(parents))} vertices.`)) return;
    const holders = new Map();
    rows.forEach((bits, at) => {
      // Earlier rows weigh more, so that the fittest clique's vertices stand together.
      for (const vertex of membersOf(bits)) holders.set(vertex, (holders.get(vertex) ?? 0) + 2 ** -at);
    });
    const columns = [...holders.keys()].sort((u, v) => holders.get(v) - holders.get(u));
    const groups = [
      ["parents", rows.slice(0, parents), CLIQUE],
      [parents ? "offspring" : "new", rows.slice(parents), NEUTRAL],
    ].filter(([, some]) => some.length);
    const rowHeight = Math.min((this.height - 24) / rows.length, 18);
    let top = 0;
    for (const [title, some, colour] of groups) {
      const filled = parts(colour);
      const sheet = Picture.cells(columns.length, some.length, (column, row) => has(some[row], columns[column]) && filled);
      this.stretch(sheet, LEFT, top, this.width - LEFT, some.length * rowHeight);
      for (let row = 1; row < some.length; row++) this.box(LEFT, top + row * rowHeight, this.width, 1, this.paper);
      this.write(title, LEFT - 5, top + (some.length * rowHeight) / 2, "right");
      top += some.length * rowHeight + 6;
    }
    const some = rows.length < frame.members ? `; ${rows.length} of ${frame.members} members` : "";
    const columnWidth = (this.width - LEFT) / columns.length;
    if (some || columnWidth < 18) return this.write(`the ${count(columns.length)} vertices in use${some}`, LEFT, top + 4);
    columns.forEach((vertex, at) => this.write(labels[vertex].slice(0, columnWidth / 7), LEFT + (at + 0.5) * columnWidth, top + 4, "center"));
  }
}

export class Matrix extends Picture {
  constructor(element) {
    super(element, "matrix", () => this.scene && this.draw(this.scene));
  }

  draw(scene) {
    const { recording, adjacency, frame, clique } = (this.scene = scene);
    if (!this.begin(`The adjacency matrix of ${count(recording.n)} vertices. The fittest clique comes first, as a solid square of ${clique.length} by ${clique.length}.`)) return;
    const isWhole = recording.hasMatrix;
    if (!isWhole || adjacency.rows.size < recording.n) {
      return this.write(isWhole ? "Loading…" : "The matrix is drawn for up to 4,000 vertices.", this.width / 2, this.height / 2, "center", 15);
    }
    const inside = new Set(clique);
    const others = [...Array(recording.n).keys()].filter((vertex) => !inside.has(vertex)).sort((u, v) => frame.p[v] - frame.p[u]);
    const all = [...clique, ...others].slice(0, Math.max(2 * frame.best, 60));
    const every = Math.ceil(all.length / MOST_MATRIX_ROWS);
    const order = all.filter((_, at) => at % every === 0);
    const [rows, block, solid] = [order.map((vertex) => adjacency.rows.get(vertex)), clique.length / every, parts(CLIQUE)];
    const colourAt = (column, row) => has(rows[row], order[column]) && (row < block && column < block ? solid : [150, 160, 175]);
    const side = Math.min(this.width, this.height - 20);
    this.stretch(Picture.cells(order.length, order.length, colourAt), (this.width - side) / 2, 0, side, side);
    const cell = side / order.length;
    if (cell >= 12) order.forEach((vertex, at) => this.write(recording.drawing.labels[vertex].slice(0, 10), (this.width - side) / 2 - 4, (at + 0.5) * cell, "right"));
    this.write(`the fittest clique, then by p: ${count(order.length)} of ${count(recording.n)} vertices`, this.width / 2, this.height - 9, "center");
  }
}
