"""Step by step: the pseudo-code on a small graph, and a sandbox for its operators."""

import streamlit as st

from eag.teaching.story import MOST_MEMBERS
from eag.ui.layout.heading import page_heading
from eag.ui.shared.teaching.playground import playground
from eag.ui.state import settings
from eag.ui.steps.operators import compare_operators
from eag.ui.steps.panel import follow_a_run
from eag.ui.steps.small_graph import drawn_graph, is_the_usual_stand_in

TITLES = {
    "run": "EA/G, step by step",
    "repair": "Turn any set into a clique",
    "operators": "Four ways to make a new clique",
}

graph, mode = drawn_graph(), settings.MODE.get()
with page_heading(TITLES[mode]):
    settings.MODE.segments()

task = settings.task(graph).with_parameters(population=min(settings.POPULATION.get(), MOST_MEMBERS))
if mode == "run":
    follow_a_run(task, as_example=is_the_usual_stand_in() and task.seed == settings.SEED.default())
elif mode == "repair":
    playground(graph, task.parameters.alpha, task.seed)
else:
    compare_operators(task)

if settings.POPULATION.get() > MOST_MEMBERS:
    st.sidebar.caption(f"This page shows a population of at most {MOST_MEMBERS}.")
