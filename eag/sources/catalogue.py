"""Graphs by name. Visitors' links reach these functions, so they take names and never paths."""

import threading
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from eag.errors import InputError
from eag.folders import graph_folder
from eag.graph import Graph, Origin
from eag.sources.built import LOOK_ALIKES, built, look_alike
from eag.sources.catalogued import BENCHMARKS, SAMPLES, CataloguedGraph, entry_of
from eag.sources.originals import Candidate, candidates, is_mirror_copy, read_original
from eag.sources.samples import sample

__all__ = [
    "BENCHMARKS",
    "LOOK_ALIKES",
    "SAMPLES",
    "CataloguedGraph",
    "get",
    "hidden_clique",
    "origin_of",
    "original_path",
]

# A class that opens one link at once builds its graph once, and holds up no other graph.
_BUILDING = {name: threading.Lock() for name in (*BENCHMARKS, *SAMPLES)}


class _Found(NamedTuple):
    graph: Graph
    hidden_clique: tuple[int, ...] = ()
    path: Path | None = None


def get(name: str) -> Graph:
    """The original if the graph folder has it, else one that is built here; or a sample."""
    return _named(name).graph


def origin_of(name: str) -> Origin:
    """`get(name).origin`, as a rule without building the graph."""
    if name in SAMPLES:
        return "file"
    if name in LOOK_ALIKES:
        return "look-alike"
    return "original" if original_path(name) else "constructed"


def original_path(name: str) -> Path | None:
    """A file in the graph folder that holds this benchmark."""
    listed = entry_of(name)
    files = _files(listed)
    for file in files:
        if is_mirror_copy(listed, file):
            return file.path
    return _find(listed).path if files else None


def hidden_clique(name: str) -> tuple[int, ...]:
    """The indices of the clique that was planted in `get(name)`; empty if none is known."""
    return _named(name).hidden_clique


def _named(name: str) -> _Found:
    if listed := LOOK_ALIKES.get(name):
        with _BUILDING[listed.name]:
            return _look_alike(listed)
    return _find(entry_of(name))


@lru_cache(maxsize=32)
def _look_alike(listed: CataloguedGraph) -> _Found:
    return _Found(*look_alike(listed))


def _files(listed: CataloguedGraph) -> tuple[Candidate, ...]:
    return candidates(listed, graph_folder()) if listed.name in BENCHMARKS else ()


def _find(listed: CataloguedGraph) -> _Found:
    with _BUILDING[listed.name]:
        return _build(listed, _files(listed))


@lru_cache(maxsize=64)  # the largest graph takes 2 MB
def _build(listed: CataloguedGraph, files: tuple[Candidate, ...]) -> _Found:
    if listed.name in SAMPLES:
        return _Found(sample(listed))
    refusals = []
    for file in files:
        try:
            graph = read_original(listed, file.path)
        except InputError as refusal:
            refusals.append(str(refusal))
        else:  # another copy may number its vertices in another way
            clique = listed.hidden_clique if graph.is_clique(listed.hidden_clique) else ()
            return _Found(graph, clique, file.path)
    graph, clique = built(listed)
    return _Found(replace(graph, notes=(*graph.notes, *refusals)), clique)
