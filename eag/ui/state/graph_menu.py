"""The graphs that a visitor is offered, for shared/controls/graph_menu.js."""

from collections.abc import Iterable

import streamlit as st

from eag.sources.catalogued import BENCHMARKS, FAMILY_GISTS, SAMPLES, CataloguedGraph
from eag.sources.puzzles import default_recipes, puzzle_from
from eag.ui.shared.controls.payloads import GraphChoices, GraphFamily, GraphGroup, OfferedGraph
from eag.ui.state.controls import is_hidden
from eag.ui.state.graph_choice import current_graph, title_of, titled
from eag.ui.state.settings import COMPLEMENT, GRAPH, OWN


def _by_family(listed: Iterable[CataloguedGraph]) -> list[GraphFamily]:
    families: dict[str, list[OfferedGraph]] = {}
    for each in listed:
        description = f"It has {each.vertices:,} vertices. {each.description}"
        offered = OfferedGraph(key=each.name, title=each.name, description=description)
        families.setdefault(each.family, []).append(offered)
    return [GraphFamily(words=FAMILY_GISTS[name], graphs=its) for name, its in families.items()]


def _puzzles() -> GraphFamily:
    graphs = [
        OfferedGraph(key=recipe, title=title_of(recipe), description=puzzle_from(recipe).task)
        for recipe in default_recipes()
    ]
    return GraphFamily(words="Puzzles", graphs=graphs)


def samples_among(names: Iterable[str]) -> list[GraphFamily]:
    return _by_family(SAMPLES[name] for name in names)


def unlisted(words: str, titles: dict[str, str]) -> list[GraphFamily]:
    """The family of these graphs, by their keys, unless there are none."""
    graphs = [OfferedGraph(key=key, title=title, description="") for key, title in titles.items()]
    return [GraphFamily(words=words, graphs=graphs)] if graphs else []


def _facts() -> str:
    graph = current_graph()
    if whole := graph.reduction:
        return (
            f"{whole.vertex_count:,} vertices, of which {graph.vertex_count:,} are searched, "
            f"starting from a greedy clique of {len(whole.clique):,}"
        )
    return f"{graph.vertex_count:,} vertices"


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
        facts=_facts(),
        groups=[] if is_hidden(GRAPH.name) else groups,
    )


def all_graphs() -> GraphChoices:
    groups = [
        GraphGroup(title="The paper's benchmarks", families=_by_family(BENCHMARKS.values())),
        GraphGroup(title="Other graphs", families=[*samples_among(SAMPLES), _puzzles()]),
    ]
    return choices_among(groups, offers_upload="own_graph" in st.session_state)
