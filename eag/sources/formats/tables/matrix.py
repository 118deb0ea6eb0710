"""Adjacency matrices and cross-tabulations. Labels along the top and the side say who is who."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from eag.errors import InputError
from eag.graph import MAX_VERTICES, Graph, check_vertex_count
from eag.sources.formats import messages
from eag.sources.formats.building import graph_from_rows, with_notes
from eag.sources.formats.choices import FileChoices, choose_format
from eag.sources.formats.labels import distinct_labels
from eag.sources.formats.messages import counted, line_error, quoted
from eag.sources.formats.tables import names
from eag.sources.formats.tables.cells import (
    TOTALS,
    UNSAVED,
    count_up,
    entries_of,
    is_entry,
    is_number,
    label_of,
)
from eag.sources.formats.tables.heading import is_title, title_notes
from eag.sources.formats.tables.table import EDGES, MATRIX, TWO_MODE, Row, Table

_NARROW = 4  # up to this width, a table of numbers may well be a weighted edge list
_WIDE = 50  # and from this width on, it is none


class Shape(NamedTuple):
    top: list[str]  # the columns' labels, if it has any
    has_side: bool  # whether each row begins with its label
    width: int  # without the side
    rows: list[Row]  # the first ones, below the top
    titles: list[Row]
    corner: str = ""

    @property
    def side(self) -> list[str]:
        return [row.at(0) for row in self.rows] if self.has_side else []

    @property
    def columns(self) -> list[list[str]]:
        places = range(self.has_side, self.has_side + min(self.width, _WIDE))
        return [[row.at(place) for row in self.rows] for place in places]


def find_shape(table: Table, choices: FileChoices) -> Shape | None:
    if not table.top_rows or (table.leaning == EDGES and not choices.format):
        return None
    shapes = [*_possible_shapes(table, choices.header or table.has_header or choices.header)]
    numeric = [
        shape
        for shape in shapes
        if all(map(_holds_entries, (shape.rows[0].cells[shape.has_side :], *shape.columns)))
    ]
    for fits in (_shares_labels, lambda shape: _is_square(shape, table), _is_unmistakable):
        if found := next(filter(fits, numeric), None):
            return found
    for shape in filter(_shares_labels, shapes):  # `read` will name a stray row or column of words
        is_mostly_shared = 2 * len(set(shape.top) & set(shape.side)) > len(shape.top) > 2
        if is_mostly_shared and 2 * sum(map(_holds_entries, shape.columns)) > len(shape.columns):
            return shape
    if choices.format != MATRIX:
        return None
    # It is a matrix only by its user's word, and `read` will say what is wrong with it.
    square = [shape for shape in numeric if len(shape.rows) == shape.width]
    return next(iter(square or numeric or shapes), Shape([], False, 1, table.top_rows, []))


def _possible_shapes(table: Table, has_top: bool | None) -> Iterator[Shape]:
    for start, first in enumerate(table.top_rows[:-1]):
        titles, rows = table.top_rows[:start], table.top_rows[start:]
        width = max(len(row.cells) for row in rows)
        corner, *top = [""] * (len(first.cells) == width - 1) + first.cells
        shapes = [
            Shape(top, True, len(top), rows[1:], titles, corner),
            Shape([], False, width, rows, titles),
            Shape(first.cells, False, len(first.cells), rows[1:], titles),
            Shape([], True, width - 1, rows, titles),
        ]
        for shape in shapes:
            are_labels = all(
                all(labels) and 2 * len(set(labels)) > len(labels)
                for labels in filter(None, (shape.top, shape.side))
            )
            # Numbers label the rows only under a corner that sets them apart from the entries.
            is_figure = is_number(corner) or corner.casefold() in ("inf", "nan")
            is_set_apart = not is_figure if shape.top else not all(map(is_entry, shape.side))
            is_allowed = has_top in (None, bool(shape.top)) or (has_top and start)
            if (
                are_labels
                and is_allowed
                and shape.width > 1
                and (is_set_apart or not shape.has_side)
            ):
                yield shape
        is_lone_text = len(set(first.filled)) == 1 and not is_entry(first.filled[0])
        if start > _NARROW or not (is_lone_text or is_title(first, rows[1:], table)):
            return


def _holds_entries(cells: list[str]) -> bool:
    """Mostly, so that a stray word is reported as a fault of the matrix."""
    filled = [cell for cell in cells if cell and cell != UNSAVED]
    return not filled or 2 * sum(map(is_entry, filled)) > len(filled)


def _shares_labels(shape: Shape) -> bool:
    """The numbers that pandas and R give to rows and columns prove nothing."""
    are_places = not shape.corner and (count_up(shape.top) or count_up(shape.side))
    return not are_places and not set(shape.top).isdisjoint(shape.side)


def _is_square(shape: Shape, table: Table) -> bool:
    height = len(shape.rows)
    if height <= shape.width:
        height += table.rows_below_sample
    if height != shape.width or names.sure_ends(shape.top[:_WIDE]):
        return False
    is_held_square = table.leaning == MATRIX and not shape.top
    if shape.width > _NARROW - is_held_square:
        return True
    if not all(is_entry(cell) for column in shape.columns for cell in column):
        return False
    entries = np.array([*map(entries_of, shape.columns)])
    entries[~np.isfinite(entries)] = 0
    is_binary, diagonal = np.isin(entries, (0, 1)).all(), set(entries.diagonal())
    is_symmetric = (entries == entries.T).all() and len(diagonal) == 1
    if is_held_square and ((entries[:2] % 1).any() or (is_symmetric and diagonal == {0})):
        return True
    if shape.width == 2:
        return bool(is_binary and set(shape.top) == set(shape.side))
    return bool(is_binary or is_symmetric or diagonal == {0})


def _is_unmistakable(shape: Shape) -> bool:
    """A table of 0 and 1 that is not square must not pass for edges to the vertices 0 and 1."""
    are_numbered = shape.corner and all(map(is_number, shape.top))
    has_names = shape.top and shape.side and (are_numbered or not any(map(is_number, shape.side)))
    if names.sure_ends(shape.top[:_WIDE]) or (shape.width <= _NARROW and not has_names):
        return False
    bits = [
        [is_entry(cell) and entries_of([cell])[0] in (0, 1) for cell in column]
        for column in shape.columns
    ]
    is_filled = all(len(row.cells) > _WIDE / 2 for row in shape.rows)
    return (shape.width >= _WIDE and is_filled) or all(np.mean(column) > 0.6 for column in bits)


def read(table: Table, shape: Shape, choices: FileChoices) -> Graph:
    check_vertex_count(shape.width - 1, MAX_VERTICES)
    has_totals = _ends_with_totals(shape)
    count = shape.width - has_totals
    top = shape.top[:count]
    side: list[str] = []
    packed: list[NDArray[np.uint8]] = []
    notes = dict.fromkeys(title_notes(shape.titles))
    for row, entries in table.matrix_rows(shape.rows[0].line, shape.has_side, shape.width):
        if shape.has_side and _is_total(row.cells[0]) and row.cells[0] not in top:
            has_totals = True
            continue
        if len(packed) == (MAX_VERTICES if top and shape.has_side else count):
            raise line_error(row.line, f"the matrix has {count:,} columns but far more rows")
        entries, is_finite = entries[:count], np.isfinite(entries[:count])
        is_edge = is_finite & (entries != 0)
        notes |= {messages.WEIGHTS: None} if (entries[is_edge] != 1).any() else {}
        notes |= {} if is_finite.all() else {messages.NOT_FINITE: None}
        side += row.cells[:1] * shape.has_side
        packed.append(np.packbits(is_edge))
    notes |= {"The matrix's totals were skipped.": None} if has_totals else {}
    if not table.is_literal:
        top, side = [*map(label_of, top)], [*map(label_of, side)]
    if top and side and top != side:
        graph = _by_labels(table, top, side, packed, choices, corner=shape.corner)
    else:
        graph = _in_order(table, side or top, count, packed)
    return with_notes(graph, *notes)


def _is_total(label: str) -> bool:
    return label.casefold() in TOTALS or label == "All"  # the last is pandas'


def _ends_with_totals(shape: Shape) -> bool:
    """Whether the last column is so named, and adds up."""
    rows = [row.cells[shape.has_side :] for row in shape.rows if len(row.cells) > shape.width]
    if not (shape.top and _is_total(shape.top[-1])) or not rows:
        return False
    if not all(is_entry(cell) for row in rows for cell in row):
        return False
    return all(np.isclose(sum(row[:-1]), row[-1], rtol=0.01) for row in map(entries_of, rows))


def _in_order(
    table: Table, labels: Sequence[str], count: int, packed: list[NDArray[np.uint8]]
) -> Graph:
    if len(packed) != count:
        raise InputError(
            f"The matrix has {count:,} columns but {counted(len(packed), 'row')}: "
            "it is not square, or it is cut off."
        )
    notes = [] if labels else ["The table was read as an adjacency matrix."]
    if labels:
        labels, notes = distinct_labels([*map(str, range(1, count + 1))], labels)
    nodes = table.nodes_of(labels) if labels else table.unnamed_nodes(count)
    rows = (np.unpackbits(row, count=count).view(bool) for row in packed)
    return with_notes(graph_from_rows(count, rows, nodes, both_ways=True), *notes)


def _by_labels(
    table: Table,
    top: list[str],
    side: list[str],
    packed: list[NDArray[np.uint8]],
    choices: FileChoices,
    corner: str,
) -> Graph:
    by_spelling = {_bare(label): label for label in side}
    if len(by_spelling) == len(side) and sorted(map(_bare, top)) == sorted(by_spelling):
        top = [by_spelling[_bare(label)] for label in top]
    is_apart, is_two_mode = set(top).isdisjoint(side), choices.format == TWO_MODE
    are_row_numbers = not corner and side[0] == "0" and count_up(side) and set(top) != set(side)
    if len(top) == len(side) and (is_apart or are_row_numbers) and not is_two_mode:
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
    if is_two_mode and not is_apart:
        top, side = [f"right {label}" for label in top], [f"left {label}" for label in side]
    places = {label: place for place, label in enumerate(dict.fromkeys([*side, *top]))}
    if len(set(top)) < len(top) or len(set(side)) < len(side):
        raise InputError("A label comes twice, and the matrix's two sides are in different orders.")
    columns = np.array([places[label] for label in top])

    def rows() -> Iterator[NDArray[np.bool_]]:
        for row in packed:
            whole = np.zeros(len(places), bool)
            whole[columns] = np.unpackbits(row, count=len(top))
            yield whole

    one_sided = [*map(quoted, sorted(set(top) ^ set(side)))]
    graph = graph_from_rows(len(places), rows(), table.nodes_of([*places]), both_ways=not one_sided)
    if not one_sided:
        return graph
    if is_apart:
        return with_notes(graph, "No row has a column's name, so no clique has more than two.")
    shown = ", ".join(one_sided[:4]) + ", …" * (len(one_sided) > 4)
    return with_notes(graph, f"These have only a row or only a column in the matrix: {shown}.")


def _bare(label: str) -> str:
    """R mends the names of columns: "Mary Ann" to Mary.Ann, and 7 to X7."""
    return re.sub(r"^X(?=\d)|[\W_]", "", label).casefold()
