"""How reading grows with a file's size, how soon a limit refuses, and how quick writing is."""

import bz2
import gzip
import lzma
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np

from eag.graph import Graph
from eag.sources.formats import WRITERS, edge_list_text, write

_VERTICES = 4000
_MILLIONS = (1, 2, 4)
# Linux hands a parent's peak memory down through `getrusage`, so the child reads its own.
_CHILD = """
import pathlib, re, sys, time
from eag.errors import InputError
from eag.sources.formats import read_file
try:
    edges = read_file(sys.argv[1]).edge_count
except InputError as error:
    if "limit" not in str(error):
        raise
    edges = -1
seconds, status = time.process_time(), pathlib.Path("/proc/self/status")
peak = re.search(r"VmHWM:\\s*(\\d+)", status.read_text())[1] if status.exists() else "nan"
print(edges, seconds, float(peak) * 1024 / 1e6)
"""


def _random_graph(edge_count: int) -> Graph:
    pairs = np.stack(np.triu_indices(_VERTICES, 1), axis=1)
    chosen = np.random.default_rng(0).choice(len(pairs), edge_count, replace=False)
    return Graph.from_edges(_VERTICES, pairs[chosen])


def _matrix_market(graph: Graph) -> bytes:
    banner = "%%MatrixMarket matrix coordinate pattern symmetric\n"
    sizes = f"{graph.vertex_count} {graph.vertex_count} {graph.edge_count}\n"
    return (banner + sizes + edge_list_text(graph)).encode()


_FILES: dict[str, Callable[[Graph], bytes]] = {
    "DIMACS text": lambda graph: write(graph, "dimacs"),
    "Matrix Market": _matrix_market,
    "Edge list": lambda graph: edge_list_text(graph).partition("\n")[2].encode(),
    "CSV": lambda graph: write(graph, "csv"),
}


def _cold_read(data: bytes, edge_count: int) -> tuple[float, float]:
    """CPU seconds and peak megabytes of a new process. An `edge_count` of −1 expects a refusal."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "graph")
        path.write_bytes(data)
        output = subprocess.check_output([sys.executable, "-c", _CHILD, str(path)], text=True)
    edges, seconds, megabytes = map(float, output.split())
    if edges != edge_count:
        raise RuntimeError(f"Expected {edge_count} edges, but read {edges:.0f}.")
    return seconds, megabytes


def _reading() -> Iterator[str]:
    graphs = [_random_graph(millions * 10**6) for millions in _MILLIONS]
    start_up, _ = _cold_read(b"1 2\n", 1)
    yield f"Reading, in a new process, with its start-up of {start_up:.2f} s included:\n"
    sizes = " | ".join(f"{millions} M edges" for millions in _MILLIONS)
    yield f"| Format | {sizes} | Peak memory | Time per edge, largest ÷ smallest |"
    yield "|---" * (len(_MILLIONS) + 3) + "|"
    for title, make in _FILES.items():
        runs = [_cold_read(make(graph), graph.edge_count) for graph in graphs]
        growth = (runs[-1][0] - start_up) / (runs[0][0] - start_up) * _MILLIONS[0] / _MILLIONS[-1]
        times = " | ".join(f"{seconds:.2f} s" for seconds, _ in runs)
        yield f"| {title} | {times} | {runs[-1][1]:.0f} MB | {growth:.2f} |"


def _refusing() -> Iterator[str]:
    megabyte = b"e 1 2\n" * 166_667
    files = {
        "DIMACS header of 2,000,000,000 vertices": b"p edge 2000000000 1\ne 1 2\n",
        "Edge list of 3,000,000 labels": b"".join(b"0 %d\n" % leaf for leaf in range(3 * 10**6)),
        "gz of 1 GB": gzip.compress(megabyte) * 1000,
        "bz2 of 1 GB": bz2.compress(megabyte) * 1000,
        "xz of 1 GB": lzma.compress(megabyte) * 1000,
    }
    yield "\nRefusing, likewise:\n\n| File | Time | Peak memory |\n|---|---|---|"
    for title, data in files.items():
        seconds, megabytes = _cold_read(data, -1)
        yield f"| {title} | {seconds:.2f} s | {megabytes:.0f} MB |"


def _writing() -> Iterator[str]:
    graph = _random_graph(5_000_000)
    yield "\nWriting 5 M edges:\n\n| Format | Time | Size |\n|---|---|---|"
    for name, writer in WRITERS.items():
        start = time.process_time()
        size = len(write(graph, name))
        yield f"| {writer.title} | {time.process_time() - start:.2f} s | {size / 1e6:.0f} MB |"


def report() -> str:
    method = f"CPU time of one run each, on random graphs of {_VERTICES:,} vertices.\n"
    return "\n".join([method, *_reading(), *_refusing(), *_writing()])


if __name__ == "__main__":
    print(report())
