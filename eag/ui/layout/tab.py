"""The unseen view layout/tab.js, which looks after the browser tab's history and upload keys."""

import streamlit as st

from eag.ui.layout.payloads import TabPayload
from eag.ui.state import graph_choice, uploads
from eag.ui.web.components import view


def exchange_keys() -> bool:
    """Returns whether the page must wait for the tab's keys, to find the link's upload."""
    wants_keys = graph_choice.lacks_upload() and uploads.may_have_earlier_keys()
    payload = TabPayload(key=uploads.session_key(), wantsKeys=wants_keys)
    answer = view("layout/tab", payload, key="browser_tab")
    if wants_keys and isinstance(answer, dict):
        uploads.accept_earlier_keys(answer.get("keys"))
        st.rerun()  # so that the view stops answering
    return wants_keys
