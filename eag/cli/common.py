"""What the commands share. Results go to stdout; notes, progress and errors go to stderr."""

from collections.abc import Callable, Sequence
from typing import Any

import click

from eag.sources.formats import FORMATS

jobs_option = click.option("--jobs", type=int, help="Threads; by default one for each core.")
seed_option = click.option(
    "--seed", default=1, help="The first run's; the others count on from it."
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print one JSON object.")


def graph_arguments(command: Callable[..., None]) -> Callable[..., None]:
    """GRAPH, and the options that say how to read it, which are `eag.load`'s."""
    for add in (
        click.option("--header/--no-header", default=None, help="Whether a table has a header."),
        click.option(
            "--columns",
            metavar="SOURCE,TARGET",
            help="An edge list's two columns: names, or places counted from 1.",
        ),
        click.option("--format", metavar="NAME", help=f"The file's: {', '.join(FORMATS)}."),
        click.argument("source", metavar="GRAPH"),
    ):
        command = add(command)
    return command


def split_names(text: str) -> tuple[str, ...]:
    return tuple(text.replace(",", " ").split())


def mover(bar: Any) -> Callable[[int, int | None], None]:
    def move(done: int, total: int | None) -> None:
        bar.total = total
        bar.update(done - bar.n)

    return move


def printable(text: str) -> str:
    """One line, in which a file's control characters cannot steer the terminal."""
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text)


def tell(message: str) -> None:
    click.echo(printable(message), err=True)


def tell_notes(notes: Sequence[str]) -> None:
    for note in notes:
        tell(f"Note: {note}")
