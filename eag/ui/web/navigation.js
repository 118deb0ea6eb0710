// Back, Forward and the links between pages, as actions. A rerun names the page that the browser
// last heard of, and so could undo any of them; the server goes by these actions instead.
import { forgetGesture } from "../state/history.js";
import { outbox } from "./outbox.js";

const SENDER = "navigation"; // as in components.py
const ROOT = new URL("../..", import.meta.url);

/** @param {PopStateEvent} event */
function reportHistory(event) {
  event.stopImmediatePropagation(); // or Streamlit would ask for a second rerun
  const page = location.pathname.slice(ROOT.pathname.length).replace(/\/$/, "");
  outbox.send(SENDER, { page, query: location.search.slice(1) });
  forgetGesture();
}

/** @param {MouseEvent} event */
function reportLink({ target, ctrlKey, metaKey, shiftKey }) {
  const link = target instanceof Element && target.closest("a[href]");
  if (!(link instanceof HTMLAnchorElement) || link.closest("[data-view]")) return;
  const opensElsewhere = link.target === "_blank" || ctrlKey || metaKey || shiftKey;
  if (opensElsewhere) return;
  // A host may put another root into these links, so only their ends count.
  const page = link.getAttribute("href")?.split("?")[0].split("/").at(-1);
  outbox.send(SENDER, { page });
}

addEventListener("popstate", reportHistory, { capture: true });
addEventListener("click", reportLink, { capture: true });
