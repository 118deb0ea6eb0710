// Part of the first HTML: it runs Plotly's script while the browser waits for the page's first run.
const address = document.querySelector("script[data-plotly]")?.getAttribute("data-plotly");
// Streamlit may change the page's address before this is used.
const plotlyUrl = new URL(address ?? "", location.href).href;

new MutationObserver((_changes, observer) => {
  if (!address || !document.querySelector("[data-test-connection-state=CONNECTED]")) return;
  observer.disconnect();
  import(plotlyUrl).catch(() => {}); // shared/plot.js reports a failure
}).observe(document.body, { subtree: true, attributeFilter: ["data-test-connection-state"] });
