"""Compare: the paper's Fig. 2, live."""

import streamlit as st

from eag.algorithms.registry import EVOLUTIONARY
from eag.ui import clique_report, progress, race_report, settings, toolbar
from eag.ui.animation import animation
from eag.ui.graph_choice import current_graph, titled
from eag.ui.live_race import live_race
from eag.ui.text import plain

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
    if feed.claim.complete:
        with report:
            race_report.finish(race)
            race_report.tests(race)
            race_report.spread(race)
            race_report.against_the_paper(race)
            clique = clique_report.best_clique(race.finished())
        files = [
            toolbar.File(
                "The race, animated (HTML)",
                "race.html",
                lambda: animation("race", title, {"id": feed.claim.id, "race": feed.payload()}),
            ),
            clique_report.solution_file(graph, clique),
        ]
    else:
        with report:
            progress.follow(feed.claim, "Computing the runs")
    toolbar.offer(race.finished if files else None, files, toolbar.solving_code(racers, runs))
else:
    st.info("Choose at least one algorithm above to start a race.")
