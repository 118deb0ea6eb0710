"""Graphs: the current graph, and beside it the ways to come by another."""

import streamlit as st

from eag.ui.graphs import current, panel, upload
from eag.ui.layout.heading import page_heading
from eag.ui.state.controls import is_hidden
from eag.ui.state.graph_choice import current_graph, titled
from eag.ui.state.sitemap import go_to
from eag.ui.web.components import button

graph = current_graph()
with page_heading(titled(graph)):
    if not is_hidden("pages"):
        button("Search it for cliques", lambda: go_to(""))
    with st.popover("More", type="tertiary"):
        current.draw_more(graph)

# The tabs stand beside the picture, so that no text about a graph can push them down.
left, right = st.columns(2, gap="large")
picture = left.container(key="current_graph")
with picture:
    current.draw_picture(graph)
about, browse, generate, bring, edit = right.tabs(
    ["About", "Catalogue", "Generate", "Upload", "Paste or edit"],
    key="graph_tabs",
    on_change="rerun",
)
with about:
    current.describe(graph)
with browse:
    if browse.open:  # the table's script is large
        panel.browse()
with generate:
    panel.generate()
with bring:
    doubts = upload.draw()
with picture:
    current.draw_notes(graph, shown_elsewhere=doubts if bring.open else ())
with edit:
    panel.edit(graph)
