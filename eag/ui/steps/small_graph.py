"""The graph that Step by step draws: the visitor's if it fits, and else a stand-in.

Choosing a stand-in leaves the visitor's own choice in place for the other pages.
"""

import streamlit as st

from eag.graph import Graph
from eag.sources import catalogue
from eag.sources.loading import load
from eag.teaching.story import MOST_VERTICES
from eag.ui.shared.controls.graph_groups import samples_among
from eag.ui.shared.controls.payloads import GraphChoices, GraphFamily, GraphGroup
from eag.ui.shared.teaching.playground import is_small
from eag.ui.state import graph_choice, graph_menu
from eag.ui.state.controls import is_hidden
from eag.ui.state.settings import COMPLEMENT, GRAPH, MODE, OWN, STAND_IN

_USUAL_BY_MODE = {
    "run": "stepping-stones",
    "repair": "first-clique",
    "operators": "random-n60-p0.9-s1",
}


def _fits(graph: Graph) -> bool:
    # Compare operators draws no edges, so their number does not matter to it.
    return graph.vertex_count <= MOST_VERTICES if MODE.get() == "operators" else is_small(graph)


def _fits_if_chosen(graph: Graph) -> bool:
    if graph.vertex_count > MOST_VERTICES or (graph.reduction and COMPLEMENT.get()):
        return False
    return _fits(graph.complement() if COMPLEMENT.get() else graph)


def _own_graph_if_it_fits() -> list[str]:
    own = st.session_state.get("own_graph")
    return [OWN] if own and _fits_if_chosen(own) else []


def drawn_graph() -> Graph:
    chosen = graph_choice.current_graph()
    return chosen if _fits(chosen) else load(STAND_IN.get() or _USUAL_BY_MODE[MODE.get()])


def is_the_usual_stand_in() -> bool:
    return not (_fits(graph_choice.current_graph()) or STAND_IN.get())


def _small_graphs(families: list[GraphFamily]) -> list[GraphGroup]:
    return [GraphGroup(title="Graphs that are small enough for this page", families=families)]


def _stand_ins() -> GraphChoices:
    usual = _USUAL_BY_MODE[MODE.get()]
    if STAND_IN.get() == usual:
        STAND_IN.reset()
    unlisted = {key: graph_choice.title_of(key) for key in _own_graph_if_it_fits()}
    if usual not in catalogue.SAMPLES:
        unlisted[""] = graph_choice.title_of(usual)
    families = samples_among(catalogue.SAMPLES) + graph_menu.unlisted("Others", unlisted)
    graph = drawn_graph()
    facts = f"{graph.vertex_count} vertices"
    if GRAPH.get() != GRAPH.default():
        facts += f". {graph_choice.current_graph().name} is too large for this page."
    return GraphChoices(
        setting=STAND_IN.name,
        chosen=STAND_IN.get() or (usual if usual in catalogue.SAMPLES else ""),
        title=graph.name,
        facts=facts,
        groups=[] if is_hidden(GRAPH.name) else _small_graphs(families),
    )


def choices() -> GraphChoices:
    if STAND_IN.get() == OWN:
        # Only the visitor's own choice can be an upload, as only that is carried in links.
        STAND_IN.reset()
        if _own_graph_if_it_fits():
            GRAPH.set(OWN)
            graph_choice.settle_upload()
    if not _fits(graph_choice.current_graph()):
        return _stand_ins()
    samples = [
        name
        for name in catalogue.SAMPLES
        if not COMPLEMENT.get() or _fits_if_chosen(catalogue.get(name))
    ]
    groups = _small_graphs(samples_among(samples))
    return graph_menu.choices_among(groups, offers_upload=bool(_own_graph_if_it_fits()))
