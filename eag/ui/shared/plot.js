// A Plotly chart that keeps its element, follows the theme and can be saved.
import { colours, saveButtons, typeScale } from "./canvas.js";
import { nameCurveEnds } from "./charts/end_labels.js";
import { describe, fitScene, leaveSwipesToPage, withLegibleText } from "./charts/figure.js";
import { plotlyFor } from "./charts/plotly.js";

const GRID = "rgba(128,128,128,0.2)";

export class Plot {
  constructor(element, filename) {
    element.classList.add("plot");
    this.chart = element.appendChild(document.createElement("div"));
    this.chart.setAttribute("role", "img");
    this.chart.setAttribute("aria-label", "A chart");
    leaveSwipesToPage(this.chart);
    const save = (format) => async () => {
      await this.loaded;
      const { clientWidth: width, clientHeight: height } = this.chart;
      this.Plotly?.downloadImage(this.chart, { format, filename, width, height, scale: format === "png" ? 2 : 1 });
    };
    saveButtons(element, { SVG: save("svg"), PNG: save("png") });
    this.resizing = new ResizeObserver(() => this.redraw());
    this.resizing.observe(this.chart);
  }

  draw(figure) {
    this.figure = figure;
    const loaded = figure && plotlyFor(figure);
    if (loaded && loaded !== this.loaded) {
      this.Plotly?.purge(this.chart);
      Object.assign(this, { loaded, Plotly: null });
      loaded.then((Plotly) => {
        if (loaded !== this.loaded) return;
        this.Plotly = Plotly;
        this.redraw();
      });
    }
    this.redraw();
  }

  redraw() {
    const { chart, figure, Plotly } = this;
    if (!figure || !Plotly || !chart.clientWidth) return;
    // A redraw would break off a zoom that is being dragged.
    if (chart._dragging) return void setTimeout(() => this.redraw(), 80);
    const { ink, paper, font } = colours(chart);
    const layout = structuredClone(figure.layout);
    const size = layout.font.size * typeScale() * (chart.clientWidth < 420 ? 0.85 : 1);
    Object.assign(layout.font, { color: ink, family: font, size });
    for (const axes of [layout, layout.scene ?? {}]) {
      for (const name of ["xaxis", "yaxis", "zaxis"]) if (axes[name]) axes[name].gridcolor = GRID;
    }
    const [width, height] = [chart.clientWidth, chart.clientHeight];
    Object.assign(layout, { width, height, paper_bgcolor: paper, plot_bgcolor: paper });
    if (layout.yaxis?.automargin && layout.margin?.l) layout.margin.l *= typeScale();
    nameCurveEnds(layout, figure.data, paper);
    fitScene(layout);
    chart.setAttribute("aria-label", describe(figure));
    Plotly.react(chart, withLegibleText(figure.data, paper), layout, { displayModeBar: false, scrollZoom: false });
    this.onDrawn?.();
  }

  close() {
    this.resizing.disconnect();
    this.Plotly?.purge(this.chart);
  }
}
