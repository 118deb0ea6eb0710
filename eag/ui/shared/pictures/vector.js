// The whole probability vector, a bar for each vertex in the graph's own order.
import { count, Picture } from "../canvas.js";
import { CLIQUE, NEUTRAL } from "../colours.js";
import { aboutBars } from "./descriptions.js";
import { barColour, begin } from "./sheet.js";

const LEFT = 16;
const TOP = 7;
const BELOW = 24; // for the clique's marks and the names
const SNAP = 3; // pixels within which a taller bar is taken to be the one pointed at

export class VectorPicture {
  /** @param {HTMLElement} element */
  constructor(element) {
    this.picture = new Picture(element, "", () => this.paint());
    /** @type {import("./model.js").Scene | null} */
    this.scene = null;
    this.marked = -1;
    this.step = 1;
  }

  /**
   * @param {import("./model.js").Scene} scene
   * @param {number} marked a vertex to pick out, or −1
   */
  draw(scene, marked) {
    Object.assign(this, { scene, marked });
    this.paint();
  }

  /** @param {import("./sheet.js").Point} point */
  vertexAt([x]) {
    const p = this.scene?.p ?? [];
    const [under, reach] = [Math.floor((x - LEFT) / this.step), Math.floor(SNAP / this.step)];
    if (under < 0 || under >= p.length) return -1;
    let tallest = under;
    for (let vertex = Math.max(under - reach, 0); vertex <= under + reach; vertex++) {
      if (p[vertex] > p[tallest]) tallest = vertex;
    }
    return tallest;
  }

  paint() {
    const { scene, picture } = this;
    if (!scene) return;
    const { p, bars, clique, drawing } = scene;
    const surface = begin(picture, `A bar for each vertex. ${aboutBars(scene)}`);
    if (!surface) return;
    const { width, height, ink } = surface;
    const floor = height - BELOW;
    const step = (width - LEFT) / p.length;
    this.step = step;
    const thickness = Math.max(0.8 * step, 1);
    /** @type {(vertex: number, top: number, bottom: number, colour: string) => void} */
    const column = (vertex, top, bottom, colour) => {
      const left = LEFT + (vertex + 0.5) * step - thickness / 2;
      picture.box(Math.round(left), top, thickness, bottom - top, colour);
    };

    picture.box(LEFT, TOP, width - LEFT, floor - TOP, `rgba(${NEUTRAL},0.1)`);
    picture.write("1", LEFT - 5, TOP, "right", 12);
    picture.write("0", LEFT - 5, floor, "right", 12);
    for (const [vertex, chance] of p.entries()) {
      if (chance) column(vertex, floor - chance * (floor - TOP), floor, barColour(bars));
    }
    for (const vertex of clique) column(vertex, floor + 2, floor + 8, `rgb(${CLIQUE})`);
    if (this.marked >= 0) {
      const x = LEFT + (this.marked + 0.5) * step;
      picture.box(x - 1, 0, 2, floor + 10, ink);
    }
    if (drawing.labels.every((label) => 7 * label.length + 3 <= step)) {
      for (const [vertex, label] of drawing.labels.entries()) {
        picture.write(label, LEFT + (vertex + 0.5) * step, height - 7, "center", 12);
      }
    } else {
      const what = bars === "model" ? "p of all" : "Shares of all";
      picture.write(
        `${what} ${count(p.length)} vertices`,
        (LEFT + width) / 2,
        height - 7,
        "center",
      );
    }
  }
}
