"""Parameters: the paper's Fig. 1 and Table I, live."""

import streamlit as st

from eag.algorithms.registry import ALGORITHMS
from eag.experiments.paper.sweep import Sweep
from eag.experiments.running.study import Study
from eag.ui.jobs import handles, progress
from eag.ui.layout import downloads
from eag.ui.parameters import panel
from eag.ui.shared.text import plain
from eag.ui.state import settings
from eag.ui.state.graph_choice import current_graph, titled

graph = current_graph()
heading = st.empty()
rows, columns = panel.axes()
heading.subheader(plain(f"{rows.symbol} and {columns.symbol} on {titled(graph)}"), anchor=False)

algorithm, runs = settings.ALGORITHM.get(), settings.RUNS.get()
# The two sliders that the grid replaces must not start it again.
task = settings.task(graph, algorithm).with_parameters(
    **{axis.field: axis.values[0] for axis in (rows, columns)}
)
sweep = Sweep(task, rows, columns, runs)
handle = handles.start(
    "The grid",
    [task],
    (rows, columns, runs),
    lambda known: Study(sweep.tasks(), known, handles.STUDIED),
)
with st.container(key="notices_unused"):
    for axis in (rows, columns):
        if axis.field not in ALGORITHMS[algorithm].uses:
            st.info(
                f"{ALGORITHMS[algorithm].title} has no {axis.symbol}, so nothing changes along it."
            )
progress.follow(
    handle,
    f"{len(handle.computation.tasks):,} runs",
    lambda: panel.draw(sweep, handle.computation),
)

loops = {axis.field: axis.values for axis in (rows, columns)}
downloads.offer(handle.computation.finished, code=downloads.solving_code([task], runs, loops))
