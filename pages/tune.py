"""Tune: a search over λ, β, α and Δ together, and an honest test of its winner."""

import streamlit as st

from eag.algorithms.parameters import Parameters
from eag.experiments.studies.tuning import Tuning
from eag.ui.jobs import handles, progress
from eag.ui.layout import downloads
from eag.ui.shared.text import plain
from eag.ui.state import settings
from eag.ui.state.graph_choice import current_graph, titled
from eag.ui.tune import panel

graph, runs = current_graph(), settings.RUNS.get()
with st.container(horizontal=True, vertical_alignment="center", key="steps_heading"):
    subject = panel.subject_of(settings.task(graph, settings.ALGORITHM.get()))
    st.subheader(plain(f"The best settings for {subject} on {titled(graph)}"), anchor=False)
    algorithm = settings.ALGORITHM.select(width=160, label_visibility="collapsed")

# The sliders that the search replaces must not start it again.
papers = {name: getattr(Parameters, name) for name in panel.TUNED}
task = settings.task(graph, algorithm).with_parameters(**papers)
handle = handles.start(
    "The search", [task], runs, lambda known: Tuning(task, runs, known, handles.STUDIED)
)
search = handle.computation
progress.follow(handle, f"{search.run_count:,} runs", lambda: panel.draw_search(handle))
if handle.complete:
    panel.draw_winner(search)
    finals = search.final_tasks(search.winners_scores().winner, graph)[:: search.fresh_runs]
    downloads.offer(search.finished, code=downloads.solving_code(finals, search.fresh_runs))
