// Streamlit calls this whenever the data or the theme changes, and at times remounts it.
// The View outlives both, so that a chart keeps its zoom and a playback its place.
const CLOSE_AFTER_MS = 3000;
const slots = (window.eagViews ??= new Map());

function scriptAddress({ view, base }) {
  const lacksSlash = base && location.pathname === `/${base}`;
  return new URL(`${lacksSlash ? `/${base}/` : ""}eag-static/${view}.js`, location.href).href;
}

export default function ({ parentElement, data, setTriggerValue }) {
  if (!slots.has(data.key)) {
    const slot = { element: document.createElement("div") };
    slot.view = import(scriptAddress(data)).then(
      ({ View }) => new View(slot.element, (action) => slot.trigger("action", action)),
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
