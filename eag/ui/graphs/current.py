"""The current graph: its picture, what is known of it, its complement and its files."""

import streamlit as st

from eag.graph import Graph
from eag.plots.degrees import degree_figure
from eag.plots.drawing import drawing, is_drawn_in_full
from eag.sources.formats import WRITERS
from eag.sources.formats.choices import without_flags
from eag.sources.meanings import about_cliques
from eag.sources.puzzles import puzzle_of
from eag.ui.layout.downloads import file_stem, graph_button
from eag.ui.shared.page.text import plain
from eag.ui.state.graph_choice import choose, current_catalogued, current_planted_clique, titled
from eag.ui.state.settings import COMPLEMENT, PRESENT
from eag.ui.web.components import button, chart, view

_PICTURE_PIXELS, _PRESENTED_PIXELS = 420, 500


def sizes(graph: Graph) -> str:
    """These are the whole file's, also where only a part of it is searched."""
    whole = graph.reduction or graph
    return f"{whole.vertex_count:,} vertices, {whole.edge_count:,} edges"


def _key_to_picture(graph: Graph, planted: tuple[int, ...]) -> str:
    sentences = []
    if graph.reduction:
        sentences.append(f"Only the {graph.vertex_count:,} vertices that are searched are drawn.")
    if not is_drawn_in_full(graph):
        sentences.append("There are too many edges to draw.")
    if planted:
        sentences.append(f"Orange marks a known clique of {len(planted)}.")
    return " ".join(sentences) or "Point at a vertex to count its edges."


def draw_picture(graph: Graph) -> None:
    planted = current_planted_clique()
    height = _PRESENTED_PIXELS if PRESENT.get() else _PICTURE_PIXELS
    shown = {"drawing": drawing(graph), "clique": planted, "height": height}
    view("graphs/picture", shown, key="graph_picture", height=height)
    st.markdown(f"**{sizes(graph)}.** {_key_to_picture(graph, planted)}")
    if (listed := current_catalogued()) and graph.origin == "look-alike":
        button("Use the real graph", lambda: choose(listed.name))


def draw_notes(graph: Graph, shown_elsewhere: tuple[str, ...]) -> None:
    if notes := [note for note in graph.notes if note not in shown_elsewhere]:
        st.info(plain(without_flags(" ".join(notes))))


def describe(graph: Graph) -> None:
    chart(degree_figure(graph), "degrees", "364px")
    sentences = []
    if (listed := current_catalogued()) and not COMPLEMENT.get():
        sentences.append(listed.description)
    elif puzzle := puzzle_of(graph):
        sentences.append(puzzle.task)
    else:
        sentences.append(about_cliques(graph))
    if graph.best_known:
        sentences.append(f"Its largest known clique has {graph.best_known:,} vertices.")
    st.markdown(plain(" ".join(sentences)))


def draw_more(graph: Graph) -> None:
    COMPLEMENT.toggle()
    if graph.reduction:
        st.caption("Download the part that is searched:")
    else:
        st.caption(f"This graph has density {graph.density:.3f}. Download it:")
    stem = file_stem(titled(graph) if graph.origin == "look-alike" else graph.name)
    stem += "-reduced" if graph.reduction else ""
    with st.container(horizontal=True):
        for key, writer in WRITERS.items():
            graph_button(writer.title, graph, stem + writer.ending, key)
