"""Step by step: the pseudo-code on a small graph, and a sandbox for its operators."""

import streamlit as st

from eag.graphs import catalogue
from eag.teaching.story import MOST_MEMBERS, MOST_VERTICES
from eag.ui.panels import steps
from eag.ui.state import settings
from eag.ui.state.graph_choice import current_graph, titled
from eag.ui.text import plain

chosen, mode = current_graph(), settings.MODE.get()
stand_in = catalogue.get("slow-climb" if mode == "operators" else "first-clique")
graph = chosen if steps.is_small(chosen) else stand_in
with st.container(horizontal=True, vertical_alignment="center"):
    st.subheader(plain(f"EA/G on {titled(graph)}"), anchor=False)
    settings.MODE.segments()

task = settings.task(graph).with_parameters(population=min(settings.POPULATION.get(), MOST_MEMBERS))
if mode == "run":
    steps.follow_a_run(task)
elif mode == "repair":
    steps.playground(graph, task.parameters.alpha, task.seed)
else:
    steps.compare_operators(task)

if graph is not chosen:
    st.sidebar.info(
        plain(
            f"{chosen.name} is too large to follow by eye, so this page uses {graph.name}. Choose "
            f"a sample, or a graph of your own with up to {MOST_VERTICES} vertices and 1,500 edges."
        )
    )
if settings.POPULATION.get() > MOST_MEMBERS:
    st.sidebar.info(f"This page shows a population of at most {MOST_MEMBERS}.")
