"""Long work on a page: its progress, time left and Cancel, also while another page is open."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

import streamlit as st

from eag.errors import InputError
from eag.ui.jobs import handles
from eag.ui.jobs.handles import JobHandle
from eag.ui.state.sitemap import current_page

_POLL_SECONDS = 1.0
_BAR_SECONDS = 3.0  # for a bar alone: a whole class may be watching one
_BRIEF_SECONDS = 5  # work that is nearly done needs no bar
_BUTTON_PIXELS = 84  # the same for Cancel and Resume


def _state(handle: JobHandle[Any]) -> str:
    done, seconds = f"{handle.computation.progress:.0%}", handle.seconds_left
    if handle.cancelled:
        return f"cancelled at {done}."
    if waiting := handle.waiting:
        return waiting
    if seconds is None:
        return f"{done} done."
    left = f"{seconds / 60:.0f} min" if seconds > 90 else f"{max(seconds, 1):.0f} s"
    return f"{done} done, about {left} left."


def _bar(handle: JobHandle[Any], name: str, key: str) -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        st.progress(handle.computation.progress, f"{name}: {_state(handle)}")
        # A click that meets the polling may be sent twice, so each title is a button of its own.
        title, act = ("Resume", handle.resume) if handle.cancelled else ("Cancel", handle.cancel)
        if st.button(title, key=f"stop_{title}_{key}", width=_BUTTON_PIXELS):
            act()
            st.rerun()


def follow(
    handle: JobHandle[Any],
    name: str,
    draw: Callable[[], object] | None = None,
    *,
    with_bar: bool = True,
    afterwards: str = "",
) -> None:
    """Call `draw` now, and again as the work goes on.

    The sentence `afterwards` takes the bar's place at the end, so that nothing below it moves.
    """
    handle.keep_alive()  # an error is the page's to show, and a fragment's would be a traceback
    running, drawn = not (handle.complete or handle.cancelled), False

    @st.fragment(run_every=(_POLL_SECONDS if draw else _BAR_SECONDS) if running else None)
    def poll() -> None:
        nonlocal drawn
        if drawn and handle.has_failed:
            st.rerun()  # the whole page, which says why
        with suppress(InputError):
            handle.keep_alive()
        has_just_ended, drawn = drawn and running and handle.complete, True
        with st.container(key="lasting_progress" if afterwards else None):
            if with_bar and (running or not handle.complete):
                _bar(handle, name, handle.id)
            elif afterwards:
                st.caption(afterwards)
        if draw:
            draw()
        if has_just_ended:  # only now, as this run may carry a click that `draw` had to hear
            st.rerun()  # the whole page, which stops the polling

    poll()


def elsewhere() -> None:
    """The bars of what was started on other pages."""
    away = {
        name: handle
        for name, handle in handles.by_name().items()
        if handle.page != current_page() and not (handle.complete or handle.cancelled)
        if not handle.has_failed
        if handle.seconds_left is None or handle.seconds_left > _BRIEF_SECONDS
    }

    @st.fragment(run_every=_BAR_SECONDS)
    def poll() -> None:
        for name, handle in away.items():
            with suppress(InputError):  # its own page will say so
                handle.keep_alive()
            if handle.has_failed:
                st.rerun()
            if handle.complete:
                st.toast(f"{name} has finished.")
                st.rerun()  # the whole page, which stops the polling
            _bar(handle, name, f"away_{handle.id}")

    if away:
        poll()
