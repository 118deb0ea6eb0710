"""The search over all parameters on the page, and its winner against the paper's settings."""

from statistics import mean

import streamlit as st

from eag.experiments.inference import compare, summarise
from eag.experiments.sentences import conclusion, listed, with_margin
from eag.experiments.study import Study
from eag.experiments.tuning import Setting, Tuning, Verdict
from eag.graphs import catalogue
from eag.plots.parallel import parallel_figure
from eag.ui.jobs import handles, progress
from eag.ui.jobs.handles import JobHandle
from eag.ui.state import settings
from eag.ui.state.graph_choice import choose, titled
from eag.ui.state.sitemap import streamlit_page
from eag.ui.text import plain, table
from eag.ui.web.components import view
from eag.ui.web.payloads import TuningPayload

_ELSEWHERE = "The winner on another graph"
_PAPERS = "the paper's settings"


def draw_search(handle: JobHandle[Tuning]) -> None:
    search = handle.computation
    rounds = listed([f"{count:,}" for count in search.counts[1:]])
    plan = f"; the best {rounds} get more and more" if rounds else ""
    stage = f"Round {search.round + 1} of {len(search.counts)}."
    if search.round == len(search.counts):
        stage = "" if handle.complete else "Now the winner runs on fresh seeds."
    st.markdown(
        f"{len(search.settings):,} settings get two runs each{plan}. **{stage}**".removesuffix(
            " ****"
        )
    )
    payload = TuningPayload(
        id=handle.id,
        figure=parallel_figure(search.axes, search.trials()),
        symbols=[axis.symbol for axis in search.axes],
        importance=search.importance() or [],
    )
    view("tuning", payload, key="tuning_view")


def _row(title: str, sizes: list[int]) -> dict[str, str]:
    summary = summarise(sizes)
    mean_size = with_margin(summary.mean, summary.margin)
    return {"Runs of": title, "Mean ± 95%": mean_size, "Runs": str(len(sizes))}


def _conclusion(fresh: list[int], paper: list[int]) -> str:
    found = compare({_PAPERS: (fresh, paper)})
    return conclusion("the winner", found).replace(", with these settings,", ",")


def _about_gap(verdict: Verdict) -> str:
    gap = round(mean(verdict.tuning), 1) - round(mean(verdict.fresh), 1)  # as the table has them
    if round(gap, 1) > 0:
        return (
            f"**Its tuning score was {gap:.1f} too high.** The winner was picked for doing well on "
            "those seeds, partly by luck, and luck does not come again. Report the fresh score."
        )
    return (
        "**This time it did no worse on fresh seeds.** As a rule it does, as it was picked "
        "partly for its luck on the others. Only the fresh score is free of that."
    )


def _to_compare(search: Tuning, winner: Setting, graph: str = "") -> None:
    algorithm = search.task.algorithm
    for axis, value in zip(search.axes, winner, strict=True):
        settings.of_field(axis.field, algorithm).set(value)
    if algorithm not in settings.RACERS.get():
        settings.RACERS.set([*settings.RACERS.get(), algorithm])
    if graph:
        choose(graph)
        settings.COMPLEMENT.reset()
    st.switch_page(streamlit_page(""))


def draw_verdict(search: Tuning) -> None:
    verdict = search.verdict()
    st.subheader(f"The winner: {search.title_of(verdict.winner)}", anchor=False)
    left, right = st.columns(2)
    with left:
        table(
            [
                _row("The winner, while tuning", verdict.tuning),
                _row("The winner, on fresh seeds", verdict.fresh),
                _row("The paper's settings, on those", verdict.paper),
            ]
        )
    with right:
        st.markdown(f"**{_conclusion(verdict.fresh, verdict.paper)}**")
        st.markdown(_about_gap(verdict))
    with st.container(horizontal=True, vertical_alignment="bottom"):
        if st.button("Race it on Compare", type="primary"):
            _to_compare(search, verdict.winner)
        name = settings.ELSEWHERE.select(width=280)
    if name:
        _elsewhere(search, verdict.winner, name)
    else:
        handles.release(_ELSEWHERE)


def _elsewhere(search: Tuning, winner: Setting, name: str) -> None:
    graph = catalogue.get(name)
    tasks = search.final_tasks(winner, graph)
    handle = handles.start(
        _ELSEWHERE, tasks[:1], len(tasks), lambda known: Study(tasks, known, handles.STUDIED)
    )
    if not handle.complete:
        progress.follow(handle, _ELSEWHERE, st.empty)
        return
    fresh, paper = search.final_sizes(winner, handle.computation.finished())
    left, right = st.columns(2)
    with left:
        table([_row(f"The winner, on {titled(graph)}", fresh), _row("The paper's settings", paper)])
    with right:
        st.markdown(f"**{plain(_conclusion(fresh, paper))}**")
        if st.button(f"Race it on {plain(name)}"):
            _to_compare(search, winner, name)
