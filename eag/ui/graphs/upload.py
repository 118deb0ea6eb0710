"""An upload, a preview of how it was read, and the choices that have it read in another way."""

from typing import NamedTuple

import streamlit as st

from eag.sources.formats import FORMATS, FileChoices
from eag.sources.formats.choices import asks_for_a_choice, without_flags
from eag.sources.formats.preview import Preview, read_with_preview
from eag.ui.graphs.current import sizes
from eag.ui.shared.page.text import code_block, plain
from eag.ui.state.graph_choice import choose_own

_AUTOMATIC = "Automatic"
_HEADER = {_AUTOMATIC: None, "Yes": True, "No": False}
_MOST_COLUMNS = 200


class _Attempt(NamedTuple):
    file_id: str
    choices: FileChoices
    preview: Preview
    sizes: str
    doubts: tuple[str, ...]  # the notes that ask for a choice
    first: Preview  # the first that had columns, so that the choices hold still


def draw() -> tuple[str, ...]:
    """Return the graph's notes that are shown here, beside the choices that they ask for."""
    above = st.container()  # below the box, a refusal would be off the screen
    file = st.file_uploader("Upload a graph. Only you will see it.")
    if not file:
        st.caption(
            "It may be an edge list, an adjacency list or a matrix, as text, CSV or Excel. DIMACS, "
            "Matrix Market, GraphML, GML, JSON, DOT, Pajek, graph6 and METIS work too. "
            "The file may be compressed."
        )
        return ()
    last: _Attempt | None = st.session_state.get("upload_attempt")
    last = last if last and last.file_id == file.file_id else None
    choices = _chosen(file.file_id, last.first.ends if last else None)
    if not last or last.choices != choices:
        with above, st.spinner("Reading the file…"):
            graph, preview = read_with_preview(file.getvalue(), file.name, choices)
            first = last.first if last and last.first.columns else preview
            counts, notes = (sizes(graph.searched), graph.notes) if graph else ("", ())
            doubts = tuple(filter(asks_for_a_choice, notes))
            last = _Attempt(file.file_id, choices, preview, counts, doubts, first)
            st.session_state["upload_attempt"] = last
            if graph:
                choose_own(graph)
        if graph:
            st.rerun()
    with above:
        with st.container():  # so that the choices below keep their place, and their focus
            _outcome(last)
        is_needed = bool(last.preview.refusal or last.doubts) or choices != FileChoices()
        with st.expander("Read it in another way", expanded=is_needed):
            _choices(last)
        _details(last.preview)
    return last.doubts


def _chosen(file_id: str, automatic_ends: tuple[int, int] | None) -> FileChoices:
    """The widgets' values, which are needed before they can be drawn."""
    format, source, target, header = (
        st.session_state.get(f"upload_{name}_{file_id}")
        for name in ("format", "source", "target", "header")
    )
    if automatic_ends and bool(source) != bool(target):
        left_over = [place + 1 for place in automatic_ends if place + 1 != (source or target)]
        source, target = source or left_over[0], target or left_over[-1]
    columns = (source, target) if source and target else None
    return FileChoices(format or None, columns, _HEADER[header or _AUTOMATIC])


def _outcome(attempt: _Attempt) -> None:
    preview = attempt.preview
    if preview.refusal:
        st.error(plain(without_flags(preview.refusal)))
        st.caption("The earlier graph is still on show.")
    else:
        ends = (f"{at + 1} ({preview.columns[at][:30]})" for at in preview.ends or ())
        columns = f", from columns {' and '.join(ends)}" if preview.ends else ""
        told = " ".join([f"Read as {preview.format}{columns}: {attempt.sizes}.", *attempt.doubts])
        (st.warning if attempt.doubts else st.success)(plain(without_flags(told)))


def _details(preview: Preview) -> None:
    left, right = st.columns(2)
    if preview.lines:
        left.caption("The file begins")
        with left:
            code_block("\n".join(preview.lines), copy_button=False)
    if preview.edges:
        right.caption("The first edges")
        edges = (f"{one[:40]} – {other[:40]}" for one, other in preview.edges)
        with right:
            code_block("\n".join(edges), copy_button=False)


def _choices(attempt: _Attempt) -> None:
    columns = attempt.first.columns[:_MOST_COLUMNS]

    def key(name: str) -> str:
        return f"upload_{name}_{attempt.file_id}"

    def column_title(number: int) -> str:
        return f"{number}: {columns[number - 1][:30]}" if number else _AUTOMATIC

    (format, header), (source, target) = st.columns(2), st.columns(2)
    titles = {"": _AUTOMATIC} | {name: each.title for name, each in FORMATS.items()}
    format.selectbox("Format", titles, format_func=titles.__getitem__, key=key("format"))
    numbers = range(len(columns) + 1)
    for place, name in ((source, "source"), (target, "target")):
        place.selectbox(
            f"{name.capitalize()} column",
            numbers,
            format_func=column_title,
            key=key(name),
            disabled=not columns,
        )
    header.selectbox("First row is a header", _HEADER, key=key("header"))
    has_column = any(st.session_state[key(name)] for name in ("source", "target"))
    if has_column and not attempt.choices.columns:
        st.caption("Choose the other column too.")
