// The figure as a static site: its address holds the settings, and a graph is loaded when chosen.
import { create } from "../shared/page/elements.js";
import { readLink } from "./link.js";
import { Show } from "./show.js";

/** @typedef {import("./payloads.js").Exhibit} Exhibit */

export class SitePage {
  /**
   * @param {HTMLElement} element
   * @param {import("./payloads.js").Site} site
   */
  constructor(element, site) {
    this.site = site;
    this.notice = Object.assign(create("p", "race-waiting"), { role: "status", hidden: true });
    element.before(this.notice);
    /** @type {{ graph: string, exhibit: Exhibit } | null} */
    this.loaded = null;
    this.visits = 0;
    this.show = new Show(element, (changes) => {
      const address = new URL(location.href);
      for (const [name, value] of Object.entries(changes))
        address.searchParams.set(name, `${value}`);
      history.pushState(null, "", address);
      this.followLink();
    });
    addEventListener("popstate", () => this.followLink());
    this.followLink();
  }

  /** @param {string} sentence */
  say(sentence) {
    Object.assign(this.notice, { textContent: sentence, hidden: !sentence });
  }

  /**
   * Null if it cannot be had.
   * @param {string} graph
   * @returns {Promise<Exhibit | null>}
   */
  async load(graph) {
    try {
      const response = await fetch(this.site.files[graph]);
      return response.ok ? await response.json() : null;
    } catch {
      return null;
    }
  }

  async followLink() {
    const visit = ++this.visits;
    const { graph, changes, notice } = readLink(location.search, this.site);
    const { element } = this.show.figure;
    this.say(notice);
    if (graph !== this.loaded?.graph) {
      element.setAttribute("aria-busy", "true");
      const exhibit = await this.load(graph);
      if (visit !== this.visits) return;
      if (exhibit) this.loaded = { graph, exhibit };
      else
        this.say(
          `The graph ${graph} could not be loaded. Check the connection, and choose it again.`,
        );
    }
    element.removeAttribute("aria-busy");
    if (!this.loaded) return;
    const choices = { chosen: this.loaded.graph, groups: this.site.groups };
    this.show.open(this.loaded.exhibit, changes, choices);
  }
}
