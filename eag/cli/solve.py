"""`eag solve`"""

import json
import statistics
import threading
from dataclasses import asdict
from pathlib import Path
from typing import Any

import click
from click.core import ParameterSource
from tqdm import tqdm

from eag.algorithms.own_operators import load_operator
from eag.algorithms.parameters import PAPER_BUDGET, Parameters
from eag.algorithms.registry import ALGORITHMS, NAMED, algorithm_for
from eag.algorithms.run import Result, compile_algorithm
from eag.cli.common import (
    graph_arguments,
    jobs_option,
    json_option,
    printable,
    seed_option,
    tell,
    tell_notes,
)
from eag.cli.info import graph_json, graph_line
from eag.cli.run_options import complement_option, parameter_options
from eag.errors import InputError, cause_of
from eag.experiments.running.tasks import Task, as_finished, threads, with_population
from eag.experiments.studies.solving import Solution, stop_at
from eag.reports.documents import csv_bytes
from eag.sources.loading import load

_PATIENCE_SECONDS = 1.5  # anything quicker needs no word of progress


@click.command("solve")
@graph_arguments
@complement_option
@click.option("--algorithm", type=click.Choice(NAMED), default="eag")
@parameter_options
@click.option(
    "--operator",
    metavar="FILE",
    callback=lambda _context, _option, path: None if path is None else load_operator(path),
    help="In its place: a Python file with a function operator(generation, random).",
)
@click.option("--budget", type=int, help=f"Repairs per run; {PAPER_BUDGET:,} without --seconds.")
@click.option("--seconds", type=float, help="Search time per run.")
@click.option("--target", type=int, help="End a run at a clique of this size.")
@click.option("--runs", default=1, help="Independent runs.")
@seed_option
@jobs_option
@json_option
@click.option(
    "--iohanalyzer", metavar="FILE", help="Save the runs' progress as CSV for IOHanalyzer."
)
def command(
    source: str,
    format: str | None,
    columns: str | None,
    header: bool | None,
    complement: bool,
    algorithm: str,
    budget: int | None,
    seconds: float | None,
    target: int | None,
    runs: int,
    seed: int,
    jobs: int | None,
    as_json: bool,
    iohanalyzer: str | None,
    **chosen: Any,
) -> None:
    """Find a large clique in GRAPH, a file or a catalogue name."""
    algorithm = algorithm_for(algorithm, Parameters(**chosen))
    parameters = with_population(Parameters(**chosen), algorithm)
    stop = stop_at(budget, seconds, target)
    graph = load(source, format=format, columns=columns, header=header)
    graph = graph.complement() if complement else graph
    tasks = Task(graph, algorithm, parameters, stop, seed).repeated(runs)
    with threads(jobs) as executor:
        tell_notes([*graph.notes, *_unused_options(algorithm, list(chosen))])
        _compile(algorithm)
        finished = as_finished(tasks, executor)
        results = dict(
            tqdm(
                finished, total=runs, unit="run", leave=False, disable=None, delay=_PATIENCE_SECONDS
            )
        )
    solution = Solution(graph, algorithm, parameters, tuple(results[at] for at in range(runs)))
    if as_json:
        report = {
            "graph": graph_json(graph),
            "algorithm": algorithm,
            "parameters": parameters.spelled_out() | asdict(stop),
            "runs": [_run_json(result) for result in solution.runs],
        }
        click.echo(json.dumps(report))
    else:
        click.echo("\n".join(_solution_lines(solution)))
    if iohanalyzer is not None:
        _save_progress(solution, iohanalyzer)


def _save_progress(solution: Solution, path: str) -> None:
    try:
        Path(path).expanduser().write_bytes(csv_bytes(solution.to_iohanalyzer()))
    except (OSError, ValueError) as error:
        cause = cause_of(error)
        raise InputError(f"“{path}” cannot be written: {cause}.") from None


def _compile(algorithm: str) -> None:
    message = "Compiling the search, or loading it from the cache; later runs start sooner."
    notice = threading.Timer(_PATIENCE_SECONDS, tell, [message])
    notice.start()
    try:
        compile_algorithm(algorithm)
    finally:
        notice.cancel()


def _unused_options(algorithm: str, names: list[str]) -> list[str]:
    source_of = click.get_current_context().get_parameter_source
    return [
        f"{algorithm} does not use --{name.rstrip('_').replace('_', '-')}."
        for name in names
        if source_of(name) is ParameterSource.COMMANDLINE and name not in ALGORITHMS[algorithm].uses
    ]


def _run_json(result: Result) -> dict[str, Any]:
    report = {
        "seed": result.seed,
        "size": result.size,
        "clique": list(result.clique),
        "repairs": result.repairs,
        "seconds": round(result.seconds, 6),
    }
    if result.unit != "repairs":
        report[result.unit] = result.steps
    return report | result.findings


def _proof(result: Result) -> str:
    if "proved" not in result.findings:
        return ""
    bounds = (
        f", not settled: the maximum is between {result.size} and {result.findings['upper_bound']}"
    )
    return ", proved maximum" if result.findings["proved"] else bounds


def _solution_lines(solution: Solution) -> list[str]:
    lines = [graph_line(solution.graph)]
    lines += [
        f"{solution.algorithm}, seed {result.seed}: size {result.size} "
        f"after {result.steps:,} {result.unit} in {result.seconds:.3f} s{_proof(result)}"
        for result in solution.runs
    ]
    if len(sizes := [result.size for result in solution.runs]) > 1:
        mean, deviation = statistics.mean(sizes), statistics.stdev(sizes)
        lines.append(f"Mean size {mean:.2f}, standard deviation {deviation:.2f}")
    clique = printable(", ".join(solution.clique))
    lines.append(f"Largest clique found, of size {solution.size}: {clique}")
    return [*lines, printable(meaning)] if (meaning := solution.meaning) else lines
