// On a phone the sidebar covers the page, so it shuts once a page or a lesson has been chosen.
const CHOICES =
  "[data-testid=stSidebarNavLink], [class*=st-key-widget_lesson] [role=radiogroup] label";

document.addEventListener("click", ({ target }) => {
  const isChoice = target instanceof Element && target.closest(CHOICES);
  if (!isChoice || !matchMedia("(max-width: 768px)").matches) return;
  const shut = document.querySelector("[data-testid=stSidebarCollapseButton] button");
  if (shut instanceof HTMLElement) setTimeout(() => shut.click());
});
