"""Sentences beside Streamlit's own links and controls, which app.css places.

Streamlit's way is an icon beside each control, or a tooltip that a finger cannot reach.
"""

import json
from collections.abc import Iterator

from eag.algorithms.registry import ALGORITHMS
from eag.ui.state import settings
from eag.ui.state.sitemap import PAGES

_SLIDERS = {
    settings.LAMBDA: "λ says how fast the model learns. At 0 it never changes, and at 1 it "
    "remembers only the latest good cliques.",
    settings.BETA: "β says how a new set is made. At 0 it is a copy of the best clique, and at 1 "
    "all of it is drawn from the model.",
    settings.ALPHA: "Repair turns any set into a clique. With chance α it drops a vertex that "
    "could have stayed, which makes room for others.",
    settings.DELTA: "Each fresh start repairs random sets that are 1 to Δ vertices larger than "
    "the best clique so far.",
}
_LINK = (
    ":is(a[data-testid=stSidebarNavLink], [data-testid=stTopNavPopover] a, .st-key-present_pages a)"
)


def _sentences() -> Iterator[tuple[str, str]]:
    """Yields each sentence after the selector of what it explains."""
    yield f":where({_LINK})", PAGES[""].purpose  # whose address has no ending of its own
    for path, page in PAGES.items():
        if path:
            yield f'{_LINK}[href$="{path}"]', page.purpose
    for slider, sentence in _SLIDERS.items():
        yield f'[class*="st-key-{slider.widget_key}"]', sentence
    for place, key in enumerate(settings.ALGORITHM.titles, 1):
        button = f'[class*="st-key-{settings.ALGORITHM.widget_key}"] button:nth-of-type({place})'
        yield button, f"{ALGORITHMS[key].full_name}. {ALGORITHMS[key].summary}"


def explanation_styles() -> str:
    return "".join(
        f"{selector} {{ --explanation: {json.dumps(sentence, ensure_ascii=False)}; }}\n"
        for selector, sentence in _sentences()
    )
