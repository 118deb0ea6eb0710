"""Compare: the paper's Fig. 2, live."""

import streamlit as st

from eag.ui.panels import compare_report, compare_welcome
from eag.ui.panels.compare_race import live_race
from eag.ui.state import settings
from eag.ui.state.graph_choice import current_graph, titled
from eag.ui.state.racers import chosen_racers
from eag.ui.text import plain

graph = current_graph()
title = f"Race on {titled(graph)}"
compare_welcome.front_door()
with st.container(horizontal=True, vertical_alignment="center", key="race_heading"):
    st.header(plain(title), anchor=False)
    algorithms = settings.RACERS.pills(label_visibility="collapsed")

racers = chosen_racers()
pending = [key for key in algorithms if key not in (racer.algorithm for racer in racers)]
if racers:
    feed = live_race(racers)
    if not (pending or settings.PRESENT.get()):
        compare_report.draw(feed, title, racers)
if pending:
    compare_welcome.wait_for_compilers(pending, explain=not racers)
if not algorithms:
    st.info("Choose at least one algorithm above to start a race.")
