"""The front door: what this is; and at a first start, something to read while it compiles."""

from collections.abc import Sequence

import streamlit as st

from eag.algorithms.registry import ALGORITHMS
from eag.experiments.statistics.sentences import listed
from eag.ui.compare.payloads import WaitingPayload
from eag.ui.jobs import compilers
from eag.ui.state import settings
from eag.ui.state.controls import is_hidden
from eag.ui.state.sitemap import streamlit_page
from eag.ui.web import feeds
from eag.ui.web.components import view

_WELCOME = (
    "A **clique** is a set of vertices that are all joined to each other; finding the largest is "
    "famously hard. **EA/G**, an evolutionary algorithm that learns where to look, races "
    "its rivals ([Zhang, Sun and Tsang, 2005](https://doi.org/10.1109/TEVC.2004.840835))."
)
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


def front_door() -> None:
    if settings.PRESENT.get():
        return
    with st.container(horizontal=True, vertical_alignment="center", key="front_door"):
        st.title("EA/G Explorer", anchor=False, width="content")
        st.markdown(_WELCOME, width="stretch")
        if not is_hidden("pages") and st.button("Start here", type="primary"):
            settings.go_to_lesson(settings.LESSON.default())
            st.switch_page(streamlit_page("lessons"))


def wait_for_compilers(pending: Sequence[str], *, explain: bool) -> None:
    """Draw the page again once there is a racer; or if there is one already, once all are there."""
    names = listed([ALGORITHMS[key].title for key in pending])
    st.info(f"Compiling {names} to machine code, which takes some seconds at the first start only.")
    awaited = pending[:1] if explain else [*pending]
    feed = feeds.held("compilers", awaited, lambda: _Readiness(awaited))
    view("compare/waiting", WaitingPayload(feed=feed.token), key="waiting_view")
    if explain:
        st.subheader("Meanwhile: how EA/G works", anchor=False)
        for column, (title, text) in zip(st.columns(len(_IDEA)), _IDEA.items(), strict=True):
            column.container(border=True, height="stretch").markdown(f"**{title}**\n\n{text}")
