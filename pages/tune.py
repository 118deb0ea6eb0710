"""Tune: a search over λ, β, α and Δ together, and an honest test of its winner."""

from eag.algorithms.parameters import Parameters
from eag.experiments.studies.tuning import Tuning
from eag.ui.jobs import handles, progress
from eag.ui.layout import downloads
from eag.ui.layout.heading import page_heading, page_options
from eag.ui.state import settings
from eag.ui.state.graph_choice import current_graph, titled
from eag.ui.state.racers import studied_algorithm
from eag.ui.tune import panel

graph, runs = current_graph(), settings.RUNS.get()
with page_heading(f"Search for the best settings of {studied_algorithm()} on {titled(graph)}"):
    options = page_options()
with options:
    algorithm = settings.ALGORITHM.select()

# The sliders that the search replaces must not start it again.
papers = {name: getattr(Parameters, name) for name in panel.TUNED}
task = settings.task(graph, algorithm).with_parameters(**papers)
handle = handles.start(
    "Tuning", [task], runs, lambda known: Tuning(task, runs, known, handles.STUDIED)
)
search = handle.computation
with options:
    panel.draw_method(search)
is_complete = progress.follow_study(
    handle,
    f"This page has started {search.run_count:,} runs",
    afterwards=f"This page made {len(search.finished()):,} runs. New settings start them again.",
)
panel.draw_search(handle)
if is_complete:
    panel.draw_winner(search)
    finals = search.final_tasks(search.winners_scores().winner, graph)[:: search.fresh_runs]
    downloads.offer(search.finished, code=downloads.solving_code(finals, search.fresh_runs))
