// A button that unfolds a panel over the page. A click elsewhere, or Esc, folds it again.

/**
 * @param {string} title as markup
 * @param {string} content as markup
 * @param {string} name for screen readers, if the title is only a sign
 */
export const menu = (title, content, name = "") => `
  <details class="menu">
    <summary${name && ` aria-label="${name}" title="${name}"`}>${title}</summary>
    <div class="menu-panel">${content}</div>
  </details>`;

/** @param {string} content as markup */
export const moreMenu = (content) => menu("⋯", content, "More");

/** @returns {HTMLDetailsElement[]} */
const openMenus = () => Array.from(document.querySelectorAll("details.menu[open]"));

document.addEventListener("pointerdown", (event) => {
  for (const open of openMenus()) open.open = event.composedPath().includes(open);
});

document.addEventListener("keydown", ({ key }) => {
  if (key !== "Escape") return;
  for (const open of openMenus()) {
    if (open.contains(document.activeElement)) open.querySelector("summary")?.focus();
    open.open = false;
  }
});
