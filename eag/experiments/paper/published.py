"""The paper's own figures, as printed in its tables and its text."""

import csv
from functools import cache
from pathlib import Path

from eag.graph import Graph

STUDIED_GRAPH = "C1000.9"  # that of Table I and Figs. 1 and 2
RUNS = 10
PHASES, GAIN_PHASES = 54, 12  # Section IV-B: executions of Step 2, and those after Step 5
EXPERIMENTS = {
    "fig2": "Fig. 2: EA/G, EA/UX/P and HGA",
    "table1": "Table I and Fig. 1: the effects of λ and β",
    "table2": "Table II: EA/G against HGA",
    "table3": "Table III: EA/G against EA/MIMIC",
    "claims": "The paper's claims, with Tables II and III",
}
RIVALS = {"table2": "hga", "table3": "mimic"}
WINS = {"hga": 31, "mimic": 29}  # of 37 graphs, on which its t-test favours EA/G


@cache
def _table(name: str) -> list[dict[str, str]]:
    with Path(__file__).with_name(f"{name}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def is_the_papers(origin: str) -> bool:
    return origin in ("original", "constructed")


def graph_title(name: str, origin: str) -> str:
    """A benchmark goes by its name alone, and any other graph is marked with its origin."""
    return name if is_the_papers(origin) else f"{name} ({origin})"


def paper_figures(benchmark: str) -> dict[str, str]:
    """Its rows of Tables II and III, in columns such as `hga_mean`, `mimic_std` and `eag_best`."""
    rows = [row for name in RIVALS for row in _table(name) if row["graph"] == benchmark]
    return {column: text for row in rows for column, text in row.items()}


def paper_means(graph: Graph) -> dict[str, float]:
    """The mean size of ten runs, by algorithm; empty unless the paper used this very graph."""
    figures = paper_figures(graph.name) if is_the_papers(graph.origin) else {}
    return {key: float(figures[f"{key}_mean"]) for key in ("eag", "hga", "mimic") if figures}


def table_one() -> dict[tuple[float, float], float]:
    """The mean size by λ and β."""
    return {(float(r["lambda"]), float(r["beta"])): float(r["mean"]) for r in _table("table1")}
