"""`eag fetch`"""

import signal
from pathlib import Path

import click
from tqdm import tqdm

from eag.cli.common import mover
from eag.errors import InputError
from eag.sources import download
from eag.sources.catalogued import BENCHMARKS, entry_of


@click.command("fetch")
@click.argument("names", metavar="[NAME]...", nargs=-1)
@click.option("--all", "everything", is_flag=True, help="Every benchmark in the catalogue.")
def command(names: tuple[str, ...], everything: bool) -> None:
    """Download the benchmarks' own files, and print their paths. Nothing else needs them."""
    if bool(names) == everything:
        raise InputError("Give either the names of benchmarks or --all.")
    listed_graphs = [entry_of(name) for name in names or BENCHMARKS]
    signal.signal(signal.SIGINT, signal.default_int_handler)  # so that a part file is removed
    for listed in listed_graphs:
        click.echo(_download(listed.name))


def _download(name: str) -> Path:
    with tqdm(desc=name, unit="B", unit_scale=True, leave=False, disable=None) as bar:
        return download.fetch(name, mover(bar))
