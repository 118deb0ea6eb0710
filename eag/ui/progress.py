"""Long work on a page: its progress, time left and Cancel, also while another page is open."""

from collections.abc import Callable
from typing import Any

import streamlit as st

from eag.ui import works
from eag.ui.works import Claim

_POLL_SECONDS = 1.0
# The slots that go on elsewhere: their page, and their name.
_LONG = {
    "sweep": ("parameters", "The grid"),
    "tables": ("paper", "The paper's runs"),
    "proof": ("", "The proof"),
}


def _time_left(seconds: float | None) -> str:
    if seconds is None:
        return "working out the time left"
    return f"about {seconds / 60:.0f} min left" if seconds > 90 else f"about {seconds:.0f} s left"


def _bar(claim: Claim[Any], name: str, key: str) -> None:
    work = claim.work
    state = "cancelled" if claim.cancelled else _time_left(work.seconds_left)
    with st.container(horizontal=True, vertical_alignment="center"):
        st.progress(work.progress, f"{name}: {work.progress:.0%}, {state}")
        if st.button("Resume" if claim.cancelled else "Cancel", key=f"stop_{key}"):
            claim.resume() if claim.cancelled else claim.cancel()
            st.rerun()


def follow(claim: Claim[Any], name: str, draw: Callable[[], None]) -> None:
    """Call `draw` now, and again as the work goes on."""
    running, drawn = not (claim.complete or claim.cancelled), False

    @st.fragment(run_every=_POLL_SECONDS if running else None)
    def poll() -> None:
        nonlocal drawn
        claim.want()
        if drawn and running and claim.complete:
            st.rerun()  # the whole page, which stops the polling
        drawn = True
        with st.container():
            if running or not claim.complete:
                _bar(claim, name, claim.id)
        draw()

    poll()


def elsewhere(page: str) -> None:
    """Keep going what was started on other pages."""
    away = {
        _LONG[slot][1]: claim
        for slot, claim in works.claims().items()
        if slot in _LONG and _LONG[slot][0] != page and not (claim.complete or claim.cancelled)
    }

    @st.fragment(run_every=3 * _POLL_SECONDS)
    def poll() -> None:
        for name, claim in away.items():
            claim.want()
            if claim.complete:
                st.toast(f"{name}: finished.")
                st.rerun()  # the whole page, which stops the polling
            _bar(claim, name, f"away_{claim.id}")

    if away:
        poll()
