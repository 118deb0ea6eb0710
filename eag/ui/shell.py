"""The script that Streamlit runs for every page."""

from eag.ui.server import IMPORTED

IMPORTED.wait()

from eag.ui.layout import frame  # noqa: E402

frame.draw()
