// The Puzzles page: the gallery, one puzzle, or the tour. It moves at once, and tells the server
// afterwards, for the sake of the link.
import { part } from "../shared/page/elements.js";
import { Gallery } from "./gallery.js";
import { Library } from "./library.js";
import { Tour } from "./tour.js";
import { Workbench } from "./workbench.js";

/** @typedef {{ recipe: string, stage: string, solver: string, seed: number, isTouring: boolean }} Place */

const MARKUP = `<div class="gallery" hidden></div><div class="workbench" hidden></div><div class="tour" hidden></div>`;

export class View {
  /**
   * @param {HTMLElement} element
   * @param {(action: object) => void} act
   */
  constructor(element, act) {
    element.className = "puzzles";
    element.innerHTML = MARKUP;
    this.element = element;
    this.act = act;
    this.library = new Library("");
    /** @type {{ gallery: Gallery, workbench: Workbench, tour: Tour } | null} */
    this.rooms = null;
    /** @type {Place | null} */
    this.place = null;
  }

  /**
   * @param {import("./payloads.js").PuzzlesPage} page
   * @param {import("../web/views.js").Surroundings} surroundings
   */
  update({ feed, defaults, ...place }, { isBehind }) {
    const isNewFeed = feed !== this.library.feed.token;
    if (isNewFeed) {
      this.library.feed.close();
      this.library = new Library(feed);
      this.place = null; // what was asked of the old one has to be asked again
    }
    const library = () => this.library;
    const go = this.go.bind(this);
    this.rooms ??= {
      gallery: new Gallery(part(this.element, ".gallery"), library, defaults, go),
      workbench: new Workbench(part(this.element, ".workbench"), library, go),
      tour: new Tour(part(this.element, ".tour"), library, defaults, go),
    };
    // Until the server has heard the latest move, it speaks of an earlier place.
    if (!isBehind || !this.place) this.show(place);
  }

  /**
   * @param {Partial<Place>} change
   * @param {string} then what the server is to do next: "race" or "present"
   */
  go(change, then = "") {
    if (!this.place) return;
    const place = { ...this.place, ...change };
    this.show(place);
    const { recipe, stage, solver, seed, isTouring } = place;
    this.act({ puzzle: recipe, stage, solver, seed, tour: Number(isTouring), then });
  }

  /** @param {Place} place */
  show(place) {
    const { rooms, place: before } = this;
    const names = /** @type {(keyof Place)[]} */ (Object.keys(place));
    if (!rooms || names.every((name) => place[name] === before?.[name])) return;
    this.place = place;
    const current = place.recipe ? "workbench" : place.isTouring ? "tour" : "gallery";
    rooms.tour.switchTo(place.isTouring);
    for (const [name, room] of Object.entries(rooms)) {
      const section = part(this.element, `.${name}`);
      if (name === current && before && (section.hidden || place.stage !== before.stage))
        this.element.closest("section")?.scrollTo(0, 0);
      section.hidden = name !== current;
      if (name !== current) room.close();
    }
    rooms[current].open(place);
  }

  close() {
    this.library.feed.close();
    this.rooms?.tour.switchTo(false);
    for (const room of Object.values(this.rooms ?? {})) room.close();
  }
}
