"""The settings' place in the URL."""

import time

import streamlit as st

from eag.ui.state import settings as s
from eag.ui.state.controls import changed_settings, set_from_texts, texts_of
from eag.ui.state.graph_choice import chosen_graph
from eag.ui.state.sitemap import PAGES

_STALE_URL_SECONDS = 3


def _lately_replaced() -> list[tuple[float, dict[str, str]]]:
    oldest = time.monotonic() - _STALE_URL_SECONDS
    return [each for each in st.session_state.get("urls_replaced", []) if each[0] > oldest]


def read_link() -> None:
    """Take the URL's values where they are not the ones last written to it."""
    written = st.session_state.get("url_written", {})
    given = st.query_params.to_dict()
    if given in [texts for _, texts in _lately_replaced()]:
        return  # the browser sent this before it heard of the newer URL
    set_from_texts(
        {name: text for name, text in given.items() if text != written.get(name)}, "link"
    )


def write_link() -> None:
    texts, shown = texts_of(changed_settings()), st.query_params.to_dict()
    if texts != shown:
        # After a switch of page the server shows nothing, but the browser still has the last URL.
        older = shown, st.session_state.get("url_written", {})
        replaced = [(time.monotonic(), each) for each in older]
        st.session_state["urls_replaced"] = _lately_replaced() + replaced
        st.query_params.from_dict(texts)
    st.session_state["url_written"] = texts


def uses_own_graph(path: str) -> bool:
    return s.GRAPH in PAGES[path].settings and s.GRAPH.get() == s.OWN


def page_texts(path: str) -> dict[str, str]:
    """All that a link or a saved experiment must say to bring this page back."""
    texts = texts_of(PAGES[path].settings)
    if uses_own_graph(path):
        return texts | texts_of([s.UPLOAD])
    return texts | ({s.ORIGIN.name: chosen_graph().origin} if "graph" in texts else {})
