"""The script that Streamlit runs for every page: navigation, the sidebar, then the page."""

import streamlit as st

from eag.errors import InputError
from eag.folders import bundled
from eag.ui import linked, sidebar
from eag.ui.server import STATIC
from eag.ui.text import plain

st.set_page_config(page_title="EA/G Explorer", page_icon="🧬", layout="wide")
st.html(STATIC / "app.css")

_PAGES = bundled("pages")
page = st.navigation(
    [
        st.Page(_PAGES / "compare.py", title="Compare", default=True),
        st.Page(_PAGES / "graphs.py", title="Graphs", url_path="graphs"),
    ],
    position="top",
)
notices = st.container()  # always there, so that a notice does not rebuild the page below it
linked.read_link()
try:
    sidebar.draw()
    linked.write_link()
    for notice in linked.take_notices():
        notices.warning(plain(notice))
    page.run()
except InputError as error:
    notices.error(plain(str(error)))
