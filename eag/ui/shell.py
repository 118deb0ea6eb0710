"""The script that Streamlit runs for every page."""

from eag.ui.server import IMPORTED

IMPORTED.wait()

from eag.ui.layout import frame, tab  # noqa: E402
from eag.ui.state import controls, url  # noqa: E402
from eag.ui.web import components  # noqa: E402

url.read_first_link()
controls.hear_widgets()
components.listen(components.NAVIGATION, url.hear_navigation)
components.receive_actions()
tab.acknowledge_actions()
frame.draw()
components.receive_early_actions()
