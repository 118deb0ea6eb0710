"""Compare: the paper's Fig. 2, live."""

import streamlit as st

from eag.ui.compare import report, welcome
from eag.ui.compare.race import live_race
from eag.ui.state import settings
from eag.ui.state.graph_choice import current_graph, titled
from eag.ui.state.racers import chosen_racers

graph = current_graph()
title = f"Race on {titled(graph)}"
welcome.front_door()
algorithms = settings.RACERS.in_order()
racers = chosen_racers()
pending = [key for key in algorithms if key not in (racer.algorithm for racer in racers)]
if racers:
    feed = live_race(title, racers)
    if not (pending or settings.PRESENT.get()):
        report.draw(feed, title, racers)
if pending:
    welcome.wait_for_compilers(pending, explain=not racers)
if not algorithms:
    st.info("This link names no algorithm, so there is no race.")
    st.button("Race the paper's three", on_click=settings.RACERS.reset)
