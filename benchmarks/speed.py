"""EA/G against the paper's pseudo-code in plain C: `python -m benchmarks.speed FILE.clq.b`."""

import statistics
import subprocess
import sys
import tempfile
import tracemalloc
from pathlib import Path

import eag

_ROUNDS = 7
_RUNS_A_ROUND = 10


def _peak_megabytes(graph: eag.Graph) -> float:
    tracemalloc.start()  # sees it all: compiled code cannot allocate
    eag.Run(graph).finish()
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return peak / 1e6


def report(file: Path) -> str:
    graph = eag.load(file)
    literal, ours = [], []
    with tempfile.TemporaryDirectory() as folder:
        program, source = Path(folder) / "literal_eag", Path(__file__).with_name("literal_eag.c")
        subprocess.run(["cc", "-O3", "-march=native", source, "-o", program], check=True)
        for turn in range(_ROUNDS):  # in turns, so that a busy moment slows both
            literal.append(float(subprocess.check_output([program, file, "1"]).split()[1]))
            runs = eag.solve(graph, runs=_RUNS_A_ROUND, seed=turn * _RUNS_A_ROUND, jobs=1).runs
            ours.append(statistics.mean(run.seconds for run in runs))
    slow, fast = statistics.median(literal), statistics.median(ours)
    return (
        "| Graph | Literal C | eag | Ratio | Memory of a run |\n|---|---|---|---|---|\n"
        f"| {graph.name} | {1000 * slow:.0f} ms | {1000 * fast:.1f} ms | {slow / fast:.1f}× "
        f"| {_peak_megabytes(graph):.2f} MB |"
    )


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit("Give the path of one binary DIMACS file, such as C1000.9.clq.b.")
    print(report(Path(sys.argv[1])))
