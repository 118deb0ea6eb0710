"""The graphs that a visitor is offered, for shared/controls/graph_menu.js."""

import streamlit as st

from eag.sources.catalogued import SAMPLES
from eag.ui.shared.controls.graph_groups import about_vertices, listed_groups
from eag.ui.shared.controls.payloads import GraphChoices, GraphFamily, GraphGroup, OfferedGraph
from eag.ui.state.controls import is_hidden
from eag.ui.state.graph_choice import current_graph, title_of, titled
from eag.ui.state.settings import COMPLEMENT, GRAPH, OWN


def unlisted(words: str, titles: dict[str, str]) -> list[GraphFamily]:
    """The family of these graphs, by their keys, unless there are none."""
    graphs = [OfferedGraph(key=key, title=title, description="") for key, title in titles.items()]
    return [GraphFamily(words=words, graphs=graphs)] if graphs else []


def choices_among(groups: list[GraphGroup], *, offers_upload: bool) -> GraphChoices:
    """The visitor's upload and the link's graph are added, where `groups` lack them."""
    families = (family for group in groups for family in group["families"])
    listed = {graph["key"] for family in families for graph in family["graphs"]}
    wanted = [OWN, GRAPH.get()] if offers_upload else [GRAPH.get()]
    titles = {key: title_of(key) for key in wanted if key not in listed}
    if own := unlisted("Uploaded or generated", titles):
        groups = [*groups, GraphGroup(title="Your graphs", families=own)]
    graph = current_graph()
    return GraphChoices(
        setting=GRAPH.name,
        chosen=GRAPH.get(),
        title=graph.name if GRAPH.get() in SAMPLES and not COMPLEMENT.get() else titled(graph),
        facts=about_vertices(graph),
        groups=[] if is_hidden(GRAPH.name) else groups,
    )


def all_graphs() -> GraphChoices:
    return choices_among(listed_groups(), offers_upload="own_graph" in st.session_state)
