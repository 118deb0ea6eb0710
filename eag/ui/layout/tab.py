"""The unseen view layout/tab.js, which looks after the browser tab's history and upload keys."""

import streamlit as st

from eag.ui.layout.payloads import TabPayload
from eag.ui.state import graph_choice, uploads
from eag.ui.web.components import view


def wants_keys() -> bool:
    """Whether the page must wait for the tab's keys, to find the link's upload."""
    return graph_choice.lacks_upload() and uploads.may_have_earlier_keys()


def exchange_keys(are_wanted: bool) -> None:
    """Only after the navigation: a browser that answers before it knows its page is sent home."""
    payload = TabPayload(key=uploads.session_key(), wantsKeys=are_wanted)
    answer = view("layout/tab", payload, key="browser_tab")
    if are_wanted and isinstance(answer, dict):
        uploads.accept_earlier_keys(answer.get("keys"))
        st.rerun()  # so that the view stops answering
