"""How a file was read, or how far reading it got, for its owner to check."""

from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from eag.errors import InputError
from eag.graph import Graph
from eag.sources.formats.choices import FileChoices
from eag.sources.formats.reading import FileAttempt

_SHOWN = 6  # lines, and edges
_LONGEST_LINE = 120


class Preview(NamedTuple):
    refusal: str  # empty if it was read
    format: str  # its title; empty if that was not found out
    lines: list[str]  # the file's first
    columns: list[str]  # an edge list's: each one's name, or else its first value
    ends: tuple[int, int] | None  # the two that were taken
    edges: list[tuple[str, str]]  # the graph's first


def read_with_preview(
    data: bytes, file_name: str, choices: FileChoices
) -> tuple[Graph | None, Preview]:
    reading, graph, refusal, lines = FileAttempt(data, file_name, choices), None, "", []
    try:
        graph = reading.graph()
    except InputError as error:
        refusal = str(error)
    source = reading.source
    with suppress(InputError):  # it is no text
        head = source.head.decode(errors="replace") if source else ""
        lines = [line[:_LONGEST_LINE] for line in head.splitlines()[:_SHOWN]]
    return graph, Preview(
        refusal,
        reading.format.title if reading.format else "",
        lines,
        source.findings.column_titles if source else [],
        source.findings.ends if source else None,
        _first_edges(graph) if graph else [],
    )


def _first_edges(graph: Graph) -> list[tuple[str, str]]:
    joined = (int(vertex) for vertex in graph.degrees.nonzero()[0])
    edges = ((u, v) for u in joined for v in graph.neighbours(u) if u < v)
    return [(graph.labels[u], graph.labels[v]) for u, v in islice(edges, _SHOWN)]
