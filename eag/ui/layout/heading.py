"""The one title of a page, with room beside it for the page's main choice."""

import streamlit as st

from eag.ui.private_streamlit import Container
from eag.ui.shared.page.text import plain


def page_heading(title: str) -> Container:
    """Returns the row, so that `with` can put a control at its right."""
    row = st.container(horizontal=True, vertical_alignment="center", key="page_heading")
    row.title(plain(title), anchor=False)
    return row


def page_options() -> Container:
    """Returns the panel of a menu for the title's row, which holds what an expert may change."""
    menu = st.container(key="page_options", width="content").popover("Options", type="tertiary")
    return menu.container(key="page_options_panel")
