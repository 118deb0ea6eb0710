"""Graphs from what Python's users hold: arrays, sparse matrices, data frames and pairs."""

import sys
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from eag.errors import InputError
from eag.graph import Graph, check_vertex_count, labels_for
from eag.sources.formats import FileChoices, messages
from eag.sources.formats.building import graph_from_names, with_notes
from eag.sources.formats.messages import quoted, were
from eag.sources.formats.tables import edge_list, names, two_mode
from eag.sources.formats.tables.columns import Column, Ends, Unclear, chosen_ends, find_ends
from eag.sources.formats.tables.listing import BLANK, Listing

if TYPE_CHECKING:
    import pandas as pd

_MATRIX, _EDGES = "matrix", "edge-list"
_SAMPLE_ROWS = 5_000


def _is_a(value: object, module: str, kind: str) -> bool:
    """Whoever holds such a thing has imported its module."""
    return module in sys.modules and isinstance(value, getattr(sys.modules[module], kind))


def from_object(source: object, choices: FileChoices) -> Graph:
    if choices.format not in (None, _MATRIX, _EDGES, two_mode.NAME):
        raise InputError(f"An object's format can be {_MATRIX}, {_EDGES} or {two_mode.NAME}.")
    if choices.header is not None:
        raise InputError("Only a file may or may not have a header.")
    if _is_a(source, "pandas", "DataFrame"):
        return _from_frame(source, choices)
    is_sparse = "scipy.sparse" in sys.modules and sys.modules["scipy.sparse"].issparse(source)
    if is_sparse or _is_a(source, "networkx", "Graph"):
        if choices.columns or choices.format not in (None, _MATRIX):
            raise InputError(f"A {type(source).__name__} has no columns or format to choose.")
        return _from_sparse(source) if is_sparse else Graph.from_networkx(source)
    if isinstance(source, np.ndarray):
        return _from_array(source, choices)
    if isinstance(source, Mapping) and not hasattr(source, "data"):  # NetworkX's edges map, too
        return _from_neighbours(source)
    if isinstance(source, Iterable) and not isinstance(source, bytes | bytearray):
        return _from_rows([*source], choices)
    kind = f"{type(source).__module__}.{type(source).__name__}".removeprefix("builtins.")
    raise InputError(
        "A graph must be a file's path, a catalogue name, a NetworkX graph, a matrix, a data frame "
        f"or a list of pairs, not {kind}."
    )


def _from_sparse(matrix: Any) -> Graph:
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError("An adjacency matrix must be square.")
    check_vertex_count(count := matrix.shape[0])
    entries = matrix.tocsr(copy=True)
    entries.sum_duplicates()
    entries = entries.tocoo(copy=False)
    values = entries.data
    is_edge = (values != 0) & (values == values)
    notes = _value_notes(values[is_edge], has_missing=bool((values != values).any()))
    pairs = np.stack([entries.row[is_edge], entries.col[is_edge]], axis=1)
    return Graph.from_edges(count, pairs, range(count), notes=notes)


def _value_notes(values: NDArray[Any], *, has_missing: bool) -> tuple[str, ...]:
    applies = {"NaN was read as no edge.": has_missing, messages.WEIGHTS: (values != 1).any()}
    return tuple(note for note, it in applies.items() if it)


def _from_matrix(values: NDArray[Any], nodes: Sequence[Any]) -> Graph:
    graph = Graph.from_matrix(values, nodes)
    if values.dtype.kind not in "iuf":
        return graph
    is_weighted = np.ma.filled((values != 0) & (values != 1) & (values == values), False).any()
    return (
        with_notes(graph, "Every entry other than zero was read as an edge.")
        if is_weighted
        else graph
    )


def _is_matrix(values: NDArray[Any], choices: FileChoices) -> bool:
    """Two or three rows may as well be edges: they are a matrix only if they look like one."""
    if choices.format or choices.columns:
        return choices.format == _MATRIX
    if values.ndim != 2 or values.shape[0] != values.shape[1]:
        return False
    try:
        numbers = np.nan_to_num(np.ma.filled(values[:4, :4], 0).astype(float))
    except (TypeError, ValueError):
        return len(values) > 3 and values.dtype.kind == "O"
    if values.dtype.kind in "US":
        return False
    if len(values) not in (2, 3):
        return True
    is_even = len(set(numbers.diagonal())) == 1
    has_ids = (numbers[:, :2] == numbers[:, :2].round()).all()
    is_binary = np.isin(numbers, (0, 1)).all()
    return bool(
        is_binary
        or not has_ids
        or (is_even and ((numbers == numbers.T).all() or not numbers[0, 0]))
    )


def _from_array(array: NDArray[Any], choices: FileChoices) -> Graph:
    values = array if np.ma.isMaskedArray(array) else np.asarray(array)
    if _is_matrix(values, choices):
        return _from_matrix(values, range(len(values) if values.ndim else 0))
    if values.ndim != 2 or not (values.shape[1] in (2, 3) or choices.insist):
        advice = ": transpose it" if values.ndim == 2 and len(values) == 2 else ""
        raise InputError(
            f"An array of shape {values.shape} is neither a square matrix nor a row for each "
            f"edge{advice}."
        )
    import pandas as pd  # slow to import

    return _from_edges(pd.DataFrame(values), choices, has_names=False)


def _from_rows(rows: list[Any], choices: FileChoices) -> Graph:
    if not rows:
        raise InputError("The list of edges is empty, so the graph has no vertices.")
    for row in rows:
        if isinstance(row, str | bytes | Mapping) or not hasattr(row, "__len__"):
            raise InputError(
                f"Each edge must be a pair of vertices, and {quoted(repr(row))} is not."
            )
    import pandas as pd  # slow to import

    frame = pd.DataFrame([tuple(row) for row in rows], dtype=object)
    # Tuples are edges, and lists may be a matrix's rows.
    if not isinstance(rows[0], tuple) or len(rows[0]) > 3 or choices.format:
        is_square = all(len(row) == len(rows) for row in rows)
        if (is_square or choices.format) and _is_matrix(frame.to_numpy(), choices):
            return _from_matrix(frame.infer_objects().to_numpy(), range(len(rows)))
    if not choices.columns and (wrong := [row for row in rows if len(row) not in (2, 3)]):
        raise InputError(
            f"Each edge must be a pair of vertices, and {quoted(repr(wrong[0]))} is not."
        )
    return _from_edges(frame, choices, has_names=False)


def _from_neighbours(lists: Mapping[Any, Any]) -> Graph:
    import networkx as nx  # slow to import

    try:
        if any(isinstance(others, str) for others in lists.values()):
            raise TypeError
        return Graph.from_networkx(nx.from_dict_of_lists(lists))
    except (TypeError, ValueError) as error:
        if isinstance(error, InputError):
            raise
        raise InputError("A dictionary must give each vertex a list of its neighbours.") from None


def _from_frame(frame: "pd.DataFrame", choices: FileChoices) -> Graph:
    may_be_matrix = choices.format in (None, _MATRIX) and not choices.columns and len(frame)
    if not may_be_matrix or (names.sure_ends([*map(str, frame.columns)]) and not choices.format):
        return _from_edges(frame, choices, has_names=True)
    if frame.shape[1] == len(frame) + 1 and _same_names(frame.iloc[:, 0], frame.columns[1:]):
        frame = frame.set_index(frame.columns[0])  # read without `index_col`
    is_numbered = [*frame.index] == [*range(len(frame))] if len(frame) == frame.shape[1] else False
    if _same_names(frame.index, frame.columns) and not (is_numbered and len(frame) < 4):
        places = {str(name): at for at, name in enumerate(frame.columns)}
        in_order = frame.iloc[:, [places[str(name)] for name in frame.index]]
        return _from_matrix(in_order.to_numpy(), frame.index.tolist())
    are_numbers = all(kind.kind in "biuf" for kind in frame.dtypes)
    is_matrix = (are_numbers or choices.format) and _is_matrix(frame.to_numpy(), choices)
    if is_matrix or (are_numbers and frame.index.inferred_type == "string" and frame.shape[1] > 3):
        if is_numbered or [*frame.columns] == [*range(len(frame))]:
            return _from_matrix(
                frame.to_numpy(), (frame.columns if is_numbered else frame.index).tolist()
            )
        raise InputError(
            "The data frame's index and columns have different names, so it is no adjacency "
            "matrix: give both the same, or pass its edges."
        )
    return _from_edges(frame, choices, has_names=True)


def _same_names(rows: Any, columns: Any) -> bool:
    """As text, since a CSV file's header stays text where its first column becomes numbers."""
    if len(rows) != len(columns):
        return False
    return len({*map(str, rows)}) == len(rows) and {*map(str, rows)} == {*map(str, columns)}


def _sample(frame: "pd.DataFrame", *, has_names: bool) -> list[Column]:
    some = frame.iloc[:: len(frame) // _SAMPLE_ROWS + 1]
    has_names = has_names and [*frame.columns] != [*range(frame.shape[1])]
    columns = []
    for at, name in enumerate(frame.columns):
        values = some.iloc[:, at]
        cells = ["" if gone else str(it) for it, gone in zip(values, values.isna(), strict=True)]
        columns.append(Column(at, str(name) if has_names else "", cells))
    return columns


def _ends(
    frame: "pd.DataFrame", columns: list[Column], choices: FileChoices, has_names: bool
) -> Ends:
    own = [*frame.columns]
    if choices.columns and has_names and all(name in own for name in choices.columns):
        return Ends(*(columns[own.index(name)] for name in choices.columns))
    if choices.columns:
        return chosen_ends(columns, choices.columns)
    if len(columns) < 2 or not len(frame):
        raise InputError("A table of edges needs two columns and at least one row.")
    if not has_names:
        return Ends(*columns[:2])
    try:
        return find_ends(columns)
    except Unclear as doubt:
        raise InputError(
            f"It is unclear where the data frame has its edges, as {doubt}: "
            "say it with eag.load(frame, columns=(SOURCE, TARGET))."
        ) from None


def _from_edges(frame: "pd.DataFrame", choices: FileChoices, *, has_names: bool) -> Graph:
    import pandas as pd

    columns = _sample(frame, has_names=has_names)
    ends = _ends(frame, columns, choices, has_names)
    both = [frame.iloc[:, end.place].to_numpy() for end in ends]
    if (
        both[0].dtype != both[1].dtype or both[0].dtype.kind in "mM"
    ):  # or large ids would be rounded
        both = [frame.iloc[:, end.place].to_numpy(dtype=object) for end in ends]
    try:
        codes, found = pd.factorize(np.stack(both, axis=1).ravel())
    except TypeError:
        raise InputError(
            "A vertex must be hashable, as a number or a string is, and a list is not."
        ) from None
    nodes = [int(it) if isinstance(it, float) and it.is_integer() else it for it in found.tolist()]
    listing = Listing([*labels_for(nodes)], codes.astype(np.int32).reshape(-1, 2))
    notes = edge_list.column_notes(columns, ends)
    if missing := int((listing.ends == BLANK).any(axis=1).sum()):
        notes.append(f"{were(missing, 'row')} missing a vertex, and read as no edge.")
    if weights := edge_list.find_weights(columns, ends, is_chosen=choices.columns is not None):
        values = frame.iloc[:, weights.column.place]
        is_zero = (
            values.isin([0]) | (values.isna() & (has_names or values.dtype.kind == "f"))
        ).to_numpy()
        notes += edge_list.drop_zeros(listing, is_zero, weights)
    if titles := _modes(listing, ends, choices):
        nodes = [(title, node) for title in titles for node in nodes]
        kept = two_mode.separate_modes(listing, titles)
        nodes = [nodes[at] for at in kept]
    graph = graph_from_names(listing.labels, listing.ends[listing.are_pairs], nodes)
    return replace(graph, notes=(*graph.notes, *notes, *listing.notes))


def _modes(listing: Listing, ends: Ends, choices: FileChoices) -> tuple[str, str] | None:
    header = [ends.source.name, ends.target.name]
    try:
        return two_mode.titles_of_modes(listing, header, choices, is_marked=False)
    except Unclear as doubt:
        way_on = f'pass format="{_EDGES}" to eag.load if they are, and "{two_mode.NAME}" if not'
        raise InputError(f"{doubt}: {way_on}.") from None
