"""Binary DIMACS: a text preamble after its length, then the lower triangle as bits."""

import re
from itertools import accumulate

import numpy as np

from eag.errors import InputError
from eag.graph import MAX_VERTICES, Graph, check_vertex_count
from eag.sources.formats.building import graph_from_rows, with_notes
from eag.sources.formats.dimacs import sizes
from eag.sources.formats.messages import count_notes, were
from eag.sources.formats.source import Source

_LENGTH = re.compile(rb" *(\d{1,9}) *\r?\n(?=\s*[cp]\s)")
_HEADER = re.compile(rb"(?m)^p[ \t]+[a-z]+[ \t]+\d+[ \t]+\d+")


def recognises(source: Source) -> bool:
    length = _LENGTH.match(source.data)
    if not length:
        return False
    end = length.end() + int(length[1])
    cut_in_preamble = len(source.data) < end and source.ending == "b"
    return cut_in_preamble or bool(_HEADER.search(source.data, length.end(), end))


def read(source: Source) -> Graph:
    length_line, _, _ = source.data[:64].partition(b"\n")
    if length_line.endswith(b"\r"):
        raise InputError(
            "The binary DIMACS file was damaged by a change of line ends: download it again."
        )
    start = len(length_line) + 1 + int(length_line)
    header = _HEADER.search(source.data, 0, start)
    if not header or len(source.data) < start:
        raise InputError("The binary DIMACS file ends early, within its preamble.")
    count, declared = sizes(header[0], source.data.count(b"\n", 0, header.start()) + 1)
    check_vertex_count(count, MAX_VERTICES)
    offsets = list(accumulate((vertex // 8 + 1 for vertex in range(count)), initial=start))
    spare = len(source.data) - offsets[-1]
    if spare < 0:
        raise InputError(
            f"The binary DIMACS file ends early: it has {len(source.data):,} bytes, "
            f"and {count:,} vertices need {offsets[-1]:,}."
        )
    data = np.frombuffer(source.data, np.uint8)
    rows = (
        np.unpackbits(data[offsets[vertex] : offsets[vertex + 1]], count=vertex + 1).view(bool)
        for vertex in range(count)
    )
    graph = graph_from_rows(count, rows)
    notes = [] if declared == 2 * graph.edge_count else count_notes(declared, graph.edge_count)
    if spare:
        notes.append(f"{were(spare, 'byte')} ignored after the last vertex.")
    return with_notes(graph, *notes)
