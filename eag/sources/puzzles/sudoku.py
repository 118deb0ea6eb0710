"""A sudoku. A vertex is a digit that the clues allow in an empty cell."""

import re
from collections.abc import Sequence
from types import MappingProxyType
from typing import Any

import numpy as np
from numpy.typing import NDArray

from eag.errors import InputError
from eag.sources.formats.messages import quoted
from eag.sources.puzzles.base import Check, Puzzle, Touch, broken
from eag.sources.puzzles.exact_cover import covers

_CELLS = 81
_BLANKS, _RULING = str.maketrans(".*_xX?", "000000"), re.compile(r"[\s|+,;=─-╿-]")
_LOOKS = 5_000  # for a solution: a few tenths of a second at most
# Each was made by emptying a random full grid while one solution remained. The titles say how often
# EA/G solves them, which docs/performance.md gives.
_GRIDS = {
    "Easy": "072503040306821700100406280080100430003000500457000002520030000008004001900008005",
    "Medium": "080005002300402000602870040000260153020090080006008000800050600003020008205004700",
    "Hard": "109000008058000000000800271004270680002006310000380002017042000000908706000700100",
    "Fiendish": "000091040201080000005000720002070000000010803500003000300600000000900030008000004",
}
_TINY_GRID = "872593146346821759195476283289165437613742598457389600521937864738654900964218375"


def _place(cell: int) -> str:
    return f"row {cell // 9 + 1}, column {cell % 9 + 1}"


def _houses(cell: int) -> tuple[tuple[str, int], ...]:
    row, column = divmod(cell, 9)
    return ("row", row), ("column", column), ("box", row // 3 * 3 + column // 3)


def _first_clash(grid: Sequence[int]) -> str:
    """Empty if no digit stands twice in a row, a column or a box."""
    holders: dict[object, int] = {}
    for cell, digit in enumerate(grid):
        for house in _houses(cell) if digit else ():
            if (other := holders.setdefault((house, digit), cell)) != cell:
                return f"the {digit} in {_place(cell)} clashes with the {digit} in {_place(other)}"
    return ""


class Sudoku(Puzzle):
    kind, heading = "sudoku", "Sudoku"
    task = "Fill the grid so that no digit stands twice in a row, a column or a box."
    rule = "No digit may stand twice in a row, a column or a box."
    use = "Any plan that must obey many small rules at once is a problem of this kind."
    how_to_play = "Click an empty cell, and then a digit."
    how_to_change = "Click a cell and then a digit to change a clue."
    choice, fit = "a digit in an empty cell", "can both be true"
    units = "cell", "cells"
    examples = MappingProxyType({title: f"sudoku-{grid}" for title, grid in _GRIDS.items()})
    tiny = f"sudoku-{_TINY_GRID}"
    form = r"-[0-9]{1,200}"

    def __init__(self, recipe: str) -> None:
        self.recipe, self.values = recipe, {}
        self.clues = [*map(int, recipe.removeprefix("sudoku-"))]
        if len(self.clues) != _CELLS:
            raise InputError(
                f"A sudoku needs 81 digits, with 0 for an empty cell, not {len(self.clues)}."
            )
        if clash := _first_clash(self.clues):
            raise InputError(f"These clues cannot all hold: {clash}.")
        empty = [cell for cell, clue in enumerate(self.clues) if not clue]
        if not empty:
            raise InputError("This sudoku has no empty cell, so there is nothing to solve.")
        taken = {(house, clue) for cell, clue in enumerate(self.clues) for house in _houses(cell)}
        self.choices = [
            (cell, digit)
            for cell in empty
            for digit in range(1, 10)
            if not any((house, digit) in taken for house in _houses(cell))
        ]
        stuck = sorted(set(empty) - {cell for cell, _ in self.choices})
        if stuck:
            self.notes = (f"This sudoku has no solution, as no digit fits {_place(stuck[0])}.",)
        if not self.choices:
            raise InputError(self.notes[0])
        self.goal = len(empty)
        self.title = f"sudoku ({len(empty)} empty {self.units[len(empty) != 1]})"
        if not stuck:
            self._look_for_a_solution(len(empty))

    def _look_for_a_solution(self, empty_cells: int) -> None:
        """Only to know whether there is one: no search is ever told it."""
        needs = [
            [cell, *((house, digit) for house in _houses(cell))] for cell, digit in self.choices
        ]
        is_solvable = covers(needs, 4 * empty_cells, _LOOKS)
        if is_solvable:
            self.best_known = empty_cells
        elif is_solvable is not None:
            self.notes = ("This sudoku has no solution, though no two of its clues clash.",)

    def labels(self) -> list[str]:
        return [f"r{cell // 9 + 1}c{cell % 9 + 1}={digit}" for cell, digit in self.choices]

    def fits(self) -> NDArray[np.bool_]:
        cells, digits = np.array(self.choices).T
        rows, columns = np.divmod(cells, 9)
        same_cell, same_digit, *same_house = (
            values[:, None] == values
            for values in (cells, digits, rows, columns, rows // 3 * 3 + columns // 3)
        )
        return ~(same_cell | same_digit & np.any(same_house, axis=0))

    def check(self, labels: Sequence[str]) -> Check:
        grid = [*self.clues]
        for label in labels:
            if not (found := re.fullmatch(r"r([1-9])c([1-9])=([1-9])", label)):
                return broken(f"{label} is no digit in a cell")
            row, column, digit = map(int, found.groups())
            if grid[cell := 9 * row + column - 10]:
                return broken(f"{_place(cell)} has two digits")
            grid[cell] = digit
        if clash := _first_clash(grid):
            return broken(clash)
        if all(grid):
            return Check(True, True, "Every cell is filled, and no digit clashes with another.")
        filled = f"Only {len(labels)} of the {self.goal} empty cells are filled."
        return Check(True, False, " ".join([filled, *self.notes]))

    def picture(self) -> dict[str, Any]:
        return {
            "choices": [9 * cell + digit - 1 for cell, digit in self.choices],
            "given": [9 * cell + clue - 1 for cell, clue in enumerate(self.clues) if clue],
        }

    def touched(self, touch: Touch) -> str:
        if touch.spot not in range(_CELLS) or touch.key not in [*"0123456789"]:
            raise InputError("A clue needs a cell and a digit.")
        digits = [*map(str, self.clues)]
        digits[touch.spot] = touch.key
        return f"sudoku-{''.join(digits)}"

    def typed(self, text: str) -> str:
        cells = _RULING.sub("", text.strip().removeprefix("sudoku")).translate(_BLANKS)
        if stray := re.search(r"[^0-9]", cells):
            raise InputError(
                f"A cell needs a digit, or a dot if it is empty, not {quoted(stray[0])}."
            )
        if len(cells) != _CELLS:
            raise InputError(
                f"A sudoku needs 81 cells, with a dot for each empty one, not {len(cells)}."
            )
        return f"sudoku-{cells}"
