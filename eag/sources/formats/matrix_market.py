"""Matrix Market, coordinate and array."""

import re
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from eag.errors import InputError
from eag.graph import MAX_VERTICES, MOST_SPARSE_VERTICES, Graph, check_vertex_count
from eag.sources.formats import messages
from eag.sources.formats.building import Edges, graph_from_pairs, graph_from_rows, with_notes
from eag.sources.formats.messages import line_error, quoted, were
from eag.sources.formats.source import Source
from eag.sources.formats.words import Lines, split_lines, without_cut_line

_BANNER = re.compile(rb"(?im)\A(?:[%#].*\n\s*+){0,9}?%+ *MatrixMarket[ \t]+(.*)")
_FIRST_DATA = re.compile(rb"(?:\s*+[%#].*+)*+\s*+(.*)")


def recognises(source: Source) -> bool:
    return bool(_BANNER.match(source.head))


def read(source: Source) -> Graph:
    banner, size_line = _BANNER.match(source.head), _FIRST_DATA.match(source.text)
    assert banner and size_line
    kind = banner[1].lower().split()
    dense, general = b"array" in kind, not re.search(rb"(?i)symmetric|hermitian", banner[1])
    line, sizes = source.line_at(size_line.end()), size_line[1].split()
    if len(sizes) != 3 - dense or not all(size.isdigit() and len(size) < 30 for size in sizes):
        cause = f"the size line is missing or wrong, as {quoted(size_line[1])} is not"
        raise line_error(line, f"{cause} “ROWS COLUMNS{'' if dense else ' CATALOGUE'}”")
    count, columns, *declared = map(int, sizes)
    if declared and _is_an_entry(source.text, size_line.end(), max(count, columns), declared[0]):
        cause = f"the size line is missing, as {quoted(size_line[1])} is an entry"
        raise line_error(line, f"{cause}: add “ROWS COLUMNS CATALOGUE” above it")
    if count != columns:
        cause = f"a matrix of {count:,} rows and {columns:,} columns is not square, as a graph's is"
        raise line_error(line, cause)
    check_vertex_count(count, MAX_VERTICES if dense else MOST_SPARSE_VERTICES)
    text, notes = without_cut_line(source.text, 1 if dense else 2)
    blocks = split_lines(text, size_line.end(), line)
    if dense:
        graph = graph_from_rows(count, _columns(blocks, count, kind), both_ways=general)
        return with_notes(graph, "Every entry other than zero was read as an edge.")

    edges, entries = Edges(), 0
    for lines in blocks:
        pairs = lines.pairs(0, count) - 1
        entries += len(pairs)
        valued = lines.widths > 2
        if valued.any():
            notes.append(messages.WEIGHTS)
            kept = ~valued
            kept[valued] = _non_zero(lines[valued], 2, kind)
            pairs = pairs[kept]
        edges.add(pairs)
    if zeros := entries - len(edges.pairs()):
        notes.append(f"{were(zeros, 'zero value')} read as no edge.")
    graph = graph_from_pairs(count, edges.pairs(), both_ways=general)
    return with_notes(graph, *notes, *messages.count_notes(declared[0], entries))


def _is_an_entry(text: bytes, start: int, size: int, entries: int) -> bool:
    """Whether what follows a supposed size line is both too long and too large for it."""
    following = re.findall(rb"(?m)^[ \t]*(\d{1,18})[ \t]+(\d{1,18})", text[start : start + 50_000])
    is_larger = any(int(number) > size for pair in following for number in pair)
    return is_larger and len(following) > entries


def _non_zero(lines: Lines, column: int, kind: list[bytes]) -> NDArray[np.bool_]:
    found = lines.non_zero(lines.first + column)
    if b"complex" in kind:
        found |= lines.non_zero(lines.first + lines.widths - 1)
    return found


def _columns(blocks: Iterator[Lines], count: int, kind: list[bytes]) -> Iterator[NDArray[np.bool_]]:
    """An array's columns, of which a symmetric one stores only the lower part."""
    parts = [np.empty(0, bool)]
    for lines in blocks:
        line, place = lines.words()
        whole = b"complex" in kind
        parts.append(
            _non_zero(lines, 0, kind) if whole else lines.non_zero(lines.first[line] + place)
        )
    values = np.concatenate(parts)
    skew = b"skew-symmetric" in kind
    lower = skew or b"symmetric" in kind or b"hermitian" in kind
    tops = [(column + skew) * lower for column in range(count)]
    needed = count * count - sum(tops)
    if len(values) != needed:
        raise InputError(f"The matrix needs {needed:,} values, but the file has {len(values):,}.")
    for top in tops:
        yield np.concatenate([np.zeros(top, bool), values[: count - top]])
        values = values[count - top :]
