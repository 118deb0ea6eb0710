"""A table whose columns a program holds: a data frame's, an array's, or those of some rows."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from numbers import Number
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from eag.errors import InputError
from eag.graph import labels_for
from eag.sources.formats.messages import number_beside_text
from eag.sources.formats.tables.cells import zeros
from eag.sources.formats.tables.listing import UNWEIGHED, Listing
from eag.sources.formats.tables.table import EdgeColumns, Row, Table, without_blank_end

_SPREAD_ROWS, _STRIPE_ROWS = 5_000, 256


def _plain(value: Any) -> Any:
    value = value.item() if isinstance(value, np.number | np.bool_ | np.str_) else value
    return int(value) if isinstance(value, float) and value.is_integer() else value


def _are_numbers(columns: Iterable[NDArray[Any]]) -> bool:
    return all(column.dtype.kind in "biuf" for column in columns)


class HeldTable(Table):
    is_literal = True

    def __init__(
        self, columns: Sequence[NDArray[Any]], names: Sequence[Any] = (), leaning: str = ""
    ) -> None:
        self._columns, self._names = columns, [*map(_plain, names)]
        self.has_header, self.leaning = bool(self._names), leaning
        self._height = len(columns[0]) if columns else 0
        # A matrix keeps its shape, though a vertex may have nothing but NaN.
        self._missing = "nan" if len(columns) == self._height and _are_numbers(columns) else ""

    def _text(self, value: Any) -> str:
        is_missing = pd.api.types.is_scalar(value) and pd.isna(value)
        return self._missing if is_missing else str(_plain(value))

    def _index(self, line: int) -> int:
        return max(line - 1 - self.has_header, 0)

    def _rows_at(self, indices: Iterable[int]) -> Iterator[Row]:
        for index in indices:
            if cells := without_blank_end([self._text(column[index]) for column in self._columns]):
                yield Row(index + 1 + self.has_header, cells)

    def _raw_rows(self, from_line: int) -> Iterator[Row]:
        if from_line == 1 and self.has_header:
            yield Row(1, [*map(str, self._names)])
        yield from self._rows_at(range(self._index(from_line), self._height))

    def spread_rows(self, from_line: int) -> list[Row]:
        indices = range(self._index(from_line), self._height, self._height // _SPREAD_ROWS + 1)
        return [*map(self._cut, self._rows_at(indices))]

    @cached_property
    def rows_below_sample(self) -> int:
        return self._height - self._index(self.sample[-1].line + 1)

    def nodes_of(self, labels: Sequence[str]) -> Sequence[Any]:
        """The first column's values win over the names, which a CSV file has made text."""
        missing, objects = set(labels), {}
        first, *others = self._columns[self.margin :]
        searched: list[Iterable[Any]] = [first, self._names, *others]
        for values in searched:
            for value in values if missing else ():
                if (label := self._text(value)) in missing:
                    objects[label] = _plain(value)
                    missing.remove(label)
        return [objects.get(label, label) for label in labels]

    def unnamed_nodes(self, count: int) -> Sequence[Any]:
        return range(count)

    def matrix_rows(
        self, from_line: int, has_side: bool, count: int
    ) -> Iterator[tuple[Row, NDArray[np.float64]]]:
        body = self._columns[self.margin + has_side :]
        if len(body) != count or not _are_numbers(body):
            yield from super().matrix_rows(from_line, has_side, count)
            return
        for top in range(self._index(from_line), self._height, _STRIPE_ROWS):
            stripe = np.array([column[top : top + _STRIPE_ROWS] for column in body], float).T
            for index, entries in enumerate(stripe, top):
                label = self._text(self._columns[self.margin][index])
                yield Row(index + 1 + self.has_header, [label]), entries

    def listing(self, columns: EdgeColumns) -> Listing:
        below = [column[self._index(columns.first_line) :] for column in self._columns]
        below = below[self.margin :] + [np.full(len(below[0]), None)] * (len(below) < 2)
        both = [below[place] for place in columns.ends]
        if both[0].dtype != both[1].dtype:  # or large ids would be rounded
            both = [column.astype(object) for column in both]
        try:
            places, found = pd.factorize(np.stack(both, axis=1).ravel())
        except TypeError:
            raise InputError(
                "A vertex must be hashable, as a number or a string is, and a list is not."
            ) from None
        nodes = [*map(_plain, found.tolist())] if found.dtype.kind not in "iu" else found.tolist()
        listing = Listing([*labels_for(nodes)], places.astype(np.int32).reshape(-1, 2), nodes=nodes)
        if found.dtype.kind in "OU":
            _merge_numbers_with_text(listing, nodes)
        if columns.weight is not None:
            weights = below[columns.weight]
            if _are_numbers([weights]):
                listing.weights = ((weights == 0) | (weights == np.inf)).astype(np.int8)
            else:
                listing.weights = np.array(zeros([*map(str, weights)]), np.int8)
            listing.weights[pd.isna(weights)] = UNWEIGHED
        return listing


def _merge_numbers_with_text(listing: Listing, nodes: list[Any]) -> None:
    """1 and "1" are one vertex, as in any file, and "" is a blank cell."""
    numbers = {str(node): node for node in nodes if isinstance(node, Number)}
    twins = [node for node in nodes if isinstance(node, str) and node in numbers]
    if twins or "" in listing.labels:
        listing.nodes = [numbers.get(node, node) for node in nodes]
        listing.relabel([*map(str, listing.nodes)])
        listing.notes += map(number_beside_text, twins[:1])
