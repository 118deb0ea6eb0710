// A graph on a canvas, with the probability vector on its vertices and a set picked out.
import { CLIQUE, Picture, WRONG, shade } from "./canvas.js";
import { detour } from "./pictures/detour.js";
import { paintNames } from "./pictures/labels.js";

const MOST_CLIQUE_EDGES = 2500;
const MOST_DETOURS = 30;
const MOST_LABELS = 80;
const MOST_NAMED = 30;
const SHADES = 32;

export class GraphView extends Picture {
  constructor(element, onPick) {
    super(element, "graph", () => this.drawing && this.paint());
    element.classList.add("graph-view");
    this.tip = element.appendChild(document.createElement("div"));
    this.tip.hidden = true;
    this.canvas.onpointermove = this.canvas.onpointerdown = (event) => {
      this.pointer = [event.offsetX, event.offsetY];
      this.explain();
    };
    this.canvas.onpointerleave = () => {
      this.pointer = null;
      this.explain();
    };
    if (onPick) this.canvas.onclick = () => onPick(this.nearest());
  }

  // clique: ringed, with its edges. focus: a dark ring. neighbours: the
  // vertices that stay undimmed. out: crossed out. missing: pairs that lack an edge.
  draw({ drawing, p, dark, clique = [], focus, neighbours, out = [], missing = [], parent = [] }) {
    Object.assign(this, { drawing, p, dark, clique, focus, neighbours, out, missing, parent });
    this.paint();
  }

  paint() {
    const { drawing, clique } = this;
    const named = (vertices) => vertices.slice(0, MOST_NAMED).map((vertex) => drawing.labels[vertex]).join(", ") + (vertices.length > MOST_NAMED ? "…" : "");
    const found = clique.length ? `, of which ${clique.length} are ringed: ${named(clique)}` : "";
    const parent = this.parent.length ? `. The parent is ${named(this.parent)}` : "";
    if (!this.begin(`A graph of ${drawing.x.length} vertices${found}${parent}`)) return;
    const { width, height } = this;
    const spacing = Math.min(width, height) / Math.sqrt(drawing.x.length);
    this.radius = Math.min(spacing * (drawing.edges ? 0.24 : 0.2), 13);
    this.reach = Math.max(this.radius * 1.35, clique.length > 200 ? 2.2 : 4.5); // the radius at p = 1
    const margin = this.reach + (drawing.edges ? 14 : 5);
    const round = Math.min(width, height) / 2 - margin;
    const [wide, high] = drawing.edges ? [width / 2 - margin - 16, height / 2 - margin] : [round, round];
    this.x = drawing.x.map((x) => width / 2 + x * wide);
    this.y = drawing.y.map((y) => height / 2 + y * high);

    this.paintEdges();
    if (this.neighbours && drawing.edges) this.lines([...this.neighbours].map((other) => [this.focus, other]), this.ink, 2);
    this.circles(this.parent, () => this.reach + 9);
    Object.assign(this.pen, { fillStyle: `rgba(${CLIQUE},${this.dark ? 0.45 : 0.3})` }).fill();
    this.paintMissing();
    this.paintVertices();
    this.paintMarks();
    if (drawing.edges) this.paintLabels();
    this.explain();
  }

  // The edges cost most and change least, so they are kept as an image.
  paintEdges() {
    const { canvas, pen, drawing } = this;
    const look = [drawing.id, canvas.width, canvas.height, this.ink, this.clique].join();
    if (look === this.edgesLook) return pen.drawImage(this.edgesImage, 0, 0, this.width, this.height);
    this.lines(drawing.edges ?? [], "rgba(128,134,146,0.45)", 1);
    this.paintCliqueEdges();
    this.edgesLook = look;
    this.edgesImage ??= document.createElement("canvas");
    Object.assign(this.edgesImage, { width: canvas.width, height: canvas.height });
    this.edgesImage.getContext("2d").drawImage(canvas, 0, 0);
  }

  lines(edges, colour, width) {
    const { x, y } = this;
    for (const [u, v] of edges) this.line([[x[u], y[u]], [x[v], y[v]]], colour, width);
  }

  // The layout keeps vertices off the edges, but cannot keep them off every missing one too.
  paintMissing() {
    if (!this.missing.length) return;
    const places = this.x.map((x, vertex) => [x, this.y[vertex]]);
    const mayBend = this.radius >= 8 && this.missing.length <= MOST_DETOURS;
    for (const [u, v] of this.missing) {
      const obstacles = mayBend ? places.filter((_, vertex) => vertex !== u && vertex !== v) : [];
      this.line(detour(places[u], places[v], obstacles, this.reach + 6), `rgb(${WRONG})`, 3, [7, 5]);
    }
  }

  paintCliqueEdges() {
    const { clique, drawing } = this;
    const inside = new Set(clique);
    const edges = drawing.edges?.filter(([u, v]) => inside.has(u) && inside.has(v)) ?? [];
    const every = Math.ceil((clique.length * (clique.length - 1)) / 2 / MOST_CLIQUE_EDGES);
    for (let i = 0; !drawing.edges && i < clique.length; i++) {
      for (let j = i + 1 + ((i * 7919) % every); j < clique.length; j += every) {
        edges.push([clique[i], clique[j]]);
      }
    }
    const opacity = Math.min(4.5 / Math.sqrt(edges.length), 0.9);
    this.lines(edges, `rgba(${CLIQUE},${opacity})`, edges.length < 30 ? 2.5 : 1);
    if (every > 1 && !drawing.edges) this.write(`1 in ${every} clique edges`, 0, 9, "left", 12);
  }

  radiusOf(vertex) {
    return this.radius + (this.reach - this.radius) * (this.p?.[vertex] ?? 0);
  }

  circles(vertices, radiusOf) {
    const { pen, x, y } = this;
    pen.beginPath();
    for (const vertex of vertices) {
      const radius = radiusOf(vertex);
      pen.moveTo(x[vertex] + radius, y[vertex]);
      if (radius < 1.6) pen.rect(x[vertex] - radius, y[vertex] - radius, 2 * radius, 2 * radius);
      else pen.arc(x[vertex], y[vertex], radius, 0, 2 * Math.PI);
    }
  }

  rings(vertices, strokeStyle, lineWidth, gap = 0) {
    this.circles(vertices, (vertex) => Math.max(this.radiusOf(vertex), this.reach / 1.35) + lineWidth / 2 + gap);
    Object.assign(this.pen, { strokeStyle, lineWidth }).stroke();
  }

  paintVertices() {
    const { pen, p, neighbours } = this;
    // In batches of one shade, the likely ones on top; the first batch is the dimmed.
    const batches = Array.from({ length: SHADES + 2 }, () => []);
    for (const vertex of this.x.keys()) {
      const dimmed = neighbours && !neighbours.has(vertex) && vertex !== this.focus;
      batches[dimmed ? 0 : 1 + Math.round(SHADES * Math.sqrt(p?.[vertex] ?? 0))].push(vertex);
    }
    batches.forEach((batch, at) => {
      pen.fillStyle = at ? shade(p ? ((at - 1) / SHADES) ** 2 : 0, this.dark) : "rgba(128,134,146,0.18)";
      this.circles(batch, (vertex) => this.radiusOf(vertex));
      pen.fill();
    });
    const lineWidth = this.clique.length > 200 ? 1.1 : this.radius > 6 ? 3.5 : 2;
    this.rings(this.clique, `rgb(${CLIQUE})`, lineWidth);
  }

  paintMarks() {
    const { x, y, reach } = this;
    if (this.focus >= 0) this.rings([this.focus], this.ink, 2.5, 6);
    const hollow = this.radius >= 8 ? this.radius * 0.6 : 0; // a cross leaves room for the label
    for (const vertex of this.out) {
      for (const [across, down] of [[-1, -1], [-1, 1], [1, -1], [1, 1]]) {
        const arm = [hollow, reach].map((far) => [x[vertex] + across * far, y[vertex] + down * far]);
        this.line(arm, `rgb(${WRONG})`, hollow ? 3.5 : 2.5);
      }
    }
  }

  // The clique's labels come first, and a label that would cover another is left to the hover.
  paintLabels() {
    const { labels } = this.drawing;
    const areShort = labels.filter((label) => label.length <= 2).length > 0.8 * labels.length;
    const fitsInside = (label) => areShort && this.radius >= 8 && label.length <= 2;
    labels.forEach((label, vertex) => {
      if (!fitsInside(label)) return;
      const p = this.p?.[vertex] ?? 0;
      const isDimmed = this.neighbours && !this.neighbours.has(vertex) && vertex !== this.focus;
      const onDark = isDimmed ? this.dark : this.dark ? p < 0.15 : p > 0.62;
      this.write(label, this.x[vertex], this.y[vertex] + 1, "center", this.radius > 10 ? 15 : 12, onDark ? "white" : "black");
    });
    const members = new Set(this.clique);
    const wanted = labels.map((label, vertex) => {
      const essential = members.has(vertex);
      const text = !fitsInside(label) && (essential || labels.length <= MOST_LABELS) ? label : "";
      return { text, at: [this.x[vertex], this.y[vertex]], radius: this.reach + 2 * essential, essential };
    });
    paintNames(this, wanted);
  }

  // The vertex at the pointer, or −1.
  nearest() {
    const { pointer, x, y } = this;
    let [nearest, gap] = [-1, this.reach + 6];
    for (let vertex = 0; pointer && x && vertex < x.length; vertex++) {
      const distance = Math.hypot(x[vertex] - pointer[0], y[vertex] - pointer[1]);
      if (distance < gap) [nearest, gap] = [vertex, distance];
    }
    return nearest;
  }

  explain() {
    const { pointer, tip, drawing } = this;
    const vertex = this.nearest();
    tip.hidden = vertex < 0;
    this.canvas.style.cursor = this.canvas.onclick && !tip.hidden ? "pointer" : "";
    if (tip.hidden) return;
    const p = this.p ? ` Its chance p is ${this.p[vertex].toFixed(2)}.` : "";
    tip.textContent = `Vertex ${drawing.labels[vertex]} is joined to ${drawing.degrees[vertex]} of the others.${p}`;
    const left = Math.min(pointer[0] + 12, this.element.clientWidth - tip.offsetWidth);
    Object.assign(tip.style, { left: `${Math.max(left, 0)}px`, top: `${pointer[1] + 16}px` });
  }
}
