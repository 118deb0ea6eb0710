"""The figure on which a lesson opens, and the feeds behind each."""

from collections.abc import Mapping
from typing import Any

from eag.algorithms.parameters import Parameters
from eag.experiments.running.tasks import Task
from eag.graph import Graph
from eag.plots.drawing import drawing
from eag.sources.loading import load
from eag.teaching import sandbox
from eag.teaching.lesson import Lesson
from eag.ui.invent import formula_editor
from eag.ui.jobs import handles
from eag.ui.lessons.dials import DIALLED, DialledFigure
from eag.ui.lessons.payloads import DialledPayload, Shown
from eag.ui.shared.payloads import Mutations
from eag.ui.shared.playground import playground, require_small
from eag.ui.state import moments, settings
from eag.ui.web import feeds
from eag.ui.web.components import view
from eag.ui.web.worked_out import worked_out

_MOST_TURNS = 10**6
_MUTATIONS_SHOWN = {"model": 0, "mutation": 1, "brood": 10}
_PLAYGROUNDS = ("clique", "repair", "playground")


class _MutationFeed(feeds.Feed):
    def __init__(self, graph: Graph, count: int) -> None:
        super().__init__()
        self.graph, self.count = graph, count

    def answer(self, query: feeds.Query) -> Mutations:
        first = self.count * feeds.whole_number(query, "turn", _MOST_TURNS)
        mutations = [sandbox.mutation(self.graph, first + at) for at in range(self.count)]
        return Mutations(lineage=sandbox.lineage(self.graph), mutations=mutations)


class _LoopFeed(feeds.Feed):
    def __init__(self, graph: Graph) -> None:
        super().__init__()
        self.graph = graph

    def answer(self, query: feeds.Query) -> Mapping[str, Any]:
        return sandbox.loop(self.graph, feeds.whole_number(query, "seed", _MOST_TURNS))


class _DialFeed(feeds.Feed):
    def __init__(self, figure: DialledFigure, identity: object) -> None:
        super().__init__()
        self.figure, self.identity = figure, identity

    def answer(self, query: feeds.Query) -> Shown | None:
        positions = tuple(
            feeds.whole_number(query, f"dial{at}", len(dial["titles"]) - 1)
            for at, dial in enumerate(self.figure.dials)
        )
        return worked_out((self.identity, positions), self.figure.show(positions))


def _dialled(lesson: Lesson, graph: Graph) -> None:
    figure = DIALLED[lesson.figure](lesson, graph)
    handles.compile_for("figure", figure.tasks)
    labels = tuple(arm.label for arm in lesson.arms.values())
    identity = lesson.figure, graph.origin, labels, *(task.key for task in figure.tasks)
    feed = feeds.held("figure", identity, lambda: _DialFeed(figure, identity))
    view(
        "lessons/dialled",
        DialledPayload(feed=feed.token, dials=[*figure.dials]),
        key=f"{lesson.figure}_figure",
    )


def view_of(figure: str) -> str:
    if figure in DIALLED:
        return "lessons/dialled"
    if figure in _PLAYGROUNDS:
        return "shared/playground"
    others = {"formula": "invent/formula", "model": "lessons/counting"}
    return others.get(figure, f"lessons/{figure}")


def draw(lesson: Lesson) -> None:
    name = lesson.figure
    if not name:
        return
    graph = load(lesson.figure_graph)
    if name in DIALLED:
        _dialled(lesson, graph)
        return
    if name == "formula":
        formula_editor.draw(Task(graph), races=False)
        return
    require_small(graph)
    if name in _PLAYGROUNDS:
        playground(graph, Parameters.alpha, settings.SEED.get(), name)
        return
    identity = name, graph.fingerprint
    feed: feeds.Feed
    if name == "loop":
        feed = feeds.held("figure", identity, lambda: _LoopFeed(graph))
    else:
        feed = feeds.held("figure", identity, lambda: _MutationFeed(graph, _MUTATIONS_SHOWN[name]))
    data = {
        "feed": feed.token,
        "drawing": drawing(graph),
        "moment": moments.linked_moment(identity),
    }
    view(view_of(name), data, key=f"{name}_figure")
