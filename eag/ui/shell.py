"""The script that Streamlit runs for every page."""

from eag.ui.server import IMPORTED

IMPORTED.wait()

from eag.ui.compare.race import start_early  # noqa: E402
from eag.ui.layout import frame  # noqa: E402
from eag.ui.state import url  # noqa: E402
from eag.ui.web.components import view  # noqa: E402

url.read_link()  # at once, as the next rerun would not know of a Back that it cuts short
start_early()
view("layout/connection", {}, key="connection_view")
frame.draw()
