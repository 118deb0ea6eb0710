"""A number for each way in which the cells of a long text are spelt."""

import re

import numpy as np
from numpy.typing import NDArray

from eag.errors import InputError
from eag.graph import MOST_SPARSE_VERTICES
from eag.sources.formats.tables.listing import BLANK

_MOST_SPELLINGS = MOST_SPARSE_VERTICES + 100  # a few may turn out to be sizes, or missing values
_WORTH_AN_ARRAY = 1_000
_SMALL_NUMBERS = re.compile(r"(?:(?:[1-9][0-9]{0,6}+|0)(?: (?=.)|\Z))++")


class Spellings(dict[str, int]):
    def __init__(self) -> None:
        self[""] = BLANK
        self._by_number = np.zeros(0, np.int32)  # a place + 1, or 0 if it was not looked up yet

    def places(self, cells: list[str]) -> NDArray[np.int32]:
        """Small numbers go through an array, as a dictionary of millions is slow to look into."""
        text = " ".join(cells)
        if len(cells) < _WORTH_AN_ARRAY or not _SMALL_NUMBERS.fullmatch(text):
            return np.fromiter(map(self.__getitem__, cells), np.int32, len(cells))
        numbers = np.fromstring(text, np.int32, sep=" ")
        if len(numbers) != len(cells):  # some cell has a space
            return np.fromiter(map(self.__getitem__, cells), np.int32, len(cells))
        if (size := int(numbers.max()) + 1) > len(self._by_number):
            self._by_number = np.pad(self._by_number, (0, 2 * size - len(self._by_number)))
        new = numbers[self._by_number[numbers] == 0].tolist()
        self._by_number[new] = [self[str(number)] + 1 for number in new]
        return self._by_number[numbers] - 1

    def __missing__(self, cell: str) -> int:
        if len(self) > _MOST_SPELLINGS:
            limit = f"{MOST_SPARSE_VERTICES:,}"
            raise InputError(f"The graph has more vertices than the limit of {limit}.")
        self[cell] = len(self) - 1
        return self[cell]
