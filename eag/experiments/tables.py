"""Tables II and III: EA/G against a rival on the benchmarks, ours beside the paper's."""

from collections.abc import Sequence
from typing import NamedTuple

import pandas as pd

from eag.algorithms.parameters import Parameters
from eag.algorithms.registry import ALGORITHMS
from eag.experiments.inference import Comparison, Summary, compare, p_text, summarise
from eag.experiments.paper import is_the_papers, paper_figures
from eag.experiments.tasks import Task
from eag.graph import Graph
from eag.graphs.entries import BENCHMARKS

HOW_TO_READ = (
    "A cell is the mean (standard deviation) · best of the runs' final sizes. The p-values are "
    "one-tailed, for “EA/G finds larger cliques”, by Welch's and Mann-Whitney's tests with Holm's "
    "correction over the table. An algorithm is better when both are below 0.05 in its direction."
)
_VERDICTS = {"better": "EA/G", "unclear": "not clear", "same": "all equal", "too few": "too few runs"}


class Row(NamedTuple):
    graph: str
    origin: str
    ours: dict[str, Summary]  # by algorithm
    comparison: Comparison

    def papers(self, algorithm: str, figure: str = "mean") -> float | None:
        """None for a look-alike, which the paper never saw."""
        figures = paper_figures(self.graph) if is_the_papers(self.origin) else {}
        return float(figures[f"{algorithm}_{figure}"]) if figures else None

    def gap(self, algorithm: str) -> float | None:
        theirs = self.papers(algorithm)
        return None if theirs is None else self.ours[algorithm].mean - theirs


def table_tasks(
    graphs: Sequence[Graph], algorithms: Sequence[str], reading: str, runs: int, seed: int = 1
) -> list[Task]:
    """At the paper's settings, graph by graph."""
    return [
        task
        for graph in graphs
        for algorithm in algorithms
        for task in Task(graph, algorithm, Parameters(reading=reading), seed=seed).repeated(runs)
    ]


def at_papers_settings(runs: pd.DataFrame, reading: str) -> pd.DataFrame:
    usual = (runs["lambda"] == Parameters.lambda_) & (runs["beta"] == Parameters.beta)
    return runs[usual & (runs["reading"] == reading)]


def table_rows(runs: pd.DataFrame, rival: str, reading: str, count: int) -> list[Row]:
    """A row for each graph that has `count` runs of both, from its first `count` runs."""
    if runs.empty:
        return []
    runs = at_papers_settings(runs, reading)
    origins = dict(zip(runs["graph"], runs["origin"], strict=True))
    sizes = {
        key: group.to_numpy()[:count] for key, group in runs.groupby(["graph", "algorithm"])["size"]
    }
    pairs = {
        graph: (sizes[graph, "eag"], sizes[graph, rival])
        for graph in BENCHMARKS
        if all(len(sizes.get((graph, key), ())) == count for key in ("eag", rival))
    }
    return [
        Row(graph, origins[graph], {key: summarise(sizes[graph, key]) for key in ("eag", rival)}, it)
        for graph, it in compare(pairs).items()
    ]


def _cell(mean: float | None, deviation: float | None, best: float | None) -> str:
    if mean is None:
        return "–"
    return f"{mean:.1f}{'' if deviation is None else f' ({deviation:.1f})'} · {best:.0f}"


def shown_table(rows: Sequence[Row], rival: str) -> pd.DataFrame:
    """For reading: a cell is "mean (standard deviation) · best"."""
    lines = []
    for row in rows:
        line = {"Graph": row.graph, "Origin": row.origin}
        for key, ours in row.ours.items():
            title = ALGORITHMS[key].title
            line[f"{title}, ours"] = _cell(ours.mean, ours.deviation, ours.best)
            line[f"{title}, paper's"] = _cell(*(row.papers(key, f) for f in ("mean", "std", "best")))
        line["Welch p"] = p_text(row.comparison.holm_welch)
        line["M-W p"] = p_text(row.comparison.holm_mann_whitney)
        line["Better"] = _VERDICTS.get(row.comparison.verdict, ALGORITHMS[rival].title)
        lines.append(line)
    return pd.DataFrame(lines)


def numeric_table(rows: Sequence[Row]) -> pd.DataFrame:
    """For a spreadsheet."""
    return pd.DataFrame(
        {"graph": row.graph, "origin": row.origin}
        | {
            f"{key}_{name}": value
            for key, ours in row.ours.items()
            for name, value in (ours._asdict() | {"papers_mean": row.papers(key)}).items()
        }
        | row.comparison._asdict()
        for row in rows
    )
