"""Compare: the paper's Fig. 2, live."""

import streamlit as st

from eag.ui.compare import report, welcome
from eag.ui.compare.race import live_race
from eag.ui.shared.text import plain
from eag.ui.state import settings
from eag.ui.state.graph_choice import current_graph, titled
from eag.ui.state.racers import chosen_racers

graph = current_graph()
title = f"Race on {titled(graph)}"
welcome.front_door()
with st.container(horizontal=True, vertical_alignment="center", key="race_heading"):
    st.header(plain(title), anchor=False)
    algorithms = settings.RACERS.pills(label_visibility="collapsed")

racers = chosen_racers()
pending = [key for key in algorithms if key not in (racer.algorithm for racer in racers)]
if racers:
    feed = live_race(racers)
    if not (pending or settings.PRESENT.get()):
        report.draw(feed, title, racers)
if pending:
    welcome.wait_for_compilers(pending, explain=not racers)
if not algorithms:
    st.info("Choose at least one algorithm above to start a race.")
