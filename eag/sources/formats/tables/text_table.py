"""A table in text, which is split a block at a time and never held as cells."""

import re
from collections.abc import Iterable, Iterator

import numpy as np

from eag.sources.formats.building import Edges
from eag.sources.formats.choices import CHOOSE_COLUMNS, choose_format
from eag.sources.formats.messages import line_error, quoted, were
from eag.sources.formats.tables import printed, splitting
from eag.sources.formats.tables.cells import TOTALS, is_count, is_number, zeros
from eag.sources.formats.tables.listing import UNWEIGHED, EdgeColumns, Listing
from eag.sources.formats.tables.spellings import Spellings
from eag.sources.formats.tables.table import EDGES, LISTS, SIF, Row, Table, without_blank_end
from eag.sources.formats.words import text_blocks

EDGE_LIST_HEADING = "# Edge list: two vertices to a line, or one that has no edges"
_DECLARED_SEPARATOR = re.compile(rb'(?i)\s*"?sep=([^\w\n"])"?[,; \t]*(?=\n)')
_NETWORKX_HEADING = re.compile(rb"#.*\n# GMT .*\n#.*\n")
_ROWS_OF_BITS = re.compile(rb"\s*+(?:[#%].*+\s*+)*+(?:[01]{2,}+[ \t]*+(?:\n\s*+|\Z)){2,}+")
_NO_WEIGHT = frozenset({"", "NA", "NaN", "nan"})
_RULER = re.compile(r"[:+|]?[-=]{3,}[-=+:| ]*")  # under the header of a printed table


class TextTable(Table):
    def __init__(self, text: bytes, opening: bytes, ending: str, separator: str | None) -> None:
        """`separator` is found out unless it is given."""
        self.opening, self.is_literal = opening, opening.startswith(EDGE_LIST_HEADING.encode())
        is_networkx = _NETWORKX_HEADING.match(opening) and b"{" not in opening
        by_ending = {SIF: SIF, "adjlist": LISTS}.get(ending, LISTS if is_networkx else "")
        self.leaning = EDGES if self.is_literal else by_ending
        self.has_header = bool(re.match(rb"\|.*\n\|[ :]*---", opening))  # as in Markdown
        if declared := _DECLARED_SEPARATOR.match(text):
            separator = declared[1].decode("latin-1")
            text = b"\n" * declared[0].count(b"\n") + text[declared.end() :]
        elif not separator and (neighbours := printed.neighbour_lines(text)):
            (text, separator), self.leaning = neighbours, LISTS
        elif not separator:
            text = printed.with_quoted_tuples(printed.without_brackets(text))
            separator = splitting.likeliest_separator(text)
        self._text, self._separator, self.is_split_at_spaces = text, separator, not separator
        self._has_rows_of_bits = not self.is_literal and _ROWS_OF_BITS.fullmatch(text)
        self._quotes_all_words = not self.is_literal and splitting.quotes_all_words(opening)

    def _blocks(self, from_line: int) -> Iterator[tuple[int, str]]:
        """Runs of whole rows, each with its first line's number."""
        for line, block in text_blocks(self._text, quote=b'"'):
            *skipped, block = block.split(b"\n", max(from_line - line, 0))
            if line + len(skipped) >= from_line and block.strip():
                text = block.decode()
                if self._quotes_all_words:
                    text = splitting.without_bare_missing(text, self._separator)
                yield line + len(skipped), text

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

    def _uncut_rows(self, from_line: int) -> Iterator[Row]:
        for line, block in self._blocks(from_line):
            yield from self._rows_of(line, block)

    def listing(self, columns: EdgeColumns) -> Listing:
        spellings, edges, weights = Spellings(), Edges(), []
        skipped: list[Row] = []
        for line, block in self._blocks(columns.first_line):
            if not (found := self._regular(block, columns)):
                rows = [*self._edge_rows(line, block, columns, skipped)]
                found = [[row.at(place) for row in rows] for place in columns.places]
            cells = [""] * (2 * len(found[0]))
            cells[0::2], cells[1::2] = found[:2]
            edges.add(spellings.places(cells))
            for values in found[2:]:
                weights.append(np.array(zeros(values), np.int8))
                if not _NO_WEIGHT.isdisjoint(values):
                    weights[-1][[cell in _NO_WEIGHT for cell in values]] = UNWEIGHED
        notes = [f"{were(len(skipped), 'line')} skipped as commented out or a total."]
        all_weights = np.concatenate(weights) if weights else None
        return Listing([*spellings][1:], edges.pairs(), all_weights, notes if skipped else [])

    def _regular(self, block: str, columns: EdgeColumns) -> list[list[str]]:
        """The quick way, for a block whose rows need no second look."""
        found = splitting.regular_columns(block, self._separator)[self.margin :]
        if len(found) <= max(columns.places) or len(found) not in columns.widths:
            return []
        source, target = columns.places[:2]
        may_have_header = not set(columns.header[source : source + 1]).isdisjoint(found[source])
        may_have_total = re.search(r"(?i)\n(?:grand )?(?:totals?|sum)\b", block[-1_000:])
        is_regular = not (may_have_header or may_have_total or "" in found[target])
        return [found[place] for place in columns.places] if is_regular else []

    def _edge_rows(
        self, line: int, block: str, columns: EdgeColumns, skipped: list[Row]
    ) -> Iterator[Row]:
        source, target = columns.places[:2]
        keeps_hashtags = not self.is_literal and (columns.header or self.has_hashtags)
        for row in map(self._cut, self._rows_of(line, block)):
            is_like_edge = len(row.cells) > 1 and re.match(r"[#%]\w", row.cells[0])
            is_no_edge = source or not row.at(target) or (columns.header and is_number(row.at(1)))
            if row.commented and not (is_like_edge and keeps_hashtags):
                skipped += [row] * bool(is_like_edge and len(row.cells) == 2)
            elif row.at(0).casefold() in TOTALS and len(row.filled) > 1 and is_no_edge:
                skipped.append(row)
            elif row.cells != columns.header:
                if len(row.cells) not in columns.widths or "\n" in row.at(source) + row.at(target):
                    self._check(row, columns)
                yield row

    def _check(self, row: Row, columns: EdgeColumns) -> None:
        """Refuses a row that is unlike the others, unless it is a vertex, a size or weighed."""
        cells, separator, width = row.cells, self._separator, columns.widths[-1]
        for cell in map(row.at, columns.places[:2]):
            if "\n" in cell and (separator or "") in cell:
                raise line_error(row.line, f"a quotation mark is not closed in {quoted(cell)}")
        if len(cells) == 1:
            is_split = re.search(r"[\s,;]" if separator else "[,;]", cells[0])
            if is_split and re.search(rb"(?m)^ *%b *$" % re.escape(cells[0].encode()), self._text):
                name = splitting.SEPARATORS.get(separator or "", "space")
                raise line_error(row.line, f"{quoted(cells[0])} has no {name} between two vertices")
            return
        is_weighed = len(cells) == width + 1 and (is_number(cells[-1]) or cells[-1][:1] == "{")
        may_be_size = len(cells) < 4 and all(map(is_count, cells))
        if len(cells) not in columns.widths and (columns.header or not (is_weighed or may_be_size)):
            advice = "quotation marks round" if separator else "commas between"
            raise line_error(
                row.line,
                f"{quoted((separator or ' ').join(cells))} has {len(cells)} parts, and other lines "
                f"{width}: put {advice} names of several parts, {CHOOSE_COLUMNS}, "
                f"or {choose_format(LISTS)}",
            )
