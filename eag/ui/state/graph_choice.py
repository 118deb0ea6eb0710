"""Which graph a visitor works on: a catalogue name, a generator's recipe or their own."""

import streamlit as st

from eag.errors import InputError
from eag.experiments.paper.published import graph_title, is_the_papers
from eag.graph import Graph
from eag.sources import catalogue
from eag.sources.built import look_alike_name
from eag.sources.families import from_recipe, planted_clique
from eag.sources.puzzles import puzzle_of
from eag.ui.state import uploads
from eag.ui.state.notices import notify
from eag.ui.state.settings import CATALOGUE, COMPLEMENT, GRAPH, ORIGIN, OWN, UPLOAD

_NO_UPLOAD = "This link was made with an uploaded graph, which links do not carry: upload it."
_BUILT = "built"  # what links say for the origin "constructed"


def choose(name_or_recipe: str) -> None:
    GRAPH.set(GRAPH.parse(name_or_recipe))


def choose_own(graph: Graph) -> None:
    """No other visitor can reach it. Of a large one, only what is searched is kept."""
    graph = graph.searched
    if graph.reduction:
        COMPLEMENT.reset()
    st.session_state["own_graph"] = graph
    uploads.keep(graph)
    GRAPH.set(OWN)
    UPLOAD.set(uploads.mark_of(graph))


def _own_graph() -> Graph | None:
    """The upload that the link names; if it names none, the one last used."""
    mark, last = UPLOAD.get(), st.session_state.get("own_graph")
    if not mark or (last and uploads.mark_of(last) == mark):
        return last
    return uploads.find(mark)


def lacks_upload() -> bool:
    return bool(UPLOAD.get()) and _own_graph() is None


def settle_upload() -> None:
    """Make the link and the visitor's own graph agree."""
    if own := _own_graph():
        st.session_state["own_graph"] = own
        if GRAPH.get() == OWN:
            UPLOAD.set(uploads.mark_of(own))
        return
    UPLOAD.reset()
    if GRAPH.get() == OWN:
        GRAPH.reset()
        notify(_NO_UPLOAD)


def _graph_of(key: str) -> Graph:
    if key != OWN:
        return catalogue.get(key) if key in CATALOGUE else from_recipe(key)
    if own := _own_graph():
        return own
    raise InputError(_NO_UPLOAD)


def chosen_graph() -> Graph:
    """Before any complement is taken."""
    return _graph_of(GRAPH.get())


def current_graph() -> Graph:
    graph = chosen_graph()
    if not COMPLEMENT.get():
        return graph
    if graph.reduction:
        try:
            graph.complement()
        except InputError as refusal:  # which must not take the switch off the page
            notify(str(refusal))
            COMPLEMENT.reset()
            return graph
    if st.session_state.get("complement_of") is not graph:
        st.session_state.update(complement_of=graph, complement=graph.complement())
    return st.session_state["complement"]


def current_catalogued() -> catalogue.CataloguedGraph | None:
    return CATALOGUE.get(GRAPH.get())


def current_planted_clique() -> tuple[int, ...]:
    """Empty if none is known."""
    key = GRAPH.get()
    if key == OWN or COMPLEMENT.get():
        return ()
    return catalogue.hidden_clique(key) if key in CATALOGUE else planted_clique(key)


def titled(graph: Graph) -> str:
    if puzzle_of(graph):
        return graph.name
    is_sample = graph.name in catalogue.SAMPLES and graph is catalogue.get(graph.name)
    return graph_title(graph.name, "sample" if is_sample else graph.origin)


def title_of(key: str) -> str:
    return titled(_graph_of(key))


def origin_for_link() -> str:
    """Only MANN's origin matters to a link: its files number the vertices in another order."""
    listed = current_catalogued()
    if not listed or listed.family != "MANN":
        return ""
    return "original" if chosen_graph().origin == "original" else _BUILT


def settle_origin() -> None:
    """Find what the link means on this server, and say where that is something else."""
    linked = "constructed" if ORIGIN.get() == _BUILT else ORIGIN.get()
    ORIGIN.reset()
    if linked == "look-alike" and (name := look_alike_name(GRAPH.get())):
        GRAPH.set(name)
    graph = chosen_graph()
    if linked in ("", graph.origin):
        return
    if origin_for_link() or not (is_the_papers(linked) and is_the_papers(graph.origin)):
        notify(f"This was made with another version of {graph.name}, so the runs will differ.")
