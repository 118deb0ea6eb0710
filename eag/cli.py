"""The command line. Results go to stdout; notes, progress and errors go to stderr."""

import json
import re
import signal
import statistics
import threading
from collections.abc import Callable, Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

import click
from click.core import ParameterSource
from tqdm import tqdm

from eag.algorithms.parameters import ADDITIONS, PAPER_BUDGET, READINGS, TIES, Parameters
from eag.algorithms.registry import ALGORITHMS
from eag.algorithms.run import Result, compile_algorithm
from eag.errors import InputError
from eag.experiments import paper
from eag.experiments.solving import Solution, stop_at
from eag.experiments.tasks import Task, as_finished, threads, with_population
from eag.graph import Graph
from eag.graphs import download
from eag.graphs.entries import BENCHMARKS, entry_of
from eag.graphs.source import load

_BAD_INPUT = 2
_INTERRUPTED = 130
_PATIENCE_SECONDS = 1.5  # anything quicker needs no word of progress

_graph_argument = click.argument("source", metavar="GRAPH")
_jobs_option = click.option("--jobs", type=int, help="Threads; by default one for each core.")
_seed_option = click.option(
    "--seed", default=1, help="The first run's; the others count on from it."
)
_json_option = click.option("--json", "as_json", is_flag=True, help="Print one JSON object.")


def run(arguments: Sequence[str]) -> int:
    """Carry out a command line and return its exit status."""
    try:
        return _eag.main(list(arguments) or ["--help"], "eag", standalone_mode=False) or 0
    except click.ClickException as error:
        _tell(error.format_message())
    except InputError as error:
        _tell(str(error))
    except click.Abort:
        return _INTERRUPTED
    return _BAD_INPUT


@click.group(context_settings={"help_option_names": ["-h", "--help"], "show_default": True})
def _eag() -> None:
    """EA/G Explorer: guided mutation for the maximum clique problem."""


@_eag.command("app")
@click.option("--host", default="127.0.0.1", help="Address to listen on; 0.0.0.0 lets others in.")
@click.option("--port", type=click.IntRange(1, 65_535), help="By default the first free from 8501.")
@click.option("--no-browser", is_flag=True, help="Do not open a browser.")
@click.option("--prefix", default="", help="A path to serve under, such as /eag behind a proxy.")
def _app(host: str, port: int | None, no_browser: bool, prefix: str) -> None:
    """Start the app."""
    if not host.strip():  # a socket would take that for every interface
        raise InputError("The host must not be empty.")
    if not re.fullmatch(r"/?([\w-][\w.-]*(/|$))*", prefix, re.ASCII):
        raise InputError(
            "The prefix must be a path of letters, digits, dots and dashes, like /eag."
        )

    from eag.ui.server import serve  # Streamlit is slow to import

    serve(host, port, not no_browser, prefix)


@_eag.command("info")
@_graph_argument
@_json_option
def _info(source: str, as_json: bool) -> None:
    """Describe GRAPH, a file or a catalogue name."""
    graph = load(source)
    _tell_notes(graph.notes)
    click.echo(json.dumps({"graph": _graph_json(graph)}) if as_json else _graph_line(graph))


@_eag.command("solve")
@_graph_argument
@click.option("--complement", is_flag=True, help="Search the complement, for an independent set.")
@click.option("--algorithm", type=click.Choice(list(ALGORITHMS)), default="eag")
@click.option(
    "--reading",
    type=click.Choice(list(READINGS)),
    default=Parameters.reading,
    help="How to settle what the paper leaves open.",
)
@click.option("--lambda", "lambda_", default=Parameters.lambda_, help="The model's learning rate.")
@click.option("--beta", default=Parameters.beta, help="Share of an offspring drawn from the model.")
@click.option("--alpha", default=Parameters.alpha, help="Chance that repair drops a vertex.")
@click.option("--delta", default=Parameters.delta, help="Width of the search area.")
@click.option("--population", type=int, help="An even number; by default the algorithm's own.")
@click.option("--enlarge", type=int, help="Switch: random vertices added before each repair.")
@click.option(
    "--keep-best/--no-keep-best",
    default=None,
    help="Switch: a new phase keeps the clique just found.",
)
@click.option("--ties", type=click.Choice(TIES), help="Switch: who ranks first among equal sizes.")
@click.option(
    "--without",
    default="",
    callback=lambda _context, _option, text: _names(text),
    help=f"Additions for eag-plus to leave out: any of {','.join(ADDITIONS)}.",
)
@click.option("--budget", type=int, help=f"Repairs per run; {PAPER_BUDGET:,} without --seconds.")
@click.option("--seconds", type=float, help="Search time per run.")
@click.option("--target", type=int, help="End a run at a clique of this size.")
@click.option("--runs", default=1, help="Independent runs.")
@_seed_option
@_jobs_option
@_json_option
def _solve(
    source: str,
    complement: bool,
    algorithm: str,
    budget: int | None,
    seconds: float | None,
    target: int | None,
    runs: int,
    seed: int,
    jobs: int | None,
    as_json: bool,
    **chosen: Any,
) -> None:
    """Find a large clique in GRAPH, a file or a catalogue name."""
    parameters = with_population(Parameters(**chosen), algorithm)
    stop = stop_at(budget, seconds, target)
    graph = load(source).complement() if complement else load(source)
    tasks = Task(graph, algorithm, parameters, stop, seed).repeated(runs)
    with threads(jobs) as executor:
        _tell_notes([*graph.notes, *_unused_options(algorithm, list(chosen))])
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
            "graph": _graph_json(graph),
            "algorithm": algorithm,
            "parameters": parameters.spelled_out() | asdict(stop),
            "runs": [_run_json(result) for result in solution.runs],
        }
        click.echo(json.dumps(report))
    else:
        click.echo("\n".join(_solution_lines(solution)))


@_eag.command("reproduce")
@click.argument("experiment", type=click.Choice(list(paper.EXPERIMENTS)))
@click.option("--graphs", default="", help="Benchmarks, with commas; by default the paper's.")
@click.option("--runs", default=paper.RUNS, help="Runs in each cell.")
@click.option(
    "--reading",
    "readings",
    type=click.Choice(list(READINGS)),
    multiple=True,
    default=[Parameters.reading],
    help="May be given more than once.",
)
@_seed_option
@_jobs_option
@click.option("--out", required=True, type=Path, metavar="DIR", help="Where the results go.")
def _reproduce(experiment: str, graphs: str, out: Path, **chosen: Any) -> None:
    """Rerun one of the paper's experiments. After an interruption, the same command goes on."""
    from eag.reports.reproduce import files_of, reproduce  # pandas and SciPy are slow to import

    with tqdm(unit="run", leave=False, disable=None) as bar:
        runs = reproduce(experiment, out, graphs=_names(graphs), progress=_mover(bar), **chosen)
    if stand_ins := runs["graph"][runs["origin"] == "look-alike"].unique().tolist():
        _tell_notes(
            [f"Look-alikes stood in for {', '.join(stand_ins)}; `eag fetch` gets originals."]
        )
    click.echo("\n".join(map(str, files_of(experiment, out))))


def _names(text: str) -> tuple[str, ...]:
    return tuple(text.replace(",", " ").split())


def _mover(bar: tqdm) -> Callable[[int, int | None], None]:
    def move(done: int, total: int | None) -> None:
        bar.total = total
        bar.update(done - bar.n)

    return move


@_eag.command("fetch")
@click.argument("names", metavar="[NAME]...", nargs=-1)
@click.option("--all", "everything", is_flag=True, help="Every benchmark in the catalogue.")
def _fetch(names: tuple[str, ...], everything: bool) -> None:
    """Download original benchmark files, and print their paths."""
    if bool(names) == everything:
        raise InputError("Give either the names of benchmarks or --all.")
    entries = [entry_of(name) for name in names or BENCHMARKS]
    signal.signal(signal.SIGINT, signal.default_int_handler)  # so that a part file is removed
    for entry in entries:
        click.echo(_download(entry.name))


def _download(name: str) -> Path:
    with tqdm(desc=name, unit="B", unit_scale=True, leave=False, disable=None) as bar:
        return download.fetch(name, _mover(bar))


def _compile(algorithm: str) -> None:
    message = "Compiling the search, or loading it from the cache; later runs start sooner."
    notice = threading.Timer(_PATIENCE_SECONDS, _tell, [message])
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


def _printable(text: str) -> str:
    """One line, in which a file's control characters cannot steer the terminal."""
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text)


def _tell(message: str) -> None:
    click.echo(_printable(message), err=True)


def _tell_notes(notes: Sequence[str]) -> None:
    for note in notes:
        _tell(f"Note: {note}")


def _graph_json(graph: Graph) -> dict[str, Any]:
    return {
        "name": graph.name,
        "vertices": graph.vertex_count,
        "edges": graph.edge_count,
        "origin": graph.origin,
        "notes": list(graph.notes),
    }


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


def _graph_line(graph: Graph) -> str:
    known = f", best known clique {graph.best_known:,}" if graph.best_known else ""
    return (
        f"{_printable(graph.name)} ({graph.origin}): {graph.vertex_count:,} vertices, "
        f"{graph.edge_count:,} edges, density {graph.density:.3f}{known}"
    )


def _proof(result: Result) -> str:
    if "proved" not in result.findings:
        return ""
    bounds = (
        f", not settled: the maximum is between {result.size} and {result.findings['upper_bound']}"
    )
    return ", proved maximum" if result.findings["proved"] else bounds


def _solution_lines(solution: Solution) -> list[str]:
    lines = [_graph_line(solution.graph)]
    lines += [
        f"{solution.algorithm}, seed {result.seed}: size {result.size} "
        f"after {result.steps:,} {result.unit} in {result.seconds:.3f} s{_proof(result)}"
        for result in solution.runs
    ]
    if len(sizes := [result.size for result in solution.runs]) > 1:
        mean, deviation = statistics.mean(sizes), statistics.stdev(sizes)
        lines.append(f"Mean size {mean:.2f}, standard deviation {deviation:.2f}")
    clique = _printable(", ".join(solution.clique))
    return [*lines, f"Largest clique found, of size {solution.size}: {clique}"]
