"""Labels on their way into and out of files."""

import json
import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress

from eag.sources.formats.messages import quoted

# Apostrophes count too, so that taking one guard off always gives the text back.
_FORMULA = re.compile(r"'*(?:\s*[=+\-@＝＋－＠]|[\t\r\n])")
# What a reader would trim or take for an escape, or XML cannot hold.
_FRAGILE = re.compile(
    r"""\A(?:\Z|\s|'")|\s\Z"""
    r"|[\x00-\x1f\x7f-\xa0\ud800-\udfff\ufeff\ufffe\uffff]"
)


def spreadsheet_text(text: str) -> str:
    """The text as a cell that no spreadsheet runs as a formula."""
    return f"'{text}" if _FORMULA.match(text) else text


def without_guard(cell: str) -> str:
    """Undo `spreadsheet_text`."""
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell


def escaped(label: str, always: bool = False) -> str:
    """The label, or an apostrophe and its JSON string if it would not survive a file."""
    fragile = _FRAGILE.search(label) or not unicodedata.is_normalized("NFC", label)
    return f"'{json.dumps(label)}" if always or fragile else label


def unescaped(text: str) -> str:
    if text.startswith("'\""):
        with suppress(ValueError):
            return str(json.loads(text[1:]))
    return text


def distinct_labels(ids: Sequence[str], names: Sequence[str]) -> tuple[list[str], list[str]]:
    """Each vertex's name, or its id for want of one, and a note if names are shared."""
    labels = [name or id_ for id_, name in zip(ids, names, strict=True)]
    uses = Counter(labels)
    if len(uses) == len(labels):
        return labels, []
    shared = f"Several vertices are called {quoted(uses.most_common(1)[0][0])}"
    labels = [f"{n} ({id_})" if uses[n] > 1 else n for id_, n in zip(ids, labels, strict=True)]
    if len(set(labels)) < len(labels):
        return list(ids), [f"{shared}, so ids serve as labels."]
    return labels, [f"{shared}, so ids were added to such labels."]
