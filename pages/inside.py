"""Inside a run: one run, population by population."""

import streamlit as st

from eag.ui.inside import panel
from eag.ui.shared.text import plain
from eag.ui.state import moments, settings
from eag.ui.state.graph_choice import current_graph, titled

graph = current_graph()
with st.container(horizontal=True, vertical_alignment="center", key="inside_heading"):
    st.subheader(plain(f"One run on {titled(graph)}"), anchor=False)
    algorithm = settings.ALGORITHM.segments()

panel.show(*moments.current_branch(settings.task(graph, algorithm)))
