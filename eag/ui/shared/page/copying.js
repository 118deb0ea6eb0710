// Copies text to the clipboard, and works the Copy button of `code_block` in text.py.
const ANSWER_SHOWN_MS = 2000;

/**
 * Returns whether it worked. If not, the text is left selected.
 * @param {Element} element
 */
export async function copyTextOf(element) {
  try {
    await navigator.clipboard.writeText(element.textContent ?? "");
    return true;
  } catch {
    // On plain http, as in a classroom, there is no such clipboard.
    getSelection()?.selectAllChildren(element);
    return document.execCommand("copy");
  }
}

// One listener serves all blocks, as Streamlit's HTML can carry no script.
addEventListener("click", async ({ target }) => {
  if (!(target instanceof Element && target.matches(".code-block > button"))) return;
  const code = target.parentElement?.querySelector("code");
  if (!code) return;
  target.textContent = (await copyTextOf(code)) ? "Copied" : "Selected";
  setTimeout(() => target.replaceChildren("Copy"), ANSWER_SHOWN_MS);
});
