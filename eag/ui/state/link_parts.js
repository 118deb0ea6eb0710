/** What the page's views add to a link, such as `moment=12`: each states it in its `data-link`. */
export function linkParts() {
  const views = [...document.querySelectorAll("[data-link]")];
  return new URLSearchParams(views.map((view) => view.getAttribute("data-link")).join("&"));
}
