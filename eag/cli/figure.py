"""`eag figure`"""

from typing import Any

import click

from eag.algorithms.parameters import PAPER_BUDGET
from eag.algorithms.registry import PAPER_TRIO
from eag.cli.common import graph_arguments, printable, seed_option, tell_notes
from eag.cli.run_options import complement_option, parameter_options
from eag.experiments.paper.published import RUNS
from eag.sources.loading import load


@click.command("figure")
@graph_arguments
@click.option("--out", required=True, metavar="FILE", help="The HTML file to write.")
@complement_option
@click.option("--algorithms", default=",".join(PAPER_TRIO), help="The racers, with commas.")
@parameter_options
@click.option("--budget", default=PAPER_BUDGET, help="Repairs per run.")
@click.option("--runs", default=RUNS, help="Runs of each algorithm.")
@seed_option
def command(
    source: str,
    format: str | None,
    columns: str | None,
    header: bool | None,
    out: str,
    complement: bool,
    **chosen: Any,
) -> None:
    """Write the race on GRAPH, with its sliders, as one HTML file that needs no server."""
    from eag.ui.standalone.live_figure import figure  # slow to import

    graph = load(source, format=format, columns=columns, header=header)
    graph = graph.complement() if complement else graph
    tell_notes(graph.notes)
    path = figure(graph, **chosen).save(out)
    click.echo(printable(f"Wrote {path} ({path.stat().st_size / 1e6:.1f} MB)."))
