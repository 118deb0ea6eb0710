// Loads Plotly when a chart needs it: a quarter of it for plain charts, and otherwise the whole.
const PLAIN_KINDS = ["scatter", "bar", "heatmap"]; // as in eag/ui/web/static_files.py

/** @type {Promise<unknown> | undefined} */
let plain;
/** @type {Promise<unknown> | undefined} */
let whole;

/**
 * As a module, which the first HTML can have the browser fetch and compile ahead.
 * @param {string} name
 */
async function load(name) {
  // A saved file has Plotly in it, and no server.
  if (!import.meta.url.startsWith("data:")) await import(new URL(name, import.meta.url).href);
  return Reflect.get(globalThis, "Plotly");
}

function loadWhole() {
  whole ??= load("plotly.min.js").catch(() => {
    dispatchEvent(new Event("eag-script-missing"));
    return new Promise(() => {});
  });
  return whole;
}

/**
 * Returns the same promise for all figures that the same script draws.
 * @param {{ data: { type?: string }[] }} figure
 */
export function plotlyFor({ data }) {
  if (!data.every(({ type = "scatter" }) => PLAIN_KINDS.includes(type))) return loadWhole();
  plain ??= whole ?? load("plotly-plain.min.js").catch(loadWhole);
  return plain;
}
