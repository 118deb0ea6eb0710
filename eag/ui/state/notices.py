"""Sentences to be shown above the page, from wherever they arise."""

import streamlit as st


def notify(sentence: str) -> None:
    st.session_state.setdefault("notices_to_show", []).append(sentence)


def take_notices(view: object) -> list[str]:
    """They stay while `view` does, as a page also reruns by itself, such as when a race ends."""
    last_view, shown = st.session_state.get("notices_shown", (None, []))
    new = st.session_state.pop("notices_to_show", [])
    notices = [*dict.fromkeys([*shown, *new] if view == last_view else new)]
    st.session_state["notices_shown"] = view, notices
    return notices
