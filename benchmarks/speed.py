"""How fast the engine is. Each ratio is of things that took turns, so a busy moment slows both."""

import re
import subprocess
import tempfile
import time
import tracemalloc
from collections.abc import Iterator
from pathlib import Path
from statistics import median

import numba
import numpy as np

import eag
from benchmarks.common import heading, mean_seconds, mean_size, originals, row
from eag.algorithms.searches import ea_g
from eag.compiling.jit import options

_MOST_TURNS, _SECONDS_OF_C = 7, 8
_RUNS_A_TURN = 10


def _binary_dimacs(graph: eag.Graph) -> bytes:
    preamble = f"c\np edge {graph.vertex_count} {graph.edge_count}\n"
    lower = np.tril(graph.matrix())
    rows = (np.packbits(lower[i, : i + 1]).tobytes() for i in range(graph.vertex_count))
    return f"{len(preamble)}\n{preamble}".encode() + b"".join(rows)


def _seconds(graph: eag.Graph, turn: int, algorithm: str = "eag") -> float:
    solution = eag.solve(graph, algorithm, runs=_RUNS_A_TURN, seed=turn * _RUNS_A_TURN, jobs=1)
    return mean_seconds(solution.runs)


def _peak_megabytes(graph: eag.Graph) -> float:
    tracemalloc.start()  # sees it all: compiled code cannot allocate
    eag.Run(graph).finish()
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return peak / 1e6


def against_literal_c() -> Iterator[str]:
    yield heading("Graph", "Literal C", "eag", "Ratio", "Memory of a run")
    with tempfile.TemporaryDirectory() as folder:
        program, file = Path(folder) / "literal_eag", Path(folder) / "graph.clq.b"
        source = Path(__file__).with_name("literal_eag.c")
        subprocess.run(["cc", "-O3", "-march=native", source, "-o", program], check=True)
        for graph in (each for each in originals() if each.vertex_count >= 500):
            file.write_bytes(_binary_dimacs(graph))
            literal: list[float] = []
            ours: list[float] = []
            while len(ours) < _MOST_TURNS and sum(literal) < _SECONDS_OF_C:
                literal.append(float(subprocess.check_output([program, file, "1"]).split()[1]))
                ours.append(_seconds(graph, len(ours)))
            yield row(
                graph.name,
                f"{1000 * median(literal):,.0f} ms",
                f"{1000 * median(ours):.1f} ms",
                f"{median(np.divide(literal, ours)):.1f}×",
                f"{_peak_megabytes(graph):.2f} MB",
            )


def threads() -> Iterator[str]:
    (graph,) = originals(["C1000.9"])

    def wall_seconds(jobs: int) -> float:
        started = time.perf_counter()
        eag.solve(graph, runs=40, jobs=jobs)
        return time.perf_counter() - started

    ratio = median(wall_seconds(1) / wall_seconds(2) for _ in range(_MOST_TURNS))
    yield f"Two threads against one, 40 runs on C1000.9: {ratio:.2f}×"


def scaling() -> Iterator[str]:
    yield heading("Vertices", "Best clique", "A repair", "Divided by clique × n/64")
    for n in (500, 1_000, 2_000, 5_000, 10_000, 20_000):
        matrix = np.random.default_rng(1).integers(0, 10, (n, n), np.uint8) > 0
        runs = eag.solve(eag.Graph.from_matrix(np.triu(matrix)), runs=10, jobs=1).runs
        nanoseconds, size = 1e9 * mean_seconds(runs) / runs[0].repairs, mean_size(runs)
        per_word = nanoseconds / (size * n / 64)
        yield row(f"{n:,}", f"{size:.0f}", f"{nanoseconds / 1000:.1f} µs", f"{per_word:.2f} ns")


def vectors() -> Iterator[str]:
    """Compiled afresh, since cached code cannot be inspected."""
    kernel = numba.njit(**options())(ea_g._advance.function)  # type: ignore[attr-defined]
    search = ea_g.GuidedSearch(eag.load("seven"), eag.Parameters(), 1)
    kernel(search.graph.rows, search.state, search.model, search.run_state, 0)
    (code,) = kernel.inspect_llvm().values()
    for what, pattern in {
        "bitset ANDs of 256 bits": r"and <4 x i64>",
        "comparisons of 8 coins": r"icmp \w+ <8 x i32>",
        "vector multiplications of p": r"fmul <\d x double>",
    }.items():
        yield f"EA/G's kernel has {len(re.findall(pattern, code))} {what}."


def mimic() -> Iterator[str]:
    (graph,) = originals(["C1000.9"])
    ratio = median(_seconds(graph, turn, "mimic") / _seconds(graph, turn) for turn in range(3))
    yield f"A run of EA/MIMIC on C1000.9 takes {ratio:.1f}× the time of EA/G's."


def experiments() -> Iterator[str]:
    """Wall time on all cores, with writing the report."""
    originals()  # so that the first experiment does not pay for all the graphs
    for name in ("table1", "table2", "table3"):
        with tempfile.TemporaryDirectory() as folder:
            started = time.perf_counter()
            runs = eag.reproduce(name, folder)
            yield f"{name}: {len(runs):,} runs in {time.perf_counter() - started:.0f} s"
