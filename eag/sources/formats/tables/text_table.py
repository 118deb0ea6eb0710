"""A table in text, which is split a block at a time and never held as cells."""

import re
from collections.abc import Iterable, Iterator
from itertools import islice

import numpy as np

from eag.sources.formats.building import Edges
from eag.sources.formats.choices import CHOOSE_COLUMNS, choose_format
from eag.sources.formats.messages import line_error, quoted, were
from eag.sources.formats.tables import printed, splitting
from eag.sources.formats.tables.cells import TOTALS, is_count, is_number, zeros
from eag.sources.formats.tables.heading import has_hashtags
from eag.sources.formats.tables.listing import UNWEIGHED, Listing
from eag.sources.formats.tables.spellings import Spellings
from eag.sources.formats.tables.table import (
    EDGES,
    LISTS,
    SIF,
    EdgeColumns,
    Row,
    Table,
    without_blank_end,
)
from eag.sources.formats.words import BLOCK_BYTES, text_blocks

EDGE_LIST_HEADING = "# Edge list: two vertices to a line, or one that has no edges"
_SPREAD_BLOCKS, _ROWS_A_BLOCK = 8, 1_000
_DECLARED_SEPARATOR = re.compile(rb'(?i)\s*"?sep=([^\w\n"])"?[,; \t]*(?=\n)')
_NETWORKX_HEADING = re.compile(rb"#.*\n# GMT .*\n#.*\n")
_ROWS_OF_BITS = re.compile(rb"(?:[#%].*+\s*+)*+(?:[01]{2,}+[ \t]*+(?:\n\s*+|\Z)){2,}+")
_BARE_MISSING = r"(?:NA|NaN|nan|NULL|null|None|#N/A|<NA>|\\N)"
_NO_WEIGHT = frozenset({"", "NA", "NaN", "nan"})
_RULER = re.compile(r"[:+|]?[-=]{3,}[-=+:| ]*")  # under the header of a printed table


class TextTable(Table):
    def __init__(self, text: bytes, opening: bytes, ending: str, separator: str | None) -> None:
        """`separator` is found out unless it is given."""
        self.opening, self.is_literal = opening, opening.startswith(EDGE_LIST_HEADING.encode())
        if self.is_literal:
            self.leaning = EDGES
        elif ending == SIF:
            self.leaning = SIF
        elif ending == "adjlist" or (_NETWORKX_HEADING.match(opening) and b"{" not in opening):
            self.leaning = LISTS
        if declared := _DECLARED_SEPARATOR.match(text):
            separator = declared[1].decode("latin-1")
            text = b"\n" * declared[0].count(b"\n") + text[declared.end() :]
        elif not separator and (neighbours := printed.neighbour_lines(text)):
            (text, separator), self.leaning = neighbours, LISTS
        elif not separator:
            text = printed.with_quoted_tuples(printed.without_brackets(text))
            separator = splitting.likeliest_separator(text)
        self._text, self._separator, self.is_split_at_spaces = text, separator, not separator
        self._has_rows_of_bits = not self.is_literal and bool(
            _ROWS_OF_BITS.fullmatch(text.lstrip())
        )
        self._has_bare_missing = not self.is_literal and _quotes_all_words(opening)

    def _blocks(self, from_line: int) -> Iterator[tuple[int, str]]:
        """Runs of whole rows, each with its first line's number."""
        for line, block in text_blocks(self._text, quote=b'"'):
            if line < from_line:
                *skipped, block = block.split(b"\n", from_line - line)
                line += len(skipped)
            if line >= from_line and block and not block.isspace():
                yield line, self._without_missing(block.decode())

    def _without_missing(self, block: str) -> str:
        """Where every name is quoted, as R writes them, a bare NA is an empty cell."""
        if not self._has_bare_missing or not re.search(_BARE_MISSING, block):
            return block
        gap = re.escape(self._separator or "") + r" \t\n"
        parts = block.split('"')
        bare = re.sub(f"(?<![^{gap}]){_BARE_MISSING}(?![^{gap}])", '""', "\0".join(parts[::2]))
        parts[::2] = bare.split("\0")
        return '"'.join(parts)

    def _rows_of(self, first_line: int, block: str) -> Iterator[Row]:
        lines = block.split("\n")
        split: Iterable[tuple[int, list[str]]]
        if self._has_rows_of_bits:
            split = enumerate([*line.strip()] for line in lines)
        elif self._separator:
            split = splitting.split_at(self._separator, lines, first_line)
        else:
            split = enumerate(map(splitting.split_at_spaces, lines))
        for place, cells in split:
            if not all(_RULER.fullmatch(cell) for cell in cells if cell):
                is_comment = lines[place].lstrip().startswith(splitting.COMMENT_MARKS)
                cells = without_blank_end(cells) if self._separator else cells
                yield Row(first_line + place, cells, is_comment)

    def _raw_rows(self, from_line: int) -> Iterator[Row]:
        for line, block in self._blocks(from_line):
            yield from self._rows_of(line, block)

    def spread_rows(self, from_line: int) -> list[Row]:
        every = len(self._text) // BLOCK_BYTES // _SPREAD_BLOCKS + 1
        blocks = islice(self._blocks(from_line), 0, None, every)
        rows = (row for block in blocks for row in islice(self._rows_of(*block), _ROWS_A_BLOCK))
        return [*map(self._cut, rows)]

    def listing(self, columns: EdgeColumns) -> Listing:
        spellings, edges, weights = Spellings(), Edges(), [np.empty(0, np.int8)]
        wanted = [*columns.ends, *([] if columns.weight is None else [columns.weight])]
        skipped: list[Row] = []
        for line, block in self._blocks(columns.first_line):
            found = self._regular(block, columns, wanted)
            if not found:
                rows = [*self._edge_rows(line, block, columns, skipped)]
                found = [[row.at(place) for row in rows] for place in wanted]
            cells = [""] * (2 * len(found[0]))
            cells[0::2], cells[1::2] = found[:2]
            edges.add(spellings.places(cells))
            if columns.weight is not None:
                weights.append(np.array(zeros(found[2]), np.int8))
                if not _NO_WEIGHT.isdisjoint(found[2]):
                    weights[-1][[cell in _NO_WEIGHT for cell in found[2]]] = UNWEIGHED
        listing = Listing([*spellings][1:], edges.pairs())
        listing.weights = None if columns.weight is None else np.concatenate(weights)
        if skipped:
            listing.notes.append(
                f"{were(len(skipped), 'line')} skipped as commented out or a total."
            )
        return listing

    def _regular(self, block: str, columns: EdgeColumns, wanted: list[int]) -> list[list[str]]:
        """The quick way, for a block whose rows need no second look."""
        found = splitting.regular_columns(block, self._separator)[self.margin :]
        if len(found) < max(columns.least_width, max(wanted) + 1):
            return []
        sources, targets = (found[place] for place in columns.ends)
        may_have_header = not set(columns.header[columns.ends[0] :][:1]).isdisjoint(sources)
        may_have_total = re.search(r"(?i)\n(?:grand )?(?:totals?|sum)\b", block[-1_000:])
        if may_have_header or may_have_total or "" in targets:
            return []
        return [] if any(map(any, found[columns.width :])) else [found[place] for place in wanted]

    def _edge_rows(
        self, line: int, block: str, columns: EdgeColumns, skipped: list[Row]
    ) -> Iterator[Row]:
        first, second = columns.ends
        keeps_hashtags = not self.is_literal and bool(columns.header or has_hashtags(self))
        for row in map(self._cut, self._rows_of(line, block)):
            is_like_edge = len(row.cells) > 1 and re.match(r"[#%]\w", row.cells[0])
            if row.commented and not (is_like_edge and keeps_hashtags):
                skipped += [row] * bool(is_like_edge and len(row.cells) == 2)
            elif (
                row.at(0).casefold() in TOTALS
                and len(row.filled) > 1
                and (first or not row.at(second) or (columns.header and is_number(row.at(second))))
            ):
                skipped.append(row)
            elif row.cells != columns.header:
                self._check(row, columns)
                yield row

    def _check(self, row: Row, columns: EdgeColumns) -> None:
        """Refuses a row that is unlike the others."""
        cells, separator = row.cells, self._separator
        ends = [row.at(place) for place in columns.ends]
        for cell in ends:
            if "\n" in cell and (separator or "") in cell:
                raise line_error(row.line, f"a quotation mark is not closed in {quoted(cell)}")
        if len(cells) == 1:
            is_split = re.search(r"[\s,;]" if separator else "[,;]", cells[0])
            if is_split and re.search(rb"(?m)^ *%b *$" % re.escape(cells[0].encode()), self._text):
                name = splitting.SEPARATORS.get(separator or "", "space")
                raise line_error(row.line, f"{quoted(cells[0])} has no {name} between two vertices")
            return
        if columns.least_width <= len(cells) <= columns.width or columns.is_said or not any(ends):
            return
        extra = [cell for cell in cells[columns.width :] if cell and cell != "{}"]
        is_weight = len(extra) == 1 and (is_number(extra[0]) or extra[0].startswith("{"))
        is_long = extra and not (is_weight and not columns.header)
        may_be_size = len(cells) < 4 and all(map(is_count, cells)) and not columns.header
        if (is_long or len(cells) < columns.least_width) and not may_be_size:
            advice = "quotation marks round" if separator else "commas between"
            raise line_error(
                row.line,
                f"{quoted((separator or ' ').join(cells))} has {len(cells)} parts, and other lines "
                f"{columns.width}: put {advice} names of several parts, {CHOOSE_COLUMNS}, "
                f"or {choose_format(LISTS)}",
            )


def _quotes_all_words(opening: bytes) -> bool:
    below = opening.decode(errors="ignore").partition("\n")[2]
    below = below.rpartition("\n")[0] or below
    bare = re.sub(rf'"[^"]*"|{_BARE_MISSING}|TRUE|FALSE|True|False|\d[eE]', "", below)
    return '"' in below and not re.search(r"[^\W\d]", bare)
