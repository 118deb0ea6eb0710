"""Inside a run: one run, population by population."""

import streamlit as st

from eag.algorithms.registry import ALGORITHMS
from eag.ui.jobs import progress
from eag.ui.layout import downloads
from eag.ui.panels.compare_clique import solution_file
from eag.ui.panels.inside import live_recording
from eag.ui.state import settings
from eag.ui.state.graph_choice import current_graph, titled
from eag.ui.text import plain
from eag.ui.web.html_export import animation

graph = current_graph()
with st.container(horizontal=True, vertical_alignment="center"):
    st.subheader(plain(f"One run on {titled(graph)}"), anchor=False)
    algorithm = settings.ALGORITHM.segments()

task = settings.task(graph, algorithm)
feed = live_recording(task)
title, files = f"One run of {ALGORITHMS[algorithm].title} on {titled(graph)}", []
if feed.handle.complete:
    files = [
        downloads.File(
            "The run, animated (HTML)",
            "run.html",
            lambda: animation("inside", title, feed.everything()),
        ),
        downloads.File("Its timeline (CSV)", "timeline.csv", feed.timeline_csv),
        solution_file(graph, feed.recording.finished()[0][1].vertices),
    ]
else:
    progress.follow(feed.handle, "Recording the run")
downloads.offer(
    feed.recording.finished if files else None, files, downloads.solving_code([task], 1)
)
