// All the kinds of puzzle at once, each being solved, and each a way in.
import { create, part } from "../shared/page/elements.js";
import { SCRIPTS } from "./figure.js";
import { Loop } from "./loop.js";

const MARKUP = `
  <div class="bar puzzle-heading">
    <h1>One search for many puzzles</h1><button class="quiet to-tour">Present them in turn</button>
  </div>
  <p class="lead">To EA/G each of these is the same problem: find the most choices that fit together.
    <b class="in-blue">Blue</b> is what it has learnt to favour, and
    <b class="in-orange">orange</b> is its best answer. Pick one to try it yourself.</p>
  <div class="cards"></div>`;

const CARD = `<span class="card-picture"></span><span class="card-title"><b></b><span></span></span><span class="use"></span>`;

export class Gallery {
  /**
   * @param {HTMLElement} element
   * @param {() => import("./library.js").Library} library
   * @param {string[]} recipes
   * @param {(place: Partial<import("./puzzles.js").Place>, then?: string) => void} go
   */
  constructor(element, library, recipes, go) {
    element.innerHTML = MARKUP;
    part(element, ".to-tour").onclick = () => go({ isTouring: true }, "present");
    this.recipes = recipes;
    this.loops = recipes.map((recipe) => {
      const card = part(element, ".cards").appendChild(create("button", "card"));
      card.innerHTML = CARD;
      const [kind] = recipe.split("-");
      card.dataset.kind = kind;
      card.style.setProperty("--aspect", `${SCRIPTS[kind].aspect}`);
      card.onclick = () => go({ recipe, stage: "try" });
      part(card, ".card-picture").ariaHidden = "true";
      card.ariaLabel = kind; // until it has its title
      return new Loop(part(card, ".card-picture"), library, (sheet, score) => {
        card.ariaLabel = null;
        part(card, "b").textContent = sheet.heading;
        part(card, ".card-title span").textContent = score;
        part(card, ".use").textContent = sheet.use;
      });
    });
  }

  open() {
    for (const [place, loop] of this.loops.entries()) loop.start([this.recipes[place]]);
  }

  close() {
    for (const loop of this.loops) loop.stop();
  }
}
