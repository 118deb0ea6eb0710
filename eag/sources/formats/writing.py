"""Graphs and solutions as files."""

import html
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from eag.errors import InputError
from eag.graph import Graph
from eag.sources.formats.labels import escaped, spreadsheet_text, without_guard
from eag.sources.formats.tables.text_table import EDGE_LIST_HEADING


class Writer(NamedTuple):
    title: str
    ending: str  # with its dot
    mime_type: str
    pieces: Callable[[Graph], Iterable[str]]


def write(graph: Graph, format: str) -> bytes:
    """The graph as a file in one of the formats of `WRITERS`."""
    if format not in WRITERS:
        raise InputError(f"The format must be one of {', '.join(WRITERS)}, not “{format}”.")
    return b"".join(piece.encode() for piece in WRITERS[format].pieces(graph))


def edge_list_text(graph: Graph) -> str:
    """A plain edge list for people to edit."""
    texts = (escaped(label, always=without_guard(label) != label) for label in graph.labels)
    cells = [_cell(text, plain=r"\w[\w.\-]*") for text in texts]
    lines = _edge_lines(graph, cells, "", " ", "\n")
    alone = (f"{cells[vertex]}\n" for vertex in np.flatnonzero(graph.degrees == 0))
    return "".join([f"{EDGE_LIST_HEADING}\n", *lines, *alone])


def dimacs_solution(graph: Graph, vertices: Iterable[int]) -> str:
    """A clique, given as vertex indices, in the DIMACS solution format."""
    chosen = sorted({int(vertex) for vertex in vertices})
    numbers = graph.reduction.kept + 1 if graph.reduction else range(1, graph.vertex_count + 1)
    return "".join(
        [
            f"c A clique of {escaped(graph.name)}\n",
            *_label_comments(graph, {numbers[vertex]: vertex for vertex in chosen}),
            f"s cqu {len(chosen)}\n",
            *(f"v {numbers[vertex]}\n" for vertex in chosen),
        ]
    )


def _edge_lines(
    graph: Graph, cells: Sequence[str], before: str, between: str, after: str
) -> Iterator[str]:
    """All the lines of one vertex come from one `join`, which is what makes writing quick."""
    names = np.array(cells, dtype=object)
    for vertex, cell in enumerate(cells):
        later = graph.neighbours(vertex)
        later = later[later > vertex]
        if len(later):
            start = before + cell + between
            yield start + (after + start).join(names[later].tolist()) + after


def _cell(text: str, plain: str) -> str:
    return text if re.fullmatch(plain, text) else '"' + text.replace('"', '""') + '"'


def _label_comments(graph: Graph, by_number: Mapping[Any, int]) -> Iterator[str]:
    for number, vertex in by_number.items():
        if graph.labels[vertex] != str(number):
            yield f"c label {number} {escaped(graph.labels[vertex])}\n"


def _dimacs(graph: Graph) -> Iterator[str]:
    yield f"c Graph: {escaped(graph.name)}\n"
    if graph.origin == "look-alike":
        yield "c A look-alike, not the original benchmark\n"
    yield from _label_comments(graph, dict(enumerate(range(graph.vertex_count), 1)))
    yield f"p edge {graph.vertex_count} {graph.edge_count}\n"
    numbers = [str(vertex + 1) for vertex in range(graph.vertex_count)]
    yield from _edge_lines(graph, numbers, "e ", " ", "\n")


def _graphml(graph: Graph) -> Iterator[str]:
    ids = [html.escape(escaped(label)) for label in graph.labels]
    yield '<?xml version="1.0" encoding="UTF-8"?>\n'
    yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n'
    yield f'<graph id="{html.escape(escaped(graph.name))}" edgedefault="undirected">\n'
    yield from (f'<node id="{id_}"/>\n' for id_ in ids)
    yield from _edge_lines(graph, ids, '<edge source="', '" target="', '"/>\n')
    yield "</graph>\n</graphml>\n"


def _csv_cell(label: str, graph: Graph) -> str:
    if re.search(r';[\s"]*[=+\-@]', label):  # a formula, to a spreadsheet that splits at ";"
        text = escaped(label, always=True).replace(";", r"\u003b")
    else:  # an edge from "source" to "target" must not pass for a repeated header
        text = escaped(label, always=label == "target" and "source" in graph.labels)
    return _cell(spreadsheet_text(text), plain=r'[^",;|#%/][^",;|]*')


def _csv(graph: Graph) -> Iterator[str]:
    cells = [_csv_cell(label, graph) for label in graph.labels]
    # Without the mark, Excel takes UTF-8 for its local code page.
    yield "\ufeff" * (not all(map(str.isascii, cells))) + "source,target\n"
    yield from _edge_lines(graph, cells, "", ",", "\n")
    yield from (f"{cells[vertex]},\n" for vertex in np.flatnonzero(graph.degrees == 0))


WRITERS = {
    "dimacs": Writer("DIMACS", ".clq", "text/plain", _dimacs),
    "graphml": Writer("GraphML", ".graphml", "application/graphml+xml", _graphml),
    "csv": Writer("CSV edge list", ".csv", "text/csv", _csv),
}
