"""Compare: the paper's Fig. 2, live."""

import streamlit as st

from eag.algorithms.registry import EVOLUTIONARY
from eag.ui.jobs import progress
from eag.ui.layout import downloads
from eag.ui.panels import compare_clique, compare_report
from eag.ui.panels.compare_race import live_race
from eag.ui.state import settings
from eag.ui.state.graph_choice import current_graph, titled
from eag.ui.text import plain
from eag.ui.web.html_export import animation

graph = current_graph()
title = f"Race on {titled(graph)}"
with st.container(horizontal=True, vertical_alignment="center"):
    st.subheader(plain(title), anchor=False)
    algorithms = settings.RACERS.pills(label_visibility="collapsed")

if algorithms:
    timed = not set(algorithms) <= set(EVOLUTIONARY)
    racers, runs = (
        [settings.task(graph, key, timed=timed) for key in algorithms],
        settings.RUNS.get(),
    )
    feed = live_race(racers, runs)
    race, files = feed.race, []
    report = st.container(key="extra_report")
    report.subheader("At the finish", anchor=False)
    if feed.handle.complete:
        with report:
            compare_report.finish(race)
            compare_report.tests(race)
            compare_report.spread(race)
            compare_report.against_the_paper(race)
            clique = compare_clique.best_clique(race.finished())
        files = [
            downloads.File(
                "The race, animated (HTML)",
                "race.html",
                lambda: animation("race", title, {"id": feed.handle.id, "race": feed.payload()}),
            ),
            compare_clique.solution_file(graph, clique),
        ]
    else:
        with report:
            progress.follow(feed.handle, "Computing the runs")
    downloads.offer(race.finished if files else None, files, downloads.solving_code(racers, runs))
else:
    st.info("Choose at least one algorithm above to start a race.")
