"""One way in for whatever a user may call a graph."""

import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from eag.errors import InputError
from eag.folders import graph_folder
from eag.graph import Graph
from eag.graphs import catalogue
from eag.graphs.entries import suggestion
from eag.graphs.families import from_recipe, is_recipe
from eag.graphs.formats import read_file
from eag.graphs.originals import as_original, benchmark_named_by, has_counts_of

if TYPE_CHECKING:
    import networkx as nx


def load(source: "Graph | nx.Graph | str | os.PathLike[str]") -> Graph:
    """A graph from whatever names one. As this reads any path, never pass it a visitor's text.

    Args:
        source: A file's path, a catalogue name, a generator's recipe, a NetworkX graph or a
            `Graph`. An existing file wins over a name.

    >>> load("keller4").vertex_count
    171
    """
    if isinstance(source, Graph):
        return source
    if isinstance(source, str | os.PathLike):
        return _from_text(os.fsdecode(source))
    networkx = sys.modules.get("networkx")  # whoever holds such a graph has imported it
    if networkx and isinstance(source, networkx.Graph):
        return Graph.from_networkx(source)
    raise InputError(
        "A graph must be a file's path, a catalogue name or a NetworkX graph, "
        f"not {type(source).__name__}."
    )


def _from_text(text: str) -> Graph:
    path = Path(os.path.expanduser(text))  # noqa: PTH111 (Path's own fails on an unknown ~user)
    if not _is_file(path):
        if text in catalogue.BENCHMARKS | catalogue.SAMPLES | catalogue.LOOK_ALIKES:
            return catalogue.get(text)
        if is_recipe(text):
            return from_recipe(text)
        if not text or not os.path.lexists(path):
            shown = " ".join(text.split())[:300]
            raise InputError(
                f"There is no file or catalogue graph “{shown}”{suggestion(path.name)}"
            )
    graph = read_file(text)
    entry = catalogue.BENCHMARKS.get(benchmark_named_by(path.name) or "")
    if entry and has_counts_of(entry, graph) and _in_graph_folder(path):
        return as_original(entry, graph)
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
