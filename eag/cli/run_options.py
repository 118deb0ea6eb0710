"""The options that say how an algorithm runs, for `solve` and `figure`."""

from collections.abc import Callable

import click

from eag.algorithms.parameters import ADDITIONS, READINGS, TIES, Parameters
from eag.cli.common import split_names

complement_option = click.option(
    "--complement", is_flag=True, help="Search the complement, for an independent set."
)
_PARAMETER_OPTIONS = (
    click.option(
        "--reading",
        type=click.Choice(list(READINGS)),
        default=Parameters.reading,
        help="How to settle what the paper leaves open.",
    ),
    click.option(
        "--lambda", "lambda_", default=Parameters.lambda_, help="The model's learning rate."
    ),
    click.option(
        "--beta", default=Parameters.beta, help="Share of an offspring drawn from the model."
    ),
    click.option("--alpha", default=Parameters.alpha, help="Chance that repair drops a vertex."),
    click.option("--delta", default=Parameters.delta, help="Width of the search area."),
    click.option("--population", type=int, help="An even number; by default the algorithm's own."),
    click.option("--enlarge", type=int, help="Switch: random vertices added before each repair."),
    click.option(
        "--keep-best/--no-keep-best",
        default=None,
        help="Switch: a new phase keeps the clique just found.",
    ),
    click.option(
        "--ties", type=click.Choice(TIES), help="Switch: who ranks first among equal sizes."
    ),
    click.option(
        "--without",
        default="",
        callback=lambda _context, _option, text: split_names(text),
        help=f"Additions for eag-plus to leave out: any of {','.join(ADDITIONS)}.",
    ),
    click.option("--formula", help="In place of guided mutation: a vertex's chance, like (a+b)/2."),
)


def parameter_options(command: Callable[..., None]) -> Callable[..., None]:
    for option in reversed(_PARAMETER_OPTIONS):
        command = option(command)
    return command
