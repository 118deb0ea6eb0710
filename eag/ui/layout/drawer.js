// On a phone the sidebar covers the page, so it shuts once a page has been chosen.
const CHOICES = "[data-testid=stSidebarNavLink]";

document.addEventListener("click", ({ target }) => {
  const isChoice = target instanceof Element && target.closest(CHOICES);
  if (!isChoice || !matchMedia("(max-width: 768px)").matches) return;
  const shut = document.querySelector("[data-testid=stSidebarCollapseButton] button");
  if (shut instanceof HTMLElement) setTimeout(() => shut.click());
});
