"""Private. The command line, with a module for each command."""

from collections.abc import Sequence
from importlib import import_module

import click

from eag.cli.common import tell
from eag.errors import InputError

_COMMANDS = ["app", "fetch", "info", "reproduce", "solve"]
_BAD_INPUT = 2
_INTERRUPTED = 130


class _Commands(click.Group):
    """Imports only the command that is used: `eag app` listens before the engine is loaded."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return _COMMANDS

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return import_module(f"eag.cli.{cmd_name}").command if cmd_name in _COMMANDS else None


def run(arguments: Sequence[str]) -> int:
    """Carry out a command line and return its exit status."""
    try:
        return _eag.main(list(arguments) or ["--help"], "eag", standalone_mode=False) or 0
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
