// A chart of real runs, which follows the dials beside it: see eag/ui/lessons/dials.py.
import { Dial } from "../shared/controls/dial.js";
import { create, part, say } from "../shared/page/elements.js";
import { Plot } from "../shared/plot.js";
import { numbersIn, showInLinks, upTo } from "../shared/teaching/figure_state.js";
import { Follower } from "../web/follower.js";

const MARKUP = `
  <div class="panels">
    <div class="figure-main"></div>
    <div class="figure-side"><div class="dials"></div><p class="sentence" aria-live="polite"></p></div>
  </div>`;

export class View {
  /** @param {HTMLElement} element */
  constructor(element) {
    element.className = "figure dialled";
    element.innerHTML = MARKUP;
    this.element = element;
    /** @type {Plot[]} */
    this.plots = [];
    /** @type {Dial[]} */
    this.dials = [];
    /** @type {Follower<import("./payloads.js").Shown>} */
    this.follower = new Follower(element, ({ figures, sentence }) => {
      for (const [place, figure] of figures.entries()) this.plots[place].draw(figure);
      say(part(element, ".sentence"), sentence);
    });
  }

  /** @param {import("./payloads.js").DialledPayload} payload */
  update({ feed, dials, charts, state }) {
    if (!this.dials.length) {
      const linked = numbersIn(state);
      this.dials = dials.map((dial, place) =>
        this.add({ ...dial, start: upTo(linked[place], dial.titles.length - 1, dial.start) }),
      );
      this.plots = Array.from({ length: charts }, () => {
        const place = part(this.element, ".figure-main").appendChild(create("div", "figure-chart"));
        return new Plot(place, "lesson-figure");
      });
    }
    if (this.follower.use(feed)) this.ask();
    else for (const plot of this.plots) plot.redraw();
  }

  /** @param {import("./payloads.js").Dial} dial */
  add({ label, titles, start, shuffle }) {
    const place = part(this.element, ".dials");
    const dial = new Dial(place, label, titles, () => this.ask());
    dial.set(start);
    if (shuffle) {
      const button = place
        .appendChild(create("div", "bar"))
        .appendChild(create("button", "primary", shuffle));
      button.onclick = () => {
        dial.set(Math.floor(Math.random() * titles.length));
        this.ask();
      };
    }
    return dial;
  }

  ask() {
    const positions = this.dials.map((dial, at) => [`dial${at}`, dial.position]);
    showInLinks(
      this.element,
      this.dials.map((dial) => dial.position),
    );
    this.follower.follow(Object.fromEntries(positions));
  }

  close() {
    this.follower.close();
    for (const plot of this.plots) plot.close();
  }
}
