"""A table's rows as numbers, before it is known which of them are edges."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

BLANK = -1
WEIGHED, ZERO, UNWEIGHED = 0, 1, 2


class EdgeColumns(NamedTuple):
    """Where an edge list has its data."""

    first_line: int
    header: list[str]
    places: list[int]  # of its two ends, and of its weights if it has any
    widths: range  # of a row that is like the others


@dataclass
class Listing:
    labels: list[str]  # in the order in which they were met
    ends: NDArray[np.int32]  # for each row, two places in `labels`, or BLANK
    weights: NDArray[np.int8] | None = None  # for each row: WEIGHED, ZERO or UNWEIGHED
    notes: list[str] = field(default_factory=list)

    def relabel(self, labels: Sequence[str]) -> None:
        """Equal labels become one vertex, and an empty one a blank."""
        places = {label: place for place, label in enumerate(dict.fromkeys(filter(None, labels)))}
        new_places = np.array([*(places.get(label, BLANK) for label in labels), BLANK], np.int32)
        self.labels, self.ends = [*places], new_places[self.ends]

    def keep_rows(self, rows: slice | NDArray[Any]) -> None:
        self.ends = self.ends[rows]
        self.weights = None if self.weights is None else self.weights[rows]

    def in_use(self, ends: NDArray[np.int32]) -> NDArray[np.bool_]:
        """By label: whether it is among `ends`."""
        used = np.zeros(len(self.labels) + 1, bool)
        used[ends] = True
        return used[:BLANK]

    def labels_where(self, are_wanted: NDArray[np.bool_]) -> list[str]:
        return [self.labels[place] for place in np.flatnonzero(are_wanted).tolist()]

    def drop_unused(self) -> None:
        if not (used := self.in_use(self.ends)).all():
            self.relabel([label * bool(use) for label, use in zip(self.labels, used, strict=True)])

    @property
    def are_pairs(self) -> NDArray[np.bool_]:
        """By row."""
        return (self.ends[:, 0] != BLANK) & (self.ends[:, 1] != BLANK)

    @property
    def pairs(self) -> NDArray[np.int32]:
        return self.ends if self.are_pairs.all() else self.ends[self.are_pairs]
