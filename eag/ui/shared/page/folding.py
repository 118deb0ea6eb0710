"""What an expert wants is one click away, and costs nothing until then."""

import streamlit as st

from eag.ui.private_streamlit import Container


def folded(title: str, key: str) -> Container | None:
    """Returns the section to fill once the visitor has opened it."""
    section = st.expander(title, key=key, on_change="rerun")
    return section if section.open else None
