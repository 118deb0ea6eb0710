"""The most radio masts on a map, of which no two are close enough to interfere."""

import math
import random
import re
from collections.abc import Sequence
from itertools import combinations
from types import MappingProxyType
from typing import Any

import numpy as np
from numpy.typing import NDArray

from eag.errors import InputError
from eag.sources.puzzles.base import Check, Puzzle, Touch, broken
from eag.sources.recipes import LETTERED_NUMBERS, SEED, Parameter

_SIDE = 10_000  # whole units, so that every machine finds the same edges
_MOST_CHANGES = 50
# After the parameters: -x17 takes site 17 away, and -a42_13 adds one, 42% east and 13% north.
_CHANGE = r"-(?:x[0-9]{1,4}|a[0-9]{1,3}_[0-9]{1,3})"


class Masts(Puzzle):
    kind, heading = "masts", "Radio masts"
    task = "Build as many masts as you can, so that no two of their circles overlap."
    rule = "No two circles may overlap."
    use = "Phone networks decide like this which masts may share a frequency."
    how_to_play = "Click a site to build a mast there, or to take it down."
    how_to_change = "Click the map to add a site, or click a site to remove it."
    choice, fit = "a site for a mast", "are too far apart to interfere"
    units = "mast", "masts"
    examples = MappingProxyType({"300 sites": "masts-n300-r0.11-s1"})
    tiny = "masts-n7-r0.45-s1"
    form = rf"{LETTERED_NUMBERS}(?:{_CHANGE})*"
    parameters = (
        Parameter("sites", "n", "Random sites", 5, 1_000, 5, 300),
        Parameter("distance", "r", "Least distance between masts", 0.02, 0.5, 0.01, 0.11),
        SEED,
    )

    def __init__(self, recipe: str) -> None:
        changes = re.findall(rf"{_CHANGE}(?=-|$)", recipe)
        if len(changes) > _MOST_CHANGES:
            raise InputError(f"A map can have {_MOST_CHANGES} sites added or removed.")
        super().__init__(re.sub(rf"{_CHANGE}(?=-|$)", "", recipe))
        self.recipe += "".join(changes)
        self.distance = round(self.values["distance"] * _SIDE)
        draw = random.Random(self.values["seed"]).random
        self._last_number: int = self.values["sites"]
        # East and north, by the number that a site keeps when others go.
        self.sites = {
            number: (int(draw() * _SIDE), int(draw() * _SIDE))
            for number in range(1, self._last_number + 1)
        }
        for change in changes:
            self._apply(change[1], [*map(int, change[2:].split("_"))])
        if not self.sites:
            raise InputError("A map needs at least one site.")
        self.title = f"radio masts ({len(self.sites):,} site{'s' * (len(self.sites) != 1)})"

    def _apply(self, letter: str, numbers: list[int]) -> None:
        if letter == "x":
            if not self.sites.pop(numbers[0], None):
                raise InputError(f"This map has no site {numbers[0]} to remove.")
            return
        if max(numbers) > 100:
            raise InputError("A new site must lie from 0 to 100 east and north.")
        self._last_number += 1
        self.sites[self._last_number] = numbers[0] * _SIDE // 100, numbers[1] * _SIDE // 100

    def labels(self) -> list[str]:
        return [
            f"site {number} ({100 * east // _SIDE}E {100 * north // _SIDE}N)"
            for number, (east, north) in self.sites.items()
        ]

    def fits(self) -> NDArray[np.bool_]:
        east, north = np.array([*self.sites.values()], np.int64).T
        return (east[:, None] - east) ** 2 + (north[:, None] - north) ** 2 >= self.distance**2

    def check(self, labels: Sequence[str]) -> Check:
        places = dict(zip(self.labels(), self.sites.values(), strict=True))
        if unknown := [label for label in labels if label not in places]:
            return broken(f"there is no {unknown[0]}")
        for one, other in combinations(labels, 2):
            if math.dist(places[one], places[other]) < self.distance:
                return broken(f"{one} and {other} interfere")
        return Check(True, False, f"The map has {self.counted(len(labels))}, and none interferes.")

    def picture(self) -> dict[str, Any]:
        sites = [[east / _SIDE, 1 - north / _SIDE] for east, north in self.sites.values()]
        return {"sites": np.round(sites, 4).tolist(), "distance": self.distance / _SIDE}

    def touched(self, touch: Touch) -> str:
        if touch.spot in range(len(self.sites)):
            return f"{self.recipe}-x{[*self.sites][touch.spot]}"
        margin = self.distance / _SIDE / 2  # around the map in its picture
        east, north = (
            min(max(round(100 * (share * (1 + 2 * margin) - margin)), 0), 100)
            for share in (touch.x, 1 - touch.y)
        )
        return f"{self.recipe}-a{east}_{north}"
