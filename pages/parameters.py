"""Parameters: the paper's Fig. 1 and Table I, live."""

import streamlit as st

from eag.algorithms.registry import ALGORITHMS
from eag.experiments.paper.sweep import Sweep
from eag.experiments.running.study import Study
from eag.ui.jobs import handles, progress
from eag.ui.layout import downloads
from eag.ui.layout.heading import page_heading
from eag.ui.parameters import panel
from eag.ui.state import settings
from eag.ui.state.graph_choice import current_graph, titled
from eag.ui.state.racers import studied_algorithm

graph = current_graph()
rows, columns = panel.axes()
algorithm, runs = settings.ALGORITHM.get(), settings.RUNS.get()
# The two sliders that the grid replaces must not start it again.
task = settings.task(graph, algorithm).with_parameters(
    **{axis.field: axis.values[0] for axis in (rows, columns)}
)
sweep = Sweep(task, rows, columns, runs)
with page_heading(
    f"Map how {rows.symbol} and {columns.symbol} affect {studied_algorithm()} on {titled(graph)}"
):
    panel.options(sweep)

handle = handles.start(
    "The map",
    [task],
    (rows, columns, runs),
    lambda known: Study(sweep.tasks(), known, handles.STUDIED),
)
with st.container(key="notices_unused"):
    for axis in (rows, columns):
        if axis.field not in ALGORITHMS[algorithm].uses:
            st.info(
                f"{ALGORITHMS[algorithm].title} has no {axis.symbol}, so that axis changes nothing."
            )
run_count = len(handle.computation.tasks)
progress.follow_study(
    handle,
    f"This page has started {run_count:,} runs",
    afterwards=f"This page made {run_count:,} runs. New settings start them again.",
)
panel.draw(sweep, handle.computation)

loops = {axis.field: axis.values for axis in (rows, columns)}
downloads.offer(handle.computation.finished, code=downloads.solving_code([task], runs, loops))
