"""Queens on a chessboard, of which no two attack each other."""

import re
from collections.abc import Sequence
from string import ascii_lowercase
from types import MappingProxyType
from typing import Any

import numpy as np
from numpy.typing import NDArray

from eag.sources.puzzles.base import Check, Puzzle, broken
from eag.sources.recipes import Parameter

_FILES = [*ascii_lowercase, *(f"a{letter}" for letter in ascii_lowercase)]


class Queens(Puzzle):
    kind, heading = "queens", "Queens"
    task = "Put a queen in every row, so that no two share a row, a column or a diagonal."
    rule = "No two queens may share a row, a column or a diagonal."
    use = "Timetables and seating plans are problems of this kind."
    how_to_play = "Click a square to put a queen there, or to take it away."
    choice, fit = "a square for a queen", "do not attack each other"
    units = "queen", "queens"
    examples = MappingProxyType({"16 queens": "queens-n16"})
    tiny = "queens-n4"
    parameters = (Parameter("size", "n", "Squares on a side", 4, 40, 1, 16),)

    def __init__(self, recipe: str) -> None:
        super().__init__(recipe)
        self.size: int = self.values["size"]
        self.title = self.counted(self.size)
        self.goal = self.best_known = self.size

    def labels(self) -> list[str]:
        ranks = range(self.size, 0, -1)
        return [f"{file}{rank}" for rank in ranks for file in _FILES[: self.size]]

    def fits(self) -> NDArray[np.bool_]:
        rows, columns = np.divmod(np.arange(self.size**2, dtype=np.int16), self.size)
        down, across = abs(rows[:, None] - rows), abs(columns[:, None] - columns)
        return (down != 0) & (across != 0) & (down != across)

    def check(self, labels: Sequence[str]) -> Check:
        holders: dict[tuple[str, int], str] = {}
        for label in labels:
            square = re.fullmatch(r"([a-z]+)([1-9]\d*)", label)
            if not square or square[1] not in _FILES[: self.size] or int(square[2]) > self.size:
                return broken(f"there is no square {label}")
            file, rank = _FILES.index(square[1]), int(square[2])
            for line in (("|", file), ("-", rank), ("/", file - rank), ("\\", file + rank)):
                if line in holders:
                    return broken(f"the queens on {holders[line]} and {label} attack each other")
                holders[line] = label
        if len(labels) == self.size:
            return Check(True, True, f"All {self.size} queens stand, and none attacks another.")
        return Check(True, False, f"Only {len(labels)} of the {self.size} queens stand.")

    def picture(self) -> dict[str, Any]:
        return {"size": self.size}
