"""Keeps users' text from being read as markup."""

import html
import re
from collections.abc import Iterable, Mapping
from typing import Any

import streamlit as st

_PUNCTUATION = re.compile(r"[!-/:-@\[-`{-~]")
# Streamlit finds links, emoji codes and arrows after unescaping; a word joiner hides them.
_STILL_SPECIAL = re.compile(r"(:(?=\S)|@|www(?=\.)|<(?=[-=])|[->~](?=[->=]))", re.IGNORECASE)
_LONGEST_FIGURE = 32  # characters; a column with more is prose
_ROW_PIXELS, _HEADER_PIXELS = 30, 38


def plain(text: str) -> str:
    """Markdown that shows exactly `text`, on one line."""
    joined = _STILL_SPECIAL.sub("\\1\u2060", " ".join(text.split()))
    return _PUNCTUATION.sub(r"\\\g<0>", joined)


def code_block(text: str, *, copy_button: bool = True) -> None:
    """Show `text` as it is, in wrapping lines. st.code would load a highlighter of 1.5 MB."""
    button = '<button type="button" aria-live="polite">Copy</button>' if copy_button else ""
    st.html(f'<div class="code-block"><pre><code>{html.escape(text)}</code></pre>{button}</div>')


def table_html(rows: Iterable[Mapping[str, str]]) -> str:
    """Where there is little room, tables.css puts each row's prose under its figures."""
    rows = list(rows)
    titles = [*rows[0]]
    prose = {title for title in titles[1:] for row in rows if len(row[title]) > _LONGEST_FIGURE}

    def line(tag: str, texts: Iterable[str]) -> str:
        kinds = (' class="prose"' if title in prose else "" for title in titles)
        cells = zip(kinds, map(html.escape, texts), strict=True)
        return f"<tr>{''.join(f'<{tag}{kind}>{text}</{tag}>' for kind, text in cells)}</tr>"

    head = line("th", (title.strip() or "Name" for title in titles))  # for screen readers
    body = "".join(line("td", (row[title] for title in titles)) for row in rows)
    return (
        f'<div class="results" style="--columns: {len(titles) - len(prose)}">'
        f"<table><thead>{head}</thead><tbody>{body}</tbody></table></div>"
    )


def table(rows: Iterable[Mapping[str, str]]) -> None:
    """A table of plain text. HTML is far cheaper for the server than a data frame."""
    st.html(table_html(rows))


def whole_table(rows: int) -> dict[str, Any]:
    """Options for st.dataframe. One that could scroll would catch the wheel and the finger."""
    return {"row_height": _ROW_PIXELS, "height": _ROW_PIXELS * rows + _HEADER_PIXELS}
