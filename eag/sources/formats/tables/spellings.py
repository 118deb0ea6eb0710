"""A number for each way in which the cells of a long text are spelt."""

import re

import numpy as np
from numpy.typing import NDArray

from eag.sources.formats.building import NamedVertices

_WORTH_AN_ARRAY = 1_000
_SMALL_NUMBERS = re.compile(r"(?:(?:[1-9][0-9]{0,6}+|0) )++")


class Spellings(NamedVertices):
    spare = 100  # as a few may turn out to be sizes, or missing values

    def __init__(self) -> None:
        self[""] = 0  # which `places` makes BLANK
        self._by_number = np.zeros(0, np.int32)  # 0 for one that was not looked up yet

    def places(self, cells: list[str]) -> NDArray[np.int32]:
        """Small numbers go through an array, as a dictionary of millions is slow to look into."""
        text = " ".join(cells) + " "
        if not (_WORTH_AN_ARRAY < len(cells) == text.count(" ") and _SMALL_NUMBERS.fullmatch(text)):
            return np.fromiter(map(self.__getitem__, cells), np.int32, len(cells)) - 1
        numbers = np.fromstring(text, np.int32, sep=" ")
        if (size := int(numbers.max()) + 1) > len(self._by_number):
            self._by_number = np.pad(self._by_number, (0, 2 * size - len(self._by_number)))
        new = numbers[self._by_number[numbers] == 0].tolist()
        self._by_number[new] = [self[str(number)] for number in new]
        return self._by_number[numbers] - 1
