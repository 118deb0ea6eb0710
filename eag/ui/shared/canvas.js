// What all pictures share: a sharp canvas in the page's colours, and buttons that save it.
export { CLIQUE, MODEL, MISSING as WRONG, NEUTRAL } from "./colours.js";

export const count = (number) => number.toLocaleString("en");

// 1 as a rule, and more in presentation mode.
export const typeScale = () => parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;

export function colours(element) {
  const { color: ink, backgroundColor: paper } = getComputedStyle(element.closest(".stApp") ?? document.body);
  return { ink, paper, font: getComputedStyle(element).fontFamily };
}

// From p = 0 to p = 1.
export function shadeParts(p, dark, from = dark ? [95, 102, 115] : [188, 194, 204], to = dark ? [110, 200, 255] : [0, 84, 160]) {
  return from.map((low, at) => Math.round(low + (to[at] - low) * p));
}

export const shade = (p, dark) => `rgb(${shadeParts(p, dark)})`;

export function saveButtons(element, actions) {
  const bar = element.appendChild(document.createElement("span"));
  bar.className = "save-picture";
  for (const [format, onclick] of Object.entries(actions)) {
    const title = `Save this picture as ${format}`;
    bar.append(Object.assign(document.createElement("button"), { textContent: format, title, onclick }));
  }
}

export class Picture {
  constructor(element, name, repaint) {
    this.element = element;
    element.classList.add("picture");
    this.canvas = element.appendChild(document.createElement("canvas"));
    this.canvas.setAttribute("role", "img");
    if (name) saveButtons(element, { PNG: () => this.save(name) });
    new ResizeObserver(repaint).observe(element);
  }

  save(name) {
    const href = this.canvas.toDataURL();
    Object.assign(document.createElement("a"), { href, download: `${name}.png` }).click();
  }

  // Clears it; false if it cannot be seen.
  begin(description) {
    const { canvas, element } = this;
    const { clientWidth: width, clientHeight: height } = canvas;
    if (!width || !height) return false;
    const [wide, high] = [width, height].map((size) => Math.round(size * devicePixelRatio));
    if (canvas.width !== wide || canvas.height !== high) Object.assign(canvas, { width: wide, height: high });
    canvas.setAttribute("aria-label", description);
    const pen = canvas.getContext("2d");
    Object.assign(this, { pen, width, height, scale: typeScale() }, colours(element));
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    this.box(0, 0, width, height, this.paper);
    return true;
  }

  box(x, y, width, height, colour) {
    this.pen.fillStyle = colour;
    this.pen.fillRect(x, y, width, height);
  }

  line(points, strokeStyle, lineWidth, dash = []) {
    const { pen } = this;
    Object.assign(pen, { strokeStyle, lineWidth, lineJoin: "round" });
    pen.setLineDash(dash);
    pen.beginPath();
    for (const [x, y] of points) pen.lineTo(x, y);
    pen.stroke();
    pen.setLineDash([]);
  }

  // Returns the width of the text.
  write(text, x, y, textAlign = "left", size = 13, fillStyle = this.ink) {
    const font = `${size * Math.min(this.scale, 1.15)}px ${this.font}`;
    Object.assign(this.pen, { textAlign, fillStyle, textBaseline: "middle", font });
    this.pen.fillText(text, x, y);
    return this.pen.measureText(text).width;
  }

  // A grid of cells, each given as [red, green, blue], to be drawn by `stretch`.
  static cells(columns, rows, colourAt) {
    const image = new ImageData(columns, rows);
    for (let row = 0, at = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++, at += 4) {
        const colour = colourAt(column, row);
        if (!colour) continue;
        image.data[at] = colour[0];
        image.data[at + 1] = colour[1];
        image.data[at + 2] = colour[2];
        image.data[at + 3] = 255;
      }
    }
    const sheet = Object.assign(document.createElement("canvas"), { width: columns, height: rows });
    sheet.getContext("2d").putImageData(image, 0, 0);
    return sheet;
  }

  stretch(sheet, x, y, width, height) {
    this.pen.imageSmoothingEnabled = sheet.height > 1.5 * height;
    this.pen.drawImage(sheet, x, y, width, height);
  }
}
