"""DIMACS text, and its relatives from the shortest-path and PACE challenges."""

import re

from eag.errors import InputError
from eag.graph import MOST_SPARSE_VERTICES, Graph, check_vertex_count
from eag.sources.formats import messages
from eag.sources.formats.building import Edges, graph_from_pairs, with_notes
from eag.sources.formats.labels import distinct_labels, unescaped
from eag.sources.formats.messages import line_error, quoted
from eag.sources.formats.source import Source
from eag.sources.formats.words import split_lines, without_cut_line

_COMMENTS = rb"(?:\s*+[c%#].*+)*+\s*+"
_SURE_HEADER = re.compile(rb"(?im)^[ \t]*p[ \t]+(?:edges?|col|clq|clique)[ \t]+\d[\d \t]*$")
_FIRST_HEADER = re.compile(
    rb"(?i)" + _COMMENTS + rb"(p[ \t]+(?:edges?[ \t]+\S.*|[a-z]+[ \t]+\d+[ \t]+\d.*))"
)
_BARE_HEADER = re.compile(rb"(?i)" + _COMMENTS + rb"(p[ \t]+\d+[ \t]+\d+[ \t]*)(?=\s+e[ \t]+\d)")
_NO_HEADER = re.compile(rb"(?i)" + _COMMENTS + rb"(?:e[ \t]+\d+[ \t]+\d+\s*+){2}")
_SIZES = re.compile(rb"(?i)p\s+(?:([a-z]+)\s+)?(\d{1,30})(?:\s+(\d{1,30}))?(?:\s.*)?")
_LABEL = re.compile(rb"\nc label (\d{1,9}) (.+)")
_DIGITS = b"0123456789"


def recognises(source: Source) -> bool:
    return bool(_header(source) or _NO_HEADER.match(source.head))


def sizes(header: bytes, line: int) -> tuple[int, int | None]:
    """The numbers of vertices and edges on a `p` line."""
    found = _SIZES.fullmatch(header.strip())
    if not found:
        raise line_error(line, f"expected “p edge VERTICES EDGES”, but found {quoted(header)}")
    if (found[1] or b"").lower() in (b"cnf", b"wcnf", b"sat"):
        raise InputError("The file is a DIMACS satisfiability formula, not a graph.")
    check_vertex_count(int(found[2]))
    return int(found[2]), int(found[3]) if found[3] else None


def read(source: Source) -> Graph:
    count, declared, start, notes = MOST_SPARSE_VERTICES, None, 0, []
    if header := _header(source):
        start = header[1]
        count, declared = sizes(source.text[header[0] : start], source.line_at(start))
        if not re.fullmatch(rb"(?i)" + _COMMENTS, source.text[: header[0]]):
            notes.append("Text above the “p” line was skipped.")
    preamble = source.text[:start]
    bare = re.compile(rb"(?i)" + _COMMENTS + rb"\d").match(source.text, start)  # PACE has no "e"
    text, cut = without_cut_line(source.text, 2 if bare else 3)
    column, initials = (0, _DIGITS) if bare else (1, b"eEaA")
    edges, zero_line = Edges(), 0
    for lines in split_lines(text, start, source.line_at(start), comments=b"cC%#"):
        is_edge = lines.begin_with(initials)
        if not is_edge.all():
            others, lines = lines[~is_edge], lines[is_edge]
            others.refuse(~others.begin_with(b"nNvVdDxX"), "an edge such as “e 1 2”")
            weights = others.begin_with(b"nN").all()
            notes.append(messages.VERTEX_WEIGHTS if weights else "Vertex data was ignored.")
        pairs = lines.pairs(column, count, lowest=0)
        edges.add(pairs)
        if not zero_line and not pairs.all():
            zero_line = int(lines.numbers[pairs.min(axis=1).argmin()])
        notes += [messages.WEIGHTS] * bool((lines.widths > column + 2).any())
        notes += [messages.DIRECTIONS] * bool(lines.begin_with(b"aA").any())

    listed = edges.pairs()
    if not header:
        count = int(listed.max(initial=0)) + bool(zero_line)
        notes.append("There is no “p” line, so the highest vertex number gave the graph's size.")
    if zero_line and listed.max() == count:
        raise line_error(zero_line, f"there is no vertex 0 in a graph numbered 1 to {count:,}")
    if zero_line:
        notes.append("The vertices are numbered from 0, where DIMACS starts at 1.")
    else:
        listed -= 1
    ids = [str(vertex + (not zero_line)) for vertex in range(count)]
    names = {
        str(int(at)): unescaped(name.decode().strip()) for at, name in _LABEL.findall(preamble)
    }
    labels = [names.get(id_, id_) for id_ in ids]
    if len(set(labels)) < count:
        labels, shared = distinct_labels(ids, labels)
        notes += shared
    graph = graph_from_pairs(count, listed, labels)
    if declared == 2 * len(listed) > 0:
        notes.append(
            f"The header announces {declared:,} edges, twice the {len(listed):,} that the file "
            "has: either it counts both directions or the file is cut off."
        )
    elif declared != graph.edge_count:
        notes += messages.count_notes(declared, len(listed))
    return with_notes(graph, *notes, *cut)


def _header(source: Source) -> tuple[int, int] | None:
    """Where the `p` line begins and ends."""
    if found := _FIRST_HEADER.match(source.text) or _BARE_HEADER.match(source.text):
        return found.span(1)
    found = _SURE_HEADER.search(source.text, 0, len(source.head))
    if found and not re.search(rb"(?im)^[ \t]*e[ \t]+\d", source.text[: found.start()]):
        return found.span()
    return None
