"""Graphs: look at the current graph, choose or bring another, and take it away."""

import streamlit as st

from eag.plots.degrees import degree_figure
from eag.plots.drawing import drawing
from eag.sources.formats import WRITERS
from eag.ui.graphs import panel, upload
from eag.ui.layout.downloads import file_stem, graph_button
from eag.ui.shared.text import plain, without_flags
from eag.ui.state.graph_choice import (
    choose,
    current_catalogued,
    current_graph,
    current_planted_clique,
    titled,
)
from eag.ui.state.settings import COMPLEMENT, PRESENT
from eag.ui.web.components import chart, view

height = 500 if PRESENT.get() else 350
graph, listed = current_graph(), current_catalogued()
st.subheader(plain(titled(graph)), anchor=False)
with st.container():
    about = listed.description if listed and not COMPLEMENT.get() else ""
    st.markdown(f"**{panel.sizes(graph)}.** {plain(about)}")
    if graph.notes:
        st.info(plain(without_flags(" ".join(graph.notes))))
    if listed and graph.origin == "look-alike":
        st.button("Use the real graph", on_click=choose, args=[listed.name])

picture, histogram = st.columns(2)
with picture:
    planted = current_planted_clique()
    shown = {"drawing": drawing(graph), "clique": planted, "height": height}
    view("graphs/picture", shown, key="graph_picture", height=height)
    ringed = f" Ringed: a known clique of {len(planted)}." * bool(planted)
    left = f"Only the {graph.vertex_count:,} vertices that are searched. " * bool(graph.reduction)
    st.caption(f"{left}{drawing(graph)['caption']}{ringed} Point at a vertex for its name.")
with histogram:
    chart(degree_figure(graph), "degrees", f"{height}px")
    st.caption("The wider the spread, the more a vertex's degree can hint, or mislead.")

with st.container(horizontal=True, vertical_alignment="center"):
    COMPLEMENT.toggle()
    stem = file_stem(titled(graph) if graph.origin == "look-alike" else graph.name)
    stem += "-reduced" if graph.reduction else ""
    for key, writer in WRITERS.items():
        title = f"What is searched, as {writer.title}" if graph.reduction else writer.title
        graph_button(title, graph, stem + writer.ending, key)

browse, generate, bring, edit = st.tabs(["Catalogue", "Generate", "Upload", "Paste or edit"])
with browse:
    panel.browse()
with generate:
    panel.generate()
with bring:
    upload.draw()
with edit:
    panel.edit(graph)
