"""The search over all parameters on the page, and its winner against the paper's settings."""

from functools import partial
from statistics import mean

import streamlit as st

from eag.experiments.running.study import Study
from eag.experiments.statistics.inference import compare, summarise
from eag.experiments.statistics.sentences import listed, with_margin
from eag.experiments.studies.race import Race
from eag.experiments.studies.tuning import Candidate, Tuning, WinnersScores
from eag.graph import Graph
from eag.plots.parallel import parallel_figure
from eag.sources import catalogue
from eag.ui.compare.race import set_beside
from eag.ui.jobs import handles, progress
from eag.ui.jobs.handles import JobHandle
from eag.ui.shared.page.folding import folded
from eag.ui.shared.page.text import plain, table
from eag.ui.state import settings
from eag.ui.state.graph_choice import choose, titled
from eag.ui.state.sitemap import go_to
from eag.ui.tune.payloads import TuningPayload
from eag.ui.web.components import button, last_navigation, view

TUNED = ("lambda_", "beta", "alpha", "delta")
_ELSEWHERE, _UNTUNED = "The test on another graph", "The race of the paper's settings"
_LONGEST_WAIT_SECONDS = 20
_PAPERS = "the paper's settings"
_VERDICTS = {
    "better": "beats",
    "worse": "loses to",
    "unclear": "cannot be told apart from",
    "same": "ties with",
}


def draw_method(search: Tuning) -> None:
    later = listed([f"{count:,}" for count in search.counts[1:]])
    rounds = f" Round by round, the best {later} of them get more runs." if later else ""
    st.caption(
        f"The search gives {len(search.candidates):,} combinations of settings two runs each."
        f"{rounds} The winner then meets the paper's settings in new runs."
    )
    st.caption(
        "A setting *matters* by the share of the first round's differences that it explains. "
        "Settings also act in pairs, so these shares can add up to more than 100%."
    )


def _stage(search: Tuning) -> str:
    if search.round == len(search.counts):
        return "The winner now meets the paper's settings in new runs."
    count, rounds = search.counts[search.round], len(search.counts)
    who = f"the best {count:,} combinations" if search.round else f"{count:,} combinations"
    return f"Round {search.round + 1} of {rounds} is trying {who}."


def draw_search(handle: JobHandle[Tuning]) -> None:
    search = handle.computation
    trials = search.trials()
    payload = TuningPayload(
        id=handle.id,
        figure=parallel_figure(search.axes, trials),
        symbols=[axis.symbol for axis in search.axes],
        meanings=[axis.meaning for axis in search.axes],
        importance=search.importance() or [],
    )
    view("tune/tuning", payload, key="tuning_view")
    if not handle.complete:
        leader = "".join(
            f"Best so far: **{search.title_of(best.candidate)}**. " for best in trials[:1]
        )
        st.markdown(leader + ("" if handle.cancelled else _stage(search)))


def _row(search: Tuning, title: str, sizes: list[int]) -> dict[str, str]:
    summary = summarise(sizes)
    return {
        f"{search.task.title} with": title,
        "Mean size ± 95%": with_margin(summary.mean, summary.margin),
        "Runs": str(len(sizes)),
    }


def _conclusion(fresh: list[int], paper: list[int], graph: Graph) -> str:
    verdict = _VERDICTS[compare({_PAPERS: (fresh, paper)})[_PAPERS].verdict]
    return (
        f"It **{verdict}** {_PAPERS} on {plain(graph.name)}. In {len(fresh)} new runs each, the "
        f"mean clique size was {mean(fresh):.1f} against {mean(paper):.1f}."
    )


def _about_gap(scores: WinnersScores) -> str:
    gap = round(mean(scores.tuning), 1) - round(mean(scores.fresh), 1)  # as the table has them
    found = f"{gap:.1f} worse" if round(gap, 1) > 0 else "no worse"
    return (
        f"**The winner did {found} in new runs than in the search.** A winner is picked partly "
        "for its luck, so its score in the search is usually too high. Report the new runs."
    )


def _ask_for_race(graph: Graph) -> None:
    """The page does the rest, which takes a while."""
    st.session_state["winner_races_on"] = graph, last_navigation()


def _graph_to_race_on() -> Graph | None:
    """A visitor who has gone elsewhere meanwhile no longer wants it."""
    graph, asked_after = st.session_state.get("winner_races_on", (None, None))
    return graph if asked_after == last_navigation() else None


def _to_compare(search: Tuning, winner: Candidate, graph: Graph) -> None:
    """Race the winner on the fresh seeds, beside the same algorithm with the paper's settings."""
    usual, runs = search.final_tasks(search.papers, graph)[0], settings.RUNS.get()
    handle = handles.start(
        _UNTUNED, [usual], runs, lambda known: Race([usual], runs, known, handles.RACED)
    )
    with st.spinner("The paper's settings are racing first…"):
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
    del st.session_state["winner_races_on"]
    go_to("")
    st.rerun()


def draw_winner(search: Tuning) -> None:
    scores, graph = search.winners_scores(), search.task.graph
    with st.container(horizontal=True, vertical_alignment="center", key="winner"):
        with st.container(gap=None):
            st.header(f"The winner: {search.title_of(scores.winner)}", anchor=False)
            st.markdown(_conclusion(scores.fresh, scores.paper, graph))
        button("Race it on Compare", partial(_ask_for_race, graph), type="primary")
    with st.container(gap=None):
        if section := folded("Was the winner lucky?", "winners_luck"):
            with section:
                _luck(search, scores)
        if settings.ELSEWHERE.get():  # a link that names a graph opens on its result
            st.session_state.setdefault("winner_elsewhere", True)
        if section := folded(settings.ELSEWHERE.label, "winner_elsewhere"):
            with section:
                _elsewhere(search, scores.winner)
    if raced_on := _graph_to_race_on():  # last, so that no spinner moves it
        _to_compare(search, scores.winner, raced_on)


def _luck(search: Tuning, scores: WinnersScores) -> None:
    st.markdown(_about_gap(scores))
    table(
        [
            _row(search, "The winner, in the search", scores.tuning),
            _row(search, "The winner, in new runs", scores.fresh),
            _row(search, "The paper's settings, in new runs", scores.paper),
        ]
    )


def _elsewhere(search: Tuning, winner: Candidate) -> None:
    choice, result = st.columns([1, 3])
    with choice:
        name = settings.ELSEWHERE.select(label_visibility="collapsed")
    with result.container(key="winners_result_elsewhere"):
        if name:
            _result_on(catalogue.get(name), search, winner)
        else:
            handles.release(_ELSEWHERE)


def _result_on(graph: Graph, search: Tuning, winner: Candidate) -> None:
    tasks = search.final_tasks(winner, graph)
    handle = handles.start(
        _ELSEWHERE, tasks[:1], len(tasks), lambda known: Study(tasks, known, handles.STUDIED)
    )
    if not handle.complete:
        progress.follow(handle, _ELSEWHERE)
        return
    fresh, paper = search.final_sizes(winner, handle.computation.finished())
    with st.container(horizontal=True, key="winner_there"):
        st.container().markdown(_conclusion(fresh, paper, graph))
        button(f"Race it on {plain(graph.name)}", partial(_ask_for_race, graph), name="race_there")
    table(
        [
            _row(search, f"The winner, on {titled(graph)}", fresh),
            _row(search, "The paper's settings", paper),
        ]
    )
