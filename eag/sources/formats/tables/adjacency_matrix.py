"""Adjacency matrices, with or without labels along the top and the side."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from eag.errors import InputError
from eag.graph import MAX_VERTICES, Graph, check_vertex_count
from eag.sources.formats import messages
from eag.sources.formats.building import graph_from_rows, with_notes
from eag.sources.formats.labels import distinct_labels
from eag.sources.formats.messages import counted, line_error, quoted
from eag.sources.formats.source import Source
from eag.sources.formats.tables.cells import SAMPLE_ROWS, TOTALS, Row, Table, is_number, label_of
from eag.sources.formats.tables.names import sure_ends

_MARKS = dict.fromkeys(["", "-", "–", ".", "false", "no", "na", "nan", "inf"], 0.0)
_MARKS |= dict.fromkeys(["x", "true", "yes", "✓"], 1.0)
_NARROW = 4  # up to this width, a table of numbers may well be a weighted edge list
_WIDE = 50  # and from this width on, it is none
_REMEMBERED_CELLS = 10_000


@dataclass(frozen=True)
class _Shape:
    count: int
    first_line: int
    header: list[str]  # empty if there is none
    side: int  # 1 if every row begins with its label
    packed: bool = False  # rows such as 0110


class _Values(dict[str, float]):
    def __missing__(self, cell: str) -> float:
        if cell.casefold() in _MARKS:
            value = _MARKS[cell.casefold()]
        else:
            value = float(cell.replace(",", ".").replace("−", "-"))
        if len(self) < _REMEMBERED_CELLS:
            self[cell] = value
        return value


def recognises(source: Source) -> bool:
    return _find_shape(source.table, source.choices.header) is not None


def read(source: Source) -> Graph:
    table, header_wanted = source.table, source.choices.header
    shape = _find_shape(table, header_wanted) or _declared_shape(table, header_wanted)
    check_vertex_count(shape.count, MAX_VERTICES)
    side: list[str] = []
    notes = [] if shape.header or shape.side else ["The table was read as an adjacency matrix."]
    if _has_total_column(table) or any(_is_total(row.cells[0]) for row in table.sample[-1:]):
        notes.append("The matrix's totals were skipped.")
    if any(row.line < shape.first_line for row in _body(table)[bool(shape.header) :]):
        notes.append("Text above the matrix was skipped.")
    weighted = False

    def rows() -> Iterator[NDArray[np.bool_]]:
        nonlocal weighted
        for label, values in _rows(table, shape):
            side.append(label)
            weighted = weighted or bool(((values != 0) & (values != 1)).any())
            yield values != 0

    graph = graph_from_rows(shape.count, rows(), both_ways=True)
    header = [label_of(cell) for cell in shape.header]
    if shape.side and header and header != side:
        if sorted(header) == sorted(side):
            raise InputError("The matrix's rows and columns are not in the same order.")
        if graph.notes and _are_two_modes(header, side):
            raise InputError(
                "The matrix's rows and columns name different things, as in a two-mode table: "
                "list its edges instead, or give both sides the same names."
            )
        notes.append(
            "The rows and columns are labelled differently, and the rows' labels were kept."
        )
    labels, shared = distinct_labels(graph.labels, side if shape.side or not header else header)
    notes += [messages.WEIGHTS] * weighted
    return with_notes(replace(graph, labels=tuple(labels)), *notes, *shared)


def _rows(table: Table, shape: _Shape) -> Iterator[tuple[str, NDArray[np.float64]]]:
    known, found = _Values(), 0
    for row in _without_totals(table, table.rows(shape.first_line)):
        if row.commented and not (shape.side and row.cells[0] in shape.header):
            continue
        cells = list("".join(row.cells)) if shape.packed else row.cells[shape.side :]
        found += 1
        if found > shape.count:
            cause = f"the matrix has {shape.count:,} columns but more rows, so it is not square"
            raise line_error(row.line, cause)
        if len(cells) < shape.count or any(cells[shape.count :]):
            cause = f"the row has {counted(len(cells), 'value')}, and the matrix {shape.count:,}"
            raise line_error(row.line, f"{cause} columns")
        try:
            values = np.fromiter(map(known.__getitem__, cells), float, shape.count)
        except ValueError:
            wrong = next(cell for cell in cells if not _are_values([cell]))
            raise line_error(row.line, f"{quoted(wrong)} in the matrix is not a number") from None
        yield label_of(row.cells[0]) if shape.side else "", values
    if found < shape.count:
        raise InputError(
            f"The matrix has {shape.count:,} columns but {counted(found, 'row')}: "
            "it is not square, or the file is cut off."
        )


def _body(table: Table) -> list[Row]:
    return [row for row in _without_totals(table, table.sample) if not row.commented]


def _is_total(cell: str) -> bool:
    return cell.casefold() in TOTALS or cell == "All"  # the last is pandas'


def _has_total_column(table: Table) -> bool:
    """Whether the last column is so named, and adds up."""
    rows = [row for row in table.sample if not row.commented and len(row.cells) > 3]
    if len(rows) < 3 or not _is_total(rows[0].cells[-1]):
        return False
    if not all(_are_values(row.cells[1:]) for row in rows[1:4]):
        return False
    values = ([*map(_Values().__getitem__, row.cells[1:])] for row in rows[1:4])
    return all(np.isclose(sum(row[:-1]), row[-1], rtol=0.01) for row in values)


def _without_totals(table: Table, rows: Iterable[Row]) -> Iterator[Row]:
    """A row is a total only if no column is left that has its name."""
    end = -1 if _has_total_column(table) else None
    top = {cell for row in table.sample[:_NARROW] for cell in row.cells[1:end]}
    for row in rows:
        if not _is_total(row.cells[0]) or row.cells[0] in top:
            yield row._replace(cells=row.cells[:end] or row.cells) if end else row


def _are_two_modes(header: list[str], side: list[str]) -> bool:
    """Names that a program made up, such as V1 or X1, say nothing; nor do those that it mended."""
    spelt = [
        {re.sub(r"^X(?=\d)|[\W_]", "", name).casefold() for name in it} for it in (header, side)
    ]
    is_made_up = any(all(re.fullmatch(r"v?\d+", name) for name in names) for names in spelt)
    return spelt[0].isdisjoint(spelt[1]) and not is_made_up


def _declared_shape(table: Table, has_header: bool | None) -> _Shape:
    """For a table that is a matrix only by its user's word. `_rows` will find what is wrong."""
    rows = _body(table)
    if not rows:
        raise InputError("The file holds only comments: every line begins with # or %.")
    last = rows[-1].cells
    has_header = not _are_values(rows[0].cells[1:]) if has_header is None else has_header
    is_labelled = not _are_values(last[:1]) or (has_header and not rows[0].cells[0])
    count = max(len(last) - is_labelled, 1)
    if has_header:
        return _Shape(count, rows[0].line + 1, rows[0].cells[-count:], int(is_labelled))
    return _Shape(count, rows[0].line, [], int(is_labelled))


def _find_shape(table: Table, has_header: bool | None) -> _Shape | None:
    rows = _body(table)
    if table.is_our_edge_list or any(sure_ends(row.cells[:_WIDE]) for row in rows[:3]):
        return None
    while len(rows) > 2 and _is_title(rows[0], rows[-1]):
        rows = rows[1:]
    if len(rows) < 2:
        return None
    if all(len(row.cells) == 1 and re.fullmatch("[01]{2,}", row.cells[0]) for row in rows):
        return _Shape(len(rows[0].cells[0]), rows[0].line, [], 0, packed=True)
    if not any(row.cells[-1] for row in rows):  # a separator ends every line
        rows = [row._replace(cells=row.cells[:-1]) for row in rows]
    top, width = rows[0].cells, len(rows[1].cells)
    shapes = [_Shape(len(top), rows[0].line, [], 0)]
    if len(top) in (width, width - 1) and len(set(top[1:])) > len(top) / 2 - 1:
        shapes.append(_Shape(width - 1, rows[1].line, top[1 - width :], 1))
    if len(set(top)) == len(top) == width and all(top):
        shapes.append(_Shape(width, rows[1].line, top, 0))
    shapes.append(_Shape(len(top) - 1, rows[0].line, [], 1))
    fitting = [
        shape for shape in shapes if has_header in (None, bool(shape.header)) and _fits(shape, rows)
    ]
    fitting.sort(key=lambda shape: not _labels_agree(shape, rows))  # labels may be numbers too
    if len(_body(table)) < SAMPLE_ROWS:
        for shape in fitting:
            if len(rows) - bool(shape.header) == shape.count:
                return shape
    # A broken or long matrix is still a matrix, and `read` will say what is wrong with it.
    return next((s for s in fitting if _is_unmistakable(s, rows)), None) or _damaged_shape(rows)


def _damaged_shape(rows: list[Row]) -> _Shape | None:
    """A table that is nearly all 0 and 1 must not pass for edges to vertices 0 and 1."""
    top, last = rows[0].cells, rows[-1].cells
    for columns in (slice(1, None), slice(1, 2)):
        cells = [cell for row in rows[1:] for cell in row.cells[columns]]
        if len(last) <= _NARROW or sum(cell in ("0", "1") for cell in cells) < 0.7 * len(cells):
            return None
    side = int(not _are_values(last[:1]))
    if _are_values(top[side:]) or len(top) <= side:
        return _Shape(len(last) - side, rows[0].line, [], side)
    return _Shape(len(top) - side, rows[1].line, top[side:], side)


def _is_title(row: Row, last: Row) -> bool:
    short = len(row.filled) == 1 < len(last.cells) and bool(row.cells[0])
    return short or (len(row.cells) < len(last.cells) - 1 and not _are_values(row.cells))


def _are_values(cells: list[str]) -> bool:
    try:
        list(map(_Values().__getitem__, cells))
    except ValueError:
        return False
    return True


def _fits(shape: _Shape, rows: list[Row]) -> bool:
    body = rows[bool(shape.header) :]
    cells = [row.cells[shape.side :] for row in body]
    side = [row.cells[0] for row in body]
    if shape.count < 2 or (shape.side and len(set(side)) <= len(side) / 2):
        return False
    if shape.side and not shape.header and all(map(is_number, side)):
        return False
    if shape.count > _NARROW or _labels_agree(shape, rows):
        return _are_values(cells[0])
    if not all(len(each) == shape.count and _are_values(each) for each in cells):
        return False
    if shape.count == 2 and (shape.header or shape.side):
        return False
    values = np.array([list(map(_Values().__getitem__, each)) for each in cells])
    if len(values) != shape.count:
        return False
    binary, diagonal = np.isin(values, (0, 1)).all(), set(values.diagonal())
    symmetric = shape.count > 2 and (values == values.T).all() and len(diagonal) == 1
    return bool(binary or symmetric or (diagonal == {0} and shape.count > 3))


def _labels_agree(shape: _Shape, rows: list[Row]) -> bool:
    side = [row.cells[0] for row in rows[1:]]
    corner = rows[0].cells[0] if len(rows[0].cells) > shape.count else ""
    if not shape.side or len(side) < 2 or is_number(corner) or len(set(side)) < len(side):
        return False
    if all(map(is_number, side)) and shape.count < 3:  # a data frame of two edges
        return all(cell in ("0", "1") for row in rows[1:] for cell in row.cells[1:])
    return set(side) <= set(shape.header)


def _is_unmistakable(shape: _Shape, rows: list[Row]) -> bool:
    body = rows[bool(shape.header) :]
    cells = {cell for row in body[:20] for cell in row.cells[shape.side :]}
    if not shape.header and not shape.side and _counts_up(rows[0].cells):
        return False  # that row is a header
    if shape.count >= _WIDE:
        return _are_values(list(cells))
    return _labels_agree(shape, rows) or len(cells - {"0", "1", "0.0", "1.0", ""}) <= 1 < len(body)


def _counts_up(cells: list[str]) -> bool:
    return cells[1:4] in (["0", "1", "2"], ["1", "2", "3"], ["2", "3", "4"])
