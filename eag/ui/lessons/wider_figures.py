"""The figures without a graph: the hidden picture, other problems, the table and the recap."""

from collections.abc import Callable, Mapping
from typing import Any

from eag.algorithms.formulas.syntax import GUIDED_MUTATION, LONGEST, NAMES
from eag.experiments.running.tasks import Task
from eag.sources.loading import load
from eag.sources.puzzles import is_puzzle_recipe
from eag.teaching import beyond, evolution, tournament
from eag.teaching.chances import EXAMPLES
from eag.teaching.lesson import Lesson
from eag.teaching.payloads import (
    FirstGuesses,
    Mistake,
    PictureSearch,
    ProblemResults,
    TournamentRow,
)
from eag.ui.jobs import handles
from eag.ui.lessons.payloads import FedFigure, ProblemsFigure, Tournament
from eag.ui.state import settings
from eag.ui.web import feeds
from eag.ui.web.worked_out import worked_out

_MOST_TURNS = 10**7


def _formula_in(query: feeds.Query) -> str:
    return query.get("formula", "")[: 2 * LONGEST]


class _PictureFeed(feeds.Feed):
    def answer(self, query: feeds.Query) -> FirstGuesses | PictureSearch:
        """With a `turn` it gives the first guesses, and without one the whole search."""
        drawing, seed = query.get("drawing", ""), feeds.whole_number(query, "seed", _MOST_TURNS)
        if "turn" not in query:
            return evolution.picture_search(drawing, seed)
        turn = feeds.whole_number(query, "turn", _MOST_TURNS)
        return evolution.first_guesses(drawing, seed, turn)


class _ProblemsFeed(feeds.Feed):
    def answer(self, query: feeds.Query) -> ProblemResults | Mistake | None:
        formula, has_margin = _formula_in(query), bool(feeds.whole_number(query, "margin", 1))
        work = beyond.results_of(formula, has_margin=has_margin)
        return worked_out(("problems", formula, has_margin), work)


class _TournamentFeed(feeds.Feed):
    def __init__(self, seed: int) -> None:
        super().__init__()
        self.seed = seed

    def answer(self, query: feeds.Query) -> TournamentRow | None:
        row = feeds.whole_number(query, "row", len(tournament.GROUNDS) - 1)
        formula = _formula_in(query)
        work = tournament.row_of(tournament.GROUNDS[row], self.seed, formula, handles.STUDIED)
        return worked_out(("tournament", row, self.seed, formula), work)


def _evolution(_lesson: Lesson) -> FedFigure:
    feed = feeds.held("figure", "evolution", _PictureFeed)
    return FedFigure(feed=feed.token, state=settings.FIGURE.get())


def _problems(_lesson: Lesson) -> ProblemsFigure:
    return ProblemsFigure(
        feed=feeds.held("figure", "problems", _ProblemsFeed).token,
        state=settings.FIGURE.get(),
        ofEaG=GUIDED_MUTATION,
        examples=[
            [title, formula] for title, formula in EXAMPLES.items() if "degree" not in formula
        ],
        meanings=[
            [name, meaning.replace("vertices", "bits").replace("vertex", "bit")]
            for name, meaning in NAMES.items()
            if name not in ("degree", "best")
        ],
    )


def _link_to(graph: str) -> str:
    page = "puzzles?puzzle" if is_puzzle_recipe(graph) else "graphs?graph"
    return f"./{page}={graph}"


def _tournament(lesson: Lesson) -> Tournament:
    seed, grounds = settings.SEED.get(), tournament.GROUNDS
    algorithms = {algorithm for algorithm, _ in tournament.CONTESTANTS.values()}
    handles.compile_for("figure", (Task(load(grounds[0].graph), each) for each in algorithms))
    return Tournament(
        feed=feeds.held("figure", ("tournament", seed), lambda: _TournamentFeed(seed)).token,
        lesson=settings.LESSON.get(),
        title=lesson.title,
        seed=seed,
        contestants=[*tournament.CONTESTANTS],
        own=tournament.OWN,
        grounds=[[ground.title, _link_to(ground.graph)] for ground in grounds],
        method=tournament.METHOD,
    )


# Each gives what its view is sent.
WITHOUT_GRAPH: dict[str, Callable[[Lesson], Mapping[str, Any]]] = {
    "evolution": _evolution,
    "problems": _problems,
    "tournament": _tournament,
    "recap": lambda _lesson: evolution.three_operators(),
}
