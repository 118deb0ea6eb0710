"""One way in for whatever a user may call a graph."""

import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from eag.errors import InputError
from eag.folders import graph_folder
from eag.graph import Graph
from eag.sources import catalogue
from eag.sources.catalogued import suggestion
from eag.sources.families import from_recipe, is_recipe
from eag.sources.formats import FileChoices, format_named, read_file
from eag.sources.objects import from_object
from eag.sources.originals import as_original, benchmark_named_by, has_counts_of

GraphSource = Graph | str | os.PathLike[str] | Iterable[Any]


def load(
    source: GraphSource,
    *,
    format: str | None = None,
    columns: str | Sequence[Any] | None = None,
    header: bool | None = None,
) -> Graph:
    """A graph from whatever names one. As this reads any path, never pass it a visitor's text.

    Args:
        source: A file's path, a catalogue name or a generator's recipe, of which an existing file
            wins; a `Graph` or a NetworkX graph; an adjacency matrix as a NumPy array, a SciPy
            sparse matrix or a data frame; or edges as a list of pairs, an array or a data frame.
        format: Such as "edge-list", "adjacency-list" or "matrix"; by default the content tells.
        columns: The two that hold an edge list's edges: names, or places counted from 1.
        header: Whether a table's first row is a header; by default the content tells.

    >>> load("keller4").vertex_count
    171
    >>> load([("Ann", "Bo"), ("Bo", "Cy")]).labels
    ('Ann', 'Bo', 'Cy')
    """
    choices = FileChoices.checked(format_named(format), columns, header)
    if isinstance(source, str | os.PathLike):
        return _from_text(os.fsdecode(source), choices)
    return _as_it_is(source, choices) if isinstance(source, Graph) else from_object(source, choices)


def _as_it_is(graph: Graph, choices: FileChoices) -> Graph:
    if choices != FileChoices():
        raise InputError(f"“{graph.name}” is no file, so it has no format, columns or header.")
    return graph


def _from_text(text: str, choices: FileChoices) -> Graph:
    path = Path(os.path.expanduser(text))  # noqa: PTH111 (Path's own fails on an unknown ~user)
    if not _is_file(path):
        if text in catalogue.BENCHMARKS | catalogue.SAMPLES | catalogue.LOOK_ALIKES:
            return _as_it_is(catalogue.get(text), choices)
        if is_recipe(text):
            return _as_it_is(from_recipe(text), choices)
        if not text or not os.path.lexists(path):
            shown = " ".join(text.split())[:300]
            raise InputError(
                f"There is no file or catalogue graph “{shown}”{suggestion(path.name)}"
            )
    graph = read_file(text, choices)
    listed = catalogue.BENCHMARKS.get(benchmark_named_by(path.name) or "")
    if listed and has_counts_of(listed, graph) and _in_graph_folder(path):
        return as_original(listed, graph)
    return graph


def _is_file(path: Path) -> bool:
    """A pipe counts as one, a folder does not."""
    try:
        return path.exists() and not path.is_dir()
    except OSError:
        return False


def _in_graph_folder(path: Path) -> bool:
    try:
        return path.parent.samefile(graph_folder())
    except OSError:
        return False
