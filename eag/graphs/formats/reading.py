"""From a file to a graph: unpack it, find its format, read it."""

import os
from dataclasses import replace
from pathlib import Path, PureWindowsPath
from typing import Protocol

from eag.errors import InputError
from eag.graph import Graph
from eag.graphs.formats import (
    adjacency_list,
    adjacency_matrix,
    dimacs,
    dimacs_binary,
    edge_list,
    gml,
    graph6,
    graphml,
    matrix_market,
    metis,
    pajek,
)
from eag.graphs.formats.foreign import refuse_foreign
from eag.graphs.formats.source import Source
from eag.graphs.formats.unpacking import PACKED_ENDINGS, check_byte_count, read_within_limit, unpack


class _Reader(Protocol):
    def recognises(self, source: Source) -> bool: ...
    def read(self, source: Source) -> Graph: ...


# The first that recognises the content reads it, so the formats with the surest signs lead.
# The endings serve to name the graph and to pick a file from an archive.
_READERS: tuple[tuple[_Reader, str], ...] = (
    (dimacs_binary, "b"),
    (graphml, "graphml graphmlz gexf xml"),
    (matrix_market, "mtx mm"),
    (pajek, "net paj pajek"),
    (gml, "gml"),
    (dimacs, "clq col dimacs gr mis wclq"),
    (graph6, "g6 s6 d6 graph6"),
    (adjacency_list, "adjlist"),
    (metis, "metis graph chaco"),
    (adjacency_matrix, "adj"),
    (edge_list, "csv tsv tab edges edgelist el ncol sif"),
)
_GRAPH_ENDINGS = frozenset(ending for _, endings in _READERS for ending in endings.split())
_OUTER_ENDINGS = PACKED_ENDINGS | {"txt", "dat", "b"}  # these may follow a format's own


def read_file(path: str | os.PathLike[str]) -> Graph:
    """The graph in a file of any known format."""
    try:
        file = Path(path).expanduser()
        if file.is_dir():
            raise InputError(f"“{path}” is a folder, not a graph file.")
        check_byte_count(file.stat().st_size)
        with file.open("rb") as stream:
            data = read_within_limit(stream)  # a pipe has no size to check beforehand
    except InputError:
        raise
    except FileNotFoundError:
        raise InputError(f"There is no file “{path}”.") from None
    except (OSError, ValueError, RuntimeError) as error:  # the last two: names that no file has
        cause = str(getattr(error, "strerror", None) or error).rstrip(".").lower()
        raise InputError(f"“{path}” cannot be read: {cause}.") from None
    return read_bytes(data, file.name)


def read_bytes(data: bytes, file_name: str) -> Graph:
    """The graph in an upload or in pasted text."""
    file_name = PureWindowsPath(file_name).name  # which splits at either kind of slash
    source = unpack(bytes(data), file_name, _GRAPH_ENDINGS)
    graph = _reader_for(source).read(source)
    notes = (*source.notes, *graph.notes)
    return replace(graph, name=_graph_name(file_name), origin="file", notes=notes)


def _reader_for(source: Source) -> _Reader:
    # Binary DIMACS is the one format that is no text, which `refuse_foreign` insists on.
    if not dimacs_binary.recognises(source):
        refuse_foreign(source)
    return next(reader for reader, _ in _READERS if reader.recognises(source))


def _graph_name(file_name: str) -> str:
    parts = file_name.split(".")
    while len(parts) > 1 and parts[-1].lower() in _OUTER_ENDINGS:
        parts.pop()
    if len(parts) > 1 and parts[-1].lower() in _GRAPH_ENDINGS:
        parts.pop()
    return ".".join(parts).strip() or "graph"
