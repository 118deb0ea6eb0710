"""The settings' place in the URL."""

from collections.abc import Mapping

import streamlit as st

from eag.ui.private_streamlit import is_history_navigation
from eag.ui.state import settings as s
from eag.ui.state.controls import changed_settings, is_setting, set_from_texts, texts_of
from eag.ui.state.graph_choice import origin_for_link
from eag.ui.state.sitemap import PAGES, settings_in_use


def _lasting(texts: Mapping[str, str]) -> dict[str, str]:
    """Rewriting a link only to drop its other parameters would cost an idle step of Back."""
    return {
        name: text for name, text in texts.items() if is_setting(name) and name != s.ORIGIN.name
    }


def read_link() -> None:
    """On arrival, Back and Forward, the URL decides every setting: what it omits is the default.

    At other times it only lags behind them, and a switch of page empties it.
    """
    state, given = st.session_state, st.query_params.to_dict()
    if is_history_navigation():
        # A URL that was on its way to the browser may have overwritten this one: write it again.
        state.update(url_unread=given, url_written=None)
    elif "url_written" not in state:
        state.update(url_unread=given, url_written=_lasting(given))
    if "url_unread" in state:  # kept until the end, as another rerun may cut this one short
        for setting in changed_settings():
            setting.reset()
        set_from_texts(state["url_unread"], "link")
        del state["url_unread"]


def write_link() -> None:
    texts = _lasting(texts_of(changed_settings()))
    # The browser may have sent its URL before it heard of the last one written.
    if not texts == _lasting(st.query_params.to_dict()) == st.session_state["url_written"]:
        st.query_params.from_dict(texts)
        st.session_state["url_written"] = texts


def uses_own_graph(path: str) -> bool:
    return s.GRAPH in PAGES[path].settings and s.GRAPH.get() == s.OWN


def page_texts(path: str) -> dict[str, str]:
    """All that a link or a saved experiment must say to bring this page back."""
    texts = texts_of(settings_in_use(path))
    if uses_own_graph(path):
        return texts | texts_of([s.UPLOAD])
    origin = "graph" in texts and origin_for_link()
    return texts | ({s.ORIGIN.name: origin} if origin else {})
