"""How large the cliques of EA/G+ are, and what each of its additions gives."""

from collections.abc import Iterator
from itertools import combinations
from statistics import stdev
from typing import Any

import numpy as np

import eag
from benchmarks.common import heading, mean_seconds, mean_size, originals, row
from eag.algorithms.parameters import ADDITIONS
from eag.experiments.paper.published import paper_means

_ABLATED = ("C1000.9", "C2000.9", "MANN_a45", "brock400_2", "gen400_p0.9_55", "keller6")


def means() -> Iterator[str]:
    """At the paper's budget, over 30 runs."""
    yield heading("Graph", "Paper's EA/G", "EA/G+", "Its time", "EA/G", "Its time")
    met, graphs = 0, originals()
    for graph in graphs:
        plus, plain = (eag.solve(graph, key, runs=30).runs for key in ("eag-plus", "eag"))
        papers = paper_means(graph)["eag"]
        met += mean_size(plus) >= papers
        cells = [
            (f"{mean_size(r):.2f}", f"{1000 * mean_seconds(r):,.0f} ms") for r in (plus, plain)
        ]
        yield row(graph.name, papers, *cells[0], *cells[1])
    yield f"\nEA/G+ is at or above the paper's mean on {met} of {len(graphs)}."


def best_known() -> Iterator[str]:
    """Ten runs of at most 10 s each."""
    yield heading("Graph", "Best known", "Best of 10", "Runs that reach it", "Mean time")
    met, graphs = 0, originals()
    for graph in graphs:
        solution = eag.solve(graph, "eag-plus", seconds=10, target=graph.best_known, runs=10)
        hits = sum(run.size == graph.best_known for run in solution.runs)
        met += hits > 0
        seconds = f"{mean_seconds(solution.runs):.3f} s"
        yield row(graph.name, graph.best_known, solution.size, hits, seconds)
    yield f"\nThe best known size is reached on {met} of {len(graphs)}."


def time_to_success() -> Iterator[str]:
    (graph,) = originals(["C1000.9"])
    yield heading("Algorithm", "Runs that reach 68", "Time for each success")
    for key in ("eag-plus", "rls"):
        runs = eag.solve(graph, key, seconds=10, target=68, runs=100).runs
        hits = sum(run.size >= 68 for run in runs)
        yield row(key, f"{hits} of 100", f"{sum(run.seconds for run in runs) / max(hits, 1):.2f} s")


def ablation() -> Iterator[str]:
    """Mean ± standard error of 30 runs at the paper's budget."""
    variants: dict[str, dict[str, Any]] = {"EA/G+": {}}
    variants |= {f"without {name}": {"without": [name]} for name in ADDITIONS}
    variants |= {"without guided mutation (β = 0)": {"beta": 0}}
    variants |= {"without all four (EA/G)": {"without": [*ADDITIONS]}}
    yield heading("", *_ABLATED, "Time on C1000.9")
    for title, changes in variants.items():
        results = [eag.solve(g, "eag-plus", runs=30, **changes).runs for g in originals(_ABLATED)]
        cells = [f"{mean_size(r):.1f} ± {stdev(x.size for x in r) / 30**0.5:.1f}" for r in results]
        yield row(title, *cells, f"{1000 * mean_seconds(results[0]):.0f} ms")


def _johnson(n: int, weight: int, distance: int) -> eag.Graph:
    words = np.array([sum(1 << bit for bit in each) for each in combinations(range(n), weight)])
    matrix = np.bitwise_count(words[:, None] ^ words) >= distance
    return eag.Graph.from_matrix(matrix, name=f"johnson{n}-{weight}-{distance}")


def _ring_of_cliques(n: int, parts: int) -> eag.Graph:
    part = np.arange(n) % parts
    matrix = np.isin((part[:, None] - part) % parts, (0, 1))
    return eag.Graph.from_matrix(matrix, name=f"c-fat-like ({n} vertices, {parts} parts)")


def unseen_families() -> Iterator[str]:
    """Graphs with a known clique that played no part in choosing the constants."""
    known = [(_johnson(16, 2, 4), 8), (_johnson(32, 2, 4), 16), (_johnson(8, 4, 4), 14)]
    known += [(_ring_of_cliques(500, 80), 14), (_ring_of_cliques(500, 8), 126)]
    known += [
        (eag.load(f"{family}-n{n}-p{density}-k{size}-s1"), size)
        for family, n, density, size in (
            ("gen", 200, 0.7, 18),
            ("gen", 400, 0.7, 30),
            ("gen", 400, 0.5, 13),
            ("gen", 1000, 0.5, 15),
            ("planted", 1000, 0.5, 20),
            ("planted", 2000, 0.5, 30),
            ("planted", 1000, 0.9, 80),
        )
    ]
    keys = ("eag", "eag-plus", "rls")
    yield heading("Graph", "Known clique", *(f"{key}: of 10 runs" for key in keys))
    for graph, size in known:
        found = (eag.solve(graph, key, seconds=1, target=size, runs=10).runs for key in keys)
        yield row(graph.name, size, *(sum(run.size >= size for run in runs) for runs in found))
