"""The unseen views that look after the browser's tab: its connection, and its upload keys."""

from eag.ui.layout.payloads import ConnectionPayload, TabPayload
from eag.ui.state import graph_choice, uploads
from eag.ui.web.components import inbox, view


def acknowledge_actions() -> None:
    view("layout/connection", ConnectionPayload(heard=inbox().heard), key="connection_view")


def wants_keys() -> bool:
    """Whether the page must wait for the tab's keys, to find the link's upload."""
    return graph_choice.lacks_upload() and uploads.may_have_earlier_keys()


def exchange_keys(are_wanted: bool) -> None:
    """Only after the navigation: a browser that answers before it knows its page is sent home."""
    payload = TabPayload(key=uploads.session_key(), wantsKeys=are_wanted)
    view("layout/tab", payload, key="browser_tab", on_action=uploads.accept_earlier_keys)
