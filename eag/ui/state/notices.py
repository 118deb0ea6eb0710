"""Sentences to be shown above the page, from wherever they arise."""

import streamlit as st


def notify(sentence: str) -> None:
    st.session_state.setdefault("notices_to_show", []).append(sentence)


def take_notices() -> list[str]:
    return st.session_state.pop("notices_to_show", [])
