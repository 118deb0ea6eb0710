// A graph on a canvas, with the probability vector on its vertices and a clique picked out.
const CLIQUE = "213,94,0";
const MOST_CLIQUE_EDGES = 2500;
const MOST_LABELS = 80;
const LEGEND_HEIGHT = 34;

function shade(p, dark) {
  const [from, to] = dark ? [[95, 102, 115], [110, 200, 255]] : [[188, 194, 204], [0, 84, 160]];
  return `rgb(${from.map((low, at) => Math.round(low + (to[at] - low) * Math.sqrt(p)))})`;
}

export class GraphView {
  constructor(element) {
    this.element = element;
    element.classList.add("graph-view");
    this.canvas = element.appendChild(document.createElement("canvas"));
    this.canvas.setAttribute("role", "img");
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
    new ResizeObserver(() => this.drawing && this.paint()).observe(element);
  }

  draw(drawing, p, clique, { dark }) {
    Object.assign(this, { drawing, p, clique: clique ?? [], dark });
    const found = this.clique.length ? ` with a clique of ${this.clique.length}` : "";
    this.canvas.setAttribute("aria-label", `A graph of ${drawing.x.length} vertices${found}`);
    this.paint();
  }

  paint() {
    const { clientWidth: width, clientHeight: height } = this.element;
    const { drawing } = this;
    if (!width || !height) return;
    this.canvas.width = width * devicePixelRatio;
    this.canvas.height = height * devicePixelRatio;
    const pen = (this.pen = this.canvas.getContext("2d"));
    pen.scale(devicePixelRatio, devicePixelRatio);
    this.ink = getComputedStyle(this.element).color;
    this.font = getComputedStyle(this.element).fontFamily;

    const room = height - (this.p ? LEGEND_HEIGHT : 0);
    const spacing = Math.min(width, room) / Math.sqrt(drawing.x.length);
    this.radius = Math.min(spacing * 0.2, 13);
    this.reach = Math.max(this.radius * 1.35, this.clique.length > 200 ? 2.2 : 4.5); // the radius at p = 1
    const margin = this.reach + (drawing.edges ? 22 : 5);
    const round = Math.min(width, room) / 2 - margin;
    const [wide, high] = drawing.edges ? [width / 2 - margin - 8, room / 2 - margin] : [round, round];
    this.x = drawing.x.map((x) => width / 2 + x * wide);
    this.y = drawing.y.map((y) => room / 2 + y * high);

    this.paintEdges();
    this.paintVertices();
    if (drawing.edges && drawing.x.length <= MOST_LABELS) this.paintLabels();
    if (this.p) this.paintLegend(width, height);
    this.explain();
  }

  // The edges cost most and change least, so they are kept as an image.
  paintEdges() {
    const { canvas, pen } = this;
    const look = [this.drawing.id, canvas.width, canvas.height, this.ink, !this.p, this.clique].join();
    if (look === this.edgesLook) return pen.putImageData(this.edgesImage, 0, 0);
    this.lines(this.drawing.edges ?? [], "rgba(128,134,146,0.45)", 1);
    this.paintCliqueEdges();
    this.edgesLook = look;
    this.edgesImage = pen.getImageData(0, 0, canvas.width, canvas.height);
  }

  lines(edges, colour, width) {
    const { pen, x, y } = this;
    Object.assign(pen, { strokeStyle: colour, lineWidth: width });
    for (const [u, v] of edges) {
      pen.beginPath();
      pen.moveTo(x[u], y[u]);
      pen.lineTo(x[v], y[v]);
      pen.stroke();
    }
  }

  paintCliqueEdges() {
    const { clique } = this;
    const all = (clique.length * (clique.length - 1)) / 2;
    const every = Math.ceil(all / MOST_CLIQUE_EDGES);
    const edges = [];
    for (let i = 0; i < clique.length; i++) {
      for (let j = i + 1 + ((i * 7919) % every); j < clique.length; j += every) {
        edges.push([clique[i], clique[j]]);
      }
    }
    const opacity = Math.min(4.5 / Math.sqrt(edges.length), 0.9);
    this.lines(edges, `rgba(${CLIQUE},${opacity})`, edges.length < 60 ? 2.5 : 1);
    if (every > 1) this.write(`1 in ${every} clique edges drawn`, 0, 9, "left", 12);
  }

  radiusOf(vertex) {
    return this.radius + (this.reach - this.radius) * Math.sqrt(this.p?.[vertex] ?? 0);
  }

  paintVertices() {
    const { pen, p, x, y } = this;
    const circle = (vertex, radius) => {
      pen.beginPath();
      pen.arc(x[vertex], y[vertex], radius, 0, 2 * Math.PI);
    };
    const order = [...x.keys()];
    if (p) order.sort((u, v) => p[u] - p[v]); // the likely ones on top
    for (const vertex of order) {
      pen.fillStyle = shade(p ? p[vertex] : 0.08, this.dark);
      circle(vertex, this.radiusOf(vertex));
      pen.fill();
    }
    const lineWidth = this.clique.length > 200 ? 1.1 : this.radius > 6 ? 3.5 : 2;
    Object.assign(pen, { strokeStyle: `rgb(${CLIQUE})`, lineWidth });
    for (const vertex of this.clique) {
      circle(vertex, Math.max(this.radiusOf(vertex), this.reach / 1.35) + lineWidth / 2);
      pen.stroke();
    }
  }

  // The clique's labels come first, and a label that would cover another is left to the hover.
  paintLabels() {
    const { labels } = this.drawing;
    const placed = [];
    const inside = this.radius >= 9 && labels.every((label) => label.length <= 2);
    for (const vertex of new Set([...this.clique, ...labels.keys()])) {
      const [x, y] = [this.x[vertex], this.y[vertex]];
      if (inside) {
        const onDark = (this.p?.[vertex] ?? 0) > 0.25 !== this.dark;
        this.write(labels[vertex], x, y + 1, "center", 15, onDark ? "white" : "black");
        continue;
      }
      const text = labels[vertex].slice(0, 16);
      const half = text.length * 3.4 + 2;
      const centre = Math.min(Math.max(x, half), this.element.clientWidth - half);
      const above = y - this.radiusOf(vertex) - 9;
      if (placed.some(([u, v, w]) => Math.abs(u - centre) < w + half && Math.abs(v - above) < 13)) continue;
      placed.push([centre, above, half]);
      this.write(text, centre, above, "center", 13);
    }
  }

  paintLegend(width, height) {
    const [left, y] = [width / 2 - 60, height - LEGEND_HEIGHT / 2];
    for (let step = 0; step < 120; step++) {
      this.pen.fillStyle = shade(step / 119, this.dark);
      this.pen.fillRect(left + step, y - 5, 1.5, 10);
    }
    this.write("p = 0", left - 8, y, "right", 15);
    this.write("p = 1", left + 128, y, "left", 15);
  }

  write(text, x, y, textAlign, size, fillStyle = this.ink) {
    Object.assign(this.pen, { textAlign, fillStyle, textBaseline: "middle", font: `${size}px ${this.font}` });
    this.pen.fillText(text, x, y);
  }

  explain() {
    const { pointer, tip, drawing } = this;
    let [nearest, gap] = [-1, this.reach + 6];
    for (let vertex = 0; pointer && vertex < this.x.length; vertex++) {
      const distance = Math.hypot(this.x[vertex] - pointer[0], this.y[vertex] - pointer[1]);
      if (distance < gap) [nearest, gap] = [vertex, distance];
    }
    tip.hidden = nearest < 0;
    if (tip.hidden) return;
    const p = this.p ? ` · p = ${this.p[nearest].toFixed(3)}` : "";
    tip.textContent = `Vertex ${drawing.labels[nearest]}${p} · degree ${drawing.degrees[nearest]}`;
    const left = Math.min(pointer[0] + 12, this.element.clientWidth - tip.offsetWidth);
    Object.assign(tip.style, { left: `${Math.max(left, 0)}px`, top: `${pointer[1] + 16}px` });
  }
}
