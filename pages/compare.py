"""Compare: the paper's Fig. 2, live."""

import streamlit as st

from eag.ui.compare import report, welcome
from eag.ui.compare.race import live_race
from eag.ui.state import settings
from eag.ui.state.racers import chosen_racers
from eag.ui.web.components import button

welcome.front_door()
algorithms = settings.RACERS.in_order()
racers = chosen_racers()
pending = [key for key in algorithms if key not in (racer.algorithm for racer in racers)]
if racers:
    feed = live_race(racers)
    if not pending:
        report.draw(feed, racers)
if pending:
    welcome.wait_for_compilers(pending, explain=not racers)
if not algorithms:
    st.info("This link names no algorithm, so there is no race.")
    button("Race the paper's three", settings.RACERS.reset)
