// Turns the mouse, a finger and the keys into presses on a puzzle's spots.
import { nearest } from "./figure.js";
import { spotBeyond } from "./hand.js";

/** @typedef {{ spot: number, point: import("./easel.js").Point, key: string, pixels: number }} Touch */

/** @type {Record<string, number[]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const ERASERS = ["Backspace", "Delete"];

export class Pointing {
  /**
   * @param {HTMLElement} element which takes the focus
   * @param {import("./picture.js").PuzzlePicture} picture
   * @param {(touch: Touch) => void} onPress `pixels` says how far the press was from its spot
   * @param {() => void} onMove
   */
  constructor(element, picture, onPress, onMove) {
    this.picture = picture;
    this.onPress = onPress;
    this.spot = -1;
    this.byKeys = false;
    picture.picture.canvas.addEventListener("click", (/** @type {MouseEvent} */ event) => {
      const { figure } = picture;
      if (!figure) return;
      const point = figure.pointAt([event.offsetX, event.offsetY]);
      if (point[0] < 0 || point[0] > figure.script.aspect || point[1] < 0 || point[1] > 1) return;
      Object.assign(this, { spot: nearest(figure.spots, point, Infinity), byKeys: false });
      const [x, y] = figure.pixelsOf(figure.spots[this.spot]);
      onPress({
        spot: this.spot,
        point,
        key: "",
        pixels: Math.hypot(x - event.offsetX, y - event.offsetY),
      });
    });
    element.addEventListener("keydown", (event) => {
      const { figure } = picture;
      const key = ERASERS.includes(event.key) ? "0" : event.key;
      if (!figure || event.altKey || event.ctrlKey || event.metaKey) return;
      if (key in ARROWS) {
        const spot = this.spot < 0 ? 0 : spotBeyond(figure.spots, this.spot, ARROWS[key]);
        Object.assign(this, { spot, byKeys: true });
        onMove();
      } else if (key === "Enter" || key === " ") this.press("");
      else if (key.length === 1 && figure.script.keys?.includes(key)) this.press(key);
      else return;
      event.preventDefault();
    });
  }

  /** @param {string} key */
  press(key) {
    const point = this.picture.figure?.spots[this.spot];
    if (point) this.onPress({ spot: this.spot, point, key, pixels: 0 });
  }
}
