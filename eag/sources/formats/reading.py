"""From a file to a graph: unpack it, find its format, read it."""

import os
import re
from dataclasses import replace
from pathlib import Path, PureWindowsPath
from typing import NamedTuple, Protocol

from eag.errors import InputError, cause_of
from eag.graph import Graph
from eag.sources.formats import (
    dimacs,
    dimacs_binary,
    dot,
    gml,
    graph6,
    graphml,
    matrix_market,
    metis,
    node_link,
    pajek,
    workbook,
)
from eag.sources.formats.choices import FileChoices
from eag.sources.formats.foreign import refuse_foreign, refuse_unread_format
from eag.sources.formats.messages import quoted
from eag.sources.formats.source import Source
from eag.sources.formats.tables.procedure import read_table
from eag.sources.formats.tables.table import EDGES, LISTS, MATRIX, SIF, TWO_MODE
from eag.sources.formats.tables.text_table import TextTable
from eag.sources.formats.unpacking import (
    PACKED_ENDINGS,
    check_byte_count,
    read_within_limit,
    unpack,
)


class _Reader(Protocol):
    def recognises(self, source: Source) -> bool: ...
    def read(self, source: Source) -> Graph: ...


class Format(NamedTuple):
    title: str
    reader: _Reader | None  # None for a table, as one procedure reads all those
    endings: str  # to name the graph, to pick a file from an archive, and as other names for it


# The first that recognises the content reads it, so the formats with the surest signs lead.
FORMATS = {
    "dimacs-binary": Format("binary DIMACS", dimacs_binary, "b"),
    "graphml": Format("GraphML or GEXF", graphml, "graphml graphmlz gexf xml"),
    "json": Format("node-link JSON", node_link, "json cyjs"),
    "dot": Format("Graphviz DOT", dot, "dot gv"),
    "matrix-market": Format("Matrix Market", matrix_market, "mtx mm"),
    "pajek": Format("Pajek", pajek, "net paj pajek"),
    "gml": Format("GML", gml, "gml"),
    "dimacs": Format("DIMACS", dimacs, "clq col dimacs gr mis wclq"),
    "graph6": Format("graph6", graph6, "g6 s6 d6 graph6"),
    "metis": Format("METIS", metis, "metis graph chaco"),
    LISTS: Format("adjacency list", None, "adjlist"),
    MATRIX: Format("adjacency matrix", None, "adj"),
    EDGES: Format("edge list", None, "csv tsv tab edges edgelist el ncol"),
    TWO_MODE: Format("two-mode edge list", None, ""),
    SIF: Format("SIF", None, "sif"),
}
_WORKBOOK_ENDINGS = ("xlsx", "xlsm", "xls")
_GRAPH_ENDINGS = frozenset(" ".join(it.endings for it in FORMATS.values()).split()).union(
    _WORKBOOK_ENDINGS
)
_NO_CHOICES = FileChoices()
_OUTER_ENDINGS = PACKED_ENDINGS | {"txt", "dat", "b"}  # these may follow a format's own


def read_file(path: str | os.PathLike[str], choices: FileChoices = _NO_CHOICES) -> Graph:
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
        cause = cause_of(error).rstrip(".")
        raise InputError(f"“{path}” cannot be read: {cause}.") from None
    return read_bytes(data, file.name, choices)


class FileAttempt:
    """One attempt at a file. What it has found out stays for a preview, even if it fails."""

    def __init__(self, data: bytes, file_name: str, choices: FileChoices = _NO_CHOICES) -> None:
        self._data, self._choices = data, choices
        self._file_name = PureWindowsPath(file_name).name  # which splits at either kind of slash
        self.source: Source | None = None
        self._format: Format | None = None

    @property
    def format(self) -> Format | None:
        return self._format or FORMATS.get(self.source.findings.kind if self.source else "")

    def graph(self) -> Graph:
        source = unpack(bytes(self._data), self._file_name, _GRAPH_ENDINGS)
        source.choices = replace(self._choices, format=format_named(self._choices.format))
        self.source = source
        is_workbook = workbook.recognises(source)
        graph = workbook.read(source, self._read) if is_workbook else self._read(source)
        notes = (*source.notes, *graph.notes)
        return replace(graph, name=_graph_name(self._file_name), origin="file", notes=notes)

    def _read(self, source: Source) -> Graph:
        self._format = _marked_format(source)
        if self._format and self._format.reader:
            return self._format.reader.read(source)
        table = TextTable(source.text, source.head, source.ending, source.separator)
        if not (source.choices.insist or table.is_literal):
            refuse_unread_format(source)
        return read_table(table, source.choices, source.findings)


def read_bytes(data: bytes, file_name: str, choices: FileChoices = _NO_CHOICES) -> Graph:
    """The graph in an upload or in pasted text."""
    return FileAttempt(data, file_name, choices).graph()


def format_named(name: object) -> str | None:
    """A workbook is known by its content, and its sheet is a table like any other."""
    spelt = re.sub(r"[-_ .]", "", str(name).lower())
    if name is None or spelt in ("auto", "excel", *_WORKBOOK_ENDINGS):
        return None
    for key, (title, _, endings) in FORMATS.items():
        if spelt in re.sub(r"[- ]", "", f"{key},{title.lower()}").split(",") + endings.split():
            return key
    raise InputError(f"The format must be one of {', '.join(FORMATS)}, not {quoted(str(name))}.")


def _marked_format(source: Source) -> Format | None:
    """The format that is chosen or that the content shows; None if it can only be a table."""
    choices = source.choices
    # Binary DIMACS is the one format that is no text, which `refuse_foreign` insists on.
    if not dimacs_binary.recognises(source):
        refuse_foreign(source)
    if choices.format:
        found = _chosen_format(source, choices.format)
    else:
        # Someone who speaks of a header does not mean METIS, which has no sign of its own.
        passed = metis if choices.are_about_a_table else None
        marked = () if source.separator else FORMATS.values()
        formats = (each for each in marked if each.reader and each.reader is not passed)
        found = next(
            (each for each in formats if each.reader and each.reader.recognises(source)), None
        )
    if found and found.reader:
        if choices.columns and found.reader is not node_link:
            raise InputError(f"Only an edge list has columns to choose, and this is {found.title}.")
        if choices.header is not None:
            raise InputError(
                f"Only a table may or may not have a header, and this is {found.title}."
            )
    return found


def _chosen_format(source: Source, name: str) -> Format | None:
    if name == "dimacs" and dimacs_binary.recognises(source):
        name = "dimacs-binary"
    found = FORMATS[name]
    source.ending = next(iter(found.endings.split()), "")  # which breaks ties in its favour
    if found.reader and not found.reader.recognises(source):
        raise InputError(f"The file does not begin as {found.title} does: choose another format.")
    return found


def _graph_name(file_name: str) -> str:
    parts = file_name.split(".")
    while len(parts) > 1 and parts[-1].lower() in _OUTER_ENDINGS:
        parts.pop()
    if len(parts) > 1 and parts[-1].lower() in _GRAPH_ENDINGS:
        parts.pop()
    return ".".join(parts).strip() or "graph"
