"""Tables II and III: EA/G against a rival on the benchmarks, ours beside the paper's."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

import pandas as pd

from eag.algorithms.parameters import Parameters
from eag.algorithms.registry import ALGORITHMS
from eag.experiments.paper.impossible import impossible_cells
from eag.experiments.paper.published import graph_title, is_the_papers, paper_figures
from eag.experiments.running.tasks import Task
from eag.experiments.statistics.inference import Comparison, Summary, compare, summarise
from eag.experiments.statistics.sentences import p_text
from eag.graph import Graph
from eag.sources.catalogued import BENCHMARKS

HOW_TO_READ = (
    "A cell gives the mean clique size, its standard deviation in brackets, and the best size. "
    "We call an algorithm better only if Welch's test and Mann-Whitney's (M-W) both give a p below "
    "0.025. Each p is one-tailed, with Holm's correction over the table. "
    "† marks figures of the paper that no ten runs could give. "
    "Our copy of its tables was read by machine, so the mistake may be in the copy."
)
_VERDICTS = {
    "better": "EA/G",
    "unclear": "not clear",
    "same": "all equal",
    "too few": "too few runs",
}


class GraphRow(NamedTuple):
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


@cache
def stored_runs() -> pd.DataFrame:
    """Return the runs that `make stored` made. Callers must not change them."""
    return pd.read_csv(Path(__file__).with_name("stored_runs.csv"), keep_default_na=False)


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


def only(runs: pd.DataFrame, graphs: Sequence[str]) -> pd.DataFrame:
    """The runs on these graphs, or all if none is named."""
    return runs[runs["graph"].isin(graphs)] if graphs else runs


def full_cells(runs: pd.DataFrame, reading: str, count: int) -> pd.DataFrame:
    """The first `count` runs of each graph and algorithm that has so many."""
    if runs.empty:
        return runs
    cells = at_papers_settings(runs, reading).groupby(["graph", "algorithm"])
    first = cells.head(count)
    return first[cells["size"].transform("size")[first.index] >= count]


def table_rows(cells: pd.DataFrame, rival: str) -> list[GraphRow]:
    """A row for each graph that has runs of both EA/G and the rival."""
    if cells.empty:
        return []
    origins = dict(zip(cells["graph"], cells["origin"], strict=True))
    sizes = {key: group.to_numpy() for key, group in cells.groupby(["graph", "algorithm"])["size"]}
    pairs = {
        graph: (sizes[graph, "eag"], sizes[graph, rival])
        for graph in BENCHMARKS
        if (graph, "eag") in sizes and (graph, rival) in sizes
    }
    return [
        GraphRow(
            graph, origins[graph], {key: summarise(sizes[graph, key]) for key in ("eag", rival)}, it
        )
        for graph, it in compare(pairs).items()
    ]


def _cell(mean: float | None, deviation: float | None, best: float | None) -> str:
    if mean is None:
        return "–"
    return f"{mean:.1f}{'' if deviation is None else f' ({deviation:.1f})'} · {best:.0f}"


def shown_table(rows: Sequence[GraphRow], rival: str) -> pd.DataFrame:
    """For reading: a cell is "mean (standard deviation) · best"."""
    lines = []
    for row in rows:
        line = {"Graph": graph_title(row.graph, row.origin)}
        for key, ours in row.ours.items():
            title = ALGORITHMS[key].title
            line[f"{title}, ours"] = _cell(ours.mean, ours.deviation, ours.best)
            theirs = _cell(*(row.papers(key, figure) for figure in ("mean", "std", "best")))
            is_marked = is_the_papers(row.origin) and (row.graph, key) in impossible_cells()
            line[f"{title}, paper's"] = f"{theirs} †" if is_marked else theirs
        line["Welch p"], line["M-W p"] = map(p_text, row.comparison.leaders_p_values())
        line["Better"] = _VERDICTS.get(row.comparison.verdict, ALGORITHMS[rival].title)
        lines.append(line)
    return pd.DataFrame(lines)


def numeric_table(rows: Sequence[GraphRow]) -> pd.DataFrame:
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
