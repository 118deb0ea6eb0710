"""The three modes of Step by step; the lessons use the second too."""

from statistics import mean
from typing import Any

import streamlit as st

from eag.errors import InputError
from eag.experiments.tasks import Task
from eag.graph import Graph
from eag.plots.colours import NEUTRAL
from eag.plots.distributions import histogram_figure
from eag.plots.drawing import drawing, is_drawn_in_full
from eag.plots.styles import STYLES, SeriesStyle
from eag.teaching import story
from eag.teaching.offspring import OFFSPRING, SOURCES, broods
from eag.ui.layout import downloads
from eag.ui.state import settings
from eag.ui.text import table
from eag.ui.web import feeds
from eag.ui.web.components import chart, view
from eag.ui.web.html_export import animation

_MOST_REPAIRS = 10**6


def is_small(graph: Graph) -> bool:
    return graph.vertex_count <= story.MOST_VERTICES and is_drawn_in_full(graph)


class _RunFeed(feeds.Feed):
    def __init__(self, task: Task) -> None:
        super().__init__()
        self.task = task

    def answer(self, query: feeds.Query) -> dict[str, Any]:
        task = self.task
        return story.run_story(task.graph, task.parameters, task.seed) | {
            "drawing": drawing(task.graph)
        }


class _RepairFeed(feeds.Feed):
    def __init__(self, graph: Graph, alpha: float, seed: int) -> None:
        super().__init__()
        self.graph, self.alpha, self.seed = graph, alpha, seed

    def answer(self, query: feeds.Query) -> dict[str, Any]:
        """`set` has a 0 or 1 for each vertex; `turn` counts the repairs, so that each is new."""
        bits = query.get("set", "")
        if len(bits) != self.graph.vertex_count or set(bits) - {"0", "1"}:
            raise InputError("The set must have a 0 or a 1 for each vertex.")
        seed = self.seed * _MOST_REPAIRS + feeds.whole_number(query, "turn", _MOST_REPAIRS)
        chosen = [vertex for vertex, bit in enumerate(bits) if bit == "1"]
        return story.repair_story(self.graph, chosen, self.alpha, seed)


def follow_a_run(task: Task) -> None:
    feed = feeds.held("story", task.key, lambda: _RunFeed(task))
    if view("steps", {"id": task.key, "feed": feed.token}, key="steps_view") == "new-seed":
        settings.new_seeds(1)
        st.rerun()
    title = f"EA/G step by step on {task.graph.name}"
    page = downloads.File(
        "These steps, animated (HTML)",
        "steps.html",
        lambda: animation("steps", title, {"id": task.key, "story": feed.answer({})}),
    )
    downloads.offer(files=[page])


def playground(graph: Graph, alpha: float, seed: int) -> None:
    if not is_small(graph):
        raise InputError(f"{graph.name} is too large to be clicked vertex by vertex.")
    identity = graph.fingerprint, alpha, seed
    feed = feeds.held("playground", identity, lambda: _RepairFeed(graph, alpha, seed))
    view("playground", {"feed": feed.token, "drawing": drawing(graph)}, key="playground_view")


def compare_operators(task: Task) -> None:
    parent_size, found = broods(task.graph, task.parameters, task.seed)
    styles = STYLES["eag"], STYLES["ea-ux-p"], SeriesStyle("", NEUTRAL, "dot")
    by_style = {
        style._replace(title=title): brood
        for style, (title, brood) in zip(styles, found.items(), strict=True)
    }
    st.markdown(
        f"Each operator makes {OFFSPRING} offspring from the same parents, whose fittest has size "
        f"{parent_size}. **Move β** (now {task.parameters.beta:g}): it sets how far guided "
        "mutation's offspring land, and p says in which direction."
    )
    left, right = st.columns(2)
    with left:
        distances = {style: brood.distances for style, brood in by_style.items()}
        chart(
            histogram_figure(distances, "Distance from the fittest parent", "offspring"),
            "distances",
        )
        st.caption("Distance is the number of vertices gained or lost, before repair.")
    with right:
        sizes = {style: brood.sizes for style, brood in by_style.items()}
        chart(histogram_figure(sizes, "Clique size after repair", "offspring"), "repaired-sizes")
        st.caption("Far offspring are often worse, but only they can be much better.")
    table(
        {
            "Operator": title,
            "Mean distance": f"{mean(brood.distances):.1f}",
            "Mean size": f"{mean(brood.sizes):.2f}",
            "Beat the parent": f"{mean(size > parent_size for size in brood.sizes):.0%}",
            "Where its bits come from": source,
        }
        for (title, brood), source in zip(found.items(), SOURCES, strict=True)
    )
