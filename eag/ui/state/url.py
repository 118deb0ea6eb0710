"""The settings' place in the URL."""

from collections.abc import Mapping
from urllib.parse import parse_qsl

import streamlit as st

from eag.ui.state import moments
from eag.ui.state import settings as s
from eag.ui.state.controls import changed_settings, is_setting, set_from_texts, texts_of
from eag.ui.state.graph_choice import origin_for_link
from eag.ui.state.sitemap import PAGES, go_to, settings_in_use


def _lasting(texts: Mapping[str, str]) -> dict[str, str]:
    """Rewriting a link only to drop its other parameters would cost an idle step of Back."""
    return {
        name: text for name, text in texts.items() if is_setting(name) and name != s.ORIGIN.name
    }


def _take_settings_from(query: Mapping[str, str]) -> None:
    """A link decides every setting: what it omits is the default."""
    for setting in changed_settings():
        setting.reset()
    set_from_texts(query, "link")
    moments.forget_move()


def read_first_link() -> None:
    """Later the URL only lags behind the settings, and a switch of page empties it."""
    state = st.session_state
    if "url_written" not in state:
        given = state.setdefault("first_link", st.query_params.to_dict())
        _take_settings_from(given)
        state["url_written"] = _lasting(given)


def _write_link_again() -> None:
    """The browser has changed its URL, or one that was on its way has overwritten that."""
    st.session_state["url_written"] = None


def hear_navigation(action: object) -> None:
    """From web/navigation.js: Back and Forward bring a query, and a link to a page does not."""
    match action:
        case {"page": str(path), "query": str(query)}:
            _take_settings_from(dict(parse_qsl(query, keep_blank_values=True)))
            _write_link_again()
            go_to(path if path in PAGES else "")
        case {"page": str(path)} if path in PAGES:
            go_to(path)


def hear_setting(action: object) -> None:
    """From `stepTo` in state/history.js, with the moment on show if a slider may fork the run."""
    match action:
        case {"setting": str(name), "text": str(text), **more}:
            set_from_texts({name: text}, "page")
            _write_link_again()
            if "moment" in more:
                moments.note_move(more["moment"])


def link_texts() -> dict[str, str]:
    return _lasting(texts_of(changed_settings()))


def write_link() -> None:
    texts = link_texts()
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
