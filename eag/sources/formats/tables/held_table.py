"""A table whose columns a program holds: a data frame's, an array's, or those of some rows."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import chain, takewhile
from numbers import Number
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from eag.errors import InputError
from eag.graph import labels_for
from eag.sources.formats.messages import number_beside_text
from eag.sources.formats.tables.cells import zeros
from eag.sources.formats.tables.listing import UNWEIGHED, EdgeColumns, Listing
from eag.sources.formats.tables.table import MatrixRows, Row, Table, without_blank_end

_STRIPE_ROWS = 256


def _plain(value: Any) -> Any:
    value = value.item() if isinstance(value, np.number | np.bool_ | np.str_) else value
    return int(value) if isinstance(value, float) and value.is_integer() else value


def _are_numbers(columns: Iterable[NDArray[Any]]) -> bool:
    return all(column.dtype.kind in "biuf" for column in columns)


class HeldTable(Table):
    is_literal = True

    def __init__(self, columns: list[NDArray[Any]], names: Sequence[Any], leaning: str) -> None:
        self._columns, self._names = columns, [*map(_plain, names)]
        self.has_header, self.leaning = bool(self._names), leaning
        # A matrix keeps its shape, though a vertex may have nothing but NaN.
        is_square = columns and len(columns) == len(columns[0]) and _are_numbers(columns)
        self._missing = "nan" if is_square else ""
        self._nodes: dict[str, Any] = {}

    def _text(self, value: Any) -> str:
        is_missing = pd.api.types.is_scalar(value) and pd.isna(value)
        return self._missing if is_missing else str(_plain(value))

    def _columns_from(self, line: int) -> list[NDArray[Any]]:
        return [column[max(line - 1 - self.has_header, 0) :] for column in self._columns]

    def _uncut_rows(self, from_line: int) -> Iterator[Row]:
        if from_line == 1 and self.has_header:
            yield Row(from_line, [*map(str, self._names)])
            from_line += 1
        for line, values in enumerate(zip(*self._columns_from(from_line), strict=True), from_line):
            if cells := without_blank_end([*map(self._text, values)]):
                yield Row(line, cells)

    @cached_property
    def rows_below_top(self) -> int:
        return len(self._columns_from(self.top_rows[-1].line + 1)[0])

    def nodes_of(self, labels: Sequence[str]) -> Sequence[Any]:
        """The first column's values win over the names, which a CSV file has made text."""
        first, *others = self._columns[self.margin :]
        missing = set(labels) - self._nodes.keys()
        for value in takewhile(lambda _: missing, chain(first, self._names, *others)):
            if (label := self._text(value)) in missing:
                self._nodes[label] = _plain(value)
                missing.remove(label)
        return [self._nodes.get(label, label) for label in labels]

    def matrix_rows(self, from_line: int, has_side: bool, width: int) -> MatrixRows:
        columns = self._columns_from(from_line)[self.margin :]
        if len(body := columns[has_side:]) != width or not _are_numbers(body):
            yield from super().matrix_rows(from_line, has_side, width)
            return
        for top in range(0, len(columns[0]), _STRIPE_ROWS):
            stripe = np.array([column[top : top + _STRIPE_ROWS] for column in body], float).T
            yield from zip(map(self._text, columns[0][top:]), stripe, strict=False)

    def listing(self, columns: EdgeColumns) -> Listing:
        below = self._columns_from(columns.first_line)[self.margin :]
        below += [np.full(len(below[0]), None)] * (len(below) < 2)
        sources, targets, *weights = (below[place] for place in columns.places)
        if sources.dtype != targets.dtype:  # or large ids would be rounded
            sources, targets = sources.astype(object), targets.astype(object)
        try:
            places, found = pd.factorize(np.stack([sources, targets], axis=1).ravel())
        except TypeError:
            cause = "A vertex must be hashable, as a number or a string is, and a list is not."
            raise InputError(cause) from None
        nodes = found.tolist() if found.dtype.kind in "iu" else [*map(_plain, found.tolist())]
        listing = Listing([], places.astype(np.int32).reshape(-1, 2))
        if found.dtype == object:  # 1 and "1" are one vertex, as in any file
            numbers = {str(node): node for node in nodes if isinstance(node, Number)}
            listing.notes += [number_beside_text(node) for node in nodes if node in numbers][:1]
            nodes = [numbers.get(node, node) for node in nodes]
        labels = dict(zip(unique := dict.fromkeys(nodes), labels_for([*unique]), strict=True))
        self._nodes = {label: node for node, label in labels.items()}
        listing.relabel([labels[node] for node in nodes])
        for values in weights:
            is_text = values.dtype == object
            is_zero = zeros([*map(str, values)]) if is_text else np.isin(values, (0, np.inf))
            listing.weights = np.where(pd.isna(values), UNWEIGHED, is_zero).astype(np.int8)
        return listing
