// Plays the frames of eag/teaching/story.py: what steps.js and playground.js share.
import { GraphView } from "./graph.js";
import { Player } from "./player.js";

export const PACES = { Slow: 0.25, Normal: 0.6, Fast: 3 };
export const GRAIN = (first) => `
  <label>Move by <select class="grain" aria-label="Move by">
    <option value="whole">Whole steps</option>
    <option value="coin"${first === "coin" ? " selected" : ""}>Single random numbers</option>
  </select></label>`;

export const make = (tag, className, textContent = "") => Object.assign(document.createElement(tag), { className, textContent });

export class StoryPlayer extends Player {
  constructor(element, markup, act) {
    super(element, markup, act);
    this.graph = new GraphView(this.find(".story-graph"), (vertex) => this.pick(vertex));
  }

  tell(story, name, moment) {
    this.story = story;
    const lines = story.code.map(([line, margin, text]) => {
      const button = make("button", margin ? "first" : "");
      button.append(make("b", "", margin), " ", make("span", "", text));
      button.dataset.line = line;
      button.title = "Go to the next time this line runs";
      button.onclick = () => this.seek((frame) => frame.lines.at(-1) === line || frame.lines.includes(line) && !this.frame.lines.includes(line));
      return button;
    });
    this.find(".code").replaceChildren(...lines);
    this.open(story.frames.length, name, moment);
  }

  get frame() {
    return this.story.frames[this.cursor];
  }

  seek(isWanted) {
    const { frames } = this.story;
    const later = frames.findIndex((frame, at) => at > this.cursor && isWanted(frame));
    const found = later < 0 ? frames.findIndex(isWanted) : later;
    if (found >= 0) this.jump(found);
    else if (frames.length) this.find(".sentence").textContent = "That line is never used in the steps shown here.";
  }

  following(by) {
    const frames = this.story?.frames ?? [];
    let at = this.cursor + Math.sign(by);
    while (this.find(".grain").value === "whole" && frames[at]?.coin) at += Math.sign(by);
    return at;
  }

  show(frame, scene) {
    const { drawing, dark } = this;
    this.find(".sentence").textContent = frame.text;
    for (const line of this.find(".code").children) {
      const place = frame.lines?.indexOf(line.dataset.line) ?? -1;
      line.setAttribute("aria-current", place >= 0 && place === frame.lines.length - 1);
      line.classList.toggle("caller", place >= 0);
    }
    const { set: clique, focus, out, missing } = frame;
    this.graph.draw({ drawing, dark, clique, focus, out, missing, ...scene });
  }
}
