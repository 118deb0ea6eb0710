"""Rows of a graph's adjacency matrix, for adjacency.js."""

from eag.errors import InputError
from eag.graph import Graph
from eag.ui.shared.payloads import MatrixRows
from eag.ui.web import feeds

_MOST_VERTICES_SENT_WHOLE = 4_000  # their matrix has 2 MB
_BAND_BYTES = 16_000


def _rows(graph: Graph, first: int, count: int) -> MatrixRows:
    rows = graph.rows[first : first + count]
    return {"first": first, "rowBytes": rows[0].nbytes, "packed": feeds.packed(rows.tobytes())}


def is_sent_whole(graph: Graph) -> bool:
    return graph.vertex_count <= _MOST_VERTICES_SENT_WHOLE


def saved_rows(graph: Graph) -> MatrixRows | None:
    """Return all the rows for a file, or None if they would make it too large."""
    return _rows(graph, 0, graph.vertex_count) if is_sent_whole(graph) else None


def answer_rows(graph: Graph, query: feeds.Query) -> MatrixRows:
    """Answer a query whose `rows` is "all", or a vertex, which gets a small band around it."""
    if query["rows"] != "all":
        vertex = feeds.whole_number(query, "rows", graph.vertex_count - 1)
        count = max(_BAND_BYTES // graph.rows[0].nbytes, 1)
        return _rows(graph, vertex - vertex % count, count)
    if not is_sent_whole(graph):
        raise InputError(f"All rows are sent for up to {_MOST_VERTICES_SENT_WHOLE:,} vertices.")
    return _rows(graph, 0, graph.vertex_count)
