"""An experiment as a JSON file: its page, its settings, its runs, and its graph if uploaded."""

import base64
import json
import zlib
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from eag.errors import InputError
from eag.experiments.running.outcomes import Finished, Outcome, row_of
from eag.experiments.running.tasks import key_of
from eag.experiments.studies.proof import ProofResult
from eag.graph import MAX_VERTICES, Graph, Reduction, blank_bitsets, check_vertex_count
from eag.sources.catalogued import BENCHMARKS

VERSION = 2  # which adds `reduction` to a graph. A file without one is written as version 1.
_FORMAT = "eag-experiment"
MOST_MEGABYTES = 100
_ROWS_AT_ONCE = 512


class Saved(NamedTuple):
    page: str  # its path, "" for Compare
    settings: dict[str, str]  # as in a link
    graph: Graph | None
    known: dict[str, Outcome]  # by task key
    look_alikes: list[str]  # the benchmarks on whose look-alikes those runs were made
    proof: ProofResult | None  # of the race's best clique


def save(
    page: str,
    settings: Mapping[str, str],
    graph: Graph | None,
    finished: Finished,
    proof: ProofResult | None = None,
) -> bytes:
    document: dict[str, Any] = {
        "format": _FORMAT,
        "version": VERSION if graph and graph.reduction else 1,
        "page": page,
        "settings": dict(settings),
        "graph": graph and _graph_json(graph),
        "runs": [row_of(task, outcome) for task, outcome in finished],
    }
    if proof:  # which earlier releases pass over, so it needs no new version
        document["proof"] = proof._asdict()
    return json.dumps(document).encode()


def _graph_json(graph: Graph) -> dict[str, Any]:
    rows = graph.rows.view(np.uint8)[:, : -(-graph.vertex_count // 8)]
    packed = base64.b64encode(zlib.compress(rows.tobytes())).decode()
    member: dict[str, Any] = {
        "name": graph.name,
        "notes": graph.notes,
        "labels": graph.labels,
        "matrix": packed,
    }
    if whole := graph.reduction:
        sizes = {"vertices": whole.vertex_count, "edges": whole.edge_count}
        member["reduction"] = sizes | {"kept": whole.kept.tolist(), "clique": whole.clique}
    return member


def _graph(member: Mapping[str, Any]) -> Graph:
    n = len(member["labels"])
    check_vertex_count(n, MAX_VERTICES)
    width = -(-n // 8)
    data = zlib.decompressobj().decompress(base64.b64decode(member["matrix"]), n * width + 1)
    packed = np.frombuffer(data, np.uint8).reshape(n, width)
    # The kernels rely on a symmetric matrix with a clear diagonal and no bits beyond n.
    for start in range(0, n, _ROWS_AT_ONCE):
        end = start + _ROWS_AT_ONCE
        band = np.unpackbits(packed[start:end], axis=1, bitorder="little")
        mirror = np.unpackbits(packed[:, start // 8 : end // 8], axis=1, bitorder="little")
        is_symmetric = np.array_equal(band[:, :n], mirror[:, : len(band)].T)
        if not is_symmetric or band.diagonal(start).any() or band[:, n:].any():
            raise ValueError("not an adjacency matrix")
    rows = blank_bitsets(n, n)
    rows.view(np.uint8)[:, :width] = packed
    labels, notes = (tuple(map(_text, member[name])) for name in ("labels", "notes"))
    graph = Graph(rows, labels, _text(member["name"]), "file", notes)
    return _remainder(graph, member["reduction"]) if "reduction" in member else graph


def _remainder(graph: Graph, member: Mapping[str, Any]) -> Graph:
    kept, clique = np.array(member["kept"], np.intp), tuple(map(int, member["clique"]))
    whole = Reduction(int(member["vertices"]), int(member["edges"]), kept, clique)
    is_inside = all(0 <= vertex < graph.vertex_count for vertex in clique)
    if kept.shape != (graph.vertex_count,) or not (is_inside and graph.is_maximal_clique(clique)):
        raise ValueError("not a reduction")
    return replace(graph, reduction=whole)


def _proof(member: Mapping[str, Any]) -> ProofResult:
    proof = ProofResult(tuple(map(int, member["vertices"])), int(member["upper_bound"]))
    if not len(proof.vertices) <= proof.upper_bound <= MAX_VERTICES:
        raise ValueError("not a bound")
    return proof


def _text(value: Any) -> str:
    return str(value).encode(errors="replace").decode()  # JSON allows half a surrogate pair


def open_saved(content: bytes) -> Saved:
    if len(content) > MOST_MEGABYTES << 20:
        raise InputError(f"A saved experiment may have up to {MOST_MEGABYTES} MB.")
    try:
        document = json.loads(content)
    except (ValueError, RecursionError):
        raise InputError("This is not a saved experiment: it is not complete JSON.") from None
    if not isinstance(document, dict) or document.get("format") != _FORMAT:
        raise InputError("This JSON file is not an experiment that EA/G Explorer saved.")
    version = document.get("version")
    if isinstance(version, int) and version > VERSION:
        raise InputError(f"This experiment has format version {version}: it needs a newer release.")
    part = "version"
    try:
        if version not in (1, VERSION):
            raise ValueError(version)
        part = "settings"
        page = _text(document["page"])
        settings = {name: _text(text) for name, text in document["settings"].items()}
        part = "graph"
        graph = None if document["graph"] is None else _graph(document["graph"])
        part = "runs"
        known = {key_of(row): Outcome.from_row(row) for row in document["runs"]}
        alike = {str(row["graph"]) for row in document["runs"] if row["origin"] == "look-alike"}
        part = "proof"
        proof = _proof(document["proof"]) if "proof" in document else None
    except InputError:
        raise
    except (AttributeError, KeyError, OverflowError, TypeError, ValueError, zlib.error):
        raise InputError(f"This saved experiment is damaged: its {part} cannot be read.") from None
    look_alikes = [name for name in BENCHMARKS if name in alike]
    return Saved(page, settings, graph, known, look_alikes, proof)
