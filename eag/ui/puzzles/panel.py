"""The Puzzles page. Its script decides what shows, and tells the settings for the link's sake."""

import streamlit as st

from eag.sources.puzzles import default_recipes
from eag.ui.puzzles.feed import PuzzleFeed
from eag.ui.puzzles.payloads import PuzzlesPage
from eag.ui.state import controls, settings
from eag.ui.state.graph_choice import choose
from eag.ui.state.sitemap import streamlit_page
from eag.ui.web import feeds
from eag.ui.web.components import view

_TOLD = (settings.PUZZLE, settings.STAGE, settings.SOLVER, settings.SEED, settings.TOUR)


def _hear(action: dict[str, object]) -> None:
    sent = action.get("sent")
    st.session_state["puzzles_heard"] = sent if isinstance(sent, int) else 0
    controls.set_from_texts({each.name: str(action.get(each.name)) for each in _TOLD}, "page")
    for setting in _TOLD:
        if setting.get() == setting.default():
            setting.reset()
    if action.get("then") == "present":
        settings.PRESENT.set(True)
    if action.get("then") == "race" and settings.PUZZLE.get():
        choose(settings.PUZZLE.get())
        settings.COMPLEMENT.reset()
        st.switch_page(streamlit_page(""))
    st.rerun()


def draw() -> None:
    page = PuzzlesPage(
        feed=feeds.held("puzzles", None, PuzzleFeed).token,
        defaults=default_recipes(),
        recipe=settings.PUZZLE.get(),
        stage=settings.STAGE.get(),
        solver=settings.SOLVER.get(),
        seed=settings.SEED.get(),
        isTouring=settings.TOUR.get() and settings.PRESENT.get(),
        heard=st.session_state.get("puzzles_heard", 0),
    )
    if isinstance(action := view("puzzles/puzzles", page, key="puzzles_view"), dict):
        _hear(action)
