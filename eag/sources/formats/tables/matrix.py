"""Adjacency matrices and cross-tabulations. Labels along the top and the side say who is who."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from eag.errors import InputError
from eag.graph import MAX_VERTICES, Graph, check_vertex_count
from eag.sources.formats import messages
from eag.sources.formats.building import graph_from_rows, with_notes
from eag.sources.formats.choices import FileChoices, choose_format
from eag.sources.formats.labels import distinct_labels
from eag.sources.formats.messages import counted, quoted
from eag.sources.formats.tables import cells, names
from eag.sources.formats.tables.cells import count_up, entry, is_entry, is_number
from eag.sources.formats.tables.heading import count_titles, title_notes
from eag.sources.formats.tables.table import EDGES, MATRIX, TWO_MODE, Row, Table

_NARROW = 4  # up to this width, a table of numbers may well be a weighted edge list
_WIDE = 50  # and from this width on, it is none
Packed = list[NDArray[np.uint8]]  # rows, with a bit for each entry


@dataclass
class Shape:
    top: list[str]  # the columns' labels, if it has any
    has_side: bool  # whether each row begins with its label
    width: int  # without the side
    rows: list[Row]  # the first ones, below the top
    titles: list[Row]
    corner: str = ""

    @cached_property
    def side(self) -> list[str]:
        return [row.at(0) for row in self.rows] if self.has_side else []

    @cached_property
    def columns(self) -> list[list[str]]:
        places = range(self.has_side, self.has_side + min(self.width, _WIDE))
        return [[row.at(place) for row in self.rows] for place in places]


def find_shape(table: Table, choices: FileChoices) -> Shape | None:
    if not table.top_rows or (table.leaning == EDGES and not choices.format):
        return None
    shapes = [*_possible_shapes(table, choices.header or table.has_header or choices.header)]
    if choices.format == TWO_MODE:
        shapes = [shape for shape in shapes if shape.top and shape.has_side]
    numeric = [
        shape
        for shape in shapes
        if all(map(_holds_entries, (shape.rows[0].cells[shape.has_side :], *shape.columns)))
    ]
    # `read` names the fault of one that has stray words, or is a matrix only by its user's word.
    fitting = [
        *filter(_shares_labels, numeric),
        *(shape for shape in numeric if _is_square(shape, table)),
        *filter(_is_unmistakable, numeric),
        *filter(_has_stray_words, shapes),
    ]
    if choices.format == MATRIX:
        fitting += [shape for shape in numeric if len(shape.rows) == shape.width]
        fitting += [*numeric, *shapes, Shape([], False, 1, table.top_rows, [])]
    return next(iter(fitting), None)


def _possible_shapes(table: Table, has_top: bool | None) -> Iterator[Shape]:
    for start, first in enumerate(table.top_rows[:-1][: _NARROW + 1]):
        titles, rows = table.top_rows[:start], table.top_rows[start:]
        width = max(len(row.cells) for row in rows)
        corner, *top = [""] * (len(first.cells) == width - 1) + first.cells
        for shape in (
            Shape(top, True, len(top), rows[1:], titles, corner),
            Shape([], False, width, rows, titles),
            Shape(first.cells, False, len(first.cells), rows[1:], titles),
            Shape([], True, width - 1, rows, titles),
        ):
            # Numbers label the rows only under a corner that sets them apart from the entries.
            is_figure = is_number(corner) or corner.casefold() in ("inf", "nan")
            is_side_like_entries = is_figure if shape.top else all(map(is_entry, shape.side))
            is_allowed = shape.width > 1 and (has_top in (None, bool(shape.top)) or start)
            is_labelled = _may_be_labels(shape.top) and _may_be_labels(shape.side)
            if is_allowed and is_labelled and not (shape.has_side and is_side_like_entries):
                yield shape
        is_lone_word = len(set(first.filled)) == 1 and not is_entry(first.filled[0])
        if not is_lone_word and start >= count_titles(table):
            return


def _may_be_labels(labels: list[str]) -> bool:
    return not labels or (all(labels) and 2 * len(set(labels)) > len(labels))


def _holds_entries(row: list[str]) -> bool:
    """Mostly, so that a stray word is reported as a fault of the matrix."""
    filled = [cell for cell in row if cell and cell != cells.UNSAVED]
    return not filled or 2 * sum(map(is_entry, filled)) > len(filled)


def _shares_labels(shape: Shape) -> bool:
    """The numbers that pandas and R give to rows and columns prove nothing."""
    is_shared = not set(shape.top).isdisjoint(shape.side)
    return is_shared and bool(shape.corner or not (count_up(shape.top) or count_up(shape.side)))


def _has_stray_words(shape: Shape) -> bool:
    is_mostly_shared = 2 * len(set(shape.top) & set(shape.side)) > len(shape.top) > 2
    is_mostly_numeric = 2 * sum(map(_holds_entries, shape.columns)) > len(shape.columns)
    return is_mostly_shared and is_mostly_numeric and _shares_labels(shape)


def _is_square(shape: Shape, table: Table) -> bool:
    missing_rows = shape.width - len(shape.rows)
    if missing_rows < 0 or missing_rows != table.rows_below_top or names.sure_ends(shape.top):
        return False
    is_held = table.leaning == MATRIX and not shape.top
    if shape.width > _NARROW - is_held:
        return True
    entries = np.array([[*map(entry, column)] for column in shape.columns], float)
    entries[~np.isfinite(entries)] = 0
    is_binary, diagonal = np.isin(entries, (0, 1)).all(), set(entries.diagonal())
    is_symmetric = (entries == entries.T).all() and len(diagonal) == 1
    if is_held and ((entries[:2] % 1).any() or (is_symmetric and diagonal == {0})):
        return True
    if shape.width == 2:
        return bool(is_binary and set(shape.top) == set(shape.side))
    return bool(is_binary or is_symmetric or diagonal == {0})


def _is_unmistakable(shape: Shape) -> bool:
    """A table of 0 and 1 that is not square must not pass for edges to the vertices 0 and 1."""
    are_numbered = shape.corner and all(map(is_number, shape.top))
    has_names = shape.top and shape.side and (are_numbered or not any(map(is_number, shape.side)))
    if names.sure_ends(shape.top) or (shape.width <= _NARROW and not has_names):
        return False
    is_wide = shape.width >= _WIDE and all(len(row.cells) > _WIDE / 2 for row in shape.rows)
    bits = (sum(entry(cell) in (0, 1) for cell in column) for column in shape.columns)
    return is_wide or min(bits) > 0.6 * len(shape.rows)


def read(table: Table, shape: Shape, choices: FileChoices) -> Graph:
    check_vertex_count(shape.width - 1, MAX_VERTICES)
    has_totals = _ends_with_totals(shape)
    top, count = shape.top[: shape.width - has_totals], shape.width - has_totals
    packed: Packed = []
    side, notes = [], dict.fromkeys(title_notes(shape.titles), True)
    for label, entries in table.matrix_rows(shape.rows[0].line, shape.has_side, shape.width):
        if shape.has_side and _is_total(label) and label not in top:
            has_totals = True
            continue
        check_vertex_count(len(packed) + 1, MAX_VERTICES)
        entries, is_finite = entries[:count], np.isfinite(entries[:count])
        is_edge = is_finite & (entries != 0)
        notes |= {messages.WEIGHTS: True} if (entries[is_edge] != 1).any() else {}
        notes |= {} if is_finite.all() else {messages.NOT_FINITE: True}
        side += [label] * shape.has_side
        packed.append(np.packbits(is_edge))
    notes |= {"The matrix's totals were skipped.": True} if has_totals else {}
    if not table.is_literal:
        top, side = [*map(cells.label_of, top)], [*map(cells.label_of, side)]
    if top and side and top != side:
        return with_notes(_by_labels(table, top, side, packed, choices, shape.corner), *notes)
    return with_notes(_in_order(table, side or top, count, packed), *notes)


def _is_total(label: str) -> bool:
    return label.casefold() in cells.TOTALS or label == "All"  # the last is pandas'


def _ends_with_totals(shape: Shape) -> bool:
    """Whether the last column is so named, and adds up."""
    if not (shape.top and _is_total(shape.top[-1])):
        return False
    rows = [row.cells[shape.has_side :] for row in shape.rows if len(row.cells) > shape.width]
    values = [[entry(cell) or 0 for cell in row] for row in rows]
    return bool(rows) and all(np.isclose(sum(row[:-1]), row[-1], rtol=0.01) for row in values)


def _in_order(table: Table, labels: list[str], count: int, packed: Packed) -> Graph:
    if len(packed) != count:
        cause = f"The matrix has {count:,} columns but {counted(len(packed), 'row')}"
        raise InputError(f"{cause}: it is not square, or it is cut off.")
    rows = (np.unpackbits(row, count=count).view(bool) for row in packed)
    if not labels:
        graph = graph_from_rows(count, rows, None if table.opening else range(count), True)
        return with_notes(graph, "The table was read as an adjacency matrix.")
    labels, notes = distinct_labels([*map(str, range(1, count + 1))], labels)
    return with_notes(graph_from_rows(count, rows, table.nodes_of(labels), True), *notes)


def _by_labels(
    table: Table, top: list[str], side: list[str], packed: Packed, choices: FileChoices, corner: str
) -> Graph:
    by_spelling = {_bare(label): label for label in side}
    if len(by_spelling) == len(side) and sorted(map(_bare, top)) == sorted(by_spelling):
        top = [by_spelling[_bare(label)] for label in top]
    is_apart, one_sided = set(top).isdisjoint(side), sorted(set(top) ^ set(side))
    are_row_numbers = not corner and side[0] == "0" and count_up(side) and one_sided
    if choices.format == TWO_MODE and not is_apart:
        top, side = [f"right {label}" for label in top], [f"left {label}" for label in side]
        is_apart, one_sided = True, top
    elif choices.format != TWO_MODE and len(top) == len(side) and (is_apart or are_row_numbers):
        graph = _in_order(table, top if count_up(side) else side, len(top), packed)
        if is_apart and not corner and (count_up(top) or count_up(side)):
            return graph
        if not graph.notes and len(top) > 2:  # only a matrix is symmetric, with an empty diagonal
            return with_notes(graph, "The rows and columns are labelled differently, but match.")
        if is_apart and not choices.format:
            raise InputError(
                "The matrix's rows and columns have different names: give both the same, or "
                f"{choose_format(TWO_MODE)} if they name different things."
            )
    if len(set(top)) < len(top) or len(set(side)) < len(side):
        raise InputError("A label comes twice, and the matrix's two sides are in different orders.")
    labels, places = [*dict.fromkeys(side + top)], {label: at for at, label in enumerate(top)}
    columns = np.array([places.get(label, len(top)) for label in labels])  # the last is all 0
    rows = (np.unpackbits(row, count=len(top) + 1).view(bool)[columns] for row in packed)
    graph = graph_from_rows(len(labels), rows, table.nodes_of(labels), both_ways=not one_sided)
    if is_apart:
        return with_notes(graph, "No row has a column's name, so no clique has more than two.")
    shown = ", ".join(map(quoted, one_sided[:4])) + ", …" * (len(one_sided) > 4)
    note = f"These have only a row or only a column in the matrix: {shown}."
    return with_notes(graph, note) if one_sided else graph


def _bare(label: str) -> str:
    """R mends the names of columns: "Mary Ann" to Mary.Ann, and 7 to X7."""
    return re.sub(r"^X(?=\d)|[\W_]", "", label).casefold()
