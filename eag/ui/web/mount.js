// Streamlit calls this whenever the data or the theme changes, and at times remounts it.
// The View outlives both, so that a chart keeps its zoom and a playback its place.
const CLOSE_AFTER_MS = 3000;
const slots = (window.eagViews ??= new Map());

function scriptAddress({ view, base, folder }) {
  const lacksSlash = base && location.pathname === `/${base}`;
  return new URL(`${lacksSlash ? `/${base}/` : ""}${folder}/${view}.js`, location.href).href;
}

// A rerun that a view asks for just after Back, or after a click on another page or on a
// button, would take the place of their own.
const BACK_TAKES_MS = 1500;
const RUN_STARTS_WITHIN_MS = 500;
const SWITCH_TAKES_MS = 10_000;
const LOOK_AGAIN_MS = 100;
const PAGE_LINKS = "[data-testid=stTopNavPopover] a, [data-testid=stPageLink] a";
const waits = new Set();

function waitFor(milliseconds, isPending = () => true) {
  const deadline = performance.now() + milliseconds;
  const wait = setInterval(() => {
    if (performance.now() < deadline && isPending()) return;
    clearInterval(wait);
    waits.delete(wait);
  }, LOOK_AGAIN_MS);
  waits.add(wait);
}

function noteSwitch({ target, ctrlKey, metaKey }) {
  const [link, from] = [target.closest?.(PAGE_LINKS), location.pathname];
  if (!link || link.pathname === from || ctrlKey || metaKey) return;
  waitFor(SWITCH_TAKES_MS, () => location.pathname === from);
}

function noteButton({ target }) {
  if (!target.closest?.("[data-testid=stButton] button")) return;
  const startsBy = performance.now() + RUN_STARTS_WITHIN_MS;
  const isRunning = () => document.querySelector(".stApp[data-test-script-state=running]");
  waitFor(SWITCH_TAKES_MS, () => performance.now() < startsBy || isRunning());
}

addEventListener("popstate", () => waitFor(BACK_TAKES_MS));
addEventListener("click", noteSwitch, { capture: true });
addEventListener("click", noteButton, { capture: true });

function act(slot, action) {
  if (!waits.size) slot.trigger("action", action);
  else setTimeout(() => slot.element.isConnected && act(slot, action), LOOK_AGAIN_MS);
}

export default function ({ parentElement, data, setTriggerValue }) {
  // The server has been upgraded under this tab, whose scripts would not understand it.
  if ((window.eagFolder ??= data.folder) !== data.folder) return void location.reload();
  // A class has been brought to a moment, which a view reads only as it opens.
  const open = slots.get(data.key);
  if (open && data.visit && data.visit !== open.visit) {
    slots.delete(data.key);
    open.element.remove();
    open.view.then((view) => view.close?.());
  }
  if (!slots.has(data.key)) {
    const slot = { element: document.createElement("div"), visit: data.visit };
    slot.view = import(scriptAddress(data)).then(
      ({ View }) => new View(slot.element, (action) => act(slot, action)),
      (error) => {
        console.error(error);
        dispatchEvent(new Event("eag-script-missing"));
        return new Promise(() => {});
      },
    );
    slots.set(data.key, slot);
  }
  const slot = slots.get(data.key);
  if (slot.element.parentNode !== parentElement) parentElement.append(slot.element);
  slot.trigger = setTriggerValue;
  slot.view.then((view) => {
    const [red] = getComputedStyle(document.querySelector(".stApp")).color.match(/\d+/g);
    view.update(data.data, { dark: red > 128 });
  });
  return () =>
    setTimeout(() => {
      if (slot.element.isConnected || slots.get(data.key) !== slot) return;
      slots.delete(data.key);
      slot.view.then((view) => view.close?.());
    }, CLOSE_AFTER_MS);
}
