"""CSV and self-contained HTML, in which users' text stays text."""

import html
import json
from typing import Any

from eag.sources.formats.labels import spreadsheet_text


def csv_bytes(table: Any) -> bytes:
    """From a data frame, or from anything that makes one."""
    import pandas as pd  # slow to import, and the first chart should not wait for it

    guarded = pd.DataFrame(table).map(
        lambda cell: spreadsheet_text(cell) if isinstance(cell, str) else cell
    )
    text = guarded.to_csv(index=False, lineterminator="\n")
    return text.encode("utf-8" if text.isascii() else "utf-8-sig")  # the mark is for Excel


def script_json(value: Any) -> str:
    """JSON that cannot end the script element that it stands in."""
    return json.dumps(value, separators=(",", ":")).replace("<", "\\u003c")


def plotly_element() -> str:
    from plotly.offline import get_plotlyjs  # slow to import, and only saved files need it

    return f"<script>{get_plotlyjs()}</script>"


def html_page(title: str, style: str, body: str, *, has_heading: bool = True) -> bytes:
    name = html.escape(title)
    heading = f"<h2>{name}</h2>" if has_heading else ""
    return (
        '<!doctype html>\n<html lang="en"><meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">\n'
        f"<title>{name}</title>\n<style>{style}</style>\n"
        f"<body>{heading}\n{body}</body></html>\n"
    ).encode()
