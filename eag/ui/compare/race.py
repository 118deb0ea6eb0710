"""A visitor's race: started, replaced and pinned here."""

import time
from contextlib import suppress

import streamlit as st

from eag.algorithms.registry import ALGORITHMS
from eag.errors import InputError
from eag.experiments.running.tasks import Task
from eag.experiments.studies.race import Race
from eag.plots.spans import SCALES
from eag.ui.compare import captions
from eag.ui.compare.feed import Others, RaceFeed
from eag.ui.compare.payloads import Rival
from eag.ui.compare.result import OTHER_READING
from eag.ui.jobs import handles
from eag.ui.state import moments, settings
from eag.ui.state.controls import is_hidden, set_from_texts, texts_of
from eag.ui.state.racers import chosen_racers
from eag.ui.state.sitemap import PAGES, current_page
from eag.ui.web import feeds
from eag.ui.web.components import view

_MOST_PINS = 3
_JOB = "The race"
_EXPECTED_SECONDS, _MOST_WAIT_SECONDS, _LEAD_SECONDS = 0.3, 0.1, 0.05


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


def _act(action: object, feed: RaceFeed) -> None:
    if action == "new-seeds":
        settings.new_seeds(feed.race.runs)
    elif action == "pin" and feed.handle.complete:
        pins = _pins(feed.race) | {captions.pin_label(feed.race): feed.race}
        st.session_state["pins"] = dict(list(pins.items())[-_MOST_PINS:])
    elif action == "unpin":
        st.session_state["pins"] = {}
    elif action == "other-reading":
        settings.READING.set(OTHER_READING[feed.race.watched.parameters.reading][0])
        settings.follow_reading()
    elif isinstance(action, str) and action in SCALES:
        settings.SCALE.set(action)
    elif isinstance(action, dict) and "rivals" in action:
        set_from_texts({settings.RACERS.name: str(action["rivals"])}, "page")
    else:  # "finished" asks only for the rerun that has now begun
        return
    st.rerun()


def _started(racers: list[Task]) -> RaceFeed:
    runs = settings.RUNS.get()
    handle = handles.start_quietly(
        _JOB, racers, runs, lambda known: Race(racers, runs, known, handles.RACED)
    )
    race = handle.computation
    axis, scale = settings.AXIS.get() if race.budget else "seconds", settings.SCALE.get()
    shown = handle, axis, scale, _others(race, axis)
    feed = st.session_state["race_feed"] = feeds.held("race", shown, lambda: RaceFeed(*shown))
    return feed


def start_early() -> None:
    """After a move in the sidebar, send the new race's first curves ahead of the page: they would
    otherwise wait in the browser until Streamlit has redrawn everything."""
    last = st.session_state.get("race_feed")
    if last is None or time.monotonic() - last.next_asked_at > _EXPECTED_SECONDS:
        return
    with suppress(InputError):  # the page will say so
        racers = chosen_racers()
        feed = _started(racers) if racers else last
        if feed is not last and feed.has_answered.wait(_MOST_WAIT_SECONDS):
            time.sleep(_LEAD_SECONDS)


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


def live_race(title: str, racers: list[Task]) -> RaceFeed:
    """Show the race as it is computed."""
    handles.compile_for(_JOB, racers)
    feed = _started(racers)
    handle, race, pins = feed.handle, feed.race, _pins(feed.race)
    data = {
        "feed": feed.token,
        "reported": handle.complete,
        "pinned": race in pins.values(),
        "hasPins": bool(pins),
        "scales": SCALES,
        # By the settings, as racers that join once they are compiled must not drop the moment.
        "moment": moments.linked_moment(
            (race.graph.fingerprint, texts_of(PAGES[current_page()].settings))
        ),
        "title": title,
        "rivals": _rivals(),
    }
    _act(view("compare/race", data, key="race_view"), feed)
    return feed
