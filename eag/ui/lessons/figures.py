"""The figure on which a lesson opens, and the feeds behind each."""

from collections.abc import Mapping
from typing import Any

from eag.algorithms.parameters import Parameters
from eag.errors import InputError
from eag.experiments.running.tasks import Task
from eag.graph import Graph
from eag.plots.drawing import drawing
from eag.sources.loading import load
from eag.sources.puzzles import is_puzzle_recipe
from eag.teaching import sandbox
from eag.teaching.lesson import Lesson
from eag.ui.invent import formula_editor
from eag.ui.jobs import handles
from eag.ui.lessons.dials import DIALLED, DialledFigure
from eag.ui.lessons.payloads import DialledPayload, PuzzleToSolve, Shown
from eag.ui.lessons.wider_figures import WITHOUT_GRAPH
from eag.ui.puzzles.feed import tiny_puzzle
from eag.ui.shared.payloads import Mutations
from eag.ui.shared.teaching.playground import playground, require_small
from eag.ui.state import moments, settings
from eag.ui.web import feeds
from eag.ui.web.components import view
from eag.ui.web.worked_out import worked_out

_MOST_TURNS = 10**6
_MOST_CHOICES = 25  # of a puzzle beside its graph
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
        delta = feeds.whole_number(query, "delta", settings.DELTA.limits["max_value"])
        seed = feeds.whole_number(query, "seed", _MOST_TURNS)
        return sandbox.loop(self.graph, seed, delta or Parameters.delta)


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
    data = DialledPayload(
        feed=feed.token,
        dials=[*figure.dials],
        charts=figure.chart_count,
        state=settings.FIGURE.get(),
    )
    view("lessons/dialled", data, key=f"{lesson.figure}_figure")


def _puzzle(recipe: str, graph: Graph) -> None:
    if not is_puzzle_recipe(recipe) or graph.vertex_count > _MOST_CHOICES:
        raise InputError(
            f"This lesson's figure needs a puzzle with at most {_MOST_CHOICES} choices, such as "
            "queens-n4."
        )
    data = PuzzleToSolve(tiny=tiny_puzzle(recipe), state=settings.FIGURE.get())
    view("lessons/puzzle", data, key="puzzle_figure")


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
    if name in WITHOUT_GRAPH:
        view(view_of(name), WITHOUT_GRAPH[name](lesson), key=f"{name}_figure")
        return
    graph = load(lesson.figure_graph)
    if name == "puzzle":
        _puzzle(lesson.figure_graph, graph)
        return
    if name in DIALLED:
        _dialled(lesson, graph)
        return
    if name == "formula":
        formula_editor.draw(Task(graph), races=False)
        return
    require_small(graph)
    if name in _PLAYGROUNDS:
        playground(graph, Parameters.alpha, settings.SEED.get(), name, settings.FIGURE.get())
        return
    identity = name, graph.fingerprint
    feed: feeds.Feed
    if name == "loop":
        feed = feeds.held("figure", identity, lambda: _LoopFeed(graph))
    else:
        feed = feeds.held("figure", identity, lambda: _MutationFeed(graph, _MUTATIONS_SHOWN[name]))
    moment, state = moments.linked_moment(identity), settings.FIGURE.get()
    if name == "mutation" and not moment:
        moment, state = 1000 * sandbox.first_gain(graph) + 51, state or "0"  # see mutation.js
    data = {
        "feed": feed.token,
        "drawing": drawing(graph),
        "moment": moment,
        "state": state,
    }
    view(view_of(name), data, key=f"{name}_figure")
