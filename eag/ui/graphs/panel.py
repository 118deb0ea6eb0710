"""The ways to come by a graph. A failure is one sentence, and the current graph stays."""

from collections.abc import Callable
from typing import Any

import streamlit as st

from eag.errors import InputError
from eag.graph import Graph
from eag.sources import catalogue
from eag.sources.families import GENERATORS, recipe_text
from eag.sources.formats import edge_list_text, read_bytes
from eag.sources.formats.choices import without_flags
from eag.ui.shared.page.text import plain, whole_table
from eag.ui.state.graph_choice import choose, choose_own

_MOST_EDITABLE_EDGES = 5_000


def _attempt(change: Callable[[], object]) -> None:
    try:
        change()
    except InputError as error:
        st.error(plain(without_flags(str(error))))
    else:
        st.rerun()


def browse() -> None:
    listed_graphs = [*catalogue.SAMPLES.values(), *catalogue.BENCHMARKS.values()]
    rows = [
        {
            "Graph": listed.name,
            "Vertices": listed.vertices,
            "Best known clique": listed.best_known,
            "Family": listed.family,
        }
        for listed in listed_graphs
    ]

    def chosen() -> None:
        for row, _ in st.session_state["catalogue"].selection.cells:
            choose(listed_graphs[row].name)

    st.caption("Click a row to use that graph.")
    st.dataframe(
        rows,
        key="catalogue",
        on_select=chosen,
        selection_mode="single-cell",
        **whole_table(len(rows)),
    )


def generate() -> None:
    family = st.selectbox("Family", GENERATORS, format_func=lambda key: GENERATORS[key].title)
    generator, values = GENERATORS[family], {}
    st.caption(generator.sentence)
    for each in generator.parameters:
        shared: dict[str, Any] = {"value": each.default, "key": f"generate_{family}_{each.name}"}
        if each.choices:
            values[each.name] = st.select_slider(each.label, each.choices, **shared)
        else:
            widget = st.number_input if each.name == "seed" else st.slider
            values[each.name] = widget(each.label, each.low, each.high, step=each.step, **shared)
    if st.button("Generate", type="primary"):
        _attempt(lambda: choose(recipe_text(family, values)))


def edit(graph: Graph) -> None:
    editable = graph.edge_count <= _MOST_EDITABLE_EDGES and not graph.reduction
    with st.form("edge_list", border=False):
        text = st.text_area(
            "Write one edge to a line: two names, with a space or a comma between them.",
            edge_list_text(graph) if editable else "",
            placeholder="This graph is too large to edit here. Type or paste another:\na b\nb c",
            height=320,
        )
        if st.form_submit_button("Use this edge list", type="primary"):
            _attempt(lambda: choose_own(read_bytes(text.encode(), "edge list")))
