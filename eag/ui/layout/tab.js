// Keeps the keys to this tab's uploads across a reload, for hosts that drop our cookie.
import "../shared/copying.js";
import { recall, recallInTab, rememberInTab } from "../shared/storage.js";
import "./drawer.js";
import "./history.js";
import "./presenting.js";

// Only a browser that is in a class loads anything for it.
if (recall("eag-class")) import("../classroom/bar.js");

const STORED = "eag_upload_keys";
const ANSWER_AGAIN_MS = 2000;

const storedKeys = () => recallInTab(STORED).split(" ").filter(Boolean);

/** @param {string} key */
const store = (key) => rememberInTab(STORED, [...new Set([...storedKeys(), key])].join(" "));

export class View {
  /**
   * @param {HTMLElement} _element
   * @param {(action: { keys: string[] }) => void} act
   */
  constructor(_element, act) {
    this.answer = () => act({ keys: storedKeys() });
    this.timer = 0;
  }

  /** @param {import("./payloads.js").TabPayload} payload */
  update({ key, wantsKeys }) {
    if (key) store(key);
    if (!wantsKeys) this.close();
    else if (!this.timer) {
      this.answer();
      // The page waits for the answer, which a lost connection may swallow.
      this.timer = setInterval(this.answer, ANSWER_AGAIN_MS);
    }
  }

  close() {
    clearInterval(this.timer);
    this.timer = 0;
  }
}
