// A graph by itself.
import { GraphView } from "../shared/graph.js";

export class View {
  constructor(element) {
    this.graph = new GraphView(element);
  }

  update({ drawing, clique, height }, { dark }) {
    const { element, drawing: last } = this.graph;
    element.style.height = `${height}px`;
    if (last && last.id !== drawing.id) element.scrollIntoView({ block: "nearest" });
    this.graph.draw({ drawing, clique, dark });
  }
}
