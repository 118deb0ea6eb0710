"""Compare: the paper's Fig. 2, live."""

import streamlit as st

from eag.algorithms.registry import EVOLUTIONARY
from eag.ui.panels import compare_report
from eag.ui.panels.compare_race import live_race
from eag.ui.state import settings
from eag.ui.state.graph_choice import current_graph, titled
from eag.ui.text import plain

graph = current_graph()
title = f"Race on {titled(graph)}"
with st.container(horizontal=True, vertical_alignment="center"):
    st.subheader(plain(title), anchor=False)
    algorithms = settings.RACERS.pills(label_visibility="collapsed")

if algorithms:
    timed = not set(algorithms) <= set(EVOLUTIONARY)
    racers, runs = (
        [settings.task(graph, key, timed=timed) for key in algorithms],
        settings.RUNS.get(),
    )
    feed = live_race(racers, runs)
    if not settings.PRESENT.get():
        compare_report.draw(feed, title, racers)
else:
    st.info("Choose at least one algorithm above to start a race.")
