"""`eag prepare`"""

import click

from eag.cli.common import tell
from eag.ui.jobs import compilers


@click.command("prepare")
def command() -> None:
    """Compile every algorithm now, so that the app's first start need not."""
    folder = compilers.compile_all()

    from eag.ui.web import icon_font  # Streamlit is slow to import

    if icon_font.cut_down() is None:
        tell("The font of icons could not be cut down, so browsers will load all of it.")
    click.echo(f"All algorithms are compiled, in {folder}")
