"""Pajek networks."""

import re
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from eag.errors import InputError
from eag.graph import Graph, check_vertex_count
from eag.sources.formats import messages
from eag.sources.formats.building import Edges, graph_from_pairs, with_notes
from eag.sources.formats.labels import distinct_labels
from eag.sources.formats.messages import line_error, quoted
from eag.sources.formats.source import Source
from eag.sources.formats.words import split_lines, text_blocks

_START = re.compile(
    rb"(?i)(?:\s*+[%#].*+)*+\s*+\*(?:network|vertices|partition|vector|permutation|cluster|hierarchy)\b"
)
_HEADING = re.compile(rb"\n[ \t]*\*[ \t]*(\w*)(.*)")
_RELATION = re.compile(rb"(?m)^[ \t]*\d+:")  # its number, before an edge
_NO_NETWORKS = ("partition", "vector", "permutation", "cluster", "hierarchy")
_VERTEX = re.compile(r'\s*([0-9]{1,18})(?:\s+(?:"(.*?)"(?!\S)|(\S+)).*)?\s*')


class _Section(NamedTuple):
    name: str
    arguments: list[bytes]
    line: int
    body: bytes  # from the end of the heading's line


def recognises(source: Source) -> bool:
    return bool(_START.match(source.head))


def read(source: Source) -> Graph:
    edges, notes, first_mode = Edges(), [], 0
    names: list[str] = []
    for section in _from_first_network(_sections(source.text)):
        if names and section.name in ("network", "vertices"):
            notes.append(messages.FIRST_GRAPH)
            break
        if names and section.name in _NO_NETWORKS:
            notes.append("What follows the project's first network was ignored.")
            break
        if section.name == "vertices":
            names, first_mode = _vertices(section)
        elif not names:
            continue
        elif section.name == "matrix":
            _matrix(section, len(names), first_mode, edges)
            notes.append("Every entry other than zero was read as an edge.")
        elif section.name in ("edges", "arcs", "edgeslist", "arcslist"):
            notes += _edges(section, len(names), edges)
        else:
            raise line_error(section.line, f"{quoted('*' + section.name)} is no Pajek section")
    if not names:
        raise InputError("The Pajek file has no “*Vertices” line.")
    labels, shared = distinct_labels([str(at + 1) for at in range(len(names))], names)
    return with_notes(graph_from_pairs(len(names), edges.pairs(), labels), *notes, *shared)


def _sections(text: bytes) -> Iterator[_Section]:
    text = b"\n" + text
    heading, line, counted_to = _HEADING.search(text), 0, 0
    while heading:
        following = _HEADING.search(text, heading.end())
        line, counted_to = line + text.count(b"\n", counted_to, heading.end()), heading.end()
        body = text[heading.end() : following.start() if following else None]
        yield _Section(heading[1].decode().lower(), heading[2].split(), line, body)
        heading = following


def _from_first_network(sections: Iterator[_Section]) -> Iterator[_Section]:
    """A project may open with partitions and vectors, each with a “*Vertices” of its own."""
    owner = "network"
    for section in sections:
        owner = section.name if section.name in ("network", *_NO_NETWORKS) else owner
        if owner == "network":
            yield section
            yield from sections


def _vertices(section: _Section) -> tuple[list[str], int]:
    """The names, and in a two-mode network the size of the first mode."""
    sizes = [int(word) for word in section.arguments[:2] if word.isdigit() and len(word) < 30]
    if not sizes or sizes[-1] > sizes[0]:
        raise line_error(section.line, "“*Vertices” must be followed by their number")
    check_vertex_count(sizes[0])
    names = [""] * sizes[0]
    for first_line, block in text_blocks(section.body, line=section.line):
        for line, text in enumerate(block.decode().split("\n"), first_line):
            if not text.strip() or text.lstrip().startswith(("%", "#")):
                continue
            vertex = _VERTEX.fullmatch(text)
            if not vertex or not 1 <= int(vertex[1]) <= len(names):
                cause = f"expected a vertex from 1 to {len(names):,}, but found {quoted(text)}"
                raise line_error(line, cause)
            names[int(vertex[1]) - 1] = (vertex[2] or vertex[3] or "").strip()
    return names, sizes[1] if len(sizes) > 1 else 0


def _edges(section: _Section, count: int, edges: Edges) -> list[str]:
    notes, zeros = [], 0
    body = _RELATION.sub(b"", section.body) if b":" in section.body else section.body
    for lines in split_lines(body, line=section.line):
        if section.name.endswith("list"):
            line, place = lines.words()
            words = np.stack([lines.first[line], lines.first[line] + place], axis=1)
            edges.add(lines.vertices(words[place > 0], count) - 1)
        else:
            pairs, is_zero = lines.pairs(0, count) - 1, lines.are_zero(2)
            edges.add(pairs[~is_zero])
            zeros += int(is_zero.sum())
            notes += [messages.WEIGHTS] * bool((lines.widths > 2).any())
        notes += [messages.DIRECTIONS] * (section.name.startswith("arcs") and len(lines) > 0)
    return notes + messages.zero_notes(zeros)


def _matrix(section: _Section, count: int, first_mode: int, edges: Edges) -> None:
    rows, columns = first_mode or count, count - first_mode
    seen = 0
    for lines in split_lines(section.body, line=section.line):
        line, place = lines.words()
        cells = seen + np.flatnonzero(lines.non_zero(lines.first[line] + place))
        row, column = np.divmod(cells, max(columns, 1))
        edges.add(np.stack([row, first_mode + column], axis=1))
        seen += len(line)
    if seen != rows * columns:
        cause = f"the matrix needs {rows * columns:,} values, but has {seen:,}"
        raise line_error(section.line, cause)
