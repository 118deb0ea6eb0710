"""Data frames as tables. Arrays, rows and dictionaries of columns become data frames first."""

import re
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from eag.errors import InputError
from eag.sources.formats.messages import quoted
from eag.sources.formats.tables.held_table import HeldTable
from eag.sources.formats.tables.table import EDGES, MATRIX

_UNNAMED = re.compile(r"Unnamed: \d+")


def held_table(content: Any, convert: Callable[[Any], Any] | None = None) -> HeldTable:
    """Tuples are edges, and whatever else is square may be a matrix."""
    frame = _frame_of(content)
    if frame.columns.nlevels > 1:  # its vertices are tuples
        frame = frame.set_axis(frame.index.to_flat_index())
        frame = frame.set_axis(frame.columns.to_flat_index(), axis=1)
    levels = [frame.index.get_level_values(level) for level in range(index_columns(frame))]
    columns = [*map(_values_of, [*levels, *(series for _, series in frame.items())])]
    if convert:
        columns = [np.fromiter(map(convert, column), object) for column in columns]
    names = [*(level.name for level in levels), *frame.columns]
    names = ["" if name is None or _UNNAMED.fullmatch(str(name)) else name for name in names]
    has_names = any(map(str, names)) and names != [*range(len(names))]
    are_tuples = isinstance(content, list) and isinstance(content[0], tuple | set | frozenset)
    is_regular = are_tuples and len(frame) != len(columns) and len({*map(len, content)}) == 1
    are_edges = is_regular or (are_tuples and len(columns) < 4)
    return HeldTable(columns, names if has_names else (), EDGES if are_edges else MATRIX)


def index_columns(frame: pd.DataFrame) -> int:
    """How many columns its index becomes: none if that only numbers the rows."""
    index, names = frame.index, frame.columns
    if index.nlevels > 1 or index.name is not None or not index.equals(pd.RangeIndex(len(index))):
        return index.nlevels
    is_reordered = len(names) == len(index) and not names.equals(index)
    return int(is_reordered and {*map(str, names)} == {*map(str, index)})


def _values_of(series: "pd.Series[Any] | pd.Index[Any]") -> NDArray[Any]:
    is_plain = isinstance(series.dtype, np.dtype) and series.dtype.kind in "biuf"
    return series.to_numpy() if is_plain else series.to_numpy(dtype=object)


def _frame_of(content: Any) -> pd.DataFrame:
    if isinstance(content, np.ndarray) and not content.dtype.names:
        is_lying = content.ndim == 2 and len(content) == 2 and content.shape[1] > 3
        if content.ndim != 2 or is_lying:
            raise InputError(
                f"An array of shape {content.shape} is neither a square matrix nor a row for each "
                f"edge{': transpose it' * is_lying}."
            )
    if isinstance(content, np.ndarray | pd.DataFrame):
        return pd.DataFrame(content, copy=False)
    if isinstance(content, Mapping) and len({*map(len, content.values())}) > 1:
        raise InputError("The columns are not of one length.")
    if not content:
        raise InputError("The list of edges is empty, so the graph has no vertices.")
    if isinstance(content, Mapping) or all(isinstance(row, Mapping) for row in content):
        return pd.DataFrame(content, dtype=object)
    for row in content:
        if isinstance(row, str | bytes | Mapping) or not hasattr(row, "__len__"):
            cause = f"Each edge must be a pair of vertices, and {quoted(repr(row))} is not."
            raise InputError(cause)
    width = max(map(len, content))
    frame = pd.DataFrame([(*row, *[None] * (width - len(row))) for row in content], dtype=object)
    return frame.rename(columns=dict(enumerate(getattr(content[0], "_fields", ()))))
