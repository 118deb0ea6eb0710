"""Data frames, arrays, rows and dictionaries of columns as tables."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from eag.errors import InputError
from eag.sources.formats.messages import quoted
from eag.sources.formats.tables.held_table import HeldTable
from eag.sources.formats.tables.table import EDGES, MATRIX

Conversion = Callable[[Any], Any]


def _column(values: Iterable[Any], convert: Conversion | None = None) -> NDArray[Any]:
    return np.fromiter(map(convert, values) if convert else values, object)


def _values_of(series: "pd.Series[Any] | pd.Index[Any]") -> NDArray[Any]:
    is_plain = isinstance(series.dtype, np.dtype) and series.dtype.kind in "biuf"
    return series.to_numpy() if is_plain else series.to_numpy(dtype=object)


def index_columns(frame: pd.DataFrame) -> int:
    """How many columns its index becomes: none if that only numbers the rows."""
    index, names = frame.index, frame.columns
    if index.nlevels > 1 or index.name is not None or not index.equals(pd.RangeIndex(len(index))):
        return index.nlevels
    is_reordered = len(names) == len(index) and not names.equals(index)
    return int(is_reordered and {*map(str, names)} == {*map(str, index)})


def frame_table(frame: pd.DataFrame) -> HeldTable:
    if frame.columns.nlevels > 1:  # its vertices are tuples
        frame = frame.set_axis(frame.index.to_flat_index()).set_axis(
            frame.columns.to_flat_index(), axis=1
        )
    levels = range(index_columns(frame))
    columns = [_values_of(frame.index.get_level_values(level)) for level in levels]
    columns += [_values_of(series) for _, series in frame.items()]
    if not levels and frame.columns.equals(pd.RangeIndex(frame.shape[1])):
        return HeldTable(columns, leaning=MATRIX)
    names = [*frame.index.names[: len(levels)], *frame.columns]
    are_blank = (name is None or re.fullmatch(r"Unnamed: \d+", str(name)) for name in names)
    names = ["" if is_blank else name for name, is_blank in zip(names, are_blank, strict=True)]
    return HeldTable(columns, names if any(map(str, names)) else (), MATRIX)


def array_table(array: NDArray[Any]) -> HeldTable:
    if array.dtype.names:
        return HeldTable([array[name] for name in array.dtype.names], array.dtype.names)
    if array.ndim != 2 or (len(array) == 2 and array.shape[1] > 3):
        advice = ": transpose it" if array.ndim == 2 else ""
        raise InputError(
            f"An array of shape {array.shape} is neither a square matrix nor a row for each "
            f"edge{advice}."
        )
    if np.ma.is_masked(array):
        array = np.where(np.ma.getmaskarray(array), np.nan, np.asarray(array, object))
    return HeldTable([*np.asarray(array).T], leaning=MATRIX)


def columns_table(columns: Mapping[Any, list[Any]], convert: Conversion | None = None) -> HeldTable:
    if len({*map(len, columns.values())}) > 1:
        raise InputError("The columns are not of one length.")
    return HeldTable([_column(cells, convert) for cells in columns.values()], [*columns], MATRIX)


def rows_table(rows: Sequence[Any], convert: Conversion | None = None) -> HeldTable:
    """Tuples are edges, lists may be any table's rows, and dictionaries name their columns."""
    if not rows:
        raise InputError("The list of edges is empty, so the graph has no vertices.")
    if all(isinstance(row, Mapping) for row in rows):
        names = [*dict.fromkeys(name for row in rows for name in row)]
        return HeldTable(
            [_column((row.get(name) for row in rows), convert) for name in names], names
        )
    for row in rows:
        if isinstance(row, str | bytes | Mapping) or not hasattr(row, "__len__"):
            raise InputError(
                f"Each edge must be a pair of vertices, and {quoted(repr(row))} is not."
            )
    cells, width = [*map(tuple, rows)], max(map(len, rows))
    padded = [row + (None,) * (width - len(row)) for row in cells]
    columns = [_column((row[place] for row in padded), convert) for place in range(width)]
    is_regular = width != len(rows) and all(len(row) == width for row in cells)
    are_edges = not isinstance(rows[0], list | np.ndarray) and (width < 4 or is_regular)
    return HeldTable(columns, getattr(rows[0], "_fields", ()), EDGES if are_edges else MATRIX)
