"""`eag site`"""

from pathlib import Path

import click
from tqdm import tqdm

from eag.cli.common import mover, printable


@click.command("site")
@click.option("--out", required=True, metavar="DIR", help="The folder to write it into.")
def command(out: str) -> None:
    """Write a static site with the live figure for all benchmarks and puzzles."""
    from eag.ui.standalone.site import write_site  # slow to import

    folder = Path(out).expanduser()
    with tqdm(unit="graph", leave=False, disable=None) as bar:
        write_site(folder, mover(bar))
    click.echo(printable(f"Wrote the site into {folder}. Any file server can serve it."))
