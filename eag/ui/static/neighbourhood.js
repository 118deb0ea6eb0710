// A graph that is drawn in full, with the edges of a selected vertex picked out.
import { colours } from "./canvas.js";
import { GraphView } from "./graph.js";

const CLEARANCE = 3; // pixels between a line and the vertices at its ends

export class NeighbourhoodView extends GraphView {
  /** @type {{ vertex: number, neighbours: Set<number> } | null} */
  selection = null;

  paint() {
    super.paint();
    if (!this.selection || !this.element.clientWidth) return;
    const { x, y, reach = 0 } = this;
    const { ink } = colours(this.element);
    const { vertex, neighbours } = this.selection;
    for (const other of neighbours) {
      const [right, down] = [x[other] - x[vertex], y[other] - y[vertex]];
      const gap = Math.min((reach + CLEARANCE) / Math.hypot(right, down), 0.4);
      const ends = [gap, 1 - gap].map((way) => [x[vertex] + way * right, y[vertex] + way * down]);
      this.line(ends, ink, 2.5);
    }
  }
}
