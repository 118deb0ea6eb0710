"""The one title of a page, with room beside it for the page's main choice."""

import streamlit as st

from eag.ui.private_streamlit import Container
from eag.ui.shared.text import plain


def page_heading(title: str) -> Container:
    """Returns the row, so that `with` can put a control at its right."""
    row = st.container(horizontal=True, vertical_alignment="center", key="page_heading")
    row.title(plain(title), anchor=False)
    return row
