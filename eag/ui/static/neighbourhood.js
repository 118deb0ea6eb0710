// A graph that is drawn in full, with the edges of a selected vertex picked out.
import { colours } from "./canvas.js";
import { GraphView } from "./graph.js";

export class NeighbourhoodView extends GraphView {
  /** @type {{ vertex: number, neighbours: Set<number> } | null} */
  selection = null;

  // The lines lie over the other edges, and under the vertices and their names.
  paintVertices() {
    if (this.selection) {
      const { vertex, neighbours } = this.selection;
      const edges = [...neighbours].map((other) => [vertex, other]);
      this.lines(edges, colours(this.element).ink, 2.5);
    }
    super.paintVertices();
  }
}
