"""The rectangle of cells that every container becomes, before anything is decided about it."""

import re
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from eag.graph import MAX_VERTICES
from eag.sources.formats.messages import counted, line_error, quoted
from eag.sources.formats.tables.cells import entry, is_entry
from eag.sources.formats.tables.listing import EdgeColumns, Listing

EDGES, TWO_MODE, MATRIX, LISTS, SIF = "edge-list", "two-mode", "matrix", "adjacency-list", "sif"
SAMPLE_ROWS = 200
_SAMPLE_CELLS = 30_000
MatrixRows = Iterator[tuple[str, NDArray[np.float64]]]  # each row's first cell, and its entries


class Row(NamedTuple):
    """It ends with its last filled cell, and counts as blank from there on."""

    line: int
    cells: list[str]
    commented: bool = False

    def at(self, place: int) -> str:
        return self.cells[place] if place < len(self.cells) else ""

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]

    def note(self, predicate: str) -> str:
        return f"Line {self.line}, {quoted(' '.join(dict.fromkeys(self.filled)))}, {predicate}."


@dataclass
class Findings:
    """How far reading got. It stays for a preview, even if the table is refused."""

    kind: str = ""
    column_titles: list[str] = field(default_factory=list)
    ends: tuple[int, int] | None = None


class Table(ABC):
    leaning = ""  # the kind of table that the container suggests, which breaks ties
    has_header = False  # for certain, as a data frame has
    is_literal = False  # a program holds or wrote its values, so none is a size or means "missing"
    is_split_at_spaces = False  # so that it has no blank cells, and names may have come apart
    is_sorted_by_number = True
    opening = b""  # the first of its text, if it has any, whose comments may say what it is

    @abstractmethod
    def _uncut_rows(self, from_line: int) -> Iterator[Row]: ...

    @abstractmethod
    def listing(self, columns: EdgeColumns) -> Listing: ...

    def nodes_of(self, labels: Sequence[str]) -> Sequence[Any]:
        """The caller's own objects."""
        return labels

    @cached_property
    def _uncut_sample(self) -> list[Row]:
        sample, rows, cells = [], 0, 0
        for row in islice(self._uncut_rows(1), 100 * SAMPLE_ROWS):
            if len(row.cells) > 2 * MAX_VERTICES and not row.commented:
                cause = f"{len(row.cells):,} cells are far over the limit of {MAX_VERTICES:,}"
                raise line_error(row.line, f"{cause} vertices")
            sample.append(row)
            rows, cells = rows + (not row.commented), cells + len(row.cells)
            if rows >= SAMPLE_ROWS or (rows > 2 and cells > _SAMPLE_CELLS):
                break
        return sample

    @cached_property
    def margin(self) -> int:
        """How many blank columns were cut on the left."""
        rows = (row for row in self._uncut_sample if not row.commented)
        return min((row.cells.index(row.filled[0]) for row in rows), default=0)

    def _cut(self, row: Row) -> Row:
        return row._replace(cells=row.cells[self.margin :]) if self.margin else row

    def rows(self, from_line: int) -> Iterator[Row]:
        """All that are not blank, comments included."""
        return map(self._cut, self._uncut_rows(from_line))

    @cached_property
    def top_rows(self) -> list[Row]:
        """The first ones, without comments."""
        return [self._cut(row) for row in self._uncut_sample if not row.commented]

    @cached_property
    def rows_below_top(self) -> int:
        return sum(not row.commented for row in self.rows(self.top_rows[-1].line + 1))

    @cached_property
    def has_hashtags(self) -> bool:
        """Whether labels such as #topic occur where no comment can begin."""
        return any(re.match(r"#(?!N/A)\w", self._cut(row).at(1)) for row in self._uncut_sample)

    def matrix_rows(self, from_line: int, has_side: bool, width: int) -> MatrixRows:
        labels = set(self.top_rows[0].cells)
        for row in self.rows(from_line):
            if row.commented and not (has_side and row.at(0) in labels):
                continue
            cells = row.cells[has_side:]
            if len(cells) > width or (self.is_split_at_spaces and len(cells) < width):
                cause = f"the row has {counted(len(cells), 'value')}, and the matrix {width:,}"
                raise line_error(row.line, f"{cause} columns")
            if wrong := [cell for cell in dict.fromkeys(cells) if not is_entry(cell)]:
                raise line_error(row.line, f"{quoted(wrong[0])} in the matrix is no number")
            yield row.at(0), np.array([*map(entry, cells)] + [0.0] * (width - len(cells)))


def without_blank_end(cells: list[str]) -> list[str]:
    while cells and not cells[-1]:
        cells.pop()
    return cells
