// Streamlit reconnects an idle page without running it again. By then the server may have forgotten
// its feeds and downloads, after a restart or a laptop's sleep; so this asks for that run.
import { outbox } from "../web/outbox.js";

const STATE = "data-test-connection-state";

// A browser does not ask again for a module that once failed to load.
let lacksScripts = false;
addEventListener("eag-script-missing", () => {
  lacksScripts = true;
});

export class View {
  /**
   * @param {HTMLElement} element
   * @param {(action: string) => void} act
   */
  constructor(element, act) {
    element.className = "connection-lost";
    element.setAttribute("role", "alert");
    element.hidden = true;
    element.textContent =
      "The server cannot be reached, so this page is not up to date. It goes on by itself once the server is back.";
    const app = document.querySelector(".stApp");
    this.watching = new MutationObserver(() => {
      const wasLost = !element.hidden;
      element.hidden = app?.getAttribute(STATE) === "CONNECTED";
      if (!wasLost || !element.hidden) return;
      if (lacksScripts) location.reload();
      else act("reconnected");
    });
    if (app) this.watching.observe(app, { attributeFilter: [STATE] });
  }

  /** @param {import("./payloads.js").ConnectionPayload} payload */
  update({ heard }) {
    outbox.acknowledge(heard);
  }

  close() {
    this.watching.disconnect();
  }
}
