"""The one strip that stands for the header and the sidebar in a presentation."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import streamlit as st

from eag.ui.layout import page_controls
from eag.ui.private_streamlit import Container
from eag.ui.state.controls import is_hidden


class Places(NamedTuple):
    """Where the frame puts the same things, with a sidebar or with the strip."""

    controls: Container
    sliders: Container
    tools: Container


def draw(path: str, pages: Sequence[Any]) -> Places:
    with st.container(key="present_strip", horizontal=True, vertical_alignment="center"):
        if not is_hidden("pages"):
            # Another page has another key, so that a choice closes the menu.
            menu = st.popover("Pages", key=f"pages_of_{path}", type="tertiary")
            with menu.container(key="present_pages", gap=None):
                for page in pages:
                    st.page_link(page)
        sliders, controls = st.container(key="present_dials"), st.sidebar
        if page_controls.has_controls(path):
            popover = st.popover("Settings", key="present_popover", type="tertiary")
            controls = popover.container(key="present_controls", width=300)
        tools = st.container(key="present_tools", horizontal=True, width="content")
    return Places(controls, sliders, tools)
