"""Goes through all rows of an edge list, and refuses the first that is unlike the others."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from eag.errors import InputError
from eag.graph import MAX_VERTICES, MOST_SPARSE_VERTICES
from eag.sources.formats.building import Edges
from eag.sources.formats.choices import CHOOSE_COLUMNS, FileChoices, choose_format
from eag.sources.formats.messages import line_error, quoted, were
from eag.sources.formats.tables import size_line
from eag.sources.formats.tables.cells import SEPARATORS, TOTALS, Row, Table, is_number, zeros
from eag.sources.formats.tables.columns import Column
from eag.sources.formats.tables.header import Heading, has_hashtags
from eag.sources.formats.tables.listing import BLANK, Listing

_MOST_SPELLINGS = MOST_SPARSE_VERTICES + 100  # a few may turn out to be sizes, or missing values
_WORTH_AN_ARRAY = 1_000
_SMALL_NUMBERS = re.compile(r"(?:(?:[1-9][0-9]{0,6}+|0)(?: (?=.)|\Z))++")


class Layout(NamedTuple):
    heading: Heading
    ends: tuple[int, int]
    weight: int | None
    columns: Sequence[Column]
    choices: FileChoices


class _Spellings(dict[str, int]):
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


def without_remark(row: Row, table: Table) -> Row:
    """A comment may follow an edge."""
    marks = (at for at, cell in enumerate(row.cells) if at > 1 and cell in ("#", "%", "//"))
    return row if table.separator else row._replace(cells=row.cells[: next(marks, None)])


class Gatherer:
    def __init__(self, table: Table, layout: Layout) -> None:
        self.counts: list[Row] = []  # the first rows, as far as they may give the graph's size
        self._table, self._layout = table, layout
        self._spellings, self._ends = _Spellings(), Edges()
        self._zeros = [np.empty(0, bool)]
        self._rows = self._pairs = self._skipped = 0
        self._width = 0  # of the last row that was found in order
        self._is_ours = table.is_our_edge_list
        self._hashtags = not self._is_ours and bool(layout.heading.names or has_hashtags(table))

    def gather(self) -> tuple[Listing, NDArray[np.bool_]]:
        """The rows, and which of them have a weight of 0."""
        for line, block in self._table.blocks(self._layout.heading.first_line):
            if not self._take_block(block):
                self._take_rows(line, block)
            if self._rows > MAX_VERTICES and not (self._pairs or self._is_ours or self._width):
                break  # one column
        return Listing([*self._spellings][1:], self._ends.pairs()), np.concatenate(self._zeros)

    def check_counts_from(self, first: int) -> None:
        """Those that did not give the size must be like any other row."""
        for row in self.counts[first:]:
            self._check(row)

    def notes(self, listing: Listing) -> list[str]:
        blanks = (listing.ends == BLANK).sum(axis=1)
        alone, skipped = int((blanks == 1).sum()), self._skipped + int((blanks == 2).sum())
        notes = []
        if alone and not self._is_ours:
            cause = ": a cell was empty, or an unquoted NA" if self._table.has_bare_missing else ""
            notes.append(f"{were(alone, 'line')} read as one vertex and no edge{cause}.")
        if skipped:
            notes.append(f"{were(skipped, 'line')} skipped as commented out or naming no vertex.")
        return notes

    def _add(self, sources: list[str], targets: list[str], weights: list[str]) -> None:
        cells = [""] * (2 * len(sources))
        cells[0::2], cells[1::2] = sources, targets
        self._ends.add(self._spellings.places(cells))
        self._zeros.append(np.array(zeros(weights)) if weights else np.zeros(len(sources), bool))

    def _take_block(self, block: str) -> bool:
        """The quick way, for rows that are all like one before them."""
        layout, header = self._layout, self._layout.heading.names
        wanted = [*layout.ends] if layout.weight is None else [*layout.ends, layout.weight]
        found = self._width and self._table.columns_of(block, wanted)
        if not found or found[0] != self._width or self._width > len(layout.columns):
            return False
        sources, targets, *weights = found[1]
        if re.search(r"(?i)\n(?:grand )?(?:totals?|sum)\b", block[-1_000:]):
            return False
        if "" in targets or (header[: layout.ends[0] + 1][-1:] or ["\0"])[0] in sources:
            return False
        self._add(sources, targets, weights[0] if weights else [])
        self._rows += len(sources)
        return True

    def _take_rows(self, line: int, block: str) -> None:
        layout, (first, second) = self._layout, self._layout.ends
        sources, targets, weights = [], [], []
        for row in self._table.rows_of(line, block):
            if row.cells == layout.heading.names or (row.commented and self._is_comment(row)):
                continue
            if len(row.cells) != self._width or self._width > len(layout.columns):
                row = self._admit(without_remark(row, self._table))
            elif self._rows == len(self.counts) < size_line.MOST_LINES:
                row = self._admit(row)
            cells = row.cells + [""] * len(layout.columns)
            one, other = cells[first], cells[second]
            for cell in (one, other):
                if "\n" in cell and (self._table.separator or "") in cell:
                    raise line_error(row.line, f"a quotation mark is not closed in {quoted(cell)}")
            may_be_total = not other or first or (layout.heading.names and is_number(other))
            if cells[0].casefold() in TOTALS and len(row.filled) > 1 and may_be_total:
                one = other = ""
            sources.append(one)
            targets.append(other)
            if layout.weight is not None:
                weights.append(cells[layout.weight])
            self._rows, self._pairs = self._rows + 1, self._pairs + bool(one and other)
        self._add(sources, targets, weights)

    def _is_comment(self, row: Row) -> bool:
        like_edge = len(row.cells) > 1 and bool(re.match(r"[#%]\w", row.cells[0]))
        if like_edge and self._hashtags:
            return False
        self._skipped += like_edge and len(row.cells) == 2
        return True

    def _admit(self, row: Row) -> Row:
        is_leading = self._rows == len(self.counts) < size_line.MOST_LINES
        may_be_size = not self._layout.heading.names and self._layout.choices.header is None
        if is_leading and may_be_size and not self._is_ours and size_line.is_all_counts(row):
            self.counts.append(row)
            return row
        self._check(row)
        if len(row.cells) > max(self._layout.ends):
            self._width = len(row.cells)
        return row

    def _check(self, row: Row) -> None:
        cells, layout, separator = row.cells, self._layout, self._table.separator
        if len(cells) == 1:
            is_split = re.search(r"[\s,;]" if separator else "[,;]", cells[0])
            if is_split and (separator or not self._was_quoted(cells[0])):
                name = SEPARATORS.get(separator or "", "space")
                raise line_error(row.line, f"{quoted(cells[0])} has no {name} between two vertices")
            return
        extra = [cell for cell in cells[len(layout.columns) :] if cell and cell != "{}"]
        is_weight = len(extra) == 1 and (is_number(extra[0]) or extra[0].startswith("{"))
        is_long = extra and not (is_weight and not layout.heading.names)
        # Between spaces, a name of two words looks like one more column.
        lacking = layout.columns[len(cells) :]
        is_short = (
            not separator
            and not layout.heading.names
            and any(
                it.may_hold_vertices and (not it.are_numbers or len(lacking) > 1) for it in lacking
            )
        )
        names_a_vertex = any(cells[at] for at in layout.ends if at < len(cells))
        if (is_long or is_short) and names_a_vertex and not layout.choices.insist:
            advice = "quotation marks round" if separator else "commas between"
            raise line_error(
                row.line,
                f"{quoted((separator or ' ').join(cells))} has {len(cells)} parts, and other lines "
                f"{len(layout.columns)}: put {advice} names of several parts, {CHOOSE_COLUMNS}, "
                f"or {choose_format('adjacency-list')}",
            )

    def _was_quoted(self, cell: str) -> bool:
        return ('"' + cell.replace('"', '""') + '"').encode() in self._table.text
