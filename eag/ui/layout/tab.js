// Keeps the keys to this tab's uploads across a reload, for hosts that drop our cookie.
import "../shared/page/copying.js";
import { recall, recallInTab, rememberInTab } from "../shared/page/storage.js";
import "./drawer.js";
import "./presenting.js";

// Only a browser that is in a class loads anything for it.
if (recall("eag-class")) import("../classroom/bar.js");

const STORED = "eag_upload_keys";

const storedKeys = () => recallInTab(STORED).split(" ").filter(Boolean);

/** @param {string} key */
const store = (key) => rememberInTab(STORED, [...new Set([...storedKeys(), key])].join(" "));

export class View {
  /**
   * @param {HTMLElement} _element
   * @param {(keys: string[]) => void} act
   */
  constructor(_element, act) {
    this.act = act;
  }

  /**
   * @param {import("./payloads.js").TabPayload} payload
   * @param {import("../web/views.js").Surroundings} surroundings
   */
  update({ key, wantsKeys }, { isBehind }) {
    if (key) store(key);
    if (wantsKeys && !isBehind) this.act(storedKeys());
  }
}
