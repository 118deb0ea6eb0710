// A chart by itself.
import { Plot } from "./plot.js";

export class View {
  constructor(element, act) {
    Object.assign(this, { element, act });
  }

  update({ figure, name, height, clickable }, { dark }) {
    const look = JSON.stringify([figure, dark]);
    if (look === this.look) return;
    this.look = look;
    this.element.style.height = height;
    this.element.dataset.chart = name;
    this.plot ??= new Plot(this.element, name);
    if (clickable) this.plot.onDrawn = () => this.listen();
    this.plot.draw(figure);
  }

  listen() {
    const { chart } = this.plot;
    chart.removeAllListeners("plotly_click");
    // A surface is turned by dragging, which would count as a click.
    if (chart.data[0].type !== "heatmap") return;
    chart.on("plotly_click", ({ points: [point] }) => this.act([point.y, point.x]));
  }

  close() {
    this.plot?.close();
  }
}
