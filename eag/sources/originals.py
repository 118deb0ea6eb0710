"""Finding and checking original benchmark files in the user's graph folder."""

import hashlib
import os
import re
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from stat import S_ISREG
from typing import NamedTuple

from eag.errors import InputError
from eag.graph import Graph
from eag.sources.catalogued import BENCHMARKS, CataloguedGraph
from eag.sources.formats import read_file

# Endings in any number, and the " (1)" with which browsers tell downloads apart.
_ENDINGS = re.compile(
    r"(?:\.(?:clq|col|b|dimacs|txt|mtx|edges|csv|graphml|gml|net|g6|gz|bz2|xz|zip|tar|tgz)"
    r"| ?\(\d+\))+$"
)


class Candidate(NamedTuple):
    """A file that is named after a benchmark. It is equal to itself only while unchanged."""

    path: Path
    size: int
    stamp: tuple[int, ...]


def _spelling(name: str) -> str:
    """Network Repository writes p_hat300-1 as p-hat300-1, and C2000.5 as C2000-5."""
    return re.sub(r"[._]", "-", _ENDINGS.sub("", name.lower()))


_BY_SPELLING = {_spelling(name): name for name in BENCHMARKS}


@lru_cache(maxsize=4096)
def benchmark_named_by(file_name: str) -> str | None:
    return _BY_SPELLING.get(_spelling(file_name))


def candidates(listed: CataloguedGraph, folder: Path) -> tuple[Candidate, ...]:
    """The files named after this benchmark, smallest first, as those are the quickest to read."""
    try:
        names = os.listdir(folder)  # noqa: PTH208 (a Path for each name would triple the time)
    except OSError:
        return ()
    found = []
    for path in (folder / name for name in names if benchmark_named_by(name) == listed.name):
        try:
            status = path.stat()
        except OSError:  # a broken link, or just deleted
            continue
        if S_ISREG(status.st_mode):
            stamp = (status.st_ino, status.st_mtime_ns, status.st_ctime_ns)
            found.append(Candidate(path, status.st_size, stamp))
    return tuple(sorted(found, key=lambda file: (file.size, file.path)))


def size_cap(listed: CataloguedGraph) -> int:
    """More bytes than the mirror's file can have: its comments, and a text line for each edge."""
    return 100_000 + 16 * listed.edges


def git_blob_sha1(data: bytes | bytearray) -> str:
    digest = hashlib.sha1(b"blob %d\0" % len(data), usedforsecurity=False)
    digest.update(data)
    return digest.hexdigest()


@lru_cache(maxsize=256)
def is_mirror_copy(listed: CataloguedGraph, file: Candidate) -> bool:
    """Whether the file has the mirror's very bytes, which is quicker to tell than its counts."""
    try:
        if file.size > size_cap(listed):
            return False
        return git_blob_sha1(file.path.read_bytes()) == listed.git_blob_sha1
    except OSError:
        return False


def has_counts_of(listed: CataloguedGraph, graph: Graph) -> bool:
    return (graph.vertex_count, graph.edge_count) == (listed.vertices, listed.edges)


def as_original(listed: CataloguedGraph, graph: Graph) -> Graph:
    # The counts settle what the reader could only warn of, such as DSJC's doubled header.
    return replace(
        graph, name=listed.name, origin="original", notes=(), best_known=listed.best_known
    )


def read_original(listed: CataloguedGraph, path: Path) -> Graph:
    """The original, or an `InputError` that says why this file is not it."""
    try:
        graph = read_file(path)
    except InputError as error:
        cause = str(error).replace(str(path), path.name)  # visitors need not see the server's paths
        raise InputError(f"{path.name} in the graph folder was not used. {cause}") from None
    if not has_counts_of(listed, graph):
        raise InputError(
            f"{path.name} in the graph folder was not used: it has {graph.vertex_count:,} vertices "
            f"and {graph.edge_count:,} edges, where the original has {listed.vertices:,} and "
            f"{listed.edges:,}."
        )
    return as_original(listed, graph)
