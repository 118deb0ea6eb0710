"""Private. Everyday problems as graphs: a vertex is a choice, and an edge joins two that fit."""

import re
from functools import lru_cache
from weakref import WeakKeyDictionary

from eag.errors import InputError
from eag.graph import Graph
from eag.sources.formats.messages import quoted
from eag.sources.puzzles.base import Check, Puzzle
from eag.sources.puzzles.masts import Masts
from eag.sources.puzzles.queens import Queens
from eag.sources.puzzles.stars import Stars
from eag.sources.puzzles.sudoku import Sudoku

__all__ = [
    "KINDS",
    "Check",
    "Puzzle",
    "default_recipes",
    "graph_of",
    "is_puzzle_recipe",
    "puzzle_from",
    "puzzle_of",
]

KINDS: dict[str, type[Puzzle]] = {kind.kind: kind for kind in (Queens, Sudoku, Masts, Stars)}
_PUZZLES: WeakKeyDictionary[Graph, Puzzle] = WeakKeyDictionary()


def default_recipes() -> list[str]:
    return [next(iter(kind.examples.values())) for kind in KINDS.values()]


def is_puzzle_recipe(text: str) -> bool:
    """Whether the text has the form of one, whatever its values."""
    name = text.partition("-")[0]
    return name in KINDS and bool(re.fullmatch(name + KINDS[name].form, text))


@lru_cache(maxsize=32)
def puzzle_from(recipe: str) -> Puzzle:
    if not is_puzzle_recipe(recipe):
        raise InputError(f"{quoted(recipe)} is not a puzzle's recipe, such as queens-n16.")
    return KINDS[recipe.partition("-")[0]](recipe)


def graph_of(puzzle: Puzzle) -> Graph:
    about = {"name": puzzle.title, "notes": puzzle.notes, "best_known": puzzle.best_known}
    graph = Graph.from_matrix(puzzle.fits(), puzzle.labels(), **about)
    _PUZZLES[graph] = puzzle
    return graph


def puzzle_of(graph: Graph) -> Puzzle | None:
    """Finds what `graph_of` made this very graph from. Its complement is no puzzle."""
    return _PUZZLES.get(graph)
