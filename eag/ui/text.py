"""Keeps users' text from being read as Markdown."""

import re
from collections.abc import Iterable, Mapping

import streamlit as st

_PUNCTUATION = re.compile(r"[!-/:-@\[-`{-~]")
# Streamlit finds links, emoji codes and arrows after unescaping; a word joiner hides them.
_STILL_SPECIAL = re.compile(r"(:(?=\S)|@|www(?=\.)|<(?=[-=])|[->~](?=[->=]))", re.IGNORECASE)


def plain(text: str) -> str:
    """Markdown that shows exactly `text`, on one line."""
    joined = _STILL_SPECIAL.sub("\\1\u2060", " ".join(text.split()))
    return _PUNCTUATION.sub(r"\\\g<0>", joined)


def table(rows: Iterable[Mapping[str, str]]) -> None:
    """A table of plain text. Markdown is far cheaper for the server than a data frame."""
    rows = list(rows)
    lines = [[*map(plain, rows[0])], ["---"] * len(rows[0])]
    lines += [[*map(plain, row.values())] for row in rows]
    st.markdown("\n".join(f"| {' | '.join(line)} |" for line in lines), width="stretch")
