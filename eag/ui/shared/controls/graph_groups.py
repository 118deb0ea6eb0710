"""The catalogue's graphs and the puzzles, as graph_menu.js lists them."""

from collections.abc import Iterable

from eag.graph import Graph
from eag.sources.catalogued import BENCHMARKS, FAMILY_GISTS, SAMPLES, CataloguedGraph
from eag.sources.families import from_recipe
from eag.sources.puzzles import default_recipes, puzzle_from
from eag.ui.shared.controls.payloads import GraphFamily, GraphGroup, OfferedGraph


def _by_family(listed: Iterable[CataloguedGraph]) -> list[GraphFamily]:
    families: dict[str, list[OfferedGraph]] = {}
    for each in listed:
        description = f"It has {each.vertices:,} vertices. {each.description}"
        offered = OfferedGraph(key=each.name, title=each.name, description=description)
        families.setdefault(each.family, []).append(offered)
    return [GraphFamily(words=FAMILY_GISTS[name], graphs=its) for name, its in families.items()]


def _puzzles() -> GraphFamily:
    graphs = [
        OfferedGraph(key=key, title=from_recipe(key).name, description=puzzle_from(key).task)
        for key in default_recipes()
    ]
    return GraphFamily(words="Puzzles", graphs=graphs)


def samples_among(names: Iterable[str]) -> list[GraphFamily]:
    return _by_family(SAMPLES[name] for name in names)


def listed_groups() -> list[GraphGroup]:
    return [
        GraphGroup(title="The paper's benchmarks", families=_by_family(BENCHMARKS.values())),
        GraphGroup(title="Other graphs", families=[*samples_among(SAMPLES), _puzzles()]),
    ]


def about_vertices(graph: Graph) -> str:
    if whole := graph.reduction:
        return (
            f"{whole.vertex_count:,} vertices, of which {graph.vertex_count:,} are searched, "
            f"starting from a greedy clique of {len(whole.clique):,}"
        )
    return f"{graph.vertex_count:,} vertices"
