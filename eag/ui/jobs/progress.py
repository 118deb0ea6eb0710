"""Long work on a page: its progress, time left and Cancel, also while another page is open."""

from collections.abc import Callable
from typing import Any

import streamlit as st

from eag.ui.jobs import handles
from eag.ui.jobs.handles import Claim

_POLL_SECONDS = 1.0
_BAR_SECONDS = 3.0  # for a bar alone: a whole class may be watching one
_BRIEF_SECONDS = 5  # work that is nearly done ends before the pool sets it aside
# By slot: the page that shows it, and its name elsewhere.
_HOMES = {
    "race": ("", "The race"),
    "proof": ("", "The proof"),
    "recording": ("inside", "The recording"),
    "lesson": ("lessons", "The experiment"),
    "sweep": ("parameters", "The grid"),
    "tables": ("paper", "The paper's runs"),
}


def _time_left(seconds: float | None) -> str:
    if seconds is None:
        return "working out the time left"
    return f"about {seconds / 60:.0f} min left" if seconds > 90 else f"about {seconds:.0f} s left"


def _bar(claim: Claim[Any], name: str, key: str) -> None:
    work = claim.work
    state = "cancelled" if claim.cancelled else _time_left(claim.seconds_left)
    with st.container(horizontal=True, vertical_alignment="center"):
        st.progress(work.progress, f"{name}: {work.progress:.0%}, {state}")
        if st.button("Resume" if claim.cancelled else "Cancel", key=f"stop_{key}"):
            claim.resume() if claim.cancelled else claim.cancel()
            st.rerun()


def follow(claim: Claim[Any], name: str, draw: Callable[[], object] | None = None) -> None:
    """Call `draw` now, and again as the work goes on."""
    running, drawn = not (claim.complete or claim.cancelled), False

    @st.fragment(run_every=(_POLL_SECONDS if draw else _BAR_SECONDS) if running else None)
    def poll() -> None:
        nonlocal drawn
        claim.want()
        if drawn and running and claim.complete:
            st.rerun()  # the whole page, which stops the polling
        drawn = True
        with st.container():
            if running or not claim.complete:
                _bar(claim, name, claim.id)
        if draw:
            draw()

    poll()


def elsewhere(page: str) -> None:
    """Keep going what was started on other pages."""
    away = {
        name: claim
        for slot, claim in handles.claims().items()
        for home, name in [_HOMES[slot]]
        if home != page and not (claim.complete or claim.cancelled)
        if claim.seconds_left is None or claim.seconds_left > _BRIEF_SECONDS
    }

    @st.fragment(run_every=_BAR_SECONDS)
    def poll() -> None:
        for name, claim in away.items():
            claim.want()
            if claim.complete:
                st.toast(f"{name}: finished.")
                st.rerun()  # the whole page, which stops the polling
            _bar(claim, name, f"away_{claim.id}")

    if away:
        poll()
