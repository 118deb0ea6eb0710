"""Keeps users' text from being read as Markdown."""

import re

_PUNCTUATION = re.compile(r"[!-/:-@\[-`{-~]")
# Streamlit finds links, emoji codes and arrows after unescaping; a word joiner hides them.
_STILL_SPECIAL = re.compile(r"(:(?=\S)|@|www(?=\.)|<(?=[-=])|[->~](?=[->=]))", re.IGNORECASE)


def plain(text: str) -> str:
    """Markdown that shows exactly `text`, on one line."""
    joined = _STILL_SPECIAL.sub("\\1\u2060", " ".join(text.split()))
    return _PUNCTUATION.sub(r"\\\g<0>", joined)
