"""Private. The command line, with a module for each command."""

import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from importlib import import_module
from typing import Any

import click

from eag.cli.common import tell
from eag.cli.streams import GuardedStream, OutputLost, end_command
from eag.errors import InputError

_COMMANDS = ["app", "fetch", "figure", "info", "prepare", "reproduce", "site", "solve"]
_BAD_INPUT = 2
_INTERRUPTED = 130
_BROKEN_PIPE = 141


@contextmanager
def _early_end_explained() -> Iterator[None]:
    """click would take an EOFError for Ctrl+C."""
    try:
        yield
    except EOFError as error:
        detail = f" ({error})" if str(error) else ""
        raise InputError(f"A file or a connection ended too early{detail}.") from error


class _Commands(click.Group):
    """Imports only the command that is used: `eag app` listens before the engine is loaded."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return _COMMANDS

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        with _early_end_explained():
            return import_module(f"eag.cli.{cmd_name}").command if cmd_name in _COMMANDS else None

    def invoke(self, ctx: click.Context) -> Any:
        with _early_end_explained():
            return super().invoke(ctx)


def run(arguments: Sequence[str]) -> int:
    """Carry out a command line and return its exit status."""
    results = GuardedStream(sys.stdout, end_command)
    notes = GuardedStream(sys.stderr, lambda lost: None)  # results matter more than notes
    with redirect_stdout(results), redirect_stderr(notes):
        return _status(list(arguments) or ["--help"], results)


def _status(arguments: list[str], results: GuardedStream) -> int:
    try:
        return _eag.main(arguments, "eag", standalone_mode=False, obj=results) or 0
    except OutputLost as lost:
        lost.explain()
        if lost.reader_left:
            return _BROKEN_PIPE
    except click.ClickException as error:
        tell(error.format_message())
    except InputError as error:
        tell(str(error))
    except click.Abort:
        return _INTERRUPTED
    return _BAD_INPUT


@click.group(
    cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "show_default": True}
)
def _eag() -> None:
    """EA/G Explorer: guided mutation for the maximum clique problem."""
