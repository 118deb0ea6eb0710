"""Large sparse networks: from their edges to the proof, beside igraph; and how that grows.

`python -m benchmarks.networks [FILE...]` takes real networks too, such as SNAP's Email-Enron.
"""

import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

import eag
from benchmarks.common import heading, row

_ROUNDS = 3
_MILLIONS = (1, 2, 5, 10)
_EDGES_A_VERTEX, _PLANTED = 10, 25


def _heavy_tailed(edge_count: int) -> NDArray[np.int32]:
    """Degrees that follow a power law, as in social networks, and a planted clique."""
    random, count = np.random.default_rng(1), edge_count // _EDGES_A_VERTEX
    pairs = (count * random.random((edge_count, 2)) ** 1.7).astype(np.int32)
    members = random.choice(count, _PLANTED, replace=False)
    planted = members[np.stack(np.triu_indices(_PLANTED, 1), axis=1)]
    return random.permutation(count).astype(np.int32)[np.concatenate([pairs, planted])]


def _proved(graph: eag.Graph) -> int:
    (run,) = eag.solve(graph, "exact").runs
    if not run.findings["proved"]:
        raise RuntimeError(f"The clique of {graph.name} was not proved the maximum.")
    return run.size


def _ours(pairs: NDArray[np.int32]) -> int:
    return _proved(eag.Graph.from_edges(int(pairs.max()) + 1, pairs))


def _quickest(work: Callable[[], int]) -> tuple[float, int]:
    times = []
    for _ in range(_ROUNDS):
        start, size = time.process_time(), work()
        times.append(time.process_time() - start)
    return min(times), size


def _against_igraph(files: list[str]) -> Iterator[str]:
    import igraph  # not at the top, as the processes that are measured for memory must not load it

    networks = {Path(file).name: eag.load(file).edges() for file in files}
    networks["heavy-tailed, generated"] = _heavy_tailed(1_000_000)
    yield heading("Network", "Edges", "Clique", "Ours", "igraph", "Ratio")
    for name, pairs in networks.items():
        theirs = igraph.Graph(int(pairs.max()) + 1, pairs.tolist()).simplify()
        (ours, size), (other, expected) = map(
            _quickest, [partial(_ours, pairs), theirs.clique_number]
        )
        if size != expected:
            raise RuntimeError(f"On {name}, igraph finds {expected} and we {size}.")
        times = f"{ours:.3f} s", f"{other:.3f} s", f"{ours / other:.2f}"
        yield row(name, f"{theirs.ecount():,}", size, *times)


def _measure(path: str) -> None:
    """In a new process: the CPU seconds and peak megabytes from that file to the proof."""
    _ours(_heavy_tailed(250_000))  # compiles
    start = time.process_time()
    _ours(np.load(path)) if path.endswith(".npy") else _proved(eag.load(path))
    peak = re.search(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())
    print(time.process_time() - start, int(peak[1]) / 1000 if peak else "nan")


def _growth() -> Iterator[str]:
    figures: dict[str, list[list[float]]] = {"edges.npy": [], "edges.txt": []}
    with tempfile.TemporaryDirectory() as folder:
        for millions in _MILLIONS:
            pairs = _heavy_tailed(millions * 10**6)
            np.save(Path(folder, "edges.npy"), pairs)
            text = "%d %d\n" * len(pairs) % tuple(pairs.ravel().tolist())
            Path(folder, "edges.txt").write_text(text)
            for name, runs in figures.items():
                path = str(Path(folder, name))
                code = f"from benchmarks.networks import _measure; _measure({path!r})"
                runs.append(
                    [*map(float, subprocess.check_output([sys.executable, "-c", code]).split())]
                )
    sizes = (f"{millions} M edges" for millions in _MILLIONS)
    yield heading("From", *sizes, "Time per edge, largest ÷ smallest")
    for title, runs in zip(("an array", "a text file"), figures.values(), strict=True):
        growth = runs[-1][0] / runs[0][0] * _MILLIONS[0] / _MILLIONS[-1]
        yield row(
            title, *(f"{seconds:.1f} s, {peak:.0f} MB" for seconds, peak in runs), f"{growth:.2f}"
        )


if __name__ == "__main__":
    for line in (*_against_igraph(sys.argv[1:]), "", *_growth()):
        print(line)
