"""Graphs by name. Visitors' links reach these functions, so they take names and never paths."""

import threading
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from eag.errors import InputError
from eag.folders import graph_folder
from eag.graph import Graph, Origin
from eag.sources.built import LOOK_ALIKES, built, built_origin, look_alike
from eag.sources.entries import BENCHMARKS, SAMPLES, Entry, entry_of
from eag.sources.originals import Candidate, candidates, is_mirror_copy, read_original
from eag.sources.samples import sample

__all__ = [
    "BENCHMARKS",
    "LOOK_ALIKES",
    "SAMPLES",
    "Entry",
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
    return "original" if original_path(name) else built_origin(entry_of(name))


def original_path(name: str) -> Path | None:
    """A file in the graph folder that holds this benchmark."""
    entry = entry_of(name)
    files = _files(entry)
    for file in files:
        if is_mirror_copy(entry, file):
            return file.path
    return _find(entry).path if files else None


def hidden_clique(name: str) -> tuple[int, ...]:
    """The indices of the clique that was planted in `get(name)`; empty if none is known."""
    return _named(name).hidden_clique


def _named(name: str) -> _Found:
    if entry := LOOK_ALIKES.get(name):
        with _BUILDING[entry.name]:
            return _look_alike(entry)
    return _find(entry_of(name))


@lru_cache(maxsize=32)
def _look_alike(entry: Entry) -> _Found:
    return _Found(*look_alike(entry))


def _files(entry: Entry) -> tuple[Candidate, ...]:
    return candidates(entry, graph_folder()) if entry.name in BENCHMARKS else ()


def _find(entry: Entry) -> _Found:
    with _BUILDING[entry.name]:
        return _build(entry, _files(entry))


@lru_cache(maxsize=64)  # the largest graph takes 2 MB
def _build(entry: Entry, files: tuple[Candidate, ...]) -> _Found:
    if entry.name in SAMPLES:
        return _Found(sample(entry))
    refusals = []
    for file in files:
        try:
            graph = read_original(entry, file.path)
        except InputError as refusal:
            refusals.append(str(refusal))
        else:  # another copy may number its vertices in another way
            clique = entry.hidden_clique if graph.is_clique(entry.hidden_clique) else ()
            return _Found(graph, clique, file.path)
    graph, clique = built(entry)
    return _Found(replace(graph, notes=(*graph.notes, *refusals)), clique)
