"""What a sample of a table's cells says about a column, and about a pair of them."""

from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from eag.sources.formats.messages import quoted
from eag.sources.formats.tables.cells import MISSING, entry, is_date, is_number, whole_number

ARROWS = frozenset({"->", "-->", "→", "=>"})
DASHES = frozenset({"-", "--", "–", "—", "<->"})
_LINKS = ARROWS | DASHES
FEWEST_ROWS = 4  # for a pattern to mean anything
_YEARS = frozenset(map(str, range(1500, 2101)))


class Column:
    def __init__(self, place: int, name: str, cells: Sequence[str], margin: int) -> None:
        self.place, self.name = place, name
        self.number = str(margin + place + 1)  # as its owner counts
        self.title = quoted(name) if name else f"column {self.number}"
        no_values = MISSING - _LINKS
        self.cells = ["" if cell.casefold() in no_values else cell for cell in cells]
        self.are_numbers = all(map(is_number, filter(None, self.cells)))
        if self.are_numbers:
            self.cells = [whole_number(cell) or cell for cell in self.cells]
        self.filled = [cell for cell in self.cells if cell]
        self.values = set(self.filled)
        self.is_unique = len(self.values) == len(self.filled) >= FEWEST_ROWS
        self.are_ids = (
            self.are_numbers and bool(self.values) and all(map(whole_number, self.values))
        )
        are_attributes = all(value.startswith("{") for value in self.values)
        is_other = are_attributes or self.values <= _LINKS or all(map(is_date, self.values))
        self.are_words = not (self.are_numbers or is_other)

    @cached_property
    def is_rising(self) -> bool:
        return self.are_ids and all(int(one) <= int(other) for one, other in pairwise(self.filled))


class Ends(NamedTuple):
    source: Column
    target: Column

    def __str__(self) -> str:
        return f"{self.source.title} and {self.target.title}"

    @property
    def rows(self) -> list[tuple[str, str]]:
        return [row for row in zip(self.source.cells, self.target.cells, strict=True) if all(row)]

    @property
    def vertices(self) -> set[str]:
        return self.source.values | self.target.values

    @property
    def shared(self) -> float:
        """The share of the values that stand in both columns."""
        return len(self.source.values & self.target.values) / max(len(self.vertices), 1)

    @property
    def loops(self) -> int:
        return sum(one == other for one, other in self.rows)

    @property
    def falls(self) -> int:
        """How many rows of numbers have the larger one first."""
        return sum((entry(one) or 0) > (entry(other) or 0) for one, other in self.rows)

    @property
    def are_words(self) -> bool:
        return self.source.are_words and self.target.are_words

    @property
    def are_like_edges(self) -> bool:
        """They share values, and are not two columns of a class or a colour, which often agree."""
        is_varied = len(self.vertices) > 2 or len(self.rows) < FEWEST_ROWS
        return bool(self.shared) and is_varied and 3 * self.loops <= len(self.rows)

    @property
    def are_periods(self) -> bool:
        """Nearly all go from a year to a later one."""
        periods = [{start, end} <= _YEARS and start <= end for start, end in self.rows]
        return sum(periods) > 0.8 * len(periods) or all(map(is_date, self.vertices))

    def describe(self, ends: "Ends") -> bool:
        """Whether they only say something of the vertices in `ends`, such as an age or a name."""
        vertices = ends.source.cells + ends.target.cells
        facts = set(zip(vertices, self.source.cells + self.target.cells, strict=True))
        return len(facts) == len(set(vertices)) < len(vertices)
