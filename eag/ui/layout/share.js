// The link to what is on show, with a button that copies it and a QR code that can fill the screen.

import { copyTextOf } from "../shared/page/copying.js";
import { part } from "../shared/page/elements.js";
import { linkParts } from "../state/link_parts.js";
import { Feed } from "../web/feed.js";

const MARKUP = `
  <button class="share-code" title="Enlarge"><img alt="Enlarge the link's QR code"></button>
  <div class="share-text">
    <p class="share-about"></p>
    <div class="bar">
      <button class="primary share-copy">Copy link</button>
      <button class="share-enlarge">Fill the screen</button>
    </div>
    <p class="share-status" role="status"></p>
  </div>
  <pre><code></code></pre>
  <dialog aria-label="The link's QR code">
    <img alt="A QR code of the link"><button>Close</button>
  </dialog>`;

export class View {
  /** @param {HTMLElement} element */
  constructor(element) {
    element.className = "share";
    this.element = element;
    this.token = "";
    this.asked = "";
    /** @type {Feed | null} */
    this.feed = null;
    // A clicker can move the moment while this is open.
    this.watching = new MutationObserver(() => this.ask());
    this.watching.observe(document.body, { subtree: true, attributeFilter: ["data-link"] });
    /**
     * Or Esc would close the popover together with the enlarged code.
     * @param {KeyboardEvent} event
     */
    this.keepKey = (event) => element.querySelector("dialog[open]") && event.stopPropagation();
    addEventListener("keydown", this.keepKey, true);
  }

  /** @param {import("./payloads.js").SharePayload} payload */
  update({ feed }) {
    this.token = feed;
    dispatchEvent(new Event("eag-hold"));
    this.ask();
  }

  async ask() {
    const parts = linkParts();
    const question = `${this.token} ${parts}`;
    if (!this.token || !this.element.isConnected || question === this.asked) return;
    this.asked = question;
    this.feed?.close();
    this.feed = new Feed(this.token);
    this.element.classList.add("outdated");
    const link = await this.feed.ask(Object.fromEntries(parts));
    if (link) this.show(link);
  }

  build() {
    const { element } = this;
    element.innerHTML = MARKUP;
    const dialog = /** @type {HTMLDialogElement} */ (part(element, "dialog"));
    part(element, ".share-code").onclick = () => dialog.showModal();
    part(element, ".share-enlarge").onclick = () => dialog.showModal();
    dialog.onclick = () => dialog.close();
    part(element, ".share-copy").onclick = async () => {
      const isCopied = await copyTextOf(part(element, "code"));
      part(element, ".share-status").textContent = isCopied
        ? "Copied."
        : "This browser does not let a page copy. The link is selected: copy it from there.";
    };
  }

  /** @param {import("./payloads.js").SharedLink} link */
  show({ url, qr }) {
    const { element } = this;
    if (!element.hasChildNodes()) this.build();
    element.classList.remove("outdated");
    part(element, "code").textContent = url;
    part(element, ".share-about").textContent = new URL(url).searchParams.has("moment")
      ? "This link holds the page, the graph, every setting and the seeds, and opens at this moment."
      : "This link holds the page, the graph, every setting and the seeds.";
    part(element, ".share-status").textContent = qr ? "" : "It is too long for a QR code.";
    part(element, ".share-code").hidden = !qr;
    part(element, ".share-enlarge").hidden = !qr;
    if (qr) for (const image of element.querySelectorAll("img")) image.src = qr;
  }

  close() {
    this.watching.disconnect();
    removeEventListener("keydown", this.keepKey, true);
    this.feed?.close();
  }
}
