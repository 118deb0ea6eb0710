"""Edge lists: SNAP, CSV, TSV and what people type."""

import re

import numpy as np

from eag.errors import InputError
from eag.graph import MAX_VERTICES, Graph, check_vertex_count
from eag.graphs.formats import messages
from eag.graphs.formats.building import Edges, NamedVertices, graph_from_names, with_notes
from eag.graphs.formats.columns import Layout, find_layout, has_hashtags
from eag.graphs.formats.messages import line_error, quoted, were
from eag.graphs.formats.source import Source
from eag.graphs.formats.table import SEPARATORS, Row, Table, is_number, label_of

_BLANK = -1
_TOTALS = ("total", "totals", "grand total", "sum")
_SNAP_SIZES = re.compile(rb"(?m)^# *Nodes: *\d+,? +Edges: *(\d{1,15})")
_DIRECTED = re.compile(rb"(?im)^[#%] *(?:directed|asym)\b")
_ADVICE = "put commas between the vertices, or quotation marks round names with spaces"


class _Cells(dict[str, int]):
    """The vertex for each spelling of a cell, which is tidied only when first met."""

    def __init__(self) -> None:
        self.vertices = NamedVertices()

    def __missing__(self, cell: str) -> int:
        text = cell.strip().replace("\n", " ")
        self[cell] = self.vertices[label_of(text)] if text else _BLANK
        return self[cell]


def recognises(source: Source) -> bool:
    """Any text may be an edge list, so this reader comes last and explains what is not."""
    return True


def read(source: Source) -> Graph:
    table = Table(source)
    layout = find_layout(table, source.ending)
    if layout.size is not None:
        check_vertex_count(layout.size)
    reader = _Reader(table, layout)
    for line, block in table.blocks(layout.first_line):
        if not reader.take_block(block):
            reader.take_rows(line, block)
        if reader.is_one_column:
            break
    vertices, pairs = reader.cells.vertices, reader.edges.pairs()
    meant = vertices and (layout.header or table.is_our_edge_list) and not reader.is_one_column
    if not len(pairs) and not meant:
        raise InputError(
            "No edges were found: the file is in no known graph format, "
            "and no line of it has two vertices side by side."
        )
    if layout.size:
        vertices.add(str(number + ("0" not in vertices)) for number in range(layout.size))
    notes = layout.notes + reader.notes()
    notes += [messages.DIRECTIONS] * bool(_DIRECTED.search(source.head))
    graph = graph_from_names(vertices, pairs)
    if (sizes := _SNAP_SIZES.search(source.head)) and int(sizes[1]) != graph.edge_count:
        notes += messages.count_notes(int(sizes[1]), len(pairs))
    return with_notes(graph, *notes, *_near_twins(graph.labels))


class _Reader:
    def __init__(self, table: Table, layout: Layout) -> None:
        self.cells, self.edges = _Cells(), Edges()
        self._table, self._layout = table, layout
        self._width = 0  # of the first edge's row
        self._extra = ""  # the first cell met in a column that nothing accounts for
        self._alone = self._skipped = 0
        self._hashtags = not table.is_our_edge_list and bool(layout.header or has_hashtags(table))

    @property
    def is_one_column(self) -> bool:
        """More single cells than a graph has vertices, and still no row of two."""
        return not self._width and self._alone > MAX_VERTICES

    def take_block(self, block: str) -> bool:
        """The quick way, for rows that are all like the first."""
        found = self._width and self._table.columns_of(block, self._layout.ends)
        if not found or found[0] != self._width:
            return False
        if self._layout.header and self._layout.header[self._layout.ends[0]] in block:
            return False
        pairs = np.fromiter(map(self.cells.__getitem__, found[1]), np.int32, len(found[1]))
        if pairs.min() == _BLANK:
            return False
        self.edges.add(pairs)
        return True

    def take_rows(self, line: int, block: str) -> None:
        first, second = self._layout.ends
        pairs: list[int] = []
        for row in self._table.rows_of(line, block):
            cells = row.cells
            if cells == self._layout.header or (row.commented and self._is_comment(row)):
                continue
            if len(cells) != self._width:
                cells = self._checked(row)
            one, other = cells[first], cells[second]
            for cell in (one, other):
                if "\n" in cell and (self._table.separator or "") in cell:
                    raise line_error(row.line, f"a quotation mark is not closed in {quoted(cell)}")
            if not other and one.casefold() in _TOTALS and len(row.filled) > 1:
                one = ""
            ends = self.cells[one], self.cells[other]
            if _BLANK not in ends:
                pairs += ends
            elif ends == (_BLANK, _BLANK):
                self._skipped += 1
            else:
                self._alone += 1
        self.edges.add(pairs)

    def notes(self) -> list[str]:
        notes = []
        if is_number(self._extra) or "weight" in self._extra:
            notes.append("Values after the two vertices, such as edge weights, were ignored.")
        elif self._extra:
            notes.append(
                f"Text after the two vertices, such as {quoted(self._extra)}, was ignored."
            )
        if self._alone and not self._table.is_our_edge_list:
            notes.append(f"{were(self._alone, 'line')} read as one vertex and no edge.")
        if self._skipped:
            notes.append(
                f"{were(self._skipped, 'line')} skipped as commented out or naming no vertex."
            )
        return notes

    def _is_comment(self, row: Row) -> bool:
        like_edge = len(row.cells) > 1 and bool(re.match(r"[#%]\w", row.cells[0]))
        if like_edge and self._hashtags:
            return False
        self._skipped += like_edge and len(row.cells) == 2
        return True

    def _checked(self, row: Row) -> list[str]:
        """The cells of a row that is the first or unlike the first, padded to hold both ends."""
        cells, layout, separator = row.cells, self._layout, self._table.separator
        if not separator and len(cells) > 1:
            remarks = [at for at, cell in enumerate(cells) if cell in ("#", "%", "//") and at > 1]
            cells = cells[: min(remarks, default=None)]
        if len(cells) == 1 and re.search(r"[\s,;]" if separator else "[,;]", cells[0]):
            if separator or not self._was_quoted(cells[0]):
                name = SEPARATORS.get(separator or "", "space")
                raise line_error(row.line, f"{quoted(cells[0])} has no {name} between two vertices")
        elif extra := [cell for cell in cells[layout.width :] if cell and cell != "{}"]:
            self._check_extra(row, cells, extra)
            self._extra = self._extra or extra[0]
        if len(cells) > max(layout.ends):
            self._width = self._width or len(cells)
        return cells + [""] * (max(layout.ends) + 1 - len(cells))

    def _was_quoted(self, cell: str) -> bool:
        return ('"' + cell.replace('"', '""') + '"').encode() in self._table.text

    def _check_extra(self, row: Row, cells: list[str], extra: list[str]) -> None:
        """Refuse what may be names with separators in them, or lists of neighbours."""
        table = self._table
        weight = len(extra) == 1 and (is_number(extra[0]) or extra[0].startswith("{"))
        if weight or not any(cells[end] for end in self._layout.ends):
            return
        if self._width:
            regular = table.separator and not self._layout.header and self._width > 2
        elif table.separator:
            regular = not self._layout.header or all(map(is_number, extra))
        else:
            widths = [len(each.cells) for each in table.sample if not each.commented]
            alike = len(widths) > 1 and widths.count(len(cells)) >= len(widths) - 1 >= 1
            regular = all(map(is_number, extra)) or (alike and widths[-1] == len(cells))
        if not regular:
            advice = "put quotation marks round such names" if table.separator else _ADVICE
            raise line_error(
                row.line,
                f"{quoted((table.separator or ' ').join(cells))} has {len(cells)} parts, "
                f"so it is unclear which two are the edge; {advice}",
            )


def _near_twins(labels: tuple[str, ...]) -> list[str]:
    """Warn of two spellings that probably mean one vertex."""
    seen: dict[str, str] = {}
    for label in labels:
        key = re.sub(r"^0*(\d+?)(?:[.,]0+)?$", r"\1", label) if len(label) < 20 else label
        twin = seen.setdefault(key.casefold() if len(key) > 1 else key, label)
        if twin != label:
            return [f"{quoted(twin)} and {quoted(label)} were kept as different vertices."]
    return []
