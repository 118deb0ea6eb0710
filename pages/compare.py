"""Compare: the paper's Fig. 2, live."""

import streamlit as st

from eag.experiments.tasks import Task
from eag.ui import race_report, settings
from eag.ui.graph_choice import current_graph, titled
from eag.ui.live_race import live_race
from eag.ui.text import plain

graph = current_graph()
with st.container(horizontal=True, vertical_alignment="center"):
    st.subheader(f"Race for the largest clique in {plain(titled(graph))}", anchor=False)
    algorithms = settings.RACERS.pills(label_visibility="collapsed")
if not algorithms:
    st.info("Choose at least one algorithm above to start a race.")
    st.stop()

task = Task(graph, algorithms[0], settings.parameters(), settings.stop(), settings.SEED.get())
race = live_race(task, algorithms, settings.RUNS.get())

st.subheader("At the finish", anchor=False)
if race is None:
    st.caption("The table appears when every run has been computed.")
else:
    race_report.table(race)
    race_report.against_the_paper(race)
    race_report.best_clique(race)
