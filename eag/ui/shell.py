"""The script that Streamlit runs for every page."""

from eag.ui.server import IMPORTED

IMPORTED.wait()

from eag.ui.layout import frame  # noqa: E402
from eag.ui.panels import compare_race  # noqa: E402
from eag.ui.web.components import view  # noqa: E402

compare_race.start_early()
view("connection", {}, key="connection_view")
frame.draw()
