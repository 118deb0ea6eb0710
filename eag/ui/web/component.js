// The one script that Streamlit runs, whenever a view's data or the theme changes. It has no
// address from which it could import, so it only finds views.js.

/** @param {import("./payloads.js").ViewMessage} message */
function viewsAddress({ base, folder }) {
  const lacksSlash = base && location.pathname === `/${base}`;
  return new URL(`${lacksSlash ? `/${base}/` : ""}${folder}/web/views.js`, location.href).href;
}

/** @param {import("./views.js").Mounting} mounting */
export default async function mount(mounting) {
  const { folder } = mounting.data;
  // On the window, as another release has another copy of this script.
  const tab = /** @type {{ eagFolder?: string }} */ (window);
  tab.eagFolder ??= folder;
  // The server has been upgraded under this tab, whose scripts would not understand it.
  if (tab.eagFolder !== folder) return location.reload();
  const views = await import(viewsAddress(mounting.data));
  return views.mount(mounting);
}
