// Lets a visitor draw the hidden picture, by mouse, finger or keys.
import { paintPixels, SIDE } from "./pixels.js";

const COUNT = SIDE * SIDE;
/** @type {Record<string, number>} */
const ARROWS = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -SIDE, ArrowDown: SIDE };
const HELP = "Arrow keys move, and the space bar draws or rubs out.";

export class Sketchpad {
  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    this.canvas = canvas;
    this.bits = new Array(COUNT).fill(false);
    this.cursor = -1; // of the keys
    let isBlack = true;
    Object.assign(canvas, { tabIndex: 0, role: "application" });
    /** @param {PointerEvent} event */
    const placeOf = ({ offsetX, offsetY }) => {
      const [column, row] = [offsetX / canvas.clientWidth, offsetY / canvas.clientHeight].map(
        (share) => Math.min(Math.max(Math.floor(SIDE * share), 0), SIDE - 1),
      );
      return SIDE * row + column;
    };
    canvas.onpointerdown = (event) => {
      [isBlack, this.cursor] = [!this.bits[placeOf(event)], -1];
      this.set(placeOf(event), isBlack);
    };
    canvas.onpointermove = (event) => event.buttons && this.set(placeOf(event), isBlack);
    canvas.onkeydown = (event) => {
      const place = Math.max(this.cursor, 0);
      if (event.key in ARROWS) this.cursor = (place + ARROWS[event.key] + COUNT) % COUNT;
      else if (event.key === " " || event.key === "Enter") {
        this.cursor = place;
        this.bits[place] = !this.bits[place];
      } else return;
      event.preventDefault();
      this.paint();
    };
  }

  /** Four pixels in each hexadecimal digit; empty if nothing is drawn. */
  get drawing() {
    const digits = this.bits.map(Number).join("").match(/.{4}/g) ?? [];
    const text = digits.map((four) => Number.parseInt(four, 2).toString(16)).join("");
    return this.bits.includes(true) ? text : "";
  }

  set drawing(text) {
    const digits = /^[\da-f]{36}$/.test(text) ? [...text] : [];
    const ones = digits.map((digit) => Number.parseInt(digit, 16).toString(2).padStart(4, "0"));
    this.bits = [...ones.join("").padEnd(COUNT, "0")].map((bit) => bit === "1");
    this.paint();
  }

  /**
   * @param {number} place
   * @param {boolean} isBlack
   */
  set(place, isBlack) {
    this.bits[place] = isBlack;
    this.paint();
  }

  paint() {
    const { bits, cursor } = this;
    const pixels = bits.map((bit, place) => (place === cursor ? "28" : "0a")[Number(bit)]);
    const sources = bits.map((_, place) => (place === cursor ? "f" : " "));
    paintPixels(this.canvas, pixels.join(""), { sources: sources.join("") });
    const where = `Row ${Math.floor(cursor / SIDE) + 1}, column ${(cursor % SIDE) + 1}`;
    this.canvas.ariaLabel =
      cursor < 0 ? `Your drawing. ${HELP}` : `${where} is ${bits[cursor] ? "black" : "white"}.`;
  }
}
