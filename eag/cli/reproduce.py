"""`eag reproduce`"""

from pathlib import Path
from typing import Any

import click
from tqdm import tqdm

from eag.algorithms.parameters import READINGS, Parameters
from eag.cli.common import jobs_option, mover, seed_option, split_names, tell_notes
from eag.experiments.paper import published


@click.command("reproduce")
@click.argument("experiment", type=click.Choice(list(published.EXPERIMENTS)))
@click.option("--graphs", default="", help="Benchmarks, with commas; by default the paper's.")
@click.option("--runs", default=published.RUNS, help="Runs in each cell.")
@click.option(
    "--reading",
    "readings",
    type=click.Choice(list(READINGS)),
    multiple=True,
    default=[Parameters.reading],
    help="May be given more than once.",
)
@seed_option
@jobs_option
@click.option("--out", required=True, type=Path, metavar="DIR", help="Where the results go.")
def command(experiment: str, graphs: str, out: Path, **chosen: Any) -> None:
    """Rerun one of the paper's experiments. After an interruption, the same command goes on."""
    from eag.reports.reproduce import files_of, reproduce  # pandas and SciPy are slow to import

    with tqdm(unit="run", leave=False, disable=None) as bar:
        runs = reproduce(experiment, out, graphs=split_names(graphs), progress=mover(bar), **chosen)
    if stand_ins := runs["graph"][runs["origin"] == "look-alike"].unique().tolist():
        tell_notes([f"Look-alikes stood in for {', '.join(stand_ins)}."])
    click.echo("\n".join(map(str, files_of(experiment, out))))
