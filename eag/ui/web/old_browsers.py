"""The oldest browsers that we serve, and the scripts that help an old one or turn it away."""

from typing import Literal, NamedTuple

from eag.ui.web.static_files import script

Page = Literal["app", "join"]


class Versions(NamedTuple):
    chrome: str
    firefox: str
    safari: str


OLDEST: dict[Page, Versions] = {
    "app": Versions(chrome="124", firefox="121", safari="17.5"),
    "join": Versions(chrome="96", firefox="108", safari="16.4"),
}


def refusal(page: Page) -> str:
    oldest = OLDEST[page]
    return (
        "This browser is too old for this page, which needs at least "
        f"Safari or iOS {oldest.safari}, Chrome or Edge {oldest.chrome}, "
        f"or Firefox {oldest.firefox}."
    )


def first_scripts(page: Page) -> str:
    """Return HTML for the end of the body, where it still runs before any module does."""
    return (
        f"<script>{script('web/built_ins.js')}</script>\n"
        f'<script id="eag-too-old" data-page="{page}" data-sentence="{refusal(page)}">'
        f"{script('web/too_old.js')}</script>\n"
    )
