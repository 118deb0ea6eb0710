"""Sentences beside Streamlit's own links and controls, which app.css places.

Streamlit's way is an icon beside each control, or a tooltip that a finger cannot reach.
"""

import json
from collections.abc import Iterator

from eag.algorithms.registry import ALGORITHMS
from eag.ui.state import settings
from eag.ui.state.sitemap import PAGES

_LINK = (
    ":is(a[data-testid=stSidebarNavLink], [data-testid=stTopNavPopover] a, .st-key-present_pages a)"
)


def _sentences() -> Iterator[tuple[str, str]]:
    """Yields each sentence after the selector of what it explains."""
    yield f":where({_LINK})", PAGES[""].purpose  # whose address has no ending of its own
    for path, page in PAGES.items():
        if path:
            yield f'{_LINK}[href$="{path}"]', page.purpose
    for place, key in enumerate(settings.ALGORITHM.titles, 1):
        button = f'[class*="st-key-{settings.ALGORITHM.widget_key}"] button:nth-of-type({place})'
        yield button, f"{ALGORITHMS[key].full_name}. {ALGORITHMS[key].summary}"


def explanation_styles() -> str:
    return "".join(
        f"{selector} {{ --explanation: {json.dumps(sentence, ensure_ascii=False)}; }}\n"
        for selector, sentence in _sentences()
    )
