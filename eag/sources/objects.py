"""Graphs from what Python's users hold. All but NetworkX's and sparse matrices become tables."""

import re
import sys
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from eag.errors import InputError
from eag.graph import Graph, check_vertex_count
from eag.sources.formats import FileChoices, messages
from eag.sources.formats.building import with_notes
from eag.sources.formats.documents import Document
from eag.sources.formats.tables.procedure import KINDS, read_table
from eag.sources.formats.tables.table import MATRIX, Findings

_PLACE = re.compile("[1-9][0-9]{0,5}")
_SURELY_A_MATRIX = 5  # rows of a square of numbers


def _is_a(value: object, module: str, kind: str) -> bool:
    """Whoever holds such a thing has imported its module."""
    return module in sys.modules and isinstance(value, getattr(sys.modules[module], kind))


def from_object(source: object, choices: FileChoices) -> Graph:
    if choices.format not in (None, *KINDS):
        raise InputError(f"An object's format can be {', '.join(KINDS)}.")
    is_sparse = "scipy.sparse" in sys.modules and sys.modules["scipy.sparse"].issparse(source)
    if is_sparse or _is_a(source, "networkx", "Graph"):
        if choices.are_about_a_table or choices.format not in (None, MATRIX):
            raise InputError(f"A {type(source).__name__} has no columns or format to choose.")
        return _from_sparse(source) if is_sparse else Graph.from_networkx(source)
    try:
        graph = _from_cells(source, choices)
    except InputError as error:
        raise InputError(_in_pythons_words(str(error))) from None
    notes = tuple(map(_in_pythons_words, graph.notes))
    return graph if notes == graph.notes else replace(graph, notes=notes)


def _in_pythons_words(sentence: str) -> str:
    sentence = re.sub(r"\(--(columns|format|header)\)", r"(\1= of eag.load)", sentence)
    return re.sub(r"^Line(?= \d)", "Row", re.sub(r"\bline(?=s?\b)", "row", sentence))


def _from_cells(source: Any, choices: FileChoices) -> Graph:
    if isinstance(source, np.ndarray) and _is_plain_matrix(source, choices):
        return _from_plain_matrix(source)
    if _is_a(source, "pandas", "Series") and not isinstance(next(iter(source), None), tuple | list):
        source = source.to_frame()
    if isinstance(source, np.ndarray) or _is_a(source, "pandas", "DataFrame"):
        from eag.sources.formats.tables import holding  # pandas is slow to import

        if choices.columns and not isinstance(source, np.ndarray):
            places = _places(choices.columns, [*source.columns], holding.index_columns(source))
            choices = replace(choices, columns=places)
        return read_table(holding.held_table(source), choices, Findings())
    if isinstance(source, Iterable) and not isinstance(source, bytes | bytearray):
        is_dictionary = isinstance(source, Mapping) and not hasattr(source, "data")  # as edges have
        document = Document(choices, Findings(), is_json=False)
        return document.graph_of(source if is_dictionary else [*source])
    kind = f"{type(source).__module__}.{type(source).__name__}".removeprefix("builtins.")
    raise InputError(
        "A graph must be a file's path, a catalogue name, a NetworkX graph, a matrix, a data frame "
        f"or a list of pairs, not {kind}."
    )


def _places(wanted: tuple[Any, Any], names: list[Any], index_columns: int) -> tuple[Any, Any]:
    """A frame's own names win, even if they are numbers, and places do not count its index."""
    if all(name in names for name in wanted):
        wanted = names.index(wanted[0]) + 1, names.index(wanted[1]) + 1
    shifted = [
        int(each) + index_columns if _PLACE.fullmatch(str(each)) else each for each in wanted
    ]
    return shifted[0], shifted[1]


def _is_plain_matrix(array: Any, choices: FileChoices) -> bool:
    """The procedure would say so too, but this way keeps a large array's speed."""
    is_square = array.ndim == 2 and array.shape[0] == array.shape[1] and array.dtype.kind in "biufc"
    is_said = choices.format == MATRIX
    return is_square and (is_said or (not choices.insist and not 1 < len(array) < _SURELY_A_MATRIX))


def _from_plain_matrix(array: Any) -> Graph:
    is_weighted = np.ma.filled((array != 0) & (array != 1) & np.isfinite(array), False).any()
    graph = Graph.from_matrix(array, range(len(array)))
    return with_notes(graph, *[messages.WEIGHTS] * bool(is_weighted))


def _from_sparse(matrix: Any) -> Graph:
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError("An adjacency matrix must be square.")
    check_vertex_count(count := matrix.shape[0])
    entries = matrix.tocsr(copy=True)
    entries.sum_duplicates()
    entries = entries.tocoo(copy=False)
    is_finite = np.isfinite(entries.data)
    is_edge = is_finite & (entries.data != 0)
    notes = [messages.NOT_FINITE] * (not is_finite.all())
    notes += [messages.WEIGHTS] * bool((entries.data[is_edge] != 1).any())
    pairs = np.stack([entries.row[is_edge], entries.col[is_edge]], axis=1)
    return Graph.from_edges(count, pairs, range(count), notes=tuple(notes))
