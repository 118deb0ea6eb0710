"""The same stars in two photos, of which one is turned and shifted."""

import cmath
import math
import random
import re
from collections.abc import Callable, Sequence
from itertools import combinations
from types import MappingProxyType
from typing import Any

import numpy as np
from numpy.typing import NDArray

from eag.errors import InputError
from eag.sources.puzzles.base import Check, Puzzle, broken
from eag.sources.recipes import SEED, Parameter

# In thousandths of a photo's width. A photo is round, as through a telescope.
_RADIUS, _SHIFT = 470, 130
_TOLERANCE = 20  # by which two distances may differ
_BLUR = 3  # by which a star is misplaced at most, so that true pairs always fit
_APART = 55  # or a star could stand in for its neighbour

Draw = Callable[[], float]


def _whole(place: complex) -> complex:
    return complex(round(place.real), round(place.imag))


def _add_stars(photo: list[complex], count: int, draw: Draw, also_near: complex = 0) -> None:
    """Fills the photo up to `count`, with stars that another photo around `also_near` has too."""
    while len(photo) < count:
        place = _whole(complex(2 * draw() - 1, 2 * draw() - 1) * _RADIUS)
        is_inside = max(abs(place), abs(place - also_near)) < _RADIUS
        if is_inside and all(abs(place - other) >= _APART for other in photo):
            photo.append(place)


def _distances(photo: Sequence[complex]) -> NDArray[np.float64]:
    offsets = np.subtract.outer(photo, photo)
    return np.sqrt(offsets.real**2 + offsets.imag**2)


class Stars(Puzzle):
    kind, heading = "stars", "Star matching"
    rule = "Any two stars must be equally far apart in both photos."
    use = "Spacecraft find their bearings this way, and cameras stitch their panoramas."
    how_to_play = (
        "Click a star on the left, and then its twin on the right. Look for the same shapes. A "
        "star's size is a hint that EA/G does not get."
    )
    choice = "a guess that a left star is a certain right star"
    fit = "have the same distance in both photos"
    units = "pair", "pairs"
    examples = MappingProxyType({"30 stars": "stars-n30-k12-s1", "Easy by hand": "stars-n7-k6-s1"})
    goal_is_most = False  # pairs can also fit by chance
    tiny = "stars-n3-k3-s1"
    parameters = (
        Parameter("stars", "n", "Stars in each photo", 3, 50, 1, 30),
        Parameter("shared", "k", "Stars that both have", 3, 50, 1, 12),
        SEED,
    )

    def __init__(self, recipe: str) -> None:
        super().__init__(recipe)
        count, shared = self.values["stars"], self.values["shared"]
        if shared > count:
            raise InputError(f"Photos of {count} stars cannot share {shared}.")
        draw = random.Random(self.values["seed"]).random
        turn = cmath.rect(1, math.radians(40 + 100 * draw()))
        shift = _whole(cmath.rect(_SHIFT, math.tau * draw()))
        left: list[complex] = []
        _add_stars(left, shared, draw, shift)
        right = [
            _whole((star - shift) * turn + cmath.rect(_BLUR * draw(), math.tau * draw()))
            for star in left
        ]
        brightness = [1 + int(3 * draw()) for _ in left]
        self.photos: list[list[complex]] = []
        self._brightness: list[list[int]] = []
        numbers = []
        for photo in (left, right):
            _add_stars(photo, count, draw)
            shines = brightness + [1 + int(3 * draw()) for _ in range(count - shared)]
            # They are numbered from the top, which gives nothing away.
            order = np.lexsort((np.real(photo), np.imag(photo))).tolist()
            self.photos.append([photo[star] for star in order])
            self._brightness.append([shines[star] for star in order])
            numbers.append([order.index(star) for star in range(shared)])
        self._true_pairs = set(zip(*numbers, strict=True))
        self.goal = shared
        self.task = f"One photo is turned and shifted. Find the {shared} stars that are in both."
        self.title = f"star matching ({shared} of {count} shared)"

    def labels(self) -> list[str]:
        numbers = range(1, len(self.photos[0]) + 1)
        return [f"L{left}=R{right}" for left in numbers for right in numbers]

    def fits(self) -> NDArray[np.bool_]:
        left, right = map(_distances, self.photos)
        for distances in (left, right):
            np.fill_diagonal(distances, np.nan)  # no star is in two pairs
        return np.concatenate(
            [abs(row[None, :, None] - right[:, None, :]) <= _TOLERANCE for row in left]
        ).reshape(left.size, left.size)

    def check(self, labels: Sequence[str]) -> Check:
        (left, right), pairs = self.photos, []
        for label in labels:
            found = re.fullmatch(r"L([1-9]\d*)=R([1-9]\d*)", label)
            if not found or max(map(int, found.groups())) > len(left):
                return broken(f"{label} is no pair of these stars")
            pairs.append((label, int(found[1]) - 1, int(found[2]) - 1))
        for (one, a, b), (other, c, d) in combinations(pairs, 2):
            if a == c or b == d:
                return broken(f"{one} and {other} use the same star")
            if abs(abs(left[a] - left[c]) - abs(right[b] - right[d])) > _TOLERANCE + 1e-9:
                return broken(f"{one} and {other} are not equally far apart in both photos")
        true_count = len(self._true_pairs & {(a, b) for _, a, b in pairs})
        is_solved, by_chance = true_count == self.goal, len(pairs) - true_count
        found_part = {self.goal: "All", 0: "None of the"}.get(
            true_count, f"Only {true_count} of the"
        )
        sentence = f"{found_part} {self.goal} shared stars are matched."
        if by_chance:
            sentence += f" This answer has {self.counted(by_chance)} that only chance has matched."
        return Check(True, is_solved, sentence)

    def picture(self) -> dict[str, Any]:
        photos = [
            [[star.real, star.imag, shine] for star, shine in zip(photo, shines, strict=True)]
            for photo, shines in zip(self.photos, self._brightness, strict=True)
        ]
        return {"photos": photos, "tolerance": _TOLERANCE}

    def with_value(self, name: str, value: float) -> str:
        """One slider takes the other along, as photos cannot share more stars than they have."""
        if name == "stars" and value < self.values["shared"]:
            return Stars(super().with_value("shared", value)).with_value(name, value)
        if name == "shared" and value > self.values["stars"]:
            return Stars(super().with_value("stars", value)).with_value(name, value)
        return super().with_value(name, value)
