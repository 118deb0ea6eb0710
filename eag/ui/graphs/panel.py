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
from eag.ui.state.graph_choice import choose, choose_own, chosen_graph
from eag.ui.web.components import button

_MOST_EDITABLE_EDGES = 5_000


def _attempt(way: str, change: Callable[[], object]) -> None:
    """A refusal stays beside its button for as long as the graph does."""
    st.session_state.pop("graph_refusal", None)
    try:
        change()
    except InputError as error:
        st.session_state["graph_refusal"] = (way, chosen_graph().fingerprint), str(error)


def _show_refusal(way: str) -> None:
    occasion, sentence = st.session_state.get("graph_refusal", (None, ""))
    if occasion == (way, chosen_graph().fingerprint):
        st.error(plain(without_flags(sentence)))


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


def _generate(family: str, keys: dict[str, str]) -> None:
    if all(key in st.session_state for key in keys.values()):  # or the family has changed since
        values = {name: st.session_state[key] for name, key in keys.items()}
        _attempt("generate", lambda: choose(recipe_text(family, values)))


def generate() -> None:
    family = st.selectbox("Family", GENERATORS, format_func=lambda key: GENERATORS[key].title)
    generator = GENERATORS[family]
    keys = {each.name: f"generate_{family}_{each.name}" for each in generator.parameters}
    st.caption(generator.sentence)
    for each in generator.parameters:
        shared: dict[str, Any] = {"value": each.default, "key": keys[each.name]}
        if each.choices:
            st.select_slider(each.label, each.choices, **shared)
        else:
            widget = st.number_input if each.name == "seed" else st.slider
            widget(each.label, each.low, each.high, step=each.step, **shared)
    button("Generate", lambda: _generate(family, keys), type="primary")
    _show_refusal("generate")


def edit(graph: Graph) -> None:
    is_editable = graph.edge_count <= _MOST_EDITABLE_EDGES and not graph.reduction
    shown = edge_list_text(graph) if is_editable else ""
    key = f"edge_list_{hash(shown)}"

    def use_the_text() -> None:
        content = st.session_state.get(key, shown).encode()
        _attempt("edit", lambda: choose_own(read_bytes(content, "edge list")))

    st.text_area(
        "Write one edge to a line: two names, with a space or a comma between them.",
        shown,
        key=key,
        placeholder="This graph is too large to edit here. Type or paste another:\na b\nb c",
        height=320,
    )
    button("Use this edge list", use_the_text, type="primary")
    _show_refusal("edit")
