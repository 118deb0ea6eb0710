"""A visitor's race: started, replaced and pinned here."""

from functools import partial

import streamlit as st

from eag.algorithms.registry import ALGORITHMS
from eag.experiments.running.tasks import Task
from eag.experiments.studies.race import Race
from eag.plots.spans import SCALES
from eag.ui.compare import captions, clique
from eag.ui.compare.browser_engine import engine_id
from eag.ui.compare.feed import RaceFeed
from eag.ui.compare.film import FIRST_MOMENT_OF_BEST_RUN
from eag.ui.compare.payloads import RaceView
from eag.ui.compare.result import OTHER_READING
from eag.ui.compare.shown_race import Others, Showing
from eag.ui.figure.payloads import FigureControls, Rival
from eag.ui.jobs import handles
from eag.ui.layout import page_controls
from eag.ui.state import moments, settings, url
from eag.ui.state.controls import is_hidden, texts_of
from eag.ui.state.graph_menu import all_graphs
from eag.ui.state.sitemap import PAGES, current_page
from eag.ui.web import feeds
from eag.ui.web.components import view

_MOST_PINS = 3
_JOB = "The race"


def _pins(race: Race) -> dict[str, Race]:
    pins = st.session_state.get("pins", {}).items()
    return {label: each for label, each in pins if each.graph.fingerprint == race.graph.fingerprint}


def _changed(earlier: Race, race: Race) -> tuple[str, ...]:
    """The algorithms that ran in both, but differently."""
    if earlier.graph.fingerprint != race.graph.fingerprint or (
        bool(earlier.budget) != bool(race.budget)
    ):
        return ()
    shared = (key for key in race.tasks if key in earlier.tasks)
    changed = (key for key in shared if not race.has_runs_of(earlier, key))
    racing = {task.key for task in race.racers.values() if task.name}  # a formula that was kept
    return tuple(key for key in changed if earlier.racers[key].key not in racing)


def set_beside(race: Race, title: str) -> None:
    """Pin a finished race, as the only one that the next is compared with."""
    label = f"Pinned: {title}, seed {race.watched.seed}"
    st.session_state.update(pins={label: race}, last_race=None)
    st.session_state.pop("previous_race", None)


def _others(race: Race, axis: str) -> Others:
    """The last finished race that differed, and the pinned ones, the latest first."""
    state = st.session_state
    last = state.get("last_race")
    if last and last.progress == 1 and _changed(last, race):
        state["previous_race"] = last
    state["last_race"], previous, pins = race, state.get("previous_race"), _pins(race)
    others: Others = {}
    if previous and previous not in pins.values() and (changed := _changed(previous, race)):
        others[captions.previous_label(previous, race)] = previous, changed
    return others | {
        label: (each, tuple(each.tasks))
        for label, each in reversed(pins.items())
        if each.budget or axis == "seconds"
    }


def _hear(handle: handles.JobHandle[Race], action: object) -> None:
    race = handle.computation
    if action == "new-seeds":
        settings.new_seeds(race.runs)
    elif action == "pin" and handle.complete:
        pins = _pins(race) | {captions.pin_label(race): race}
        st.session_state["pins"] = dict(list(pins.items())[-_MOST_PINS:])
    elif action == "unpin":
        st.session_state["pins"] = {}
    elif action == "other-reading":
        settings.READING.set(OTHER_READING[race.watched.parameters.reading][0])
        settings.follow_reading()
    else:
        url.hear_setting(action)


def _rivals() -> list[Rival]:
    """The algorithms that the visitor may choose among."""
    racers = settings.RACERS
    if racers not in PAGES[current_page()].settings or is_hidden(racers.name):
        return []
    return [
        Rival(
            key=key,
            title=title,
            gist=ALGORITHMS[key].gist,
            meaning=f"{ALGORITHMS[key].full_name}. {ALGORITHMS[key].summary}",
            isChosen=key in racers.get(),
        )
        for key, title in racers.titles.items()
    ]


def _controls(race: Race) -> FigureControls:
    pins = _pins(race)
    return FigureControls(
        graphs=all_graphs(),
        sliders=page_controls.sliders_of(current_page()),
        rivals=_rivals(),
        scales=SCALES,
        isPinned=race in pins.values(),
        hasPins=bool(pins),
    )


def live_race(racers: list[Task]) -> RaceFeed:
    """Show the figure, with the race as it is computed."""
    runs, page = settings.RUNS.get(), current_page()
    handle = handles.start(
        _JOB, racers, runs, lambda known: Race(racers, runs, known, handles.RACED)
    )
    race = handle.computation
    # By the settings, as racers that join once they are compiled must not drop the moment.
    moment = moments.linked_moment((race.graph.fingerprint, texts_of(PAGES[page].settings)))
    axis = settings.AXIS.get() if race.budget else "seconds"
    showing = Showing(
        axis=axis,
        scale=settings.SCALE.get(),
        others=_others(race, axis),
        proof=clique.proof_for(race),
        keeps_first_run=0 < moment < FIRST_MOMENT_OF_BEST_RUN,
        offers_reading=not is_hidden(settings.READING.name),
    )
    feed = feeds.held("race", (handle, showing), lambda: RaceFeed(handle, showing))
    payload = RaceView(
        feed=feed.token, engine=engine_id(race, axis), controls=_controls(race), moment=moment
    )
    with st.container(key="figure", gap=None):
        view("compare/race_view", payload, key="race_view", on_action=partial(_hear, handle))
        page_controls.draw_beside_figure(page)
    return feed
