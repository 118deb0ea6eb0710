// A graph by itself.
import { GraphView } from "./graph.js";

export class View {
  constructor(element) {
    element.style.height = "330px";
    this.graph = new GraphView(element);
  }

  update({ drawing, clique }, { dark }) {
    this.graph.draw({ drawing, clique, dark });
  }
}
