"""A small graph on which to click a set together, and have it repaired."""

from collections.abc import Mapping
from typing import Any

from eag.errors import InputError
from eag.graph import Graph
from eag.plots.drawing import drawing, is_drawn_in_full
from eag.teaching import story
from eag.teaching.sandbox import broken_set
from eag.ui.web import feeds
from eag.ui.web.components import view

_MOST_REPAIRS = 10**6
_ALPHAS = (0.001, 0.1, 0.2, 0.3, 0.5, 0.7, 1.0)


def is_small(graph: Graph) -> bool:
    return graph.vertex_count <= story.MOST_VERTICES and is_drawn_in_full(graph)


def require_small(graph: Graph) -> None:
    if not is_small(graph):
        raise InputError(
            f"{graph.name} is too large to be shown vertex by vertex: the limits are "
            f"{story.MOST_VERTICES} vertices and 1,500 edges."
        )


class _RepairFeed(feeds.Feed):
    def __init__(self, graph: Graph, alphas: tuple[float, ...], seed: int) -> None:
        super().__init__()
        self.graph, self.alphas, self.seed = graph, alphas, seed

    def answer(self, query: feeds.Query) -> Mapping[str, Any]:
        """`set` has a 0 or 1 for each vertex; `turn` counts the repairs, so that each is new."""
        bits = query.get("set", "")
        if len(bits) != self.graph.vertex_count or set(bits) - {"0", "1"}:
            raise InputError("The set must have a 0 or a 1 for each vertex.")
        seed = self.seed * _MOST_REPAIRS + feeds.whole_number(query, "turn", _MOST_REPAIRS)
        alpha = self.alphas[feeds.whole_number(query, "alpha", len(self.alphas) - 1)]
        chosen = [vertex for vertex, bit in enumerate(bits) if bit == "1"]
        return story.repair_story(self.graph, chosen, alpha, seed)


def playground(
    graph: Graph, alpha: float, seed: int, kind: str = "playground", state: str | None = None
) -> None:
    """The kind "clique" has no repair; "repair" starts from a broken set, and has a dial for α.

    A lesson gives the `state` of its figure, from a link.
    """
    alphas = _ALPHAS if kind == "repair" else (alpha,)
    identity = graph.fingerprint, alphas, seed
    feed = feeds.held("playground", identity, lambda: _RepairFeed(graph, alphas, seed))
    data = {
        "feed": feed.token,
        "drawing": drawing(graph),
        "kind": kind,
        "start": broken_set(graph) if kind == "repair" else [],
        "alphas": alphas,
        "largest": graph.best_known,
        "state": state,
    }
    view("shared/playground", data, key=f"{kind}_view")
