"""Each algorithm's button says what its name means. Streamlit has no help for single options."""

import json

from eag.algorithms.registry import ALGORITHMS
from eag.ui.state import settings


def algorithm_tooltips() -> str:
    """Styles that give each button its text, which layout/app.css shows on hover or focus."""
    return "".join(
        f'[class*="st-key-{setting.widget_key}"] button:nth-of-type({place})'
        f" {{ --explanation: {json.dumps(text, ensure_ascii=False)}; }}\n"
        for setting in (settings.RACERS, settings.ALGORITHM)
        for place, key in enumerate(setting.titles, 1)
        for text in [f"{ALGORITHMS[key].full_name}. {ALGORITHMS[key].summary}"]
    )
