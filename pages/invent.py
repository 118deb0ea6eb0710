"""Invent: an operator as one formula, in a race against EA/G."""

import streamlit as st

from eag.ui.compare import report
from eag.ui.compare.race import live_race
from eag.ui.invent import formula_editor
from eag.ui.state import settings
from eag.ui.state.graph_choice import current_graph, titled
from eag.ui.state.racers import chosen_racers
from eag.ui.state.sitemap import streamlit_page

graph = current_graph()
st.subheader("Invent an operator", anchor=False)
st.markdown(
    "EA/G makes each new set, an *offspring*, by giving every vertex a **chance** to be in it. One "
    "formula says what that chance is. Type your own, and race it: all else stays as in EA/G."
)
formula_editor.draw(settings.task(graph), races=True)

title = f"Race on {titled(graph)}"
with st.container(horizontal=True, vertical_alignment="center", key="race_heading"):
    if settings.OPERATORS.titles:
        settings.OPERATORS.pills(label_visibility="collapsed")
    if st.button("Look inside its run", help="The formula that leads the race, on Inside a run"):
        settings.ALGORITHM.set("formula")
        st.switch_page(streamlit_page("inside"))
racers = chosen_racers()
feed = live_race(title, racers)
if not settings.PRESENT.get():
    report.draw(feed, title, racers)
