"""Our searches beside what a user would otherwise pick."""

import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from pathlib import Path

import eag
from benchmarks.common import heading, originals, row
from eag.sources.formats import write

_GRAPHS = ("C125.9", "brock200_2", "keller4", "p_hat300-2", "MANN_a27", "C500.9", "C1000.9")
_SECONDS = 10
_NETWORKX = """import sys, time, eag, networkx as nx
network = eag.load(sys.argv[1]).to_networkx()
sys.setrecursionlimit(100_000)
started = time.perf_counter()
print(f"size={len(nx.approximation.max_clique(network))} seconds={time.perf_counter() - started}")
"""


def _other(command: Sequence[str | Path], proves: bool) -> str:
    started = time.perf_counter()
    try:
        output = subprocess.check_output(command, timeout=_SECONDS, text=True)
    except subprocess.TimeoutExpired:
        return f"no answer in {_SECONDS} s"
    figures = dict(re.findall(r"(\w+)=([\d.e-]+)", output))
    seconds = float(figures.get("seconds", time.perf_counter() - started))
    return f"{figures['size']}{' proved' * proves}, {seconds:.2f} s"


def _ours(graph: eag.Graph, algorithm: str) -> str:
    result = eag.solve(graph, algorithm, seconds=_SECONDS if algorithm == "exact" else None).best
    proved = " proved" * result.findings.get("proved", False)
    return f"{result.size}{proved}, {result.seconds:.2f} s"


def side_by_side() -> Iterator[str]:
    ours = ("eag", "eag-plus", "rls", "exact")
    yield heading("Graph", *ours, "cliquer", "NetworkX")
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "graph.clq"
        for graph in originals(_GRAPHS):
            file.write_bytes(write(graph, "dimacs"))
            cliquer = _other(["cliquer", "-q", "-q", "-u", file], proves=True)
            networkx = _other([sys.executable, "-c", _NETWORKX, file], proves=False)
            yield row(graph.name, *(_ours(graph, key) for key in ours), cliquer, networkx)
