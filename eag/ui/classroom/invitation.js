// The code and the address on the projector, and what to try when phones do not get in.
import { counted, part } from "../shared/page/elements.js";
import { recall, remember } from "../shared/page/storage.js";
import { Feed } from "../web/feed.js";

const PATIENCE_MS = 60000;

export const INVITATION = `
  <div class="invitation teachers">
    <img alt="A QR code that joins this class">
    <div class="how-to-join">
      <h1></h1><p>Scan the picture, or go to <b class="address"></b> and type</p><p class="class-code"></p><p class="count"></p>
    </div>
    <details class="fold getting-in">
      <summary>Can students not get in?</summary>
      <p class="local">This address works only on this computer. Start the app with <code>eag app --host 0.0.0.0</code>.</p>
      <ol>
        <li>Put the phones on this computer's Wi-Fi, switch off any VPN, and let the app through the firewall.</li>
        <li>Campus Wi-Fi often keeps phones from reaching a laptop. Use a phone's hotspot, or a department's server.</li>
        <li><form class="bar"><label>Try another address: <select></select></label>
          <input aria-label="An address of your own" placeholder="or type a public one" autocapitalize="off" spellcheck="false">
          <button>Use it</button></form></li>
      </ol>
      <p class="address-refusal" role="alert"></p>
    </details>
  </div>`;

export class InvitationCard {
  /** @param {HTMLElement} element which holds the markup */
  constructor(element) {
    this.element = part(element, ".invitation");
    this.advice = /** @type {HTMLDetailsElement} */ (part(element, ".getting-in"));
    this.choice = /** @type {HTMLSelectElement} */ (part(this.advice, "select"));
    /** @type {import("./payloads.js").ClassPage | null} */
    this.page = null;
    this.root = "";
    this.code = "";
    this.invited = "";
    this.timer = 0;
    const typed = /** @type {HTMLInputElement} */ (part(this.advice, "input"));
    this.choice.onchange = () => this.invite(this.choice.value, true);
    part(this.advice, "form").onsubmit = (event) => {
      event.preventDefault();
      this.invite(typed.value || this.choice.value, true);
    };
  }

  /** A choice holds only on the same networks, as a laptop has another address in each room. */
  get choiceName() {
    return `eag-class-address ${this.page?.addresses.join(" ")}`;
  }

  /**
   * @param {import("./payloads.js").ClassState} state
   * @param {import("./payloads.js").ClassPage} page
   */
  draw({ code, name, members, isLocked }, page) {
    const { element } = this;
    if (code !== this.code || members.length) this.close();
    if (code !== this.code && !members.length)
      this.timer = setTimeout(() => this.advice.toggleAttribute("open", true), PATIENCE_MS);
    Object.assign(this, { code, page });
    part(element, "h1").textContent = name || "Join this class";
    part(element, ".class-code").textContent = code;
    part(element, ".count").textContent =
      `${counted(members.length, "student")} here${isLocked ? ", and no more can join" : ""}`;
    if (this.invited === code + page.invitations) return;
    this.invited = code + page.invitations;
    this.invite(recall(this.choiceName) || page.addresses[0], false);
  }

  /**
   * @param {string} wanted
   * @param {boolean} isChosen
   */
  async invite(wanted, isChosen) {
    const { page, code } = this;
    /** @type {import("./payloads.js").Invitation | null} */
    const invitation = page && (await new Feed(page.invitations).ask({ code, root: wanted }));
    if (!page || !invitation || code !== this.code) return;
    const { root, qr, isLocal, refusal } = invitation;
    part(this.element, ".address-refusal").textContent = refusal;
    if (refusal) return;
    this.root = root;
    if (isChosen) remember(this.choiceName, root);
    const known = [...new Set([...page.addresses, root])];
    this.choice.replaceChildren(
      ...known.map((each) => new Option(each, each, false, each === root)),
    );
    part(this.element, "img").setAttribute("src", qr);
    part(this.element, ".address").textContent = `${root.replace(/^http:\/\//, "")}join`;
    part(this.element, ".local").hidden = !isLocal;
    part(this.advice, "summary").textContent = isLocal
      ? "Only this computer can get in. Why?"
      : "Can students not get in?";
  }

  close() {
    clearTimeout(this.timer);
  }
}
