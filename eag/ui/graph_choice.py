"""Which graph a visitor works on: a catalogue name, a generator's recipe or their own."""

import streamlit as st

from eag.graph import Graph
from eag.graphs import catalogue
from eag.graphs.families import from_recipe
from eag.ui.linked import Flag, Setting, notify
from eag.ui.text import plain

_OWN = "own"
_ENTRIES = catalogue.BENCHMARKS | catalogue.SAMPLES


def _parse(text: str) -> str:
    if text != _OWN and text not in _ENTRIES:
        from_recipe(text)  # its InputError is a ValueError
    return text


_GRAPH = Setting("graph", "Graph", "C1000.9", _parse)
COMPLEMENT = Flag("complement", "Take the complement, to find independent sets")


def choose(name_or_recipe: str) -> None:
    _GRAPH.set(_parse(name_or_recipe))


def choose_own(graph: Graph) -> None:
    """It is kept in this visitor's session alone."""
    st.session_state["own_graph"] = graph
    _GRAPH.set(_OWN)


def _graph_of(key: str) -> Graph:
    if key == _OWN:
        return st.session_state["own_graph"]
    return catalogue.get(key) if key in _ENTRIES else from_recipe(key)


def current_graph() -> Graph:
    graph = _graph_of(_GRAPH.get())
    if not COMPLEMENT.get():
        return graph
    if st.session_state.get("complement_of") is not graph:
        st.session_state.update(complement_of=graph, complement=graph.complement())
    return st.session_state["complement"]


def current_entry() -> catalogue.Entry | None:
    return _ENTRIES.get(_GRAPH.get())


def titled(graph: Graph) -> str:
    is_sample = graph.name in catalogue.SAMPLES and graph is catalogue.get(graph.name)
    return f"{graph.name} ({'sample' if is_sample else graph.origin})"


def _title(key: str) -> str:
    if key in catalogue.BENCHMARKS:
        return f"{key} ({catalogue.origin_of(key)})"
    return f"{key} (sample)" if key in catalogue.SAMPLES else titled(_graph_of(key))


def picker() -> None:
    has_own = "own_graph" in st.session_state
    if _GRAPH.get() == _OWN and not has_own:
        _GRAPH.reset()
        notify("This link was made with an uploaded graph, which links do not carry: upload it.")
    keys = dict.fromkeys([*[_OWN] * has_own, *catalogue.SAMPLES, *_ENTRIES, _GRAPH.get()])
    titles = {key: _title(key) for key in keys}
    # The browser holds the shown text, so a changed title needs a new widget.
    edition = str(hash(tuple(titles.values())))
    _GRAPH.widget(st.selectbox, edition=edition, options=[*titles], format_func=titles.get)
    graph = current_graph()
    best = f"best known clique {graph.best_known}" if graph.best_known else "no best known clique"
    facts = f"{graph.vertex_count:,} vertices, density {graph.density:.3f}, {best}"
    st.caption(plain("Complement: " * COMPLEMENT.get() + facts))
