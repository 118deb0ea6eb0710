"""`eag reproduce`: one of the paper's experiments, as CSV and as an HTML report."""

import html
import os
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor
from pathlib import Path

import numpy as np
import pandas as pd

from eag.algorithms.parameters import PAPER_BUDGET, Parameters
from eag.algorithms.registry import PAPER_TRIO
from eag.experiments.paper import claims, published, tables
from eag.experiments.paper.reproduction import Plan, carry_out, writing
from eag.experiments.paper.sweep import ABOUT_LUCK
from eag.experiments.running.outcomes import Outcome, runs_table
from eag.experiments.running.tasks import Task, threads
from eag.experiments.statistics.inference import compare
from eag.experiments.statistics.sentences import conclusion
from eag.experiments.studies.curves import mean_curve, repair_grid
from eag.graph import Graph
from eag.plots.convergence import convergence_figure
from eag.plots.gaps import gap_figure
from eag.plots.grids import colour_range, heat_figure, surface_figure
from eag.plots.styles import STYLES, Figure
from eag.reports.documents import csv_bytes, html_page, plotly_element, script_json
from eag.reports.replacing import replace_together
from eag.sources.built import LOOK_ALIKES

_STYLE = """
body { font: 16px/1.45 system-ui, sans-serif; max-width: 70rem; margin: auto; padding: 1rem }
table { border-collapse: collapse } th, td { padding: .2rem .6rem; text-align: left }
tr { border-bottom: 1px solid #ddd } .chart { height: 460px }"""

Runs = list[tuple[Task, Outcome]]
Section = tuple[str, list[str], pd.DataFrame]  # a heading, its HTML and its figures


def _text(sentence: str) -> str:
    return f"<p>{html.escape(sentence)}</p>"


def _table(table: pd.DataFrame) -> str:
    return str(table.to_html(index=False, border=0))


def _chart(figure: Figure) -> str:
    draw = f"Plotly.newPlot(document.currentScript.previousSibling, {script_json(figure)})"
    return f'<div class="chart"></div><script>{draw}</script>'


def _race(graph: Graph, runs: Runs) -> tuple[list[str], pd.DataFrame]:
    outcomes = {key: [o for task, o in runs if task.algorithm == key] for key in PAPER_TRIO}
    curves = {
        k: mean_curve(them, "repairs", repair_grid(PAPER_BUDGET)) for k, them in outcomes.items()
    }
    marks = {
        k: (PAPER_BUDGET, mean) for k, mean in published.paper_means(graph).items() if k in curves
    }
    figure = convergence_figure(
        curves, axis="repairs", best_known=graph.best_known, paper_marks=marks
    )
    sizes = {STYLES[key].title: [each.size for each in them] for key, them in outcomes.items()}
    ours = sizes.pop("EA/G")
    sentence = conclusion(
        "EA/G", compare({title: (ours, theirs) for title, theirs in sizes.items()})
    )
    points = [
        pd.DataFrame({"algorithm": key, "repairs": x, "mean": mean, "deviation": deviation})
        for key, (x, mean, deviation, *_) in curves.items()
    ]
    return [_chart(figure), _text(sentence)], pd.concat(points)


def _grid(plan: Plan, graph: Graph, reading: str, runs: Runs) -> tuple[list[str], pd.DataFrame]:
    sweep = plan.sweep(graph, reading)
    grid, theirs, axes = sweep.grid(runs), sweep.papers(), (sweep.rows, sweep.columns)
    limits = colour_range(grid.means, theirs)
    parts = [_chart(draw(grid.means, *axes, limits)) for draw in (surface_figure, heat_figure)]
    parts.append(_text(f"{grid.noise_sentence()} {ABOUT_LUCK}"))
    if theirs is not None:
        parts += [_text("The paper's Table I:"), _chart(heat_figure(theirs, *axes, limits))]
        gaps = heat_figure(grid.means - theirs, *axes, None)
        parts += [_text("Ours minus the paper's:"), _chart(gaps)]
    lambdas, betas = np.meshgrid(*(axis.values for axis in axes), indexing="ij")
    cells = {"lambda": lambdas, "beta": betas, "mean": grid.means, "papers_mean": theirs}
    return parts, pd.DataFrame({k: v.ravel() for k, v in cells.items() if v is not None})


def _sections(plan: Plan, reading: str, finished: Runs, runs: pd.DataFrame) -> Iterator[Section]:
    if plan.experiment in ("fig2", "table1"):
        for graph in plan.loaded():
            own = [
                (t, o) for t, o in finished if (t.graph, t.parameters.reading) == (graph, reading)
            ]
            is_race = plan.experiment == "fig2"
            parts, numbers = _race(graph, own) if is_race else _grid(plan, graph, reading, own)
            numbers = numbers.assign(graph=graph.name, origin=graph.origin)
            yield published.graph_title(graph.name, graph.origin), parts, numbers
    if plan.experiment == "claims":
        found = claims.judge(runs, reading, plan.runs, plan.graphs)
        verdicts = pd.DataFrame([{"claim": claim} | it._asdict() for claim, it in found.items()])
        yield "Claims", [_table(verdicts), _text(claims.METHOD)], verdicts
    for name, rival in published.RIVALS.items():
        if plan.experiment in (name, "claims"):
            cells = tables.full_cells(tables.only(runs, plan.graphs), reading, plan.runs)
            rows = tables.table_rows(cells, rival)
            parts = [_chart(gap_figure(rows, rival)), _table(tables.shown_table(rows, rival))]
            numbers = tables.numeric_table(rows) if plan.experiment == name else pd.DataFrame()
            yield published.EXPERIMENTS[name], [*parts, _text(tables.HOW_TO_READ)], numbers


def _write(plan: Plan, finished: Runs, folder: Path) -> pd.DataFrame:
    runs, summaries = runs_table(finished), []
    body = [plotly_element(), _text(f"Made by: {plan.command()}")]
    for reading in dict.fromkeys(plan.readings):
        for heading, parts, numbers in _sections(plan, reading, finished, runs):
            body += [f"<h3>{html.escape(heading)}, reading <i>{reading}</i></h3>", *parts]
            summaries.append(numbers.assign(reading=reading))
    page = html_page(published.EXPERIMENTS[plan.experiment], _STYLE, "\n".join(body))
    contents = csv_bytes(runs), csv_bytes(pd.concat(summaries)), page
    replace_together(dict(zip(files_of(plan.experiment, folder), contents, strict=True)))
    return runs


def files_of(experiment: str, folder: Path) -> list[Path]:
    return [folder / f"{experiment}{ending}" for ending in ("-runs.csv", ".csv", ".html")]


def reproduce(
    experiment: str,
    out: str | os.PathLike[str],
    *,
    graphs: Sequence[str] = (),
    runs: int = published.RUNS,
    readings: Sequence[str] = (Parameters.reading,),
    seed: int = 1,
    jobs: int | None = None,
    executor: Executor | None = None,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> pd.DataFrame:
    """Rerun one of the paper's experiments, and return a table with a row for each run.

    Args:
        experiment: "fig2", "table1", "table2", "table3" or "claims".
        out: The folder for CSV files, an HTML report, and a journal from which an interrupted
            call resumes.
        graphs: Names of benchmarks; by default those that the paper used for it.
        runs: Runs for each cell or curve.
        readings: Any of "printed" and "reconstructed".
        seed: The first run's; the others count on from it.
        jobs: Threads; by default one for each core.
        executor: Where to make the runs in place of those threads, such as a Dask cluster.
        progress: Called with the number of runs that are done, and the number of all.
    """
    graphs, readings = ([it] if isinstance(it, str) else list(it) for it in (graphs, readings))
    alike = {name: LOOK_ALIKES[name].name for name in graphs if name in LOOK_ALIKES}
    benchmarks = [alike.get(name, name) for name in graphs]
    plan, folder = Plan(experiment, benchmarks, runs, readings, seed, [*alike.values()]), Path(out)
    with threads(jobs) as own:
        tasks = plan.tasks()
        with writing(folder):
            folder.mkdir(parents=True, exist_ok=True)
        finished = carry_out(tasks, folder / "journal.jsonl", executor or own, progress)
    return _write(plan, finished, folder)
