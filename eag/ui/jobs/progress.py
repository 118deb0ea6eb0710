"""Long work on a page: its progress, time left and Cancel, also while another page is open.

jobs/progress.js follows it by feed, and has the page drawn again when there is a result to show.
"""

from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import partial
from typing import Any

import streamlit as st

from eag.ui.jobs import handles
from eag.ui.jobs.handles import JobHandle
from eag.ui.jobs.payloads import WorkPayload, WorkState
from eag.ui.state.sitemap import current_page
from eag.ui.web import feeds
from eag.ui.web.components import name_as_key, view

_BRIEF_SECONDS = 5  # work that is nearly done needs no bar
_LOOKS_FOR_THE_END = (0.05,) * 6 + (0.175,) * 4  # a second, after which the bar moves on


def _how_far(handle: JobHandle[Any]) -> str:
    done, seconds = f"{handle.computation.progress:.0%}", handle.seconds_left
    if handle.cancelled:
        return f"cancelled at {done}."
    if waiting := handle.waiting:
        return waiting
    if seconds is None:
        return f"{done} done."
    left = f"{seconds / 60:.0f} min" if seconds > 90 else f"{max(seconds, 1):.0f} s"
    return f"{done} done, about {left} left."


class _ProgressFeed(feeds.Feed):
    def __init__(self, handle: JobHandle[Any], name: str) -> None:
        super().__init__()
        self._handle, self._name = handle, name

    def state(self) -> WorkState:
        handle = self._handle
        return WorkState(
            share=handle.computation.progress,
            text=f"{self._name}: {_how_far(handle)}",
            isCancelled=handle.cancelled,
            isOver=handle.complete or handle.has_failed,
        )

    def waits(self, query: feeds.Query) -> Iterable[float]:
        return _LOOKS_FOR_THE_END

    def answer(self, query: feeds.Query) -> WorkState | None:
        with suppress(Exception):  # a job's error is for its page to show
            self._handle.keep_alive()
        state = self.state()
        return state if state["isOver"] else None

    def last_word(self, query: feeds.Query) -> WorkState:
        return self.state()


def follow(
    handle: JobHandle[Any],
    name: str,
    *,
    is_live: bool = False,
    has_bar: bool = True,
    on_end: Callable[[], object] = lambda: None,
) -> None:
    """For work that the page has found unfinished. It is drawn again at the end, and if it
    `is_live`, also on the way."""
    key = f"{'progress' if has_bar else 'watching'}_{name_as_key(name)}"
    feed = feeds.held(key, handle, lambda: _ProgressFeed(handle, name))

    def hear(action: object) -> None:
        if action == "cancel":
            handle.cancel()
        elif action == "resume" and not handle.has_failed:
            handle.resume()
        elif action == "ended" and handle.complete:
            on_end()

    payload = WorkPayload(feed=feed.token, state=feed.state(), hasBar=has_bar, isLive=is_live)
    view("jobs/progress", payload, key, on_action=hear)


def follow_study(handle: JobHandle[Any], name: str, afterwards: str) -> bool:
    """Return whether it is complete. `afterwards` then has the bar's place, so nothing moves."""
    is_complete = handle.complete
    with st.container(key="lasting_progress"):
        if is_complete:
            st.caption(afterwards)
        else:
            follow(handle, name, is_live=True)
    return is_complete


def _is_worth_a_bar(handle: JobHandle[Any]) -> bool:
    if handle.complete or handle.cancelled or handle.has_failed:
        return False
    return handle.seconds_left is None or handle.seconds_left > _BRIEF_SECONDS


def elsewhere() -> None:
    """The bars of what was started on other pages."""
    for name, handle in [*handles.by_name().items()]:
        if handle.page != current_page() and _is_worth_a_bar(handle):
            follow(handle, name, on_end=partial(st.toast, f"{name} has finished."))
