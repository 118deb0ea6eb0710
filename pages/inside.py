"""Inside a run: one run, population by population."""

import streamlit as st

from eag.ui.panels import inside
from eag.ui.state import moments, settings
from eag.ui.state.graph_choice import current_graph, titled
from eag.ui.text import plain

graph = current_graph()
with st.container(horizontal=True, vertical_alignment="center", key="inside_heading"):
    st.subheader(plain(f"One run on {titled(graph)}"), anchor=False)
    algorithm = settings.ALGORITHM.segments()

inside.show(*moments.current_course(settings.task(graph, algorithm)))
