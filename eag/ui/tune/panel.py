"""The search over all parameters on the page, and its winner against the paper's settings."""

from statistics import mean

import streamlit as st

from eag.experiments.running.study import Study
from eag.experiments.running.tasks import Task
from eag.experiments.statistics.inference import compare, summarise
from eag.experiments.statistics.sentences import conclusion, listed, with_margin
from eag.experiments.studies.race import Race
from eag.experiments.studies.tuning import Candidate, Tuning, WinnersScores
from eag.graph import Graph
from eag.plots.parallel import parallel_figure
from eag.sources import catalogue
from eag.ui.compare.captions import gist
from eag.ui.compare.race import set_beside
from eag.ui.jobs import handles, progress
from eag.ui.jobs.handles import JobHandle
from eag.ui.shared.payloads import Arrival
from eag.ui.shared.text import plain, table
from eag.ui.state import settings
from eag.ui.state.graph_choice import choose, titled
from eag.ui.state.sitemap import streamlit_page
from eag.ui.tune.payloads import TuningPayload
from eag.ui.web.components import view

TUNED = ("lambda_", "beta", "alpha", "delta")
_ELSEWHERE, _UNTUNED = "The winner on another graph", "The race of the paper's settings"
_LONGEST_WAIT_SECONDS = 20
_PAPERS = "the paper's settings"


def draw_search(handle: JobHandle[Tuning]) -> None:
    search = handle.computation
    rounds = listed([f"{count:,}" for count in search.counts[1:]])
    plan = f"; the best {rounds} get more and more" if rounds else ""
    stage = f"Round {search.round + 1} of {len(search.counts)}."
    if search.round == len(search.counts):
        stage = "" if handle.complete else "Now the winner runs on fresh seeds."
    st.markdown(
        f"{len(search.candidates):,} settings get two runs each{plan}. **{stage}**".removesuffix(
            " ****"
        )
    )
    payload = TuningPayload(
        id=handle.id,
        figure=parallel_figure(search.axes, search.trials()),
        symbols=[axis.symbol for axis in search.axes],
        meanings=[axis.meaning for axis in search.axes],
        importance=search.importance() or [],
    )
    view("tune/tuning", payload, key="tuning_view")


def _row(search: Tuning, title: str, sizes: list[int]) -> dict[str, str]:
    summary = summarise(sizes)
    mean_size = with_margin(summary.mean, summary.margin)
    return {f"{search.task.title} with": title, "Mean ± 95%": mean_size, "Runs": str(len(sizes))}


def _conclusion(fresh: list[int], paper: list[int], graph: Graph) -> str:
    found = conclusion("the winner", compare({_PAPERS: (fresh, paper)}))
    return plain(found.replace("this graph, with these settings", graph.name))


def subject_of(task: Task) -> str:
    return f"the formula {gist(task)}" if task.algorithm == "formula" else task.title


def _about_gap(scores: WinnersScores) -> str:
    gap = round(mean(scores.tuning), 1) - round(mean(scores.fresh), 1)  # as the table has them
    if round(gap, 1) > 0:
        return (
            f"**Its tuning score was {gap:.1f} too high.** The winner was picked for doing well on "
            "those seeds, partly by luck, and luck does not come again. Report the fresh score."
        )
    return (
        "**This time it did no worse on fresh seeds.** As a rule it does, as it was picked "
        "partly for its luck on the others. Only the fresh score is free of that."
    )


def _to_compare(search: Tuning, winner: Candidate, graph: Graph) -> None:
    """On the fresh seeds, beside the same algorithm with the paper's settings."""
    usual, runs = search.final_tasks(search.papers, graph)[0], settings.RUNS.get()
    handle = handles.start(
        _UNTUNED, [usual], runs, lambda known: Race([usual], runs, known, handles.RACED)
    )
    with st.spinner("Racing the paper's settings first…"):
        handle.wait(_LONGEST_WAIT_SECONDS)
    if handle.complete:
        set_beside(handle.computation, "before tuning")
    handles.release(_UNTUNED)
    for field in TUNED:
        value = getattr(search.task_at(winner).parameters, field)
        settings.of_field(field, usual.algorithm).set(value)
    settings.RACERS.set([usual.algorithm])
    settings.SEED.set(min(usual.seed, settings.SEED.limits["max_value"]))
    if graph is not search.task.graph:
        choose(graph.name)
        settings.COMPLEMENT.reset()
    st.switch_page(streamlit_page(""))


def draw_winner(search: Tuning) -> None:
    scores = search.winners_scores()
    st.subheader(f"The winner: {search.title_of(scores.winner)}", anchor=False)
    left, right = st.columns(2)
    with left:
        table(
            [
                _row(search, "The winner, while tuning", scores.tuning),
                _row(search, "The winner, on fresh seeds", scores.fresh),
                _row(search, "The paper's settings, on fresh seeds", scores.paper),
            ]
        )
    with right:
        st.markdown(f"**{_conclusion(scores.fresh, scores.paper, search.task.graph)}**")
        st.markdown(_about_gap(scores))
    with st.container(horizontal=True, vertical_alignment="bottom"):
        if st.button("Race it on Compare", type="primary"):
            _to_compare(search, scores.winner, search.task.graph)
        name = settings.ELSEWHERE.select(width=280)
    if name:
        with st.container(key="result_elsewhere"):
            _elsewhere(search, scores.winner, name)
    else:
        handles.release(_ELSEWHERE)


def _elsewhere(search: Tuning, winner: Candidate, name: str) -> None:
    graph = catalogue.get(name)
    tasks = search.final_tasks(winner, graph)
    handle = handles.start(
        _ELSEWHERE, tasks[:1], len(tasks), lambda known: Study(tasks, known, handles.STUDIED)
    )
    view("shared/arrival", Arrival(id=handle.id, complete=handle.complete), key="arrival_view")
    if not handle.complete:
        progress.follow(handle, _ELSEWHERE, st.empty)
        return
    fresh, paper = search.final_sizes(winner, handle.computation.finished())
    left, right = st.columns(2)
    with left:
        table(
            [
                _row(search, f"The winner, on {titled(graph)}", fresh),
                _row(search, "The paper's settings", paper),
            ]
        )
    with right:
        st.markdown(f"**{_conclusion(fresh, paper, graph)}**")
        if st.button(f"Race it on {plain(name)}"):
            _to_compare(search, winner, graph)
