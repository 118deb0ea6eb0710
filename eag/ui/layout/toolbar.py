"""Share, Save or open and Present: the same three buttons on every page."""

from collections.abc import Callable

import streamlit as st

from eag.ui.layout import downloads, share
from eag.ui.state import settings as s
from eag.ui.web.components import button


def _popover(title: str, name: str, fill: Callable[[str], None], path: str) -> None:
    edition = st.session_state.get("experiments_opened", 0)
    popover = st.popover(title, key=f"{name}_{edition}", on_change="rerun", type="tertiary")
    if popover.open:
        with popover, st.container(width=520):
            fill(path)


def draw(path: str) -> None:
    _popover("Share", "link", share.draw, path)
    if s.PRESENT.get():
        button("End presentation", s.PRESENT.reset, type="tertiary")  # which Esc presses
        return
    _popover("Save or open", "download", downloads.draw, path)
    button("Present", lambda: s.PRESENT.set(True), type="tertiary")
