"""`eag app`"""

import os
import re

import click

from eag.cli.streams import GuardedStream, OutputLost
from eag.errors import InputError
from eag.ui.jobs import compilers, memory


def _state_public_url(option: str | None) -> None:
    """The option wins over the variable, in which the server finds either."""
    from eag.ui.web import addresses  # Streamlit is slow to import

    if option is not None:
        os.environ[addresses.PUBLIC_URL_VARIABLE] = addresses.checked_root_url(option)
    addresses.public_url()  # which refuses a bad variable


@click.command("app")
@click.option("--host", default="127.0.0.1", help="Address to listen on; 0.0.0.0 lets others in.")
@click.option("--port", type=click.IntRange(1, 65_535), help="By default the first free from 8501.")
@click.option("--no-browser", is_flag=True, help="Do not open a browser.")
@click.option("--prefix", default="", help="A path to serve under, such as /eag behind a proxy.")
@click.option(
    "--public-url",
    metavar="URL",
    help="The app's address as others reach it, for links and QR codes; or set EAG_PUBLIC_URL.",
)
@click.option(
    "--operator",
    "operators",
    metavar="FILE",
    multiple=True,
    help="A Python file with an operator, to race on the Invent page; may be repeated.",
)
@click.pass_obj
def command(
    stdout: GuardedStream,
    host: str,
    port: int | None,
    no_browser: bool,
    prefix: str,
    public_url: str | None,
    operators: tuple[str, ...],
) -> None:
    """Start the app."""
    if not host.strip():  # a socket would take that for every interface
        raise InputError("The host must not be empty.")
    if not re.fullmatch(r"/?([\w-][\w.-]*(/|$))*", prefix, re.ASCII):
        raise InputError(
            "The prefix must be a path of letters, digits, dots and dashes, like /eag."
        )
    memory.configured_megabytes()  # later, a bad value would be met in a server's thread
    if public_url is not None or os.environ.get("EAG_PUBLIC_URL"):
        _state_public_url(public_url)

    if operators:
        from eag.ui.operator_files import load_operator_files  # NumPy is slow to import

        load_operator_files(operators)

    stdout.on_failure = OutputLost.explain  # a full log is no reason to stop serving a class
    compilers.start()

    from eag.ui.server import serve  # Streamlit is slow to import

    serve(host, port, not no_browser, prefix)
