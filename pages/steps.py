"""Step by step: the pseudo-code on a small graph, and a sandbox for its operators."""

import streamlit as st

from eag.sources.loading import load
from eag.teaching.story import MOST_MEMBERS, MOST_VERTICES
from eag.ui.shared.playground import is_small, playground
from eag.ui.shared.text import plain
from eag.ui.state import settings
from eag.ui.state.graph_choice import current_graph, titled
from eag.ui.steps.operators import compare_operators
from eag.ui.steps.panel import follow_a_run

STAND_INS = {"run": "stepping-stones", "repair": "first-clique", "operators": "random-n60-p0.9-s1"}

chosen, mode = current_graph(), settings.MODE.get()
# Compare operators draws no edges, so their number does not matter to it.
fits = chosen.vertex_count <= MOST_VERTICES if mode == "operators" else is_small(chosen)
graph = chosen if fits else load(STAND_INS[mode])
with st.container(horizontal=True, vertical_alignment="center", key="steps_heading"):
    st.subheader(plain(f"EA/G on {titled(graph) if fits else 'a small graph'}"), anchor=False)
    if mode == "run":
        settings.QUIZ.toggle(help="The class works out each equation before it sees the result.")
    settings.MODE.segments()

task = settings.task(graph).with_parameters(population=min(settings.POPULATION.get(), MOST_MEMBERS))
if mode == "run":
    follow_a_run(task, as_example=not fits and task.seed == settings.SEED.default())
elif mode == "repair":
    playground(graph, task.parameters.alpha, task.seed)
else:
    compare_operators(task)

if not fits:
    st.sidebar.caption(
        plain(
            f"{chosen.name} is too large to follow by eye, so this page uses {graph.name}. Choose "
            f"a sample, or a graph of your own with up to {MOST_VERTICES} vertices and 1,500 edges."
        )
    )
if settings.POPULATION.get() > MOST_MEMBERS:
    st.sidebar.caption(f"This page shows a population of at most {MOST_MEMBERS}.")
