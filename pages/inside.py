"""Inside a run: one run, population by population."""

import streamlit as st

from eag.ui.inside import panel
from eag.ui.layout.heading import page_heading
from eag.ui.state import moments, settings
from eag.ui.state.graph_choice import current_graph, titled

graph = current_graph()
with page_heading(f"One run on {titled(graph)}"), st.container(key="inside_algorithm", width=130):
    algorithm = settings.ALGORITHM.select(label_visibility="collapsed")

panel.show(*moments.current_branch(settings.task(graph, algorithm)))
