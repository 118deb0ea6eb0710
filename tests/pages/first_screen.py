"""What a visitor is faced with before they scroll."""

_CONTROLS_AND_WORDS = """() => {
    const isSeen = (element, box) => box.width > 0 && box.top < innerHeight && box.bottom > 0
        && element.checkVisibility({ opacityProperty: true, visibilityProperty: true });
    const controls = [...document.querySelectorAll("a[href], button, input, select, summary")]
        .filter((control) => isSeen(control, control.getBoundingClientRect()))
        .map((control) => control.ariaLabel || control.textContent.trim());
    const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const words = [];
    while (texts.nextNode()) {
        const { parentElement, data } = texts.currentNode;
        const range = new Range();
        range.selectNode(texts.currentNode);
        const isIcon = parentElement.closest("[data-testid=stIconMaterial]");
        if (!isIcon && isSeen(parentElement, range.getBoundingClientRect())) {
            words.push(...(data.match(/\\S*[\\p{L}\\d]\\S*/gu) ?? []));
        }
    }
    return [controls, words];
}"""


def first_screen_of(page):
    """Returns the names of the controls that can be seen, and the words, numbers included."""
    return page.evaluate(_CONTROLS_AND_WORDS)
