"""A table's rows as numbers, before it is known which of them are edges."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

BLANK = -1


@dataclass
class Listing:
    labels: list[str]  # in the order in which they were met
    ends: NDArray[np.int32]  # for each row, two places in `labels`, or BLANK
    notes: list[str] = field(default_factory=list)

    def relabel(self, labels: Sequence[str]) -> None:
        """Equal labels become one vertex, and an empty one a blank."""
        places = {label: at for at, label in enumerate(dict.fromkeys(filter(None, labels)))}
        new = np.array([*(places.get(label, BLANK) for label in labels), BLANK], np.int32)
        self.labels, self.ends = [*places], new[self.ends]

    def in_use(self, ends: NDArray[np.int32]) -> NDArray[np.bool_]:
        """By label: whether it is among `ends`."""
        used = np.zeros(len(self.labels) + 1, bool)
        used[ends] = True
        return used[:BLANK]

    def drop_unused(self) -> None:
        if not (used := self.in_use(self.ends)).all():
            self.relabel([label if it else "" for label, it in zip(self.labels, used, strict=True)])

    @property
    def are_pairs(self) -> NDArray[np.bool_]:
        """By row."""
        return (self.ends[:, 0] != BLANK) & (self.ends[:, 1] != BLANK)
