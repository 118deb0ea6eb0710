"""The Puzzles page. Its script decides what shows, and tells the settings for the link's sake."""

from eag.sources.puzzles import default_recipes
from eag.ui.puzzles.feed import PuzzleFeed
from eag.ui.puzzles.payloads import PuzzlesPage
from eag.ui.state import controls, settings
from eag.ui.state.graph_choice import choose
from eag.ui.state.sitemap import go_to
from eag.ui.web import feeds
from eag.ui.web.components import view

_TOLD = (settings.PUZZLE, settings.STAGE, settings.SOLVER, settings.SEED, settings.TOUR)


def _hear(action: object) -> None:
    if not isinstance(action, dict):
        return
    controls.set_from_texts({each.name: str(action.get(each.name)) for each in _TOLD}, "page")
    for setting in _TOLD:
        if setting.get() == setting.default():
            setting.reset()
    if action.get("then") == "present":
        settings.PRESENT.set(True)
    if action.get("then") == "race" and settings.PUZZLE.get():
        choose(settings.PUZZLE.get())
        settings.COMPLEMENT.reset()
        go_to("")


def draw() -> None:
    page = PuzzlesPage(
        feed=feeds.held("puzzles", None, PuzzleFeed).token,
        defaults=default_recipes(),
        recipe=settings.PUZZLE.get(),
        stage=settings.STAGE.get(),
        solver=settings.SOLVER.get(),
        seed=settings.SEED.get(),
        isTouring=settings.TOUR.get() and settings.PRESENT.get(),
    )
    view("puzzles/puzzles", page, key="puzzles_view", on_action=_hear)
