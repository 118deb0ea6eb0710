"""The front door: what this is; and at a first start, something to read while it compiles."""

from collections.abc import Sequence
from functools import cache
from itertools import combinations
from urllib.parse import quote

import streamlit as st

from eag.algorithms.registry import ALGORITHMS
from eag.experiments.statistics.sentences import listed
from eag.plots.colours import CLIQUE, NEUTRAL, channels
from eag.sources.puzzles import puzzle_of
from eag.ui.compare.front_door import INTRODUCTION
from eag.ui.compare.payloads import WaitingPayload
from eag.ui.jobs import compilers
from eag.ui.lessons.course import enter_course
from eag.ui.state import settings
from eag.ui.state.controls import is_hidden
from eag.ui.state.graph_choice import current_graph
from eag.ui.state.sitemap import go_to
from eag.ui.web import feeds
from eag.ui.web.components import button, view

# A tiny graph, whose first four dots are its maximum clique.
_DOTS = ((8, 31), (34, 8), (60, 29), (34, 54), (88, 11), (95, 50))
_CLIQUE_SIZE, _OTHER_EDGES = 4, ((1, 4), (4, 5), (2, 5), (3, 5))
_IDEA = {
    "1. Keep the best": "EA/G holds a small population of cliques. In each generation, the larger "
    "half become the *parents*.",
    "2. Learn from them": "Its *model* gives each vertex a chance, p. That rises for the vertices "
    "that the parents contain, and falls for the others. λ says how fast.",
    "3. Mutate, with guidance": "A new set starts as a copy of the best parent. Then each vertex, "
    "with chance β, is decided afresh by the model: in with chance p.",
    "4. Repair": "The set loses vertices until it is a clique, and gains others until none fits. "
    "Then it joins the population, and all begins again.",
}


class _Readiness(feeds.Feed):
    def __init__(self, algorithms: Sequence[str]) -> None:
        super().__init__()
        self.algorithms = algorithms

    def answer(self, query: feeds.Query) -> dict[str, bool] | None:
        return None if any(map(compilers.is_pending, self.algorithms)) else {"ready": True}


@cache
def _tiny_graph() -> str:
    """Returns the picture as an address, as Streamlit takes SVG out of HTML."""

    def colour(*dots: int) -> str:
        return f"rgb({channels(CLIQUE if max(dots) < _CLIQUE_SIZE else NEUTRAL)})"

    lines = (
        '<path d="M{},{} {},{}" stroke="{}"/>'.format(
            *_DOTS[one], *_DOTS[other], colour(one, other)
        )
        for one, other in (*_OTHER_EDGES, *combinations(range(_CLIQUE_SIZE), 2))
    )
    dots = (
        f'<circle cx="{x}" cy="{y}" r="6.5" fill="{colour(dot)}"/>'
        for dot, (x, y) in enumerate(_DOTS)
    )
    shapes = "".join([*lines, *dots])
    opening = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 103 62" stroke-width="2">'
    return "data:image/svg+xml," + quote(f"{opening}{shapes}</svg>")


def _to_puzzles(recipe: str) -> None:
    settings.PUZZLE.set(recipe)
    go_to("puzzles")


def _to_course() -> None:
    enter_course()
    go_to("lessons")


def front_door() -> None:
    if settings.PRESENT.get():
        return
    with st.container(horizontal=True, vertical_alignment="center", key="front_door"):
        st.html(
            f'<header class="welcome"><img src="{_tiny_graph()}" width="103" height="62" '
            'alt="Six dots. The four orange ones are all joined to each other.">'
            f"{INTRODUCTION}</header>"
        )
        if is_hidden("pages"):
            return
        recipe = settings.GRAPH.get() if puzzle_of(current_graph()) else ""
        title = "Back to the puzzle" if recipe else "See it solve puzzles"
        button(title, lambda: _to_puzzles(recipe), name="to_puzzles", type="tertiary")
        button("Start here", _to_course, type="primary")


def wait_for_compilers(pending: Sequence[str], *, explain: bool) -> None:
    """Draw the page again once there is a racer; or if there is one already, once all are there."""
    names = listed([ALGORITHMS[key].title for key in pending])
    st.info(f"This is the first start, so the app needs some seconds to compile {names}.")
    awaited = pending[:1] if explain else [*pending]
    feed = feeds.held("compilers", awaited, lambda: _Readiness(awaited))
    view("compare/waiting", WaitingPayload(feed=feed.token), key="waiting_view")
    if explain:
        st.subheader("Meanwhile: how EA/G works", anchor=False)
        for column, (title, text) in zip(st.columns(len(_IDEA)), _IDEA.items(), strict=True):
            column.container(border=True, height="stretch").markdown(f"**{title}**\n\n{text}")
