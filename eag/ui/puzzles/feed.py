"""All that the Puzzles page asks for, so that no click has to wait for a rerun."""

from functools import lru_cache

from eag.errors import InputError
from eag.graph import Graph
from eag.plots.drawing import puzzle_drawing
from eag.sources.families import from_recipe
from eag.sources.puzzles import Puzzle, puzzle_from
from eag.sources.puzzles.base import Touch
from eag.sources.recipes import SEED
from eag.ui.jobs import compilers
from eag.ui.puzzles.payloads import (
    PuzzleDial,
    PuzzleRefusal,
    PuzzleSheet,
    PuzzleShow,
    PuzzleVerdict,
    TinyPuzzle,
)
from eag.ui.puzzles.shows import show_of
from eag.ui.state import settings
from eag.ui.web import feeds
from eag.ui.web.worked_out import worked_out


def _sheet(puzzle: Puzzle) -> PuzzleSheet:
    dials = [
        PuzzleDial(
            name=each.name,
            label=each.label,
            low=each.low,
            high=each.high,
            step=each.step,
            value=puzzle.values[each.name],
        )
        for each in puzzle.parameters
        if each is not SEED
    ]
    return PuzzleSheet(
        recipe=puzzle.recipe,
        heading=puzzle.heading,
        task=puzzle.task,
        rule=puzzle.rule,
        use=puzzle.use,
        howToPlay=puzzle.how_to_play,
        howToChange=puzzle.how_to_change,
        notes=" ".join(puzzle.notes),
        goal=puzzle.goal,
        goalIsMost=puzzle.goal_is_most,
        drawing=puzzle_drawing(puzzle),
        labels=puzzle.labels(),
        dials=dials,
        seed=puzzle.values.get(SEED.name),
        examples=[[*pair] for pair in puzzle.examples.items() if len(puzzle.examples) > 1],
        canBeTyped=type(puzzle).typed is not Puzzle.typed,
    )


def _largest_clique(graph: Graph) -> list[int]:
    """Tries everything, which is instant for a tiny graph, and needs no compiled search."""
    neighbours = [set(graph.neighbours(vertex).tolist()) for vertex in range(graph.vertex_count)]

    def largest_among(vertices: set[int]) -> list[int]:
        cliques = (
            [
                first,
                *largest_among({other for other in vertices & neighbours[first] if other > first}),
            ]
            for first in sorted(vertices)
        )
        return max(cliques, key=len, default=[])

    return largest_among({*range(graph.vertex_count)})


@lru_cache(maxsize=32)
def tiny_puzzle(recipe: str) -> TinyPuzzle:
    puzzle, graph = puzzle_from(recipe), from_recipe(recipe)
    return TinyPuzzle(
        drawing=puzzle_drawing(puzzle),
        labels=[*graph.labels],
        edges=graph.edges().tolist(),
        clique=_largest_clique(graph),
        choice=puzzle.choice,
        fit=puzzle.fit,
    )


def _number(query: feeds.Query, name: str) -> float:
    try:
        if abs(number := float(query.get(name, ""))) < 1e9:  # which rules out NaN too
            return number
    except ValueError:
        pass
    raise InputError(f"{name} must be a number.")


def _changed(puzzle: Puzzle, query: feeds.Query) -> Puzzle:
    if "typed" in query:
        return puzzle_from(puzzle.typed(query["typed"]))
    if "dial" in query:
        return puzzle_from(puzzle.with_value(query["dial"], _number(query, "value")))
    if "spot" in query:
        spot, x, y = (_number(query, name) for name in ("spot", "x", "y"))
        return puzzle_from(puzzle.touched(Touch(int(spot), x, y, query.get("key", ""))))
    return puzzle


def _show(puzzle: Puzzle, query: feeds.Query) -> PuzzleShow | None:
    solver = query["solver"]
    if solver not in settings.SOLVER.titles:
        raise InputError(f"The solver must be one of {', '.join(settings.SOLVER.titles)}.")
    seed = feeds.whole_number(query, "seed", settings.SEED.limits["max_value"])
    if compilers.is_pending(solver):
        return None
    return worked_out(("puzzle", puzzle.recipe, solver, seed), show_of(puzzle, solver, seed))


class PuzzleFeed(feeds.Feed):
    def answer(
        self, query: feeds.Query
    ) -> PuzzleSheet | PuzzleShow | TinyPuzzle | PuzzleVerdict | PuzzleRefusal | None:
        """With a `solver`, it gives a run on the `recipe`; with `tiny`, the smallest of its kind;
        with an `answer` of labels, the checker's verdict; and otherwise its sheet, after any
        change that the query asks for."""
        try:
            puzzle = puzzle_from(query.get("recipe", ""))
            if "solver" in query:
                return _show(puzzle, query)
            if "answer" in query:
                return PuzzleVerdict(verdict=puzzle.check(query["answer"].split(",")).sentence)
            if "tiny" in query:
                return tiny_puzzle(puzzle.tiny)
            return _sheet(_changed(puzzle, query))
        except InputError as error:
            return PuzzleRefusal(refusal=str(error))
