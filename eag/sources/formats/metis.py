"""METIS and Chaco: the sizes, then a line of neighbours for each vertex."""

import re

import numpy as np

from eag.errors import InputError
from eag.graph import Graph, check_vertex_count
from eag.sources.formats import messages
from eag.sources.formats.building import Edges, graph_from_pairs, with_notes
from eag.sources.formats.messages import counted
from eag.sources.formats.source import Source
from eag.sources.formats.words import split_lines

_HEADER = re.compile(
    rb"(?:\s*+[%#].*+)*+\s*+(\d{1,18})[ \t]+(\d{1,18})"
    rb"(?:[ \t]+([01]{1,3})(?:[ \t]+(\d{1,4}))?)?[ \t]*(?:\n|\Z)"
)


def recognises(source: Source) -> bool:
    """An edge list begins in the same way, so the rest must fit too."""
    header = _HEADER.match(source.text)
    if not header:
        return False
    count, start = int(header[1]), header.end()
    sample = source.text[start : start + 50_000].split(b"\n")[:-1]
    widths = {len(line.split()) for line in sample if not line.startswith((b"%", b"#"))}
    lines = source.text.count(b"\n", start) - source.text.count(b"\n%", start - 1)
    unlike_edges = len(widths - {0}) > 1 and max(widths) > 3
    if source.ending in ("metis", "graph", "chaco"):
        if unlike_edges or widths - {0} not in ({2}, {3}) or not int(header[2]):
            return True
    elif not int(header[2]):
        return False
    if unlike_edges and count - 1 <= lines <= count + 2:
        return True
    if lines > 2 * count + 10:
        return False
    try:
        return set(read(source).notes) <= {messages.WEIGHTS, messages.VERTEX_WEIGHTS}
    except InputError:
        return False


def read(source: Source) -> Graph:
    header = _HEADER.match(source.text)
    assert header
    count, declared = int(header[1]), int(header[2])
    check_vertex_count(count)
    sized, weighted_vertices, weighted = (
        digit == ord("1") for digit in (header[3] or b"").zfill(3)
    )
    skipped = sized + weighted_vertices * int(header[4] or 1)
    edges, seen = Edges(), 0
    for lines in split_lines(source.text, header.end(), source.line_at(header.end()), blanks=True):
        lines, surplus = lines[: count - seen], lines[count - seen :]
        surplus.refuse(surplus.widths > 0, f"a METIS file to end after {count:,} vertices")
        if weighted:
            odd = (lines.widths > skipped) & ((lines.widths - skipped) % 2 == 1)
            lines.refuse(odd, "a weight after every neighbour")
        line, place = lines.words()
        named = (place >= skipped) & ((place - skipped) % (1 + weighted) == 0)
        neighbours = lines.vertices((lines.first[line] + place)[named], count) - 1
        edges.add(np.stack([seen + line[named], neighbours], axis=1))
        seen += len(lines)
    graph = graph_from_pairs(count, edges.pairs(), both_ways=True)
    # Editors trim blank lines at the end, which is harmless if no edge is missing.
    if seen < count and len(edges.pairs()) < 2 * declared:
        raise InputError(
            f"The METIS file ends early: it has {counted(seen, 'line')} for {count:,} vertices."
        )
    notes = [messages.WEIGHTS] * weighted + [messages.VERTEX_WEIGHTS] * bool(skipped)
    return with_notes(graph, *notes, *messages.count_notes(declared, graph.edge_count))
